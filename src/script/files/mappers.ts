import { decodeGraphson, parseJson } from '../../formats/graphson/decode.ts';
import { encodeGraphson } from '../../formats/graphson/encode.ts';
import { type Json, JsonObject, jsonText } from '../../formats/graphson/json.ts';
import { Binary } from '../../values/binary.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { action, unsupported } from '../gremlin/tables.ts';
import { ValueIterator } from '../iterator.ts';
import { type Argument, given } from '../library/arguments.ts';
import { type CallSite, methodTable } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { type FormatObject, graphsonStyle, hasRole, type Settings } from './format-objects.ts';
import { anOutput, InputStream } from './streams.ts';

/** As Jackson's default pretty printer lays it out. */
function prettyText(json: Json, indent = ''): string {
  if (Array.isArray(json))
    return json.length === 0 ? '[ ]' : `[ ${json.map((item) => prettyText(item, indent)).join(', ')} ]`;
  if (!(json instanceof JsonObject)) return jsonText(json);

  const inner = `${indent}  `;
  const members = json.keys.map(
    (key, i) => `${inner}${JSON.stringify(key)} : ${prettyText(json.values[i], inner)}`,
  );
  return members.length === 0 ? '{ }' : `{\n${members.join(',\n')}\n${indent}}`;
}

/** Jackson's ObjectMapper, set up for GraphSON. */
class ObjectMapper extends ValueObject {
  constructor(
    readonly settings: Settings,
    private readonly isPretty = false,
  ) {
    super();
  }

  get typeName(): string {
    return 'ObjectMapper';
  }

  write(value: Value): string {
    const json = encodeGraphson(
      value instanceof ValueIterator ? value.toList() : value,
      graphsonStyle(this.settings),
    );
    return this.isPretty ? prettyText(parseJson(json)) : json;
  }

  read(source: Argument): Value {
    const json = source instanceof Binary || source instanceof InputStream ? source.bytes : source;
    if (typeof json !== 'string' && !Buffer.isBuffer(json))
      throw new WrongArgument('text or a stream', source);
    return decodeGraphson(json, graphsonStyle(this.settings));
  }

  toString(): string {
    return 'org.apache.tinkerpop.shaded.jackson.databind.ObjectMapper';
  }
}

/** For the calls that take one value, which the other formats have no form for here. */
export function objectMapperOf(
  { format, settings, typeName }: FormatObject,
  { name }: CallSite,
): ObjectMapper {
  if (format === 'graphson') return new ObjectMapper(settings);
  throw unsupported(`${typeName} does not support ${name}()`, 'GraphSON can hold a single value');
}

export const mapperTables = [
  methodTable(hasRole('Mapper'), { createMapper: (self, _, site) => objectMapperOf(self, site) }),
  methodTable((value) => value instanceof ObjectMapper, {
    writeValueAsString: (self, [value]) => self.write(given(value)),
    writeValueAsBytes: (self, [value]) => new Binary(Buffer.from(self.write(given(value))), 'byte[]'),
    writeValue: action((self, [stream, value], site) => {
      const json = self.write(given(value));
      anOutput(stream, site).put(json);
    }),
    writerWithDefaultPrettyPrinter: (self) => new ObjectMapper(self.settings, true),
    readValue: (self, [source]) => self.read(source),
  }),
];
