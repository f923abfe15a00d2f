import { Direction, Pop, T } from '../../../bytecode/tokens.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { Vertex } from '../../../values/elements.ts';
import { QueryError } from '../../../values/errors.ts';
import { describe } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { operandValues } from '../../plan/operands.ts';
import { type Mapper, MapStep } from '../../plan/shapes.ts';
import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context, Run } from '../../runtime/context.ts';
import { ORIGIN } from '../../runtime/traverser.ts';
import { SelectStep } from '../map/select.ts';
import { pairPlans, pairsText, propertyArguments } from './property.ts';
import { addEdge, addVertex, valueFor } from './writer.ts';

/** Its children are keys and values in turns: the label, the id, an edge's ends and the properties. */
export abstract class AddElementStep extends MapStep {
  protected abstract add(pairs: readonly Value[], current: Value, run: Run): Value;

  override get traits(): number {
    return Trait.writes;
  }

  protected override details(): readonly Detail[] {
    return [pairsText(this.children)];
  }

  mapper(context: Context): Mapper {
    const evaluate = operandValues(this.children, context, this);
    return (traverser) => this.add(evaluate(traverser), traverser.value, context.run);
  }
}

export class AddVertexStep extends AddElementStep {
  get name(): string {
    return 'AddVertexStep';
  }

  protected add(pairs: readonly Value[], _current: Value, run: Run): Value {
    return addVertex(run, pairs);
  }
}

export class AddEdgeStep extends AddElementStep {
  get name(): string {
    return 'AddEdgeStep';
  }

  protected add(pairs: readonly Value[], current: Value, run: Run): Value {
    const from = this.end('from', valueFor(pairs, Direction.OUT) ?? current, run.graph);
    const to = this.end('to', valueFor(pairs, Direction.IN) ?? current, run.graph);
    return addEdge(run, from, to, pairs);
  }

  private end(name: 'from' | 'to', given: Value, graph: TinkerGraph): StoredVertex {
    if (given instanceof StoredVertex && given.graph === graph) return given;
    if (given === ORIGIN) throw this.failure(`addE() at the start of a traversal needs a ${name}()`);

    const vertex = findVertex(given instanceof Vertex ? given.id : given, graph);
    if (vertex) return vertex;
    throw this.failure(
      `the ${name}() of addE() must resolve to a Vertex or the ID of a Vertex present in the graph, but is ${describe(given)}`,
    );
  }
}

/** A value that is not even of the ids' type is no vertex's id either. */
function findVertex(id: Value, graph: TinkerGraph): StoredVertex | undefined {
  try {
    return graph.vertex(id);
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

function ownPairs(call: StepCall): Plan[] {
  const pairs = call.args.length > 0 ? [call.operand(T.label), call.operand(call.args[0])] : [];

  for (const property of call.take('property')) {
    const [cardinality, given] = propertyArguments(property);
    if (call.name === 'addE' && (given.length > 2 || (cardinality && cardinality.name !== 'single'))) {
      throw new QueryError("an edge's properties have one value each, and no properties of their own", {
        span: property.span,
      });
    }
    pairs.push(...pairPlans(call, property));
  }
  return pairs;
}

function endPairs(call: StepCall): Plan[] {
  return call.take('from', 'to').flatMap((modulator) => {
    const [end] = modulator.args;
    const plan =
      typeof end === 'string'
        ? [new SelectStep(Pop.last, [end], []).with({ origin: modulator })]
        : call.operand(end);
    return [call.operand(modulator.name === 'from' ? Direction.OUT : Direction.IN), plan];
  });
}

export const addElementSteps: StepBuilders = {
  addV: (call) => new AddVertexStep(ownPairs(call)),
  addE: (call) => new AddEdgeStep([...ownPairs(call), ...endPairs(call)]),
};
