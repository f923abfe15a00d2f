import { Bytecode } from '../../../bytecode/bytecode.ts';
import { matcherOf } from '../../../bytecode/matcher.ts';
import { type Predicate, toPredicate } from '../../../bytecode/predicate.ts';
import { Lambda, type Value } from '../../../values/value.ts';
import { FilterStep, type Test, ValueFilterStep } from '../../plan/shapes.ts';
import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { LambdaTraverser } from '../../runtime/lambda-traverser.ts';

export class TraversalFilterStep extends FilterStep {
  constructor(test: Plan) {
    super([test]);
  }

  get name(): string {
    return 'TraversalFilterStep';
  }

  test(context: Context): Test {
    return context.test(this.children[0]);
  }
}

export class NotStep extends FilterStep {
  constructor(test: Plan) {
    super([test]);
  }

  get name(): string {
    return 'NotStep';
  }

  test(context: Context): Test {
    const passes = context.test(this.children[0]);
    return (traverser) => !passes(traverser);
  }
}

/** `and()` and `or()`. With no children it is an infix marker, which ConnectiveStrategy gives its operands. */
export class ConnectiveStep extends FilterStep {
  constructor(
    readonly operator: 'and' | 'or',
    tests: readonly Plan[],
  ) {
    super(tests);
  }

  get name(): string {
    return this.operator === 'and' ? 'AndStep' : 'OrStep';
  }

  protected override details(): readonly Detail[] {
    return [this.children];
  }

  test(context: Context): Test {
    const tests = this.children.map((child) => context.test(child));
    const decisive = this.operator === 'or';

    return (traverser) => {
      for (const passes of tests) {
        if (passes(traverser) === decisive) return decisive;
      }
      return !decisive;
    };
  }
}

export class IsStep extends ValueFilterStep {
  constructor(readonly predicate: Predicate) {
    super();
  }

  get name(): string {
    return 'IsStep';
  }

  protected override details(): readonly Detail[] {
    return [this.predicate];
  }

  matcher() {
    return matcherOf(this.predicate);
  }
}

export class LambdaFilterStep extends FilterStep {
  /** @param sees what the lambda is given: `filter {}` gets the traverser, `choose {}` its value */
  constructor(
    readonly lambda: Lambda,
    readonly sees: 'traverser' | 'value',
  ) {
    super();
  }

  get name(): string {
    return 'LambdaFilterStep(lambda)';
  }

  override get traits(): number {
    return Trait.lambda;
  }

  test({ run }: Context): Test {
    if (this.sees === 'value') return (traverser) => this.lambda.test([traverser.value]);
    return (traverser) => this.lambda.test([new LambdaTraverser(traverser, run)]);
  }
}

export class DiscardStep extends FilterStep {
  get name(): string {
    return 'DiscardStep';
  }

  test(): Test {
    return () => false;
  }
}

/** The plan for an argument that is a test: a traversal, a closure or a predicate. */
export function testPlan(call: StepCall, test: Value, lambdaSees: 'traverser' | 'value' = 'traverser'): Plan {
  if (test instanceof Bytecode) return call.operand(test);

  const step =
    test instanceof Lambda ? new LambdaFilterStep(test, lambdaSees) : new IsStep(toPredicate(test));
  step.origin = call.instruction;
  return [step];
}

export const logicSteps: StepBuilders = {
  filter: (call) =>
    call.args[0] instanceof Bytecode
      ? new TraversalFilterStep(call.plans()[0])
      : testPlan(call, call.args[0]),
  not: (call) => new NotStep(call.plans()[0]),
  and: (call) => new ConnectiveStep('and', call.plans()),
  or: (call) => new ConnectiveStep('or', call.plans()),
  is: ({ args: [test] }) => new IsStep(toPredicate(test)),
  discard: () => new DiscardStep(),
};
