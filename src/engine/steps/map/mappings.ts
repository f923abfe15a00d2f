/** `map()` and `flatMap()`, with a traversal or a closure. */
import { ValueMap } from '../../../values/map.ts';
import { unfolded } from '../../../values/members.ts';
import { Lambda, type Value } from '../../../values/value.ts';
import { FlatMapStep, type Mapper, MapStep } from '../../plan/shapes.ts';
import { type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { LambdaTraverser } from '../../runtime/lambda-traverser.ts';
import { movedToEach, movedToResults, SpreadStream, type Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

export class TraversalMapStep extends MapStep {
  constructor(mapping: Plan) {
    super([mapping]);
  }

  get name(): string {
    return 'TraversalMapStep';
  }

  mapper(context: Context): Mapper {
    return context.mapper(this.children[0]);
  }
}

export class TraversalFlatMapStep extends FlatMapStep {
  constructor(mapping: Plan) {
    super([mapping]);
  }

  get name(): string {
    return 'TraversalFlatMapStep';
  }

  open(input: Stream, context: Context): Stream {
    const child = context.localChild(this.children[0]);
    return new SpreadStream(input, (traverser) => movedToResults(traverser, child.runOn(traverser.fork(1))));
  }
}

export class LambdaMapStep extends MapStep {
  constructor(private readonly lambda: Lambda) {
    super();
  }

  get name(): string {
    return 'LambdaMapStep(lambda)';
  }

  override get traits(): number {
    return Trait.lambda;
  }

  mapper({ run }: Context): Mapper {
    return (traverser) => this.lambda.call([new LambdaTraverser(traverser, run)]);
  }
}

/** Scripts' own iterators, such as traversals, are iterables that the engine has no other name for. */
function iterableOf(value: Value): Iterable<Value> {
  const isIterable =
    typeof value === 'object' && value !== null && Symbol.iterator in value && !(value instanceof ValueMap);
  return isIterable ? (value as Iterable<Value>) : unfolded(value);
}

class LambdaFlatMapStep extends FlatMapStep {
  constructor(private readonly lambda: Lambda) {
    super();
  }

  get name(): string {
    return 'LambdaFlatMapStep(lambda)';
  }

  override get traits(): number {
    return Trait.lambda;
  }

  open(input: Stream, { run }: Context): Stream {
    const spread = (traverser: Traverser) =>
      movedToEach(traverser, iterableOf(this.lambda.call([new LambdaTraverser(traverser, run)])));
    return new SpreadStream(input, spread, this.span);
  }
}

export const mappingSteps: StepBuilders = {
  map(call) {
    const [mapping] = call.args;
    return mapping instanceof Lambda
      ? new LambdaMapStep(mapping)
      : new TraversalMapStep(call.projection(mapping));
  },

  flatMap(call) {
    const [mapping] = call.args;
    return mapping instanceof Lambda
      ? new LambdaFlatMapStep(mapping)
      : new TraversalFlatMapStep(call.projection(mapping));
  },
};
