/** What every graph's elements offer, whether they live in our store or were sent by a server. */
import { combineHashes, equivalent, hashOf, hashString } from './equivalence.ts';
import { textOf } from './text.ts';
import { type Value, ValueObject } from './value.ts';

const SHOWN_VALUE_LENGTH = 20;

function propertyText(prefix: string, key: string, value: Value): string {
  const text = textOf(value);
  const shown = text.length > SHOWN_VALUE_LENGTH ? `${text.slice(0, SHOWN_VALUE_LENGTH - 3)}...` : text;
  return `${prefix}[${key}->${shown}]`;
}

export abstract class Element extends ValueObject {
  abstract get id(): Value;
  abstract get label(): string;

  /** The properties with these keys, in the order of the keys; with no keys, all of them. */
  abstract properties(keys?: readonly string[]): AnyProperty[];

  override equals(other: Value): boolean {
    return other instanceof Element && other.typeName === this.typeName && equivalent(this.id, other.id);
  }

  override hash(): number {
    return hashOf(this.id);
  }
}

export abstract class Vertex extends Element {
  abstract override properties(keys?: readonly string[]): VertexProperty[];

  get typeName(): string {
    return 'Vertex';
  }

  toString(): string {
    return `v[${textOf(this.id)}]`;
  }
}

export abstract class Edge extends Element {
  abstract get outVertex(): Vertex;
  abstract get inVertex(): Vertex;
  abstract override properties(keys?: readonly string[]): Property[];

  get typeName(): string {
    return 'Edge';
  }

  toString(): string {
    return `e[${textOf(this.id)}][${textOf(this.outVertex.id)}-${this.label}->${textOf(this.inVertex.id)}]`;
  }
}

/** A vertex's property is an element itself: it has an id, and may have properties of its own. */
export abstract class VertexProperty extends Element {
  abstract get key(): string;
  abstract get value(): Value;
  abstract get element(): Vertex | undefined;
  abstract override properties(keys?: readonly string[]): Property[];

  get label(): string {
    return this.key;
  }

  get typeName(): string {
    return 'VertexProperty';
  }

  toString(): string {
    return propertyText('vp', this.key, this.value);
  }
}

/** A property of an edge or of a vertex property. */
export class Property extends ValueObject {
  constructor(
    readonly key: string,
    readonly value: Value,
    readonly element?: Element,
  ) {
    super();
  }

  get typeName(): string {
    return 'Property';
  }

  override equals(other: Value): boolean {
    return other instanceof Property && other.key === this.key && equivalent(other.value, this.value);
  }

  override hash(): number {
    return combineHashes(hashString(this.key), hashOf(this.value));
  }

  toString(): string {
    return propertyText('p', this.key, this.value);
  }
}

export type AnyProperty = Property | VertexProperty;

export function isProperty(value: Value): value is AnyProperty {
  return value instanceof Property || value instanceof VertexProperty;
}
