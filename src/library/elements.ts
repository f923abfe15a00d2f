/** Elements and paths as results: plain data, which stays as it is when the graph changes. */
import type { Value } from '../values/value.ts';
import type * as Api from './api/values.ts';
import { Wrapper } from './inner.ts';

export class Property extends Wrapper implements Api.Property {
  constructor(
    inner: Value,
    readonly key: string,
    readonly value: Api.Value,
  ) {
    super(inner);
  }
}

class Element<P extends Api.Property> extends Wrapper {
  constructor(
    inner: Value,
    readonly id: Api.Id,
    readonly label: string,
    readonly properties: readonly P[],
  ) {
    super(inner);
  }
}

export class VertexProperty extends Element<Api.Property> implements Api.VertexProperty {
  constructor(
    inner: Value,
    id: Api.Id,
    readonly key: string,
    readonly value: Api.Value,
    properties: readonly Api.Property[],
  ) {
    super(inner, id, key, properties);
  }
}

class ReadableElement<P extends Api.Property> extends Element<P> {
  value<V extends Api.Value>(key: string): V | undefined {
    return this.values<V>(key)[0];
  }

  values<V extends Api.Value>(key: string): V[] {
    return this.properties.filter((property) => property.key === key).map(({ value }) => value as V);
  }
}

export class Vertex extends ReadableElement<Api.VertexProperty> implements Api.Vertex {
  get kind(): 'vertex' {
    return 'vertex';
  }
}

export class Edge extends ReadableElement<Api.Property> implements Api.Edge {
  constructor(
    inner: Value,
    id: Api.Id,
    label: string,
    properties: readonly Api.Property[],
    readonly outV: Api.Vertex,
    readonly inV: Api.Vertex,
  ) {
    super(inner, id, label, properties);
  }

  get kind(): 'edge' {
    return 'edge';
  }
}

export class Path extends Wrapper implements Api.Path {
  constructor(
    inner: Value,
    readonly objects: unknown[],
    readonly labels: string[][],
  ) {
    super(inner);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.objects.values();
  }
}
