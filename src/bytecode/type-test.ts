import { isProperty } from '../values/elements.ts';
import { QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { isNumeric } from '../values/numbers.ts';
import { BulkSet, ValueSet } from '../values/set.ts';
import { describe, typeNameOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { JavaClass } from './classes.ts';
import { isToken, type TokenOf } from './tokens.ts';

export const CLASS_OF_GTYPE: Record<TokenOf<'GType'>['name'], string> = {
  BIGDECIMAL: 'BigDecimal',
  BIGINT: 'BigInteger',
  BINARY: 'ByteBuffer',
  BOOLEAN: 'Boolean',
  BYTE: 'Byte',
  CHAR: 'Character',
  DATETIME: 'OffsetDateTime',
  DOUBLE: 'Double',
  DURATION: 'Duration',
  EDGE: 'Edge',
  FLOAT: 'Float',
  GRAPH: 'Graph',
  INT: 'Integer',
  LIST: 'List',
  LONG: 'Long',
  MAP: 'Map',
  NULL: 'null',
  NUMBER: 'Number',
  PATH: 'Path',
  PROPERTY: 'Property',
  SET: 'Set',
  SHORT: 'Short',
  STRING: 'String',
  TREE: 'Tree',
  UUID: 'UUID',
  VERTEX: 'Vertex',
  VPROPERTY: 'VertexProperty',
};

const INTERFACES = new Map<string, (value: Value) => boolean>([
  ['Number', isNumeric],
  ['List', Array.isArray],
  ['Set', (value) => value instanceof ValueSet || value instanceof BulkSet],
  ['Map', (value) => value instanceof ValueMap],
  ['Property', isProperty],
  ['Graph', (value) => /^Tinker\w*Graph$/.test(typeNameOf(value))],
]);

function className(type: Value): string {
  if (type === null) return 'null';
  if (isToken(type, 'GType')) return CLASS_OF_GTYPE[type.name];
  if (type instanceof JavaClass) return type.simpleName;

  if (typeof type !== 'string') throw new QueryError(`typeOf() needs a GType, got ${describe(type)}`);
  if (!Object.values(CLASS_OF_GTYPE).includes(type)) throw new QueryError(`${type} is not a registered type`);
  return type;
}

/** The test behind `typeOf()`, for a GType, a class or a class's name. */
export function typeTest(type: Value): (value: Value) => boolean {
  const name = className(type);
  return INTERFACES.get(name) ?? ((value) => typeNameOf(value) === name);
}
