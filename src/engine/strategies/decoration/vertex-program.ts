import { VERTEX_PROGRAM } from '../../../bytecode/strategy-settings.ts';
import { textOf } from '../../../values/text.ts';
import { allSteps } from '../../plan/walk.ts';
import type { SourceOptions } from '../../source-options.ts';
import { ProgramStep } from '../../steps/computer/program-step.ts';
import { ComputerResultStep, type Halt, storedResult } from '../../steps/computer/result.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import { toReferences } from '../finalization/reference-element.ts';
import type { Strategy } from '../strategy.ts';
import { refusal } from '../verification/verifications.ts';

export const HALTED_TRAVERSER = 'HaltedTraverserStrategy';

/** Results hold the stored graph's elements, unless a strategy asks for the view's, or for references. */
function haltFor({ strategies }: SourceOptions): Halt {
  const halting = strategies.find(({ name }) => name === HALTED_TRAVERSER);
  if (!halting) return storedResult;

  const factory = textOf(halting.settings?.get('haltedTraverserFactory') ?? '');
  return factory.includes('Reference') ? toReferences : (result) => result;
}

/**
 * What `withComputer()` adds. The traversal then runs on a view of the graph, and this ends it with the step that
 * leads back: `V().pageRank()` becomes `V().pageRank().ComputerResultStep`. A program in a child is refused.
 */
export const vertexProgram: Strategy = {
  name: VERTEX_PROGRAM,
  category: 'decoration',

  apply(root, { options }) {
    const nested = allSteps(root).find((step) => step instanceof ProgramStep && !root.includes(step));
    if (nested) throw refusal(nested, `${nested.origin?.name}() cannot be a step of a child traversal`);

    const persists = options.computer?.result === 'ORIGINAL' && options.computer.persist !== 'NOTHING';
    const result = new ComputerResultStep(haltFor(options), persists);
    const profileAt = root.findIndex((step) => step instanceof ProfileStep);
    return root.toSpliced(profileAt < 0 ? root.length : profileAt, 0, result);
  },
};
