/** The steps at the two ends of a `match()` pattern, which deal with its labels. */
import { equivalent } from '../../../values/equivalence.ts';
import { type Detail, type Plan, Step } from '../../plan/step.ts';
import { lastLabelled } from '../../runtime/path-node.ts';
import { type Stream, TransformStream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

abstract class VariableStep extends Step {
  constructor(readonly label: string) {
    super();
  }

  override get reads(): readonly string[] {
    return [this.label];
  }

  protected override details(): readonly Detail[] {
    return [this.label];
  }
}

export class MatchStartStep extends VariableStep {
  get name(): string {
    return 'MatchStartStep';
  }

  open(input: Stream): Stream {
    return new TransformStream(input, (traverser) =>
      traverser.movedTo(lastLabelled(traverser.path, this.label) ?? null),
    );
  }
}

/** Binds its label, or if that is bound already, keeps only the traversers that agree with it. */
export class MatchEndStep extends VariableStep {
  get name(): string {
    return 'MatchEndStep';
  }

  open(input: Stream): Stream {
    const labels = [this.label];
    const bind = (traverser: Traverser) => {
      const bound = lastLabelled(traverser.path, this.label);
      return bound === undefined || equivalent(bound, traverser.value) ? traverser.labelled(labels) : null;
    };
    return new TransformStream(input, bind);
  }
}

export function startLabelOf([first]: Plan): string | undefined {
  return first instanceof MatchStartStep ? first.label : undefined;
}

export function endLabelOf(pattern: Plan): string | undefined {
  const last = pattern.at(-1);
  return last instanceof MatchEndStep ? last.label : undefined;
}
