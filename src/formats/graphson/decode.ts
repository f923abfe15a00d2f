import { VendorValue } from '../../values/carried.ts';
import { ValueMap } from '../../values/map.ts';
import { narrowestInteger } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import type { Value } from '../../values/value.ts';
import { memoryInput } from '../bytes/input.ts';
import { Malformed, quoted } from '../faults.ts';
import { SCALAR_PARSERS } from '../scalars.ts';
import { COMPOSITE_TYPES, type TypeReader } from './decode-composites.ts';
import { type Json, JsonNumber, JsonObject, jsonText } from './json.ts';
import { END, JsonScanner } from './json-scanner.ts';
import { SCALARS_BY_CLASS, SCALARS_BY_TAG, type ScalarType } from './scalar-types.ts';

export interface DecodeOptions {
  /** Only version 1 needs saying, and only for a value with no `@class` around it. */
  readonly version?: 1 | 2 | 3;
  /** When false, `@type` and `@class` are keys like any other. */
  readonly typed?: boolean;
  /** Readers of further types, such as `g:Bytecode`, by tag. */
  readonly types?: ReadonlyMap<string, TypeReader>;
  /** Which unknown tags to keep as a VendorValue; by default, all but TinkerPop's own. */
  readonly vendorTags?: RegExp;
}

