import { Direction, isToken, type TokenOf } from '../../../bytecode/tokens.ts';
import { Vertex } from '../../../values/elements.ts';
import { ExpandStep, type Mapper, MapStep } from '../../plan/shapes.ts';
import { type Detail, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { storedEdge } from './attach.ts';

export class EdgeVertexStep extends ExpandStep {
  constructor(readonly direction: TokenOf<'Direction'>) {
    super();
  }

  get name(): string {
    return 'EdgeVertexStep';
  }

  protected override details(): readonly Detail[] {
    return [this.direction];
  }

  expander({ run }: Context) {
    return ({ value }: Traverser) => {
      const edge = storedEdge(value, run.graph, this);
      if (this.direction === Direction.BOTH) return [edge.outVertex, edge.inVertex];
      return [this.direction === Direction.OUT ? edge.outVertex : edge.inVertex];
    };
  }
}

export class EdgeOtherVertexStep extends MapStep {
  get name(): string {
    return 'EdgeOtherVertexStep';
  }

  override get traits(): number {
    return Trait.path;
  }

  override get isProductive(): boolean {
    return true;
  }

  mapper({ run }: Context): Mapper {
    return ({ value, path }) => {
      const edge = storedEdge(value, run.graph, this);
      for (let node = path; node !== null; node = node.parent) {
        if (node.value instanceof Vertex)
          return node.value.equals(edge.outVertex) ? edge.inVertex : edge.outVertex;
      }
      throw this.failure(
        `otherV() needs to have come to ${edge} from a vertex`,
        'use inV(), outV() or bothV()',
      );
    };
  }
}

export const edgeEndSteps: StepBuilders = {
  outV: () => new EdgeVertexStep(Direction.OUT),
  inV: () => new EdgeVertexStep(Direction.IN),
  bothV: () => new EdgeVertexStep(Direction.BOTH),
  toV: ({ args: [direction] }) =>
    new EdgeVertexStep(isToken(direction, 'Direction') ? direction : Direction.BOTH),
  otherV: () => new EdgeOtherVertexStep(),
};
