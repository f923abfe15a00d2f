import { Bytecode } from '../bytecode/bytecode.ts';
import { WRITING_STEPS } from '../bytecode/signatures.ts';
import { Traversal } from '../script/gremlin/traversal.ts';
import { ValueIterator } from '../script/iterator.ts';
import { QueryError } from '../values/errors.ts';
import { tick } from '../values/interrupt.ts';
import type { Value } from '../values/value.ts';

/** An iterator's results are kept for `_` up to this many, so that any number stream in bounded memory. */
const MOST_KEPT = 100_000;

export function writes({ steps }: Bytecode): boolean {
  return steps.some(
    ({ name, args }) => WRITING_STEPS.has(name) || args.some((arg) => arg instanceof Bytecode && writes(arg)),
  );
}

/** A place in the results of one statement. */
export class Cursor {
  /** How many results have been read. */
  given = 0;

  private iterator: ValueIterator | undefined;
  private ready: readonly Value[];
  private position = 0;
  private kept: Value[] | undefined = [];

  /** The members are the results of a value that is no iterator. */
  constructor(
    private readonly whole: Value,
    members: readonly Value[],
  ) {
    this.iterator = whole instanceof ValueIterator ? whole : undefined;
    this.ready = this.iterator ? [] : members;
  }

  /** What `_` stands for: the value, an iterator's only result, or the list of its results so far. */
  get value(): Value | undefined {
    if (!(this.whole instanceof ValueIterator)) return this.whole;
    return this.kept?.length === 1 ? this.kept[0] : this.kept && [...this.kept];
  }

  hasNext(): boolean {
    return this.position < this.ready.length || (this.iterator?.hasNext() ?? false);
  }

  next(): Value | undefined {
    tick();
    const result = this.position < this.ready.length ? this.ready[this.position++] : this.iterator?.poll();
    if (result === undefined) return undefined;

    if (++this.given > MOST_KEPT) this.kept = undefined;
    this.kept?.push(result);
    return result;
  }

  /** Whether results remain. A traversal that writes runs to its end, so that a page is not half a change. */
  holdRest(): boolean {
    if (this.iterator instanceof Traversal && writes(this.iterator.bytecode)) {
      this.ready = this.iterator.toList();
      this.iterator = undefined;
    }
    return this.hasNext();
  }

  /** The results read so far, and after them more until there are `count`. */
  first(count: number): Value[] {
    while (this.given < count && this.next() !== undefined);
    return this.kept?.slice(0, count) ?? [];
  }

  everything(): Value[] {
    const results = this.first(MOST_KEPT);
    if (this.kept && !this.hasNext()) return results;
    throw new QueryError('there are too many results to hold', {
      hint: ':output FILE streams any number to a file',
    });
  }

  /** Gives up the rest, and takes back what a traversal has written on the way here. */
  abandon(): void {
    if (this.iterator instanceof Traversal && this.given > 0) this.iterator.results.abandon();
    this.iterator = undefined;
    this.ready = [];
  }
}
