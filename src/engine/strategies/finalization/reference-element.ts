import { DetachedEdge, DetachedVertex, DetachedVertexProperty } from '../../../values/detached.ts';
import { Edge, Vertex, VertexProperty } from '../../../values/elements.ts';
import { MapEntry, ValueMap } from '../../../values/map.ts';
import { Path } from '../../../values/path.ts';
import { ValueSet } from '../../../values/set.ts';
import { Tree } from '../../../values/tree.ts';
import type { Value } from '../../../values/value.ts';
import { ValueStep } from '../../plan/shapes.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import type { Strategy } from '../strategy.ts';

const bareVertex = ({ id, label }: Vertex) => new DetachedVertex(id, label);

export function toReferences(value: Value): Value {
  if (value instanceof Vertex) return bareVertex(value);
  if (value instanceof Edge)
    return new DetachedEdge(value.id, value.label, bareVertex(value.outVertex), bareVertex(value.inVertex));
  if (value instanceof VertexProperty)
    return new DetachedVertexProperty(
      value.id,
      value.key,
      value.value,
      value.element && bareVertex(value.element),
    );

  if (Array.isArray(value)) return value.map(toReferences);
  if (value instanceof ValueSet) return new ValueSet(value.items().map(toReferences));
  if (value instanceof Path) return new Path(value.objects.map(toReferences), value.labels);
  if (value instanceof MapEntry) return new MapEntry(toReferences(value.key), toReferences(value.value));
  if (!(value instanceof ValueMap)) return value;

  const map = value instanceof Tree ? new Tree() : new ValueMap();
  for (const [key, item] of value) map.set(toReferences(key), toReferences(item));
  return map;
}

/** Strips the elements in the results down to their ids and labels. */
export const referenceElement: Strategy = {
  name: 'ReferenceElementStrategy',
  category: 'finalization',

  apply: (root) =>
    root.some((step) => step instanceof ProfileStep)
      ? root
      : [...root, new ValueStep('ReferenceElementStep', toReferences)],
};
