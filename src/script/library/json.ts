/** JsonSlurper and JsonOutput. JSON.parse would not do: it loses the types of numbers, and reorders keys. */
import { BigDecimal } from '../../values/big-decimal.ts';
import { JavaDate } from '../../values/dates.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { isNumeric, narrowestInteger, toDouble } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { failure, WrongArgument } from '../runtime/exceptions.ts';
import { isSequence, viewOf } from '../runtime/sequences.ts';
import { text } from './arguments.ts';
import { File } from './files.ts';
import { Reader } from './readers.ts';

const TOKEN = /\s*([[\]{}:,]|"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|$)/sy;
const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

class JsonReader {
  private position = 0;
  private token = '';

  constructor(private readonly json: string) {}

  readAll(): Value {
    this.advance();
    const value = this.readValue();
    if (this.token !== '') throw this.unexpected();
    return value;
  }

  private readValue(): Value {
    tick();
    if (this.skip('[')) return this.readUpTo(']', () => this.readValue());
    if (this.skip('{')) return ValueMap.of(this.readUpTo('}', () => this.readEntry()));

    const value = this.scalar();
    this.advance();
    return value;
  }

  private scalar(): Value {
    const { token } = this;
    if (token.startsWith('"')) return this.string();
    if (/^-?\d+$/.test(token)) return narrowestInteger(BigInt(token));

    const value = WORDS.has(token) ? WORDS.get(token) : BigDecimal.parse(token);
    if (value === undefined) throw this.unexpected();
    return value;
  }

  private string(): string {
    if (!this.token.includes('\\')) return this.token.slice(1, -1);
    try {
      return JSON.parse(this.token);
    } catch {
      throw this.unexpected();
    }
  }

  private readEntry(): [Value, Value] {
    if (!this.token.startsWith('"')) throw this.unexpected();

    const key = this.readValue();
    if (!this.skip(':')) throw this.unexpected();
    return [key, this.readValue()];
  }

  private readUpTo<Item>(closer: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.skip(closer)) {
      if (items.length > 0 && !this.skip(',')) throw this.unexpected();
      items.push(readItem());
    }
    return items;
  }

  private skip(symbol: string): boolean {
    if (this.token !== symbol) return false;
    this.advance();
    return true;
  }

  private advance(): void {
    TOKEN.lastIndex = this.position;
    const match = TOKEN.exec(this.json);
    this.token = match?.[1] ?? this.json.slice(this.position).trimStart().slice(0, 20);
    if (!match) throw this.unexpected();
    this.position = TOKEN.lastIndex;
  }

  private unexpected() {
    const line = this.json.slice(0, this.position).split('\n').length;
    return failure(
      'JsonException',
      `the JSON is not valid: unexpected ${this.token.slice(0, 20) || 'end'} on its line ${line}`,
    );
  }
}

const parseJson = (json: string) => new JsonReader(json).readAll();

function quoted(content: string): string {
  return JSON.stringify(content).replace(
    /[\x7f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** With an indent, each item has a line of its own. */
function toJson(value: Value, indent?: string): string {
  tick();
  const inner = indent === undefined ? undefined : `${indent}    `;
  const enclosed = (open: string, parts: string[], close: string) =>
    inner === undefined
      ? open + parts.join(',') + close
      : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;

  if (value instanceof ValueMap) {
    const colon = inner === undefined ? ':' : ': ';
    return enclosed(
      '{',
      Array.from(value, ([key, item]) => quoted(textOf(key)) + colon + toJson(item, inner)),
      '}',
    );
  }
  if (isSequence(value))
    return enclosed(
      '[',
      viewOf(value).map((item) => toJson(item, inner)),
      ']',
    );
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
