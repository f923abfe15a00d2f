/** The results of steps that the `by()` or `option()` after them still changes. */
import type { Child, ColumnOf, Output, Projected, Selected } from './flow.ts';
import type { ElementMap, Path, Row, Token, Value } from './values.ts';

/** A step, what went into it, its arguments, and those of its modulators so far. */
export interface Shape<Step, In, Args, Modulators = []> {
  readonly step: Step;
  readonly input: In;
  readonly args: Args;
  readonly modulators: Modulators;
}

export type Modulated<B, Modulator> =
  B extends Shape<infer Step, infer In, infer Args, infer Before extends unknown[]>
    ? Shape<Step, In, Args, [...Before, Modulator]>
    : unknown;

/** What the function in a `by()` is given. */
export type Subject<E, B> =
  B extends Shape<infer Step, infer In, unknown, unknown>
    ? Step extends 'project' | 'group' | 'groupCount'
      ? In
      : unknown
    : E;

/** With no shape, the step passes on `E`. */
export type Shaped<B, E, L> =
  B extends Shape<infer Step, infer In, infer Args, infer Bys extends unknown[]>
    ? Step extends 'project'
      ? Projection<Args, Bys, In, L>
      : Step extends 'select'
        ? Selection<Args, Bys, In, L>
        : Step extends 'group'
          ? Map<Projected<Nth<Bys, 0>, In, L>, Grouped<Nth<Bys, 1>, In, L>>
          : Step extends 'groupCount'
            ? Map<Projected<Nth<Bys, 0>, In, L>, number>
            : Step extends 'path'
              ? Path<Bys extends [] ? unknown : Projected<Bys[number], unknown, L>>
              : Step extends 'valueMap'
                ? ElementMap<Projected<Nth<Bys, 0>, ValuesOf<In>, L>>
                : Chosen<Step, Bys[number], In, L>
    : E;

type Nth<List extends unknown[], N extends number> = `${N}` extends keyof List ? List[N] : undefined;

/** An edge has one value for a key, and a vertex a list. */
type ValuesOf<In> = In extends { kind: 'vertex' } ? Value[] : Value;

/** Each key with its `by()`. They are used in turn, and then again from the first. */
type Paired<Keys, Bys> = Keys extends [infer Key extends string, ...infer Rest]
  ? Bys extends [infer By, ...infer Others]
    ? Record<Key, By> & Paired<Rest, [...Others, By]>
    : Record<Key, undefined> & Paired<Rest, []>
  : unknown;

type Projection<Keys, Bys, In, L> = Keys extends [string, ...string[]]
  ? Row<{ [Key in keyof Paired<Keys, Bys>]: Projected<Paired<Keys, Bys>[Key], In, L> }>
  : Map<string, unknown>;

type Selection<Args, Bys extends unknown[], In, L> = Args extends [
  Token<'Pop', 'first' | 'last'>,
  ...infer Keys,
]
  ? Selection<Keys, Bys, In, L>
  : Args extends [Token<'Column'>]
    ? ColumnOf<In, Args[0]>
    : Args extends [string]
      ? Projected<Nth<Bys, 0>, Selected<In, Args[0], L>, L>
      : Args extends [string, ...string[]]
        ? Row<{
            [Key in keyof Paired<Args, Bys>]: Projected<Paired<Args, Bys>[Key], Selected<In, Key, L>, L>;
          }>
        : unknown;

/** A traversal reduces each group to one result. Anything else is applied to each member. */
type Grouped<By, In, L> = By extends Child<never> ? Output<By, In, L> : Projected<By, In, L>[];

/** `choose()` passes on what no option is for. */
type Chosen<Step, Option, In, L> =
  | (Option extends [...unknown[], infer Branch] ? Output<Branch, In, L> : never)
  | (Step extends 'choose'
      ? [Extract<Option, [Token<'Pick', 'none'>, unknown]>] extends [never]
        ? In
        : never
      : never);

/** `choose()` is an if with one or two branches, or waits for its options. */
export type Choice<In, Args> = Args extends [unknown, infer Then, infer Otherwise]
  ? Shape<'branch', In, [], [[Then], [Otherwise]]>
  : Args extends [unknown, infer Then]
    ? Shape<'choose', In, [], [[Then]]>
    : Shape<'choose', In, []>;
