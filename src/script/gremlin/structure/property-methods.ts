import { PropertyList } from '../../../graph/property-column.ts';
import { StoredEdge } from '../../../graph/stored-edge.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import type { Element } from '../../../values/elements.ts';
import { type AnyProperty, isProperty, Property } from '../../../values/elements.ts';
import { illegalState } from '../../../values/errors.ts';
import type { Value } from '../../../values/value.ts';
import { ValueObject } from '../../../values/value.ts';
import { text } from '../../library/arguments.ts';
import { methodTable } from '../../methods.ts';
import { maybeMethods } from '../results/optional.ts';
import { action } from '../tables.ts';
import { detached, stored } from './stored.ts';

/** What `property(key)` gives where there is none. */
class EmptyProperty extends ValueObject {
  constructor(
    readonly typeName: string,
    private readonly prefix: string,
  ) {
    super();
  }

  toString(): string {
    return `${this.prefix}[empty]`;
  }
}

export const EMPTY_PROPERTY: ValueObject = new EmptyProperty('Property', 'p');
export const EMPTY_VERTEX_PROPERTY: ValueObject = new EmptyProperty('VertexProperty', 'vp');

/** An element's only property with a key, if it has one. */
export function soleProperty(element: Element, key: string): AnyProperty | undefined {
  const properties = element.properties([key]);
  if (properties.length < 2) return properties[0];
  throw illegalState(
    `${element} has several properties '${key}'`,
    `properties('${key}') and values('${key}') give them all`,
  );
}

/** Closures call `value(key)` for each traverser, so the usual case makes no property objects. */
function plainCell(element: Element, key: string): Value | undefined {
  if (!(element instanceof StoredVertex || element instanceof StoredEdge) || !element.isAlive)
    return undefined;

  const table = element instanceof StoredVertex ? element.graph.vertexTable : element.graph.edgeTable;
  const cell = table.columns.get(key)?.get(element.slot);
  return cell instanceof PropertyList ? undefined : cell;
}

export function findPropertyValue(element: Element, key: string): Value | undefined {
  const cell = plainCell(element, key);
  return cell === undefined ? soleProperty(element, key)?.value : cell;
}

export function propertyValue(element: Element, key: string): Value {
  const value = findPropertyValue(element, key);
  if (value !== undefined) return value;

  throw illegalState(
    `${element} has no property '${key}'`,
    `property('${key}').orElse(null) allows for that`,
  );
}

function remove(property: AnyProperty): void {
  if (!(property instanceof Property)) {
    stored(property).remove();
    return;
  }

  const owner = stored(property.element ?? detached(property));
  if (!(owner instanceof StoredVertex)) owner.removeProperty(property.key);
}

export const propertyMethods = methodTable(isProperty, {
  ...maybeMethods((self: AnyProperty) => self.value),
  key: (self) => self.key,
  getKey: (self) => self.key,
  // A vertex's property is an element too, with values of its own.
  value: (self, [key]) =>
    key === undefined || self instanceof Property ? self.value : propertyValue(self, text(key)),
  getValue: (self) => self.value,
  element: (self) => self.element ?? null,
  remove: action((self) => remove(self)),
});

function absent(): never {
  throw illegalState('there is no such property', 'ask isPresent() first, or use orElse(value)');
}

export const emptyPropertyMethods = methodTable((value) => value instanceof EmptyProperty, {
  ...maybeMethods(() => undefined),
  key: absent,
  getKey: absent,
  value: absent,
  getValue: absent,
  element: absent,
  id: absent,
  remove: () => null,
});
