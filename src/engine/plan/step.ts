import type { Span } from '../../../grammar/span.ts';
import type { Instruction } from '../../bytecode/bytecode.ts';
import { QueryError } from '../../values/errors.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Context } from '../runtime/context.ts';
import { NO_LABELS } from '../runtime/path-node.ts';
import type { Stream } from '../runtime/stream.ts';
import type { Traverser } from '../runtime/traverser.ts';

/** A traversal ready for strategies. It holds no running state: that lives in the streams that steps open. */
export type Plan = readonly Step[];

export const NO_PLANS: readonly Plan[] = [];

/** What a step does that others must allow for, as bits. */
export const Trait = {
  /** It reads the whole path. */
  path: 1,
  /** It calls the user's code, which might read or do anything. */
  lambda: 2,
  writes: 4,
  /** It fills a side effect, or has some other effect than its results. */
  effect: 8,
  /** What it gives for one traverser depends on the others. */
  barrier: 16,
  random: 32,
  /** It would not do the same in a loop as in the loop written out. */
  loops: 64,
  /** It reads or changes the sack. */
  sack: 128,
  /** It has a `by()`. Only a survey of the plan sets this one. */
  modulated: 256,
} as const;

/** The traits of a step that must run just as often as written, and in the same order. */
export const IMPURE = Trait.lambda | Trait.writes | Trait.effect | Trait.random;

export type Detail = Value | Step | undefined | readonly Detail[];

export abstract class Step {
  labels = NO_LABELS;
  /** If set, all other labels are forgotten after this step. */
  keptLabels: readonly string[] | undefined = undefined;
  /** For a step with the random trait, what SeedStrategy has given it. */
  seed: bigint | undefined = undefined;
  /** The call that it was planned from, for errors. */
  origin: Instruction | undefined = undefined;

  constructor(
    /** Its child traversals. An empty one stands for one that was not given. */
    readonly children: readonly Plan[] = NO_PLANS,
    /** Its `by()` modulators. */
    readonly by: readonly Plan[] = NO_PLANS,
  ) {}

  /** TinkerPop's name for it, as `explain()` and `profile()` show it. */
  abstract get name(): string;

  abstract open(input: Stream, context: Context): Stream;

  /** Its first result for one traverser alone, if it can give that without streams. */
  shortcut(_context: Context): ((traverser: Traverser) => Value | undefined) | undefined {
    return undefined;
  }

  /** What is shown in brackets after the name. Missing and empty details are left out. */
  protected details(): readonly Detail[] {
    return [...this.children, ...this.by];
  }

  /** Its own traits, without those of its children. */
  get traits(): number {
    return 0;
  }

  /** The labels and side effects that it looks up by name. */
  get reads(): readonly string[] {
    return NO_LABELS;
  }

  /** Whether it is shown alone, rather than in a list of steps: the `value(name)` of `by('name')`. */
  get isInline(): boolean {
    return false;
  }

  /** Whether it and the steps after it are left out of `profile()`. */
  get endsProfile(): boolean {
    return false;
  }

  get span(): Span | undefined {
    return this.origin?.span;
  }

  /** A copy with some fields changed. */
  with(changes: Partial<this> | Partial<Step>): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, changes);
  }

  /** The step itself if `rewrite` changes none of its children. */
  mapChildren(rewrite: (child: Plan) => Plan): this {
    const children = mapKeeping(this.children, rewrite);
    const by = mapKeeping(this.by, rewrite);
    return children === this.children && by === this.by ? this : this.with({ children, by });
  }

  /** The error for a traverser of the wrong kind: "out() needs a vertex, got the string 'marko'". */
  needs(wanted: string, got: Value, hint?: string): QueryError {
    return this.failure(
      `${this.origin?.name ?? this.name}() needs ${wanted}, got ${describe(got)}`,
      hint,
      'ClassCastException',
    );
  }

  failure(message: string, hint?: string, exception?: string): QueryError {
    return new QueryError(message, { span: this.span, hint, exception });
  }

  toString(): string {
    const shown = this.details().filter(
      (detail) => detail !== undefined && !(Array.isArray(detail) && detail.length === 0),
    );
    const details = shown.length > 0 ? `(${shown.map(detailText).join(',')})` : '';
    const kept = this.keptLabels ? `.keep${detailText(this.keptLabels)}` : '';
    const seed = this.seed === undefined ? '' : `.seed(${this.seed})`;
    return `${this.name}${details}${seed}${kept}${this.labels.length > 0 ? `@${detailText(this.labels)}` : ''}`;
  }
}

export function detailText(detail: Detail): string {
  if (detail instanceof Step) return detail.toString();
  if (!isList(detail)) return textOf(detail ?? null);

  const [first] = detail;
  if (detail.length === 1 && first instanceof Step && first.isInline) return first.toString();
  return `[${detail.map(detailText).join(', ')}]`;
}

function isList(detail: Detail): detail is readonly Detail[] {
  return Array.isArray(detail);
}

/** Like `map`, but gives the list itself back if no item changes. */
export function mapKeeping<Item>(
  items: readonly Item[],
  change: (item: Item, index: number) => Item,
): readonly Item[] {
  let changed: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index], index);
    if (item !== items[index]) changed ??= [...items];
    if (changed) changed[index] = item;
  }
  return changed ?? items;
}
