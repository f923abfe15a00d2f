/** All that is said of a step, in one place. */
export interface Declaration {
  /** One sentence. */
  readonly help: string;
  /**
   * The ways to call it, unless it takes no arguments. A form lists its parameters as `name: type`. `type?` also
   * admits null, `a|b` admits either type, a final `...` repeats the parameter, and brackets mark one that may be
   * left out. arguments.ts knows the types.
   */
  readonly forms?: readonly string[];
  /**
   * What it takes and gives, so that completion offers it only where it fits: `vertex edge -> map`. The kinds are
   * vertex, edge, property, string, number, boolean, date, list and map, `value` for any that is no element, `same` and
   * `any`. A modulator names the steps that it may follow instead: `after order group`.
   */
  readonly flow?: string;
  /**
   * For the library, the TypeScript type of its results, where the flow says too little. It may speak of `In`,
   * which flows in, `Args`, the labels `L` and the helpers in library/api.
   */
  readonly gives?: string;
  /** In place of `gives`, for results that the modulators after it still change. `B` is the shape so far. */
  readonly shape?: string;
  /** The labels after it, if it changes them. */
  readonly labels?: string;
  /** A statement for `:help`, which a test runs on the modern sample. */
  readonly example: string;
}

export type Declarations = Readonly<Record<string, Declaration>>;

export const SCOPE = '[scope: Scope]';
export const LABELS = 'edgeLabels: string?...';
export const KEYS = 'keys: string?...';
export const TEXT = 'Scoped<Args, string>';
export const OUTPUTS = 'Output<Args[number], In, L>';
export const CHILDREN = 'traversals: traversal...';
export const OTHER_LIST = 'other: any';
