import { GraphView } from '../../computer/view.ts';
import { Step } from '../../plan/step.ts';
import type { Context } from '../../runtime/context.ts';

/** A step that runs a vertex program. */
export abstract class ProgramStep extends Step {
  protected viewIn({ run: { graph } }: Context): GraphView {
    if (graph instanceof GraphView) return graph;

    throw this.failure(
      `${this.origin?.name}() must be executed with a GraphComputer`,
      'start the traversal with g.withComputer()',
      'VerificationException',
    );
  }
}
