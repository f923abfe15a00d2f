import { Comparison, within } from '../../../bytecode/predicate.ts';
import { T } from '../../../bytecode/tokens.ts';
import { ByConstant } from '../../plan/inline-steps.ts';
import type { Plan, Step } from '../../plan/step.ts';
import { inPlaceOf, replaceSteps, rewriteEverywhere, withoutLabels } from '../../plan/walk.ts';
import { HasStep } from '../../steps/filter/has.ts';
import { EdgeOtherVertexStep, EdgeVertexStep } from '../../steps/graph/edge-ends.ts';
import { PropertiesToMapStep } from '../../steps/graph/element-maps.ts';
import { GraphStep } from '../../steps/graph/graph-step.ts';
import { PropertiesStep } from '../../steps/graph/properties.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import { AddElementStep, AddVertexStep } from '../../steps/write/add-element.ts';
import { MergeElementStep } from '../../steps/write/merge.ts';
import { AddPropertyStep } from '../../steps/write/property.ts';
import { flagSetting, namesSetting, textSetting, wrongSetting } from '../settings.ts';
import type { Strategy } from '../strategy.ts';
import { hidingProperties, VertexPropertyFilterStep } from './hidden-properties.ts';

const READING_STEPS = [GraphStep, VertexStep, EdgeVertexStep, EdgeOtherVertexStep];

/** The properties of an `addV()` become steps of their own, as only those can have meta-properties. */
function withStampedProperties(step: AddVertexStep, stamp: readonly Plan[]): Plan {
  const kept: Plan[] = [];
  const properties: Step[] = [];

  for (let at = 0; at < step.children.length; at += 2) {
    const pair = step.children.slice(at, at + 2);
    const [key] = pair[0];
    if (key instanceof ByConstant && typeof key.constant === 'string')
      properties.push(new AddPropertyStep(undefined, [...pair, ...stamp]));
    else kept.push(...pair);
  }
  return inPlaceOf(step, [withoutLabels(step).with({ children: [...kept, ...stamp] }), ...properties]);
}

/**
 * Reads only the elements whose partition key names a read partition, and stamps new ones with the write
 * partition: `V()` becomes `V().has(key, within(reads))`, and `addV()` gets `property(key, write)`.
 */
export const partition: Strategy = {
  name: 'PartitionStrategy',
  category: 'decoration',

  apply(root, _, settings) {
    const key = textSetting(settings, 'partitionKey');
    if (!key) throw wrongSetting('partitionKey', 'a property key', key);

    const writePartition = textSetting(settings, 'writePartition');
    const coversProperties = flagSetting(settings, 'includeMetaProperties');
    const isReadable = new HasStep([{ key, predicate: within(namesSetting(settings, 'readPartitions')) }]);
    const isVisible = [
      new VertexPropertyFilterStep([isReadable]),
      new HasStep([{ key: T.key, predicate: new Comparison('neq', key) }]),
    ];
    const stamp =
      writePartition === undefined ? [] : [[new ByConstant(key)], [new ByConstant(writePartition)]];

    const confine = (step: Step): Plan | undefined => {
      if (READING_STEPS.some((kind) => step instanceof kind))
        return inPlaceOf(step, [withoutLabels(step), isReadable]);
      if (step instanceof AddVertexStep && coversProperties) return withStampedProperties(step, stamp);
      if (step instanceof MergeElementStep)
        return writePartition === undefined ? undefined : [step.with({ required: [[key, writePartition]] })];
      if (step instanceof AddElementStep || (step instanceof AddPropertyStep && coversProperties)) {
        return [step.with({ children: [...step.children, ...stamp] })];
      }
      if (!coversProperties) return undefined;

      if (
        (step instanceof PropertiesStep || step instanceof PropertiesToMapStep) &&
        step.keys.includes(key)
      ) {
        throw step.failure(`'${key}' is the partition key, which PartitionStrategy hides`);
      }
      return hidingProperties(step, isVisible);
    };

    return rewriteEverywhere(root, (plan) => replaceSteps(plan, confine));
  },
};
