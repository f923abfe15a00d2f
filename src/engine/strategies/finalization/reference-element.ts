import { DetachedEdge, DetachedVertex, DetachedVertexProperty } from '../../../values/detached.ts';
import { Edge, type Element, type Property, Vertex, VertexProperty } from '../../../values/elements.ts';
import type { Value } from '../../../values/value.ts';
import { ValueStep } from '../../plan/shapes.ts';
import { replaceElements } from '../../runtime/replace-elements.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import type { Strategy } from '../strategy.ts';

const bareVertex = ({ id, label }: Vertex) => new DetachedVertex(id, label);

function toReference(found: Element | Property): Value {
  if (found instanceof Vertex) return bareVertex(found);
  if (found instanceof Edge)
    return new DetachedEdge(found.id, found.label, bareVertex(found.outVertex), bareVertex(found.inVertex));
  if (!(found instanceof VertexProperty)) return found;

  const { id, key, value, element } = found;
  return new DetachedVertexProperty(id, key, value, element && bareVertex(element));
}

/** A result whose elements have only their ids and labels. */
export const toReferences = (result: Value) => replaceElements(result, toReference);

/** Strips the elements in the results down to their ids and labels. */
export const referenceElement: Strategy = {
  name: 'ReferenceElementStrategy',
  category: 'finalization',

  apply: (root) =>
    root.some((step) => step instanceof ProfileStep)
      ? root
      : [...root, new ValueStep('ReferenceElementStep', toReferences)],
};
