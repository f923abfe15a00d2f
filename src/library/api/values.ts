/** What results are made of. The types in this folder are the library's whole face, and import nothing else. */

/** What a property can hold. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Date
  | Uint8Array
  | TypedValue
  | Value[]
  | Set<Value>
  | Map<Value, Value>;

export type Id = number | bigint | string | TypedValue;

/** A value of a type that JavaScript lacks, such as a UUID. As an argument, it is that value again. */
export interface TypedValue {
  /** Java's name for it: `UUID`, `BigDecimal`, `Duration`. */
  readonly type: string;
  readonly text: string;
}

export interface Property {
  readonly key: string;
  readonly value: Value;
}

/** An element as it was when it was read. */
export interface Element<P extends Property = Property> {
  readonly id: Id;
  readonly label: string;
  readonly properties: readonly P[];
}

interface Readable {
  /** The first value of a key. */
  value<V extends Value = Value>(key: string): V | undefined;
  values<V extends Value = Value>(key: string): V[];
}

export interface VertexProperty extends Element, Property {}

export interface Vertex extends Element<VertexProperty>, Readable {
  readonly kind: 'vertex';
}

/** Its ends have their ids and labels, and no properties. */
export interface Edge extends Element, Readable {
  readonly kind: 'edge';
  readonly outV: Vertex;
  readonly inV: Vertex;
}

export interface Path<T = unknown> extends Iterable<T> {
  readonly objects: T[];
  /** For each object, what `as()` called it. */
  readonly labels: string[][];
}

/** A constant of one of Gremlin's enums. There is one object for each, so it can be the key of a Map. */
export interface Token<Type extends string = string, Name extends string = string> {
  readonly type: Type;
  readonly name: Name;
}

export type Tokens<Type extends string, Names extends string> = { readonly [N in Names]: Token<Type, N> };

declare const fields: unique symbol;
declare const pair: unique symbol;
declare const byKey: unique symbol;

/** A Map whose keys each have a type of their own, as `project()` and `select()` make. */
export interface Row<Fields> extends Map<keyof Fields, Fields[keyof Fields]> {
  readonly [fields]: Fields;
  get<Key extends keyof Fields>(key: Key): Fields[Key];
}

/** An entry of a map that was unfolded. As from a server, it is a Map of that one entry. */
export interface Entry<Key, Item> extends Map<Key, Item> {
  readonly [pair]: [Key, Item];
}

/** What `elementMap()` and its like make: an item for each property key, and what the tokens stand for. */
export interface ElementMap<Item = Value> extends Map<string | Token, unknown> {
  readonly [byKey]: Item;
  get(key: string): Item | undefined;
  get(key: Token<'T', 'id'>): Id;
  get(key: Token<'T', 'label'>): string;
  get(key: Token<'Direction'>): ElementMap;
  get(key: string | Token): unknown;
}

export interface Tree extends Map<unknown, Tree> {}

/** What a lambda is given. */
export interface Traverser<E = unknown> {
  get(): E;
  bulk(): number;
  path(): Path;
  loops(name?: string): number;
  sack(): unknown;
  sideEffects(key: string): unknown;
}

export interface Instruction {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** A traversal as data. Its `toString()` is Gremlin. */
export interface Bytecode {
  /** The options of the source, such as `withSack(0)`. */
  readonly sources: readonly Instruction[];
  readonly steps: readonly Instruction[];
}

/** A class that is there for `instanceof`. */
export type Class<Instance> = abstract new (...args: never) => Instance;
