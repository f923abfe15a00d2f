/** The syntax tree. Chevrotain's own types go no further than this folder. */
import type { Span } from './span.ts';

export type Language = 'groovy' | 'gremlin-lang';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

/** The digits as typed, with sign and suffix; their type depends on the language. */
export interface NumberLiteral extends Node<'number'> {
  readonly text: string;
}

export interface Constant extends Node<'constant'> {
  readonly value: string | boolean | null;
}

export interface Name extends Node<'name'> {
  readonly name: string;
}

export interface ListLiteral extends Node<'list'> {
  readonly items: readonly Expression[];
}

export interface SetLiteral extends Node<'set'> {
  readonly items: readonly Expression[];
}

export interface MapLiteral extends Node<'map'> {
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

/** A call with no receiver: `out('knows')`. Named arguments come first, as one map. */
export interface Call extends Node<'call'> {
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface Construction extends Node<'new'> {
  readonly className: string;
  readonly args: readonly Expression[];
}

/** One link of a chain: `.name`, or with arguments `.name(...)`. */
export interface Link {
  readonly name: string;
  readonly args?: readonly Expression[];
  readonly span: Span;
}

/** A list rather than nested nodes, so that ten thousand steps need no deep stack. */
export interface Chain extends Node<'chain'> {
  readonly head: Expression;
  readonly links: readonly Link[];
}

export interface Assignment extends Node<'assignment'> {
  readonly name: string;
  readonly value: Expression;
}

export type Expression =
  | NumberLiteral
  | Constant
  | Name
  | ListLiteral
  | SetLiteral
  | MapLiteral
  | Call
  | Construction
  | Chain
  | Assignment;

export type ParseResult =
  | { readonly kind: 'program'; readonly statements: readonly Expression[] }
  /** `incomplete` says that the text ended early, so more lines may mend it. */
  | { readonly kind: 'error'; readonly message: string; readonly span: Span; readonly incomplete: boolean };
