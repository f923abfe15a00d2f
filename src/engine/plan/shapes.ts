/** The few shapes that most steps have, so that each step states only its own logic. */
import type { Value } from '../../values/value.ts';
import type { Context } from '../runtime/context.ts';
import { ExpandStream, FilterStream, MapStream, type Stream } from '../runtime/stream.ts';
import type { Traverser } from '../runtime/traverser.ts';
import { type Detail, Step } from './step.ts';

/** `undefined` means no value, which drops the traverser. */
export type Mapper = (traverser: Traverser) => Value | undefined;
export type Test = (traverser: Traverser) => boolean;

/** Moves each traverser to at most one value. */
export abstract class MapStep extends Step {
  abstract mapper(context: Context): Mapper;

  override shortcut(context: Context): Mapper {
    return this.mapper(context);
  }

  /** Whether every traverser that comes in goes out. */
  get isProductive(): boolean {
    return false;
  }

  open(input: Stream, context: Context): Stream {
    return new MapStream(input, this.mapper(context), this.span);
  }
}

/** Keeps or drops each traverser, whatever the others are. */
export abstract class FilterStep extends Step {
  abstract test(context: Context): Test;

  open(input: Stream, context: Context): Stream {
    return new FilterStream(input, this.test(context), this.span);
  }
}

/** A filter that looks only at the value. */
export abstract class ValueFilterStep extends FilterStep {
  abstract matcher(): (value: Value) => boolean;

  test(): Test {
    const matches = this.matcher();
    return (traverser) => matches(traverser.value);
  }
}

/** Moves each traverser to any number of values. */
export abstract class FlatMapStep extends Step {}

/** A flat map whose values are at hand as a list. */
export abstract class ExpandStep extends FlatMapStep {
  abstract expander(context: Context): (traverser: Traverser) => readonly Value[];

  open(input: Stream, context: Context): Stream {
    return new ExpandStream(input, this.expander(context), this.span);
  }
}

/** Does something with each traverser, and passes it on. */
export abstract class EffectStep extends Step {
  abstract effect(context: Context): (traverser: Traverser) => void;

  open(input: Stream, context: Context): Stream {
    const act = this.effect(context);
    const pass = (traverser: Traverser) => {
      act(traverser);
      return true;
    };
    return new FilterStream(input, pass, this.span);
  }
}

/** A map step that is only a function of the value, and always gives one. */
export class ValueStep extends MapStep {
  constructor(
    readonly name: string,
    readonly convert: (value: Value, step: Step) => Value,
    private readonly shown: readonly Detail[] = [],
  ) {
    super();
  }

  override get isProductive(): boolean {
    return true;
  }

  protected override details(): readonly Detail[] {
    return this.shown;
  }

  mapper(): Mapper {
    return (traverser) => this.convert(traverser.value, this);
  }
}

/** A modulator that is no traversal, such as `by('name')`, in the form of a child traversal of one step. */
export abstract class InlineStep extends MapStep {
  abstract valueMapper(): (value: Value) => Value | undefined;

  override get isInline(): boolean {
    return true;
  }

  mapper(): Mapper {
    const map = this.valueMapper();
    return (traverser) => map(traverser.value);
  }
}
