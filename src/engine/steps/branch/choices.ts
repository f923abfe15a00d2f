import { Bytecode } from '../../../bytecode/bytecode.ts';
import { isToken, Pick } from '../../../bytecode/tokens.ts';
import { QueryError } from '../../../values/errors.ts';
import { Lambda, type Value } from '../../../values/value.ts';
import { type Detail, detailText, type Plan } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { testPlan } from '../filter/logic.ts';
import { IdentityStep } from '../map/basic.ts';
import { LambdaMapStep } from '../map/mappings.ts';
import { BranchingStep, type Router } from './branching-step.ts';

export class UnionStep extends BranchingStep {
  constructor(branches: readonly Plan[]) {
    super(0, branches);
  }

  get name(): string {
    return 'UnionStep';
  }

  protected override details(): readonly Detail[] {
    return [this.children];
  }

  router(): Router {
    const all = [...this.children.keys()];
    return () => all;
  }
}

const THEN = [0];
const OTHERWISE = [1];

/** `choose(test, then, otherwise)`. */
export class IfStep extends BranchingStep {
  constructor(test: Plan, then: Plan, otherwise: Plan) {
    super(1, [test, then, otherwise]);
  }

  get name(): string {
    return 'ChooseStep';
  }

  protected override details(): readonly Detail[] {
    const [test, then, otherwise] = this.children;
    return [
      test,
      [
        [true, then],
        [false, otherwise],
      ],
    ];
  }

  router(context: Context): Router {
    const passes = context.test(this.children[0]);
    return (traverser) => (passes(traverser) ? THEN : OTHERWISE);
  }
}

interface Option {
  /** A `Pick` token, or the value, predicate or traversal that the choice is tested with. */
  readonly key: Value;
  /** Empty for a `Pick` token. */
  readonly test: Plan;
  readonly branch: Plan;
}

/** `choose()` takes the first option that matches, and `branch()` all of them. */
export class SwitchStep extends BranchingStep {
  private readonly keys: readonly Value[];

  constructor(
    private readonly takes: 'first' | 'all',
    choice: Plan,
    options: readonly Option[],
  ) {
    super(1 + options.length, [
      choice,
      ...options.map(({ test }) => test),
      ...options.map(({ branch }) => branch),
    ]);
    this.keys = options.map(({ key }) => key);
  }

  get name(): string {
    return this.takes === 'first' ? 'ChooseStep' : 'BranchStep';
  }

  protected override details(): readonly Detail[] {
    const keyText = (key: Value, at: number) =>
      key instanceof Bytecode ? detailText(this.children[at + 1]) : key;
    return [this.children[0], this.branches.map((branch, at) => [keyText(this.keys[at], at), branch])];
  }

  router(context: Context): Router {
    const choiceOf = context.mapper(this.children[0]);
    const positions = [...this.keys.keys()];
    const picked = (token: Value) => positions.filter((at) => this.keys[at] === token);
    const [always, fallback] = [picked(Pick.any), picked(Pick.none)];
    const tested = positions
      .filter((at) => !isToken(this.keys[at], 'Pick'))
      .map((at) => ({ at, passes: context.test(this.children[at + 1]) }));

    const matching = (choice: Value) => {
      if (isToken(choice, 'Pick')) return choice === Pick.any ? [] : picked(choice);

      const traverser = context.spawn(choice);
      return tested.filter(({ passes }) => passes(traverser)).map(({ at }) => at);
    };

    return (traverser) => {
      const choice = choiceOf(traverser);
      const matches = matching(choice === undefined ? Pick.unproductive : choice);
      const taken = matches.length > 0 ? matches : fallback;
      return this.takes === 'first' ? taken.slice(0, 1) : [...taken, ...always];
    };
  }
}

function optionsOf(call: StepCall): Option[] {
  return call.take('option').map(({ args, span }) => {
    const [key, branch] = args.length === 1 ? [Pick.any, args[0]] : args;
    if (!(branch instanceof Bytecode))
      throw new QueryError(`an option() of ${call.name}() needs a traversal to follow`, { span });

    if (call.name === 'choose' && key instanceof Bytecode) {
      throw new QueryError('Traversal is not allowed as a Pick token for choose().option()', {
        span,
        hint: 'use a predicate, or union()',
      });
    }
    if (call.name === 'choose' && key === Pick.any) {
      throw new QueryError(
        'choose() takes only one option for each traverser, so it cannot have one for any',
        { span, hint: 'use branch()' },
      );
    }
    return {
      key,
      test: isToken(key, 'Pick') ? [] : testPlan(call, key, 'value'),
      branch: call.operand(branch),
    };
  });
}

/** Branches with a barrier are drained in this order, so it is TinkerPop's: the `Pick` options first. */
function picksFirst(options: readonly Option[]): Option[] {
  return [
    ...options.filter(({ test }) => test.length === 0),
    ...options.filter(({ test }) => test.length > 0),
  ];
}

function choose(call: StepCall): BranchingStep {
  const [first, then, otherwise] = call.args;
  if (then !== undefined) {
    return new IfStep(
      testPlan(call, first, 'value'),
      call.operand(then),
      otherwise ? call.operand(otherwise) : [new IdentityStep()],
    );
  }

  // A traverser that no option is for passes through.
  const options = optionsOf(call);
  const missing = [Pick.unproductive, Pick.none].filter((token) => !options.some(({ key }) => key === token));
  const passing = missing.map((key) => ({ key, test: [], branch: [new IdentityStep()] }));
  return new SwitchStep('first', call.projection(first), picksFirst([...passing, ...options]));
}

function branch(call: StepCall): BranchingStep {
  const [choice] = call.args;
  return new SwitchStep(
    'all',
    choice instanceof Lambda ? [new LambdaMapStep(choice)] : call.projection(choice),
    picksFirst(optionsOf(call)),
  );
}

export const choiceSteps: StepBuilders = {
  union: (call) => new UnionStep(call.plans()),
  choose,
  branch,
};
