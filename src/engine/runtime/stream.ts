import type { Span } from '../../../grammar/span.ts';
import { blame } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import type { Value } from '../../values/value.ts';
import type { Traverser } from './traverser.ts';
import { TraverserQueue } from './traverser-queue.ts';

/** A running step, which pulls from the one before it. */
export interface Stream {
  /** Null means nothing for now: inside a loop or a branch, more may be fed in later. */
  next(): Traverser | null;
  /** Forgets all state, here and upstream, so that a child traversal can be used again. */
  reset(): void;
}

/** The head of a traversal that runs on one traverser at a time. */
export class SingleFeed implements Stream {
  waiting: Traverser | null = null;

  next(): Traverser | null {
    const { waiting } = this;
    this.waiting = null;
    return waiting;
  }

  reset(): void {
    this.waiting = null;
  }
}

/** The head of a loop's body or of a branch, which sees all of its parent's traversers as one stream. */
export class QueueFeed extends TraverserQueue implements Stream {
  /** The traverser most recently given out. */
  latest: Traverser | null = null;

  /** Whole paths are hardly ever equal, so it is not worth looking for twins among them. */
  feed(traverser: Traverser): void {
    const rules = traverser.trail?.rules;
    if (rules?.fullPath && !rules.mergeSacks) this.append(traverser);
    else this.add(traverser);
  }

  next(): Traverser | null {
    tick();
    const traverser = this.take();
    if (traverser !== null) this.latest = traverser;
    return traverser;
  }

  reset(): void {
    this.clear();
  }
}

/** Turns a traverser into one other, or with null into none. */
export type Transform = (traverser: Traverser) => Traverser | null;

export class TransformStream implements Stream {
  constructor(
    private readonly input: Stream,
    protected transform: Transform,
    private readonly span?: Span,
  ) {}

  next(): Traverser | null {
    for (let traverser = this.input.next(); traverser !== null; traverser = this.input.next()) {
      try {
        const result = this.transform(traverser);
        if (result !== null) return result;
      } catch (error) {
        throw blame(error, this.span);
      }
    }
    return null;
  }

  reset(): void {
    this.input.reset();
  }
}

/** A transform with a memory, which `begin` makes anew for each run. */
export class StatefulStream extends TransformStream {
  constructor(
    input: Stream,
    private readonly begin: () => Transform,
    span?: Span,
  ) {
    super(input, begin(), span);
  }

  override reset(): void {
    this.transform = this.begin();
    super.reset();
  }
}

export class MapStream implements Stream {
  constructor(
    private readonly input: Stream,
    private readonly map: (traverser: Traverser) => Value | undefined,
    private readonly span?: Span,
  ) {}

  next(): Traverser | null {
    try {
      for (let traverser = this.input.next(); traverser !== null; traverser = this.input.next()) {
        const value = this.map(traverser);
        if (value !== undefined) return traverser.movedTo(value);
      }
      return null;
    } catch (error) {
      throw blame(error, this.span);
    }
  }

  reset(): void {
    this.input.reset();
  }
}

export class FilterStream implements Stream {
  constructor(
    private readonly input: Stream,
    private readonly passes: (traverser: Traverser) => boolean,
    private readonly span?: Span,
  ) {}

  next(): Traverser | null {
    try {
      let traverser = this.input.next();
      while (traverser !== null && !this.passes(traverser)) traverser = this.input.next();
      return traverser;
    } catch (error) {
      throw blame(error, this.span);
    }
  }

  reset(): void {
    this.input.reset();
  }
}

export class LabelStream implements Stream {
  constructor(
    private readonly input: Stream,
    private readonly labels: readonly string[],
  ) {}

  next(): Traverser | null {
    return this.input.next()?.labelled(this.labels) ?? null;
  }

  reset(): void {
    this.input.reset();
  }
}

const NO_VALUES: readonly Value[] = [];

/** Moves each traverser to every value of a list. */
export class ExpandStream implements Stream {
  private current: Traverser | null = null;
  private values = NO_VALUES;
  private position = 0;

  constructor(
    private readonly input: Stream,
    private readonly expand: (traverser: Traverser) => readonly Value[],
    private readonly span?: Span,
  ) {}

  next(): Traverser | null {
    while (this.current === null || this.position >= this.values.length) {
      this.current = this.input.next();
      if (this.current === null) return null;

      try {
        this.values = this.expand(this.current);
      } catch (error) {
        throw blame(error, this.span);
      }
      this.position = 0;
      tick(this.values.length);
    }
    return this.current.movedTo(this.values[this.position++]);
  }

  reset(): void {
    this.current = null;
    this.input.reset();
  }
}

/** Anything that gives traversers until it gives null. */
export type Pull = Pick<Stream, 'next'>;

/** Replaces each traverser by those that `spread` has for it, which are pulled only as needed. */
export class SpreadStream implements Stream {
  private current: Pull | null = null;

  constructor(
    private readonly input: Stream,
    private readonly spread: (traverser: Traverser) => Pull,
    private readonly span?: Span,
  ) {}

  next(): Traverser | null {
    for (;;) {
      const result = this.current === null ? null : this.current.next();
      if (result !== null) return result;

      this.current = null;
      const traverser = this.input.next();
      if (traverser === null) return null;

      try {
        this.current = this.spread(traverser);
      } catch (error) {
        throw blame(error, this.span);
      }
    }
  }

  reset(): void {
    this.current = null;
    this.input.reset();
  }
}

/** Asks `gather` for a batch whenever the last one has been given out. An empty batch means nothing for now. */
export class BatchStream implements Stream {
  private batch: readonly Traverser[] = [];
  private position = 0;

  constructor(
    private readonly input: Stream,
    private readonly gather: (input: Stream) => readonly Traverser[],
    private readonly span?: Span,
  ) {}

  next(): Traverser | null {
    if (this.position === this.batch.length) {
      try {
        this.batch = this.gather(this.input);
      } catch (error) {
        throw blame(error, this.span);
      }
      this.position = 0;
    }

    tick();
    return this.position < this.batch.length ? this.batch[this.position++] : null;
  }

  reset(): void {
    this.position = this.batch.length;
    this.input.reset();
  }
}

export function forEachIn(stream: Pull, visit: (traverser: Traverser) => void): void {
  for (let traverser = stream.next(); traverser !== null; traverser = stream.next()) visit(traverser);
}

/** The traverser moved to each value in turn, without asking for a value before it is needed. */
export function movedToEach(traverser: Traverser, values: Iterable<Value>): Pull {
  const iterator = values[Symbol.iterator]();
  return {
    next() {
      tick();
      const result = iterator.next();
      return result.done ? null : traverser.movedTo(result.value);
    },
  };
}

/** The traverser moved to the value of each result. What else the results picked up on their way is dropped. */
export function movedToResults(traverser: Traverser, results: Pull, first: Traverser | null = null): Pull {
  let current = first;
  let repeatsLeft = first?.bulk ?? 0;

  return {
    next() {
      if (repeatsLeft === 0) {
        current = results.next();
        repeatsLeft = current?.bulk ?? 0;
      }
      if (current === null) return null;

      tick();
      repeatsLeft--;
      return traverser.movedTo(current.value);
    },
  };
}
