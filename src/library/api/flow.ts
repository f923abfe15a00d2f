/** How the compiler follows what flows from step to step. None of this exists at run time. */
import type {
  Edge,
  ElementMap,
  Entry,
  Id,
  Path,
  Property,
  Row,
  Token,
  TypedValue,
  Value,
  Vertex,
  VertexProperty,
} from './values.ts';

declare const gives: unique symbol;
declare const carries: unique symbol;
declare const startsAt: unique symbol;
declare const unresolved: unique symbol;

/** `E` is what flows, `L` holds the type of each `as()` label, and `B` is what a `by()` would change. */
export interface Flow<E, L, B> extends Carrying<E> {
  readonly [gives]: { item: E; labels: L; shape: B };
}

/**
 * Methods are compared both ways round. So a flow fits if it is of this kind, and also if it only may be, as a
 * `Value` may be a string and `unknown` may be anything. Only what cannot work is refused.
 */
interface Carrying<Kind> {
  [carries](item: Kind): void;
}

/** The `this` of a step that takes only some kinds. */
export type Needs<Kind> =
  (Kind extends unknown ? Carrying<Kind> : never) | Carrying<Unresolved> | Carrying<Input>;

/** The second of each pair is for flows that only may be one. */
export type AnyList = readonly unknown[] | never[] | Set<unknown> | Path;
export type AnyMap = Map<unknown, unknown> | Map<never, never>;

/** An anonymous traversal that can start at `E`. */
export interface Child<E = unknown> {
  [startsAt](item: E): void;
}

/** In an anonymous traversal, these stand for what is known only once it has a parent. */
export interface Unresolved {
  readonly [unresolved]: unknown;
}

export interface Input {
  readonly [unresolved]: 'input';
}

export interface Later<Operation, Subject, Argument = never> {
  readonly [unresolved]: [Operation, Subject, Argument];
}

export interface ParentsLabels {
  readonly '~inChild': true;
}

type Resolved<T, In, L> = T extends Input
  ? In
  : T extends Later<infer Operation, infer Subject, infer Argument>
    ? Performed<Operation, Resolved<Subject, In, L>, Argument, L>
    : T extends Value | ElementMap<unknown>
      ? T
      : T extends (infer Item)[]
        ? Resolved<Item, In, L>[]
        : T extends Row<infer Fields>
          ? Row<{ [Key in keyof Fields]: Resolved<Fields[Key], In, L> }>
          : T extends Path<infer Item>
            ? Path<Resolved<Item, In, L>>
            : ResolvedMap<T, In, L>;

type ResolvedMap<T, In, L> =
  T extends Entry<infer Key, infer Item>
    ? Entry<Resolved<Key, In, L>, Resolved<Item, In, L>>
    : T extends Map<infer Key, infer Item>
      ? T extends Item
        ? T
        : Map<Resolved<Key, In, L>, Resolved<Item, In, L>>
      : T;

type Performed<Operation, Subject, Argument, L> = Operation extends 'member'
  ? Member<Subject>
  : Operation extends 'column'
    ? ColumnOf<Subject, Argument>
    : Selected<Subject, Argument, L>;

/** What a child traversal gives, when it is given `In`. */
export type Output<C, In, L> = C extends Flow<infer E, unknown, unknown> ? Resolved<E, In, L> : never;

/** What an argument is when it comes back as a result. */
export type Given<T> = unknown extends T
  ? unknown
  : T extends bigint
    ? number | bigint
    : T extends TypedValue
      ? Value
      : T extends readonly (infer Item)[]
        ? Given<Item>[]
        : T extends undefined
          ? null
          : T extends Value | Iterable<unknown> | Vertex | Edge | VertexProperty | Token | Unresolved
            ? T
            : Row<{ -readonly [Key in keyof T]: Given<T[Key]> }>;

/** What `unfold()` gives. */
export type Member<T> = Value extends T
  ? T
  : T extends Unresolved
    ? Later<'member', T>
    : T extends Map<infer Key, infer Item>
      ? Entry<Key, Item>
      : T extends string | Uint8Array
        ? T
        : T extends Iterable<infer Item>
          ? Item
          : T;

export type ColumnOf<T, Column> = T extends Unresolved
  ? Later<'column', T, Column>
  : T extends Entry<infer Key, infer Item>
    ? Pair<Column, Key, Item>
    : T extends Map<infer Key, infer Item>
      ? Pair<Column, Set<Key>, Item[]>
      : unknown;

type Pair<Column, Keys, Values> = Column extends Token<'Column', 'keys'> ? Keys : Values;

/** What `select(key)` gives: an entry of the map at hand, or else a labelled step. */
export type Selected<T, Key, L> =
  T extends Row<infer Fields>
    ? Key extends keyof Fields
      ? Fields[Key]
      : Labelled<T, Key, L, unknown>
    : T extends ElementMap<infer Item>
      ? Labelled<T, Key, L, Item>
      : T extends Map<unknown, infer Item>
        ? Labelled<T, Key, L, Item>
        : Labelled<T, Key, L, unknown>;

type Labelled<T, Key, L, Otherwise> = Key extends keyof L
  ? L[Key]
  : L extends ParentsLabels
    ? Later<'select', T, Key>
    : Otherwise;

export type WithLabels<L, Names extends string, E> = string extends Names
  ? L
  : { [Name in keyof L | Names]: Name extends Names ? E : L[Name & keyof L] };

/** What the argument of a `by()` or a `map()` makes of `In`. */
export type Projected<By, In, L> = By extends string
  ? In extends Map<unknown, unknown>
    ? Selected<In, By, unknown>
    : Value
  : By extends Child<never>
    ? Output<By, In, L>
    : By extends (...args: never) => infer Result
      ? Given<Result>
      : By extends Token<'Column'>
        ? ColumnOf<In, By>
        : By extends Token<'T', infer Name>
          ? { id: Id; label: string; key: string; value: Value }[Name & ('id' | 'label' | 'key' | 'value')]
          : In;

export type Flattened<By, In, L> = By extends (...args: never) => Iterable<infer Item>
  ? Given<Item>
  : Projected<By, In, L>;

/** With `Scope.local`, a step works on each member of a list. */
export type Scoped<Args, Global, Local = Global[]> = Args extends [Token<'Scope', 'local'>, ...unknown[]]
  ? Local
  : Global;

export type PropertyOf<In> = In extends Vertex ? VertexProperty : Property;

/** What a lambda in an anonymous traversal can count on. */
export type Known<T> = T extends Unresolved ? unknown : T;
