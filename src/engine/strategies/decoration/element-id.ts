import { within } from '../../../bytecode/predicate.ts';
import { T } from '../../../bytecode/tokens.ts';
import { Element } from '../../../values/elements.ts';
import { Uuid } from '../../../values/uuid.ts';
import { Lambda } from '../../../values/value.ts';
import { ByConstant } from '../../plan/inline-steps.ts';
import { ValueStep } from '../../plan/shapes.ts';
import type { Plan, Step } from '../../plan/step.ts';
import { inPlaceOf, replaceSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { HasStep } from '../../steps/filter/has.ts';
import { GraphStep } from '../../steps/graph/graph-step.ts';
import { PropertiesStep, TokenStep } from '../../steps/graph/properties.ts';
import { AddElementStep } from '../../steps/write/add-element.ts';
import { textSetting } from '../settings.ts';
import type { Strategy } from '../strategy.ts';

/**
 * Keeps ids in a property: `V('x')` becomes `V().has('__id', within('x'))`, and `id()` becomes `values('__id')`.
 * `V(vertex)` stays, as an element stands for itself.
 */
export const elementId: Strategy = {
  name: 'ElementIdStrategy',
  category: 'decoration',

  apply(root, _, settings) {
    const key = textSetting(settings, 'idPropertyKey') ?? '__id';
    const maker = settings.get('idMaker');
    const newId = new ValueStep('IdMakerStep', () =>
      maker instanceof Lambda ? maker.call([]) : Uuid.random().text,
    );

    const withIdProperty = (pairs: readonly Plan[]) => {
      const isIdKey = ([first]: Plan, at: number) =>
        at % 2 === 0 && first instanceof ByConstant && (first.constant === T.id || first.constant === key);
      if (!pairs.some(isIdKey)) return [...pairs, [new ByConstant(key)], [newId]];
      return pairs.map((plan, at) => (isIdKey(plan, at) ? [new ByConstant(key)] : plan));
    };

    const redirect = (step: Step): Plan | undefined => {
      if (step instanceof AddElementStep) return [step.with({ children: withIdProperty(step.children) })];
      if (step instanceof TokenStep && step.token === T.id)
        return inPlaceOf(step, [new PropertiesStep([key], 'value')]);
      if (step instanceof HasStep)
        return [
          step.with({
            conditions: step.conditions.map((each) => (each.key === T.id ? { ...each, key } : each)),
          }),
        ];
      if (!(step instanceof GraphStep) || step.ids.length === 0 || step.ids[0] instanceof Element)
        return undefined;
      return inPlaceOf(step, [
        new GraphStep(step.kind, []),
        new HasStep([{ key, predicate: within([...step.ids]) }]),
      ]);
    };

    return rewriteEverywhere(root, (plan) => replaceSteps(plan, redirect));
  },
};
