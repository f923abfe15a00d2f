import type { MutationEvent } from '../../../bytecode/listener.ts';
import { StoredEdge } from '../../../graph/stored-edge.ts';
import { type PropertyOptions, StoredVertex } from '../../../graph/stored-vertex.ts';
import { StoredVertexProperty } from '../../../graph/stored-vertex-property.ts';
import { Property } from '../../../values/elements.ts';
import { equivalent } from '../../../values/equivalence.ts';
import type { Value } from '../../../values/value.ts';
import type { Run } from '../../runtime/context.ts';

export type StoredElement = StoredVertex | StoredEdge | StoredVertexProperty;

export function isStored(value: Value | undefined): value is StoredElement {
  return (
    value instanceof StoredVertex || value instanceof StoredEdge || value instanceof StoredVertexProperty
  );
}

function eventPrefix(element: StoredElement) {
  if (element instanceof StoredVertex) return 'vertex';
  return element instanceof StoredEdge ? 'edge' : 'vertexProperty';
}

/** Tells the listeners of an EventStrategy, if there are any. */
export function announce(run: Run, event: MutationEvent, ...args: Value[]): void {
  for (const listener of run.listeners) listener.notify(event, args);
}

function replacedProperty(
  element: StoredElement,
  key: string,
  value: Value,
  options: PropertyOptions | undefined,
): Value {
  const existing = element.properties([key]);
  const cardinality =
    element instanceof StoredVertex
      ? (options?.cardinality ?? element.graph.settings.defaultCardinality)
      : 'single';
  if (cardinality === 'list') return null;
  return existing.find((property) => cardinality === 'single' || equivalent(property.value, value)) ?? null;
}

export function writeProperty(
  run: Run,
  element: StoredElement,
  key: string,
  value: Value,
  options?: PropertyOptions,
): void {
  const replaced = run.listeners.length > 0 ? replacedProperty(element, key, value, options) : undefined;

  if (element instanceof StoredVertex) element.setProperty(key, value, options);
  else element.setProperty(key, value);

  if (replaced !== undefined)
    announce(run, `${eventPrefix(element)}PropertyChanged`, element, replaced, value, key);
}

/** Says whether the value was something that can be removed. */
export function remove(run: Run, value: Value): boolean {
  if (isStored(value)) {
    announce(run, `${eventPrefix(value)}Removed`, value);
    value.remove();
    return true;
  }

  const owner = value instanceof Property ? value.element : undefined;
  if (!(value instanceof Property) || !(owner instanceof StoredEdge || owner instanceof StoredVertexProperty))
    return false;

  announce(run, `${eventPrefix(owner)}PropertyRemoved`, owner, value);
  owner.removeProperty(value.key);
  return true;
}
