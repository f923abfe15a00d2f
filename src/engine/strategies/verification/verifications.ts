/** Checks that refuse a traversal. Their messages are worded as the official test suite requires. */
import type { ValueMap } from '../../../values/map.ts';
import { ByConstant } from '../../plan/inline-steps.ts';
import { type Step, Trait } from '../../plan/step.ts';
import { allSteps } from '../../plan/walk.ts';
import { CallStep } from '../../steps/graph/call.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import { AddElementStep } from '../../steps/write/add-element.ts';
import { AddPropertyStep } from '../../steps/write/property.ts';
import { flagSetting, namesSetting } from '../settings.ts';
import type { Strategy } from '../strategy.ts';

/** What is wrong with a step, if anything. */
type Check = (step: Step, settings: ValueMap) => string | undefined;

export function refusal(step: Step, message: string, hint?: string) {
  return step.failure(message, hint, 'VerificationException');
}

function verification(name: string, check: Check): Strategy {
  return {
    name,
    category: 'verification',
    apply(root, _, settings) {
      for (const step of allSteps(root)) {
        const problem = check(step, settings);
        if (problem) throw refusal(step, problem, `g has ${name}`);
      }
      return root;
    },
  };
}

/** A check that refuses only with `throwException`, and warns only with `logWarning`. */
function advisory(name: string, check: Check): Strategy {
  return {
    name,
    category: 'verification',
    apply(root, circumstances, settings) {
      for (const step of flagSetting(settings, 'logWarning') ? allSteps(root) : []) {
        const problem = check(step, settings);
        if (problem) circumstances.warn(problem, step.span);
      }
      return flagSetting(settings, 'throwException')
        ? verification(name, check).apply(root, circumstances, settings)
        : root;
    },
  };
}

export const readOnly = verification('ReadOnlyStrategy', (step) =>
  step.traits & Trait.writes
    ? 'The provided traversal has a mutating step and thus is not read only'
    : undefined,
);

export const lambdaRestriction = verification('LambdaRestrictionStrategy', (step) =>
  step.traits & Trait.lambda && !(step instanceof CallStep)
    ? 'this traversal may not use lambdas'
    : undefined,
);

export const edgeLabelVerification = advisory('EdgeLabelVerificationStrategy', (step) =>
  step instanceof VertexStep && step.edgeLabels.length === 0
    ? `The provided traversal contains a vertex step without any specified edge label: ${step}`
    : undefined,
);

export const reservedKeysVerification = advisory('ReservedKeysVerificationStrategy', (step, settings) => {
  if (!(step instanceof AddElementStep || step instanceof AddPropertyStep)) return undefined;

  const keys = step.children.flatMap(([key], at) =>
    at % 2 === 0 && key instanceof ByConstant ? [key.constant] : [],
  );
  const reserved = namesSetting(settings, 'keys', ['id', 'label']).find((key) => keys.includes(key));
  return reserved && `this traversal is setting a property key to a reserved word: ${reserved}`;
});
