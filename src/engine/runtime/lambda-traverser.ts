import type { Path } from '../../values/path.ts';
import { type SideEffects, TraverserView } from '../../values/traverser.ts';
import type { Value } from '../../values/value.ts';
import type { Run } from './context.ts';
import { toPath } from './path-node.ts';
import type { Traverser } from './traverser.ts';

/** The rounds made in the loop of this name, or with no name in the innermost; nothing if there is no such loop. */
export function loopCount(traverser: Traverser, name: string | undefined): number | undefined {
  if (name === undefined) return traverser.loop?.count ?? 0;

  let { loop } = traverser;
  while (loop !== null && loop.name !== name) loop = loop.outer;
  return loop?.count;
}

/** The `it` of a lambda step. */
export class LambdaTraverser extends TraverserView {
  constructor(
    private readonly traverser: Traverser,
    private readonly run: Run,
  ) {
    super();
  }

  get value(): Value {
    return this.traverser.value;
  }

  get bulk(): number {
    return this.traverser.bulk;
  }

  get sideEffects(): SideEffects {
    return this.run.sideEffects;
  }

  path(): Path {
    return toPath(this.traverser.path);
  }

  loops(name?: string): number {
    return loopCount(this.traverser, name) ?? 0;
  }

  sack(): Value {
    return this.traverser.sack;
  }

  setSack(sack: Value): void {
    this.traverser.trail = this.traverser.withSack(sack).trail;
  }
}
