/** Elements that carry their own data and belong to no graph. */
import { type AnyProperty, Edge, type Property, Vertex, VertexProperty } from './elements.ts';
import type { Value } from './value.ts';

function withKeys<P extends AnyProperty>(properties: P[], keys: readonly string[] = []): P[] {
  if (keys.length === 0) return [...properties];
  return keys.flatMap((key) => properties.filter((property) => property.key === key));
}

export class DetachedVertex extends Vertex {
  constructor(
    readonly id: Value,
    readonly label: string,
    readonly ownProperties: VertexProperty[] = [],
  ) {
    super();
  }

  properties(keys?: readonly string[]): VertexProperty[] {
    return withKeys(this.ownProperties, keys);
  }
}

export class DetachedEdge extends Edge {
  constructor(
    readonly id: Value,
    readonly label: string,
    readonly outVertex: Vertex,
    readonly inVertex: Vertex,
    readonly ownProperties: Property[] = [],
  ) {
    super();
  }

  properties(keys?: readonly string[]): Property[] {
    return withKeys(this.ownProperties, keys);
  }
}

export class DetachedVertexProperty extends VertexProperty {
  constructor(
    readonly id: Value,
    readonly key: string,
    readonly value: Value,
    readonly element: Vertex | undefined = undefined,
    readonly ownProperties: Property[] = [],
  ) {
    super();
  }

  properties(keys?: readonly string[]): Property[] {
    return withKeys(this.ownProperties, keys);
  }
}
