/** Each of these gives an argument with its type known, or says what the call needed in its place. */
import { isToken, type TokenOf, type TokenType } from '../../bytecode/tokens.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { isIntegral, toDouble } from '../../values/numbers.ts';
import { describe } from '../../values/text.ts';
import { Lambda, type Value } from '../../values/value.ts';
import type { CallSite } from '../methods.ts';

export function wrongArgument(wanted: string, value: Value | undefined, { name }: CallSite): QueryError {
  return new QueryError(
    `${name}() needs ${wanted}, got ${value === undefined ? 'nothing' : describe(value)}`,
  );
}

export function expecting<Wanted extends Value>(wanted: string, fits: (value: Value) => value is Wanted) {
  return (value: Value | undefined, site: CallSite): Wanted => {
    if (value !== undefined && fits(value)) return value;
    throw wrongArgument(wanted, value, site);
  };
}

export const expectValue = expecting('a value', (_value): _value is Value => true);
export const expectString = expecting('a string', (value) => typeof value === 'string');
export const expectBoolean = expecting('true or false', (value) => typeof value === 'boolean');
export const expectClosure = expecting('a closure', (value) => value instanceof Lambda);
export const expectMap = expecting('a map', (value) => value instanceof ValueMap);
export const expectGraph = expecting('a graph', (value) => value instanceof TinkerGraph);

export function expectInteger(value: Value | undefined, site: CallSite): number {
  if (!isIntegral(value)) throw wrongArgument('a whole number', value, site);
  return toDouble(value);
}

export function expectToken<Type extends TokenType>(
  type: Type,
  value: Value | undefined,
  site: CallSite,
): TokenOf<Type> {
  if (!isToken(value, type)) throw wrongArgument(`a ${type}`, value, site);
  return value;
}

/** Repeated arguments, which may also come as one collection. */
export function spread(args: readonly Value[]): readonly Value[] {
  return (args.length === 1 && collectionItems(args[0])) || args;
}

export function expectStrings(args: readonly Value[], site: CallSite): string[] {
  return spread(args).map((arg) => expectString(arg, site));
}
