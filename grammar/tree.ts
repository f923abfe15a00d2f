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

/** A string with `$name` or `${...}` in it. */
export interface Template extends Node<'template'> {
  readonly parts: readonly Expression[];
}

export interface Name extends Node<'name'> {
  readonly name: string;
}

/** A class's name without its package. An array type ends in `[]`. */
export interface TypeName extends Node<'type'> {
  readonly name: string;
}

/** `*items`, among arguments or in a list. */
export interface Spread extends Node<'spread'> {
  readonly value: Expression;
}

export type Item = Expression | Spread;

export interface CollectionLiteral extends Node<'list' | 'set'> {
  readonly items: readonly Item[];
}

/** With no key it is `*: other`, which stands for all of another map's entries. */
export interface Entry {
  readonly key?: Expression;
  readonly value: Expression;
}

export interface MapLiteral extends Node<'map'> {
  readonly entries: readonly Entry[];
}

/** A call with no receiver: `out('knows')`. Named arguments come first, as one map. */
export interface Call extends Node<'call'> {
  readonly name: string;
  readonly args: readonly Item[];
}

export interface Construction extends Node<'new'> {
  readonly type: TypeName;
  readonly args: readonly Item[];
}

/** `new int[2][3]`. */
export interface ArrayConstruction extends Node<'array'> {
  readonly type: TypeName;
  readonly sizes: readonly Expression[];
}

/** How a link treats its receiver: `.`, `?.` or `*.`. */
export type Access = 'plain' | 'safe' | 'spread';

/** `.name`, `.name(...)` or `.&name`. The name is an expression in `row."$key"`. */
export interface MemberLink extends Node<'property' | 'method' | 'pointer'> {
  readonly access: Access;
  readonly name: string | Expression;
  readonly args: readonly Item[];
}

export interface IndexLink extends Node<'index'> {
  readonly access: Access;
  readonly index: Expression;
}

export type Link = MemberLink | IndexLink;

/** A list rather than nested nodes, so that ten thousand steps need no deep stack. */
export interface Chain extends Node<'chain'> {
  readonly head: Expression;
  readonly links: readonly Link[];
}

export interface Term {
  readonly operator: string;
  readonly operand: Expression;
  readonly span: Span;
}

/** Binary operators, applied from left to right. Those that bind tighter are inside the operands. */
export interface Operation extends Node<'operation'> {
  readonly head: Expression;
  readonly terms: readonly Term[];
}

export interface Unary extends Node<'unary'> {
  readonly operator: string;
  readonly operand: Expression;
}

/** `++` or `--`, before or after its target. */
export interface Update extends Node<'update'> {
  readonly operator: string;
  readonly target: Expression;
  readonly givesOldValue: boolean;
}

export interface Cast extends Node<'cast'> {
  readonly type: TypeName;
  readonly value: Expression;
}

/** With no `whenTrue` it is the Elvis operator. */
export interface Conditional extends Node<'conditional'> {
  readonly test: Expression;
  readonly whenTrue?: Expression;
  readonly whenFalse: Expression;
}

export interface Assignment extends Node<'assignment'> {
  readonly target: Expression;
  /** The `+` of `+=`; empty for `=`. */
  readonly operator: string;
  readonly value: Expression;
}

/** A parameter or a declared variable, with its default or first value. */
export interface Variable {
  readonly name: string;
  readonly type?: TypeName;
  readonly value?: Expression;
  readonly takesRest?: boolean;
  readonly span: Span;
}

export interface ClosureLiteral extends Node<'closure'> {
  /** Missing when the closure has the implicit `it`. */
  readonly parameters?: readonly Variable[];
  readonly body: readonly Statement[];
}

export interface Case {
  /** Empty for `default`. */
  readonly labels: readonly Expression[];
  readonly body: readonly Statement[];
  /** True of `case x:`, and false of `case x ->`. */
  readonly fallsThrough: boolean;
}

export interface Switch extends Node<'switch'> {
  readonly subject: Expression;
  readonly cases: readonly Case[];
}

export type Expression =
  | NumberLiteral
  | Constant
  | Template
  | Name
  | TypeName
  | CollectionLiteral
  | MapLiteral
  | Call
  | Construction
  | ArrayConstruction
  | Chain
  | Operation
  | Unary
  | Update
  | Cast
  | Conditional
  | Assignment
  | ClosureLiteral
  | Switch;

export interface Block extends Node<'block'> {
  readonly body: readonly Statement[];
}

export interface Declaration extends Node<'declaration'> {
  readonly variables: readonly Variable[];
}

/** `(a, b) = list`, with or without `def`. */
export interface Destructuring extends Node<'destructuring'> {
  readonly variables: readonly Variable[];
  readonly declares: boolean;
  readonly value: Expression;
}

export interface FunctionDefinition extends Node<'function'> {
  readonly name: string;
  readonly returnType?: TypeName;
  readonly parameters: readonly Variable[];
  readonly body: readonly Statement[];
}

export interface If extends Node<'if'> {
  readonly branches: readonly { readonly test: Expression; readonly body: Statement }[];
  readonly otherwise?: Statement;
}

export interface ForEach extends Node<'forEach'> {
  readonly label?: string;
  readonly variable: Variable;
  readonly items: Expression;
  readonly body: Statement;
}

/** `while`, `do` and the `for` with three parts. */
export interface Loop extends Node<'loop'> {
  readonly label?: string;
  readonly start?: Statement;
  readonly test?: Expression;
  readonly steps: readonly Expression[];
  readonly testsFirst: boolean;
  readonly body: Statement;
}

export interface Catch {
  readonly types: readonly TypeName[];
  readonly name: string;
  readonly body: Block;
}

export interface Try extends Node<'try'> {
  readonly resources: readonly Variable[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly cleanUp?: Block;
}

export interface Return extends Node<'return'> {
  readonly value?: Expression;
}

export interface LoopJump extends Node<'break' | 'continue'> {
  readonly label?: string;
}

export interface Throw extends Node<'throw'> {
  readonly value: Expression;
}

export interface Assert extends Node<'assert'> {
  readonly test: Expression;
  readonly message?: Expression;
}

export interface Import extends Node<'import'> {
  /** The dotted names, of which the last may be `*`. */
  readonly path: readonly string[];
  readonly isStatic: boolean;
  readonly alias?: string;
}

export type Statement =
  | Expression
  | Block
  | Declaration
  | Destructuring
  | FunctionDefinition
  | If
  | ForEach
  | Loop
  | Try
  | Return
  | LoopJump
  | Throw
  | Assert
  | Import;

export interface SyntaxFailure {
  readonly kind: 'error';
  readonly message: string;
  readonly hint?: string;
  readonly span: Span;
  /** The text ended early, so more lines may mend it. */
  readonly incomplete: boolean;
}

export type ParseResult =
  { readonly kind: 'program'; readonly statements: readonly Statement[] } | SyntaxFailure;
