import { tick } from '../../../values/interrupt.ts';
import type { LocalChild } from '../../runtime/context.ts';
import type { Pull } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

/** Backtracking: each pattern in turn runs on every result of the one before. */
export function matchAll(patterns: readonly LocalChild[], start: Traverser): Pull {
  let first: Traverser | null = start;
  const running: Pull[] = [];

  return {
    next() {
      for (;;) {
        tick();
        const traverser = first ?? running.at(-1)?.next();
        first = null;

        if (traverser === undefined) return null;
        if (traverser === null) running.pop();
        else if (running.length === patterns.length) return traverser;
        else running.push(patterns[running.length].runOn(traverser));
      }
    },
  };
}

/** The results of each pattern by itself. */
export function matchEach(patterns: readonly LocalChild[], start: Traverser): Pull {
  let begun = 0;
  let results: Pull | undefined;

  return {
    next() {
      for (;;) {
        const result = results?.next() ?? null;
        if (result !== null || begun === patterns.length) return result;
        results = patterns[begun++].runOn(start.fork());
      }
    },
  };
}
