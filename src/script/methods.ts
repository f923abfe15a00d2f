/** The shapes of the tables that say what scripts can call. Nothing outside such a table is reachable. */

import type { Span } from '../../grammar/span.ts';
import type { Value } from '../values/value.ts';
import type { Extensions } from './extensions/extensions.ts';
import type { Host } from './host.ts';

/** The place in a script from which something is called. */
export interface CallSite {
  readonly host: Host;
  readonly name: string;
  readonly span: Span;
  /** Those of the script's interpreter, at the places where they can make a difference. */
  readonly extensions?: Extensions;
}

export type Method<Self> = (self: Self, args: Value[], site: CallSite) => Value;
export type StaticMethod = (args: Value[], site: CallSite) => Value;

/** The methods of one type of value. */
export interface MethodTable {
  matches(value: Value): boolean;
  readonly methods: ReadonlyMap<string, Method<Value>>;
  /** A hint for a method or property that the value lacks. */
  explainMissing?(self: Value, name: string): string | undefined;
}

export function methodTable<Self extends Value>(
  matches: (value: Value) => value is Self,
  methods: Record<string, Method<Self>>,
  explainMissing?: (self: Self, name: string) => string | undefined,
): MethodTable {
  // A method is only ever called on a value that its table matches.
  return { matches, methods: new Map(Object.entries(methods)) as Map<string, Method<Value>>, explainMissing };
}

/** What can be done with a class's name. */
export interface ClassDefinition {
  readonly name: string;
  readonly construct?: StaticMethod;
  readonly methods?: Readonly<Record<string, StaticMethod>>;
  readonly constants?: Readonly<Record<string, Value>>;
}

/** A lookup that never finds what JavaScript objects inherit, such as `constructor`. */
export function own<Member>(
  members: Readonly<Record<string, Member>> | undefined,
  name: string,
): Member | undefined {
  return members && Object.hasOwn(members, name) ? members[name] : undefined;
}
