import { WithOptions } from '../../../bytecode/options.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { unfolded } from '../../../values/members.ts';
import type { Value } from '../../../values/value.ts';
import { ExpandStep, type Mapper, MapStep, ValueStep } from '../../plan/shapes.ts';
import { type Detail, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { loopCount } from '../../runtime/lambda-traverser.ts';
import { QueueFeed, SingleFeed, type Stream } from '../../runtime/stream.ts';
import { ORIGIN, type Traverser } from '../../runtime/traverser.ts';

export class IdentityStep extends Step {
  get name(): string {
    return 'IdentityStep';
  }

  open(input: Stream): Stream {
    return input;
  }
}

/** What the `as('a')` that begins a traversal is attached to. */
export class StartStep extends IdentityStep {
  override get name(): string {
    return 'StartStep';
  }
}

/** Gives its own values, and then those that come in. At the start of a child traversal, the parent's come first. */
export class InjectStep extends Step {
  constructor(private readonly values: readonly Value[]) {
    super();
  }

  get name(): string {
    return 'InjectStep';
  }

  override get traits(): number {
    return Trait.loops;
  }

  protected override details(): readonly Detail[] {
    return [this.values];
  }

  open(input: Stream, context: Context): Stream {
    const isFirstStep = input instanceof SingleFeed || input instanceof QueueFeed;
    let position = 0;

    return {
      next: () => {
        const isOwnTurn = position < this.values.length;
        const incoming = isOwnTurn && !isFirstStep ? null : input.next();
        if (incoming !== null && incoming.value !== ORIGIN) return incoming;
        return isOwnTurn ? context.spawn(this.values[position++]) : null;
      },
      reset() {
        position = 0;
        input.reset();
      },
    };
  }
}

export class UnfoldStep extends ExpandStep {
  get name(): string {
    return 'UnfoldStep';
  }

  expander() {
    // A copy, as later steps may add to a list that is also a side effect.
    return ({ value }: Traverser) => (Array.isArray(value) ? [...value] : unfolded(value));
  }
}

export class LoopsStep extends MapStep {
  constructor(private readonly loopName: string | undefined) {
    super();
  }

  get name(): string {
    return 'LoopsStep';
  }

  override get traits(): number {
    return Trait.loops;
  }

  protected override details(): readonly Detail[] {
    return [this.loopName];
  }

  mapper(): Mapper {
    return (traverser) => {
      const count = loopCount(traverser, this.loopName);
      if (count !== undefined) return count;
      throw this.failure(
        `loops() is not inside a loop named '${this.loopName}'`,
        `name one with repeat('${this.loopName}', ...)`,
      );
    };
  }
}

function index(call: StepCall): Step {
  const indexer = call.options().get(WithOptions.indexer) ?? WithOptions.list;
  if (indexer === WithOptions.list)
    return new ValueStep('IndexStep', (value) => unfolded(value).map((item, at) => [item, at]));
  if (indexer === WithOptions.map)
    return new ValueStep('IndexStep', (value) => ValueMap.of(unfolded(value).entries()), ['map']);
  throw new QueryError('WithOptions.indexer takes WithOptions.list or WithOptions.map');
}

export const basicSteps: StepBuilders = {
  start: () => new StartStep(),
  identity: () => new IdentityStep(),
  inject: ({ args }) => new InjectStep(args),
  constant: ({ args: [constant] }) => new ValueStep('ConstantStep', () => constant, [constant]),
  unfold: () => new UnfoldStep(),
  loops: (call) => new LoopsStep(call.strings()[0]),
  index,
};
