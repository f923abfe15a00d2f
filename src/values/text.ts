import { doubleText } from './float-text.ts';
import { tick } from './interrupt.ts';
import { isNumeric, numberType } from './numbers.ts';
import type { Value } from './value.ts';

const EXCERPT_LENGTH = 60;

/** What Java's `String.valueOf` gives. */
export function textOf(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return (value | 0) === value ? String(value) : doubleText(value);
  return Array.isArray(value) ? listText(value) : String(value);
}

export function listText(items: Iterable<Value>): string {
  return `[${joinedText(items)}]`;
}

/** A list that holds one list twice, forty levels deep, is small, and its text has no end in practice. */
export function joinedText(items: Iterable<Value>): string {
  const texts: string[] = [];
  for (const item of items) {
    const text = textOf(item);
    tick(1 + (text.length >> 3));
    texts.push(text);
  }
  return texts.join(', ');
}

/** The simple name of the value's Java class. */
export function typeNameOf(value: Value): string {
  if (value === null) return 'null';
  if (typeof value === 'string') return 'String';
  if (typeof value === 'boolean') return 'Boolean';
  if (isNumeric(value)) return numberType(value);
  return Array.isArray(value) ? 'ArrayList' : value.typeName;
}

const PLAIN_NAMES: Record<string, string> = {
  ArrayList: 'list',
  LinkedHashMap: 'map',
  LinkedHashSet: 'set',
  BulkSet: 'collection',
  Entry: 'map entry',
  Vertex: 'vertex',
  Edge: 'edge',
  VertexProperty: 'property',
  Property: 'property',
  Path: 'path',
  Tree: 'tree',
  Boolean: 'boolean',
};

/** Names a value in an error message: "the string 'marko'", "the vertex v[1]". */
export function describe(value: Value): string {
  if (value === null) return 'null';

  const text = textOf(value);
  const excerpt = text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}...` : text;
  if (typeof value === 'string') return `the string '${excerpt}'`;
  if (isNumeric(value)) return `the number ${excerpt}`;

  const type = typeNameOf(value);
  return `the ${PLAIN_NAMES[type] ?? type} ${excerpt}`;
}

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** One UTF-16 unit, as Java, JavaScript and JSON escape it. */
export const unicodeEscape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
