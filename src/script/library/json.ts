/** JsonSlurper and JsonOutput. */

import { BigDecimal } from '../../values/big-decimal.ts';
import { JavaDate } from '../../values/dates.ts';
import { ValueMap } from '../../values/map.ts';
import { isNumeric, toDouble } from '../../values/numbers.ts';
import { textOf, unicodeEscape } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { failure, WrongArgument } from '../runtime/exceptions.ts';
import { isSequence, viewOf } from '../runtime/sequences.ts';
import { text } from './arguments.ts';
import { File } from './file.ts';
import { parseJson } from './json-reader.ts';
import { deeper } from './limits.ts';
import { joined, replaceEach } from './long-text.ts';
import { Reader } from './readers.ts';

function quoted(content: string): string {
  const escaped = ([unit]: RegExpExecArray) => unicodeEscape(unit);
  return replaceEach(JSON.stringify(content), /[\x7f-\uffff]/g, escaped);
}

/** With an indent, each item has a line of its own. */
function toJson(value: Value, indent?: string, depth = 0): string {
  const inner = indent === undefined ? undefined : `${indent}    `;
  const [first, last, colon] = inner === undefined ? ['', '', ':'] : [`\n${inner}`, `\n${indent}`, ': '];
  const innerJson = (item: Value) => toJson(item, inner, deeper(depth));
  const listed = <Item>(items: Iterable<Item>, jsonOf: (item: Item) => string) =>
    first + joined(items, jsonOf, `,${first}`) + last;

  if (value instanceof ValueMap)
    return `{${listed(value, ([key, item]) => quoted(textOf(key)) + colon + innerJson(item))}}`;
  if (isSequence(value)) return `[${listed(viewOf(value), innerJson)}]`;
  if (value instanceof JavaDate)
    return quoted(`${new Date(value.epochMillis).toISOString().slice(0, 19)}+0000`);

  if (isNumeric(value) && !(value instanceof BigDecimal) && !Number.isFinite(toDouble(value))) {
    throw failure('JsonException', `JSON has no way to write ${textOf(value)}`);
  }
  return value === null || typeof value === 'boolean' || isNumeric(value)
    ? textOf(value)
    : quoted(textOf(value));
}

class JsonSlurper extends ValueObject {
  get typeName(): string {
    return 'JsonSlurper';
  }

  toString(): string {
    return `groovy.json.JsonSlurper@${this.hash().toString(16)}`;
  }
}

class JsonBuilder extends ValueObject {
  constructor(readonly content: Value) {
    super();
  }

  get typeName(): string {
    return 'JsonBuilder';
  }

  toString(): string {
    return toJson(this.content);
  }
}

export const slurperMethods = methodTable((value) => value instanceof JsonSlurper, {
  parseText: (_, [json]) => parseJson(text(json)),
  parse(_, [source, charset], { host }) {
    if (source instanceof File) return parseJson(source.read(host, charset));
    if (source instanceof Reader) return parseJson(source.readRest());
    throw new WrongArgument('a File or a reader', source);
  },
});

export const jsonBuilderMethods = methodTable((value) => value instanceof JsonBuilder, {
  getContent: (self) => self.content,
  toPrettyString: (self) => toJson(self.content, ''),
});

export const jsonClasses: ClassDefinition[] = [
  { name: 'JsonSlurper', construct: () => new JsonSlurper() },
  { name: 'JsonSlurperClassic', construct: () => new JsonSlurper() },
  { name: 'JsonBuilder', construct: ([content = null]) => new JsonBuilder(content) },
  {
    name: 'JsonOutput',
    methods: {
      toJson: ([value = null]) => toJson(value),
      prettyPrint: ([json]) => toJson(parseJson(text(json)), ''),
    },
  },
];
