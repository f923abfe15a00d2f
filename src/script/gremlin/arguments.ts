/** Checks for the kinds of argument that only Gremlin has, in the manner of the library's own. */
import { Bytecode } from '../../bytecode/bytecode.ts';
import { isToken, Token, type TokenOf, type TokenType } from '../../bytecode/tokens.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { collectionItems } from '../../values/members.ts';
import type { Value } from '../../values/value.ts';
import { type Argument, instance, text } from '../library/arguments.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { toArgument } from './process/instructions.ts';

export function expecting<Wanted extends Value>(wanted: string, fits: (value: Value) => value is Wanted) {
  return (value: Argument): Wanted => {
    if (value !== undefined && fits(value)) return value;
    throw new WrongArgument(wanted, value);
  };
}

export const aGraph = (value: Argument) => instance(TinkerGraph, 'a graph', value);

export const aBoolean = expecting('true or false', (value) => typeof value === 'boolean');

/** An anonymous traversal, as bytecode. */
export function aChild(value: Argument): Bytecode {
  const child = value && toArgument(value);
  if (child instanceof Bytecode) return child;
  throw new WrongArgument('a traversal', value);
}

export function aToken<Type extends TokenType>(type: Type, value: Argument): TokenOf<Type> {
  if (isToken(value, type)) return value;
  throw new WrongArgument(`a ${type}`, value);
}

/** A constant of an enum that no step takes. */
export function aConstant(type: string, value: Argument): Token {
  if (value instanceof Token && value.type === type) return value;
  throw new WrongArgument(`a ${type}`, value);
}

/** Repeated arguments, which may also come as one collection. */
export function spread(args: readonly Value[]): readonly Value[] {
  return (args.length === 1 && collectionItems(args[0])) || args;
}

export const texts = (args: readonly Value[]) => spread(args).map(text);
