import { textOf } from '../../../values/text.ts';
import { EffectStep } from '../../plan/shapes.ts';
import { type Detail, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context, Run } from '../../runtime/context.ts';
import { toPath } from '../../runtime/path-node.ts';
import type { Traverser } from '../../runtime/traverser.ts';

/** What is known of the traverser that reached a `fail()`, a line for each part that it has. */
function failureReport(traverser: Traverser, { sideEffects }: Run): string {
  const { value, bulk, path, loop, trail } = traverser;
  const rows = {
    traverser: textOf(value),
    bulk: String(bulk),
    path: path && toPath(path).toString(),
    loops: loop && String(loop.count),
    sack: trail?.sack !== undefined && textOf(trail.sack),
    ...Object.fromEntries(
      sideEffects.keys().map((key) => [`side effect ${key}`, textOf(sideEffects.require(key))]),
    ),
  };
  return Object.entries(rows)
    .flatMap(([name, text]) => (text ? [`${name}: ${text}`] : []))
    .join('\n');
}

class FailStep extends EffectStep {
  constructor(private readonly message: string | undefined) {
    super();
  }

  get name(): string {
    return 'FailStep';
  }

  override get traits(): number {
    return Trait.effect;
  }

  protected override details(): readonly Detail[] {
    return [this.message];
  }

  effect({ run }: Context) {
    return (traverser: Traverser) => {
      throw this.failure(
        this.message ?? 'a traverser reached fail()',
        failureReport(traverser, run),
        'FailException',
      );
    };
  }
}

export const failSteps: StepBuilders = {
  fail: (call) => new FailStep(call.strings()[0]),
};
