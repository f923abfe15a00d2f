/** The changes that steps make to the graph, each announced to the listeners of an EventStrategy. */
import type { MutationEvent } from '../../../bytecode/listener.ts';
import { CardinalityValue, isToken, T } from '../../../bytecode/tokens.ts';
import { StoredEdge } from '../../../graph/stored-edge.ts';
import { type PropertyOptions, StoredVertex } from '../../../graph/stored-vertex.ts';
import { StoredVertexProperty } from '../../../graph/stored-vertex-property.ts';
import { Property } from '../../../values/elements.ts';
import { equivalent } from '../../../values/equivalence.ts';
import { illegalState, QueryError } from '../../../values/errors.ts';
import { describe } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import type { Run } from '../../runtime/context.ts';

const AS_LIST: PropertyOptions = { cardinality: 'list' };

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

function announce(run: Run, event: MutationEvent, ...args: Value[]): void {
  for (const listener of run.listeners) listener.notify(event, args);
}

export function propertyKey(key: Value): string {
  if (typeof key === 'string') return key;
  if (isToken(key, 'T'))
    throw illegalState(
      `T.${key} is immutable on existing elements`,
      'set it straight after addV() or addE()',
    );
  throw new QueryError(`a property key must be a string, got ${describe(key)}`);
}

/** The last value for a key, in a list of keys and values in turns. */
export function valueFor(pairs: readonly Value[], key: Value): Value | undefined {
  for (let at = pairs.length - 2; at >= 0; at -= 2) {
    if (pairs[at] === key) return pairs[at + 1];
  }
  return undefined;
}

function labelIn(pairs: readonly Value[], fallback: string): string {
  const label = valueFor(pairs, T.label) ?? fallback;
  if (typeof label === 'string') return label;
  throw new QueryError(`a label must be a string, got ${describe(label)}`);
}

const isPropertyKey = (key: Value) =>
  typeof key === 'string' || !(key === T.id || key === T.label || isToken(key, 'Direction'));

/** A key that is given twice gets both values. */
export function addVertex(run: Run, pairs: readonly Value[]): StoredVertex {
  const vertex = run.graph.addVertex(labelIn(pairs, 'vertex'), valueFor(pairs, T.id));

  for (let at = 0; at < pairs.length; at += 2) {
    const value = pairs[at + 1];
    if (!isPropertyKey(pairs[at])) continue;

    const key = propertyKey(pairs[at]);
    if (value instanceof CardinalityValue)
      vertex.setProperty(key, value.value, { cardinality: value.cardinality.name });
    else vertex.setProperty(key, value, AS_LIST);
  }
  announce(run, 'vertexAdded', vertex);
  return vertex;
}

export function addEdge(run: Run, from: StoredVertex, to: StoredVertex, pairs: readonly Value[]): StoredEdge {
  const edge = run.graph.addEdge(labelIn(pairs, 'edge'), from, to, valueFor(pairs, T.id));

  for (let at = 0; at < pairs.length; at += 2) {
    if (isPropertyKey(pairs[at])) edge.setProperty(propertyKey(pairs[at]), pairs[at + 1]);
  }
  announce(run, 'edgeAdded', edge);
  return edge;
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