const NOT_TINKERPOP = /^(?!gx?:)\w+:\w+$/;
const JAVA_CLASS = /^(\[|java\.|org\.apache\.tinkerpop\.)/;

/** Java's arrays hold their items bare, whatever their type. */
const ARRAY_ITEMS = new Map([
  ['[J', 'java.lang.Long'],
  ['[F', 'java.lang.Float'],
  ['[S', 'java.lang.Short'],
]);

function mismatch(expected: string, json: Json): Malformed {
  return new Malformed(`expected ${expected}, found ${quoted(jsonText(json))}`);
}

function scalarText(json: Json): string | undefined {
  if (json instanceof JsonNumber) return json.text;
  return typeof json === 'object' ? undefined : String(json);
}

function scalar(type: ScalarType, json: Json): Value {
  if (typeof json === 'number' && type.name === 'Integer') return json;

  const text = scalarText(json);
  const value = text === undefined ? undefined : type.parse(text);
  if (value === undefined) throw mismatch(`a value of the type ${type.tag}`, json);
  return value;
}

function untypedNumber({ text }: JsonNumber): Value {
  return /^-?\d+$/.test(text) ? narrowestInteger(BigInt(text)) : (SCALAR_PARSERS.Double(text) ?? null);
}

/** Turns JSON into values. The three versions mark types in ways that cannot be mistaken, so it reads them all. */
export class GraphsonDecoder {
  /** Set by the first `@class`, after which an array is a class and a value, as in version 1. */
  private namesClasses: boolean;
  private readonly isTyped: boolean;

  constructor(private readonly options: DecodeOptions = {}) {
    this.isTyped = options.typed ?? true;
    this.namesClasses = this.isTyped && options.version === 1;
  }

  decode(json: Json): Value {
    if (typeof json !== 'object' || json === null) return json;
    if (json instanceof JsonNumber) return untypedNumber(json);
    if (Array.isArray(json)) return this.isClassPair(json) ? this.ofClass(json[0], json[1]) : this.all(json);

    const tag = this.tagOf(json);
    if (tag !== undefined) return this.ofTag(tag, json.get('@value') ?? null);

    const timeType = this.isTyped ? SCALARS_BY_CLASS.get(json.get('@class') as string) : undefined;
    if (timeType) return scalar(timeType, json.need('value', `a ${timeType.name}`));

    const { keys, values } = this.record(json, 'a map');
    return ValueMap.of(keys.map((key, i) => [key, this.decode(values[i])]));
  }

  all(items: readonly Json[]): Value[] {
    return items.map((item) => this.decode(item));
  }

  /** The `@type` of a typed value. */
  tagOf(json: Json): string | undefined {
    if (!this.isTyped || !(json instanceof JsonObject) || json.keys.length !== 2) return undefined;

    const tag = json.get('@type');
    return typeof tag === 'string' && json.get('@value') !== undefined ? tag : undefined;
  }

  /** An object that is part of a layout, without any type information around it. */
  record(json: Json, what: string): JsonObject {
    if (!(json instanceof JsonObject)) throw mismatch(what, json);

    const tag = this.tagOf(json);
    if (tag === 'g:Map') return this.recordOfPairs(this.array(json, what));
    if (tag !== undefined) return this.record(json.get('@value') ?? null, what);

    const classAt = this.isTyped ? json.keys.indexOf('@class') : -1;
    if (classAt < 0 || !JAVA_CLASS.test(String(json.values[classAt]))) return json;

    this.namesClasses = true;
    return new JsonObject(json.keys.toSpliced(classAt, 1), json.values.toSpliced(classAt, 1));
  }

  /** An array that is part of a layout, without any type information around it. */
  array(json: Json, what: string): Json[] {
    if (json instanceof JsonObject && this.tagOf(json)) return this.array(json.get('@value') ?? null, what);
    if (!Array.isArray(json)) throw mismatch(what, json);
    return this.isClassPair(json) && Array.isArray(json[1]) ? json[1] : json;
  }

  string(json: Json, what: string): string {
    if (typeof json !== 'string') throw mismatch(what, json);
    return json;
  }

  private recordOfPairs(items: Json[]): JsonObject {
    const keys = items.filter((_, i) => i % 2 === 0).map((key) => this.string(key, 'a name'));
    return new JsonObject(
      keys,
      keys.map((_, i) => items[2 * i + 1] ?? null),
    );
  }

  private isClassPair(json: Json[]): json is [string, Json] {
    return this.namesClasses && json.length === 2 && typeof json[0] === 'string' && JAVA_CLASS.test(json[0]);
  }

  private ofClass(javaClass: string, json: Json): Value {
    const type = SCALARS_BY_CLASS.get(javaClass);
    if (type) return scalar(type, json);
    if (!Array.isArray(json)) throw new Malformed(`cannot read a value of the class ${quoted(javaClass)}`);

    const itemClass = ARRAY_ITEMS.get(javaClass);
    if (itemClass) return json.map((item) => this.ofClass(itemClass, item));
    return /(?<!Bulk)Set$/.test(javaClass) ? new ValueSet(this.all(json)) : this.all(json);
  }

  private ofTag(tag: string, json: Json): Value {
    const type = SCALARS_BY_TAG.get(tag);
    if (type) return json === null ? null : scalar(type, json);

    const read = this.options.types?.get(tag) ?? COMPOSITE_TYPES.get(tag);
    if (read) return read(json, this);

    if (!NOT_TINKERPOP.test(tag) || this.options.vendorTags?.test(tag) === false) {
      throw new Malformed(`cannot read a value of the type ${quoted(tag)}`);
    }

    // JanusGraph's edge ids are an object around the one string that it shows them as.
    const core = json instanceof JsonObject && json.values.length === 1 ? json.values[0] : json;
    return new VendorValue(tag, jsonText(json), typeof core === 'string' ? core : jsonText(json));
  }
}

export function parseJson(text: string | Buffer): Json {
  const scanner = new JsonScanner(
    memoryInput('', [typeof text === 'string' ? Buffer.from(text) : text]).chunks(),
  );
  const json = scanner.value();
  if (scanner.peek() !== END) throw scanner.unexpected('the end of the JSON');
  return json;
}

/** The value that one GraphSON text stands for. Without types, elements and paths come back as maps. */
export function decodeGraphson(text: string | Buffer, options: DecodeOptions = {}): Value {
  return new GraphsonDecoder(options).decode(parseJson(text));
}
