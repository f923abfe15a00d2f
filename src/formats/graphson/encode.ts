import { JavaClass } from '../../bytecode/classes.ts';
import { Token } from '../../bytecode/tokens.ts';
import { VendorValue } from '../../values/carried.ts';
import { DateTime, JavaDate } from '../../values/dates.ts';
import { Element, Property } from '../../values/elements.ts';
import { QueryError } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { long } from '../../values/numbers.ts';
import { Path } from '../../values/path.ts';
import { Explanation, TraversalMetrics } from '../../values/reports.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { textOf, typeNameOf } from '../../values/text.ts';
import { Tree } from '../../values/tree.ts';
import { Collection, type Value } from '../../values/value.ts';
import { MAX_DEPTH, TOO_DEEP } from '../limits.ts';
import { BulkedValue } from '../wire/bulked-value.ts';
import { encodeElement, encodeProperty } from './encode-elements.ts';
import { encodeExplanation, encodeMetrics } from './encode-reports.ts';
import { tagIn4 } from './renamed-tags.ts';
import { SCALARS_BY_NAME, type ScalarType } from './scalar-types.ts';

export interface EncodeOptions {
  readonly version: 1 | 2 | 3 | 4;
  readonly typed: boolean;
  /** Gives the JSON for a value that has no form here, such as bytecode. Otherwise it is written as its text. */
  encodeOther?(value: Value, encoder: GraphsonEncoder): string | undefined;
}

/** A name with the JSON of its value. Those without one are left out. */
export type Member = readonly [name: string, json: string | undefined];

export function jsonObject(members: readonly Member[]): string {
  let text = '';
  for (const [name, json] of members) {
    if (json !== undefined) text += `${text && ','}${JSON.stringify(name)}:${json}`;
  }
  return `{${text}}`;
}

/** Every method gives JSON text, and takes it wherever a parameter is a string of JSON. */
export class GraphsonEncoder {
  /** Version 1 names Java classes, in `@class` members and `[class, value]` pairs. */
  readonly namesClasses: boolean;
  /** Later versions wrap values in `@type` and `@value`. */
  readonly tagsValues: boolean;
  /** Version 3 and later wrap collections as well. */
  readonly tagsCollections: boolean;

  private depth = 0;

  constructor(readonly options: EncodeOptions) {
    this.namesClasses = options.typed && options.version === 1;
    this.tagsValues = options.typed && options.version > 1;
    this.tagsCollections = options.typed && options.version >= 3;
  }

  encode(value: Value): string {
    if (value === null || typeof value === 'string' || typeof value === 'boolean')
      return JSON.stringify(value);

    if (this.options.version === 4 && value instanceof JavaDate)
      return this.encode(new DateTime(value.epochMillis));

    const scalar = SCALARS_BY_NAME.get(typeNameOf(value));
    if (scalar) return this.scalar(scalar, scalar.write(value));

    tick();
    try {
      if (++this.depth > MAX_DEPTH) throw new QueryError(`cannot write a value that is ${TOO_DEEP}`);
      return this.composite(value);
    } finally {
      this.depth--;
    }
  }

  tagged(tag: string, json: string): string {
    if (!this.tagsValues) return json;
    return `{"@type":"${this.options.version === 4 ? tagIn4(tag) : tag}","@value":${json}}`;
  }

  /** An object that is part of a type's layout. */
  record(members: readonly Member[], javaClass = 'java.util.HashMap'): string {
    return jsonObject(this.namesClasses ? [['@class', `"${javaClass}"`], ...members] : members);
  }

  /** An array that is part of a type's layout. */
  array(items: readonly string[], javaClass = 'java.util.ArrayList'): string {
    const json = `[${items.join(',')}]`;
    return this.namesClasses ? `["${javaClass}",${json}]` : json;
  }

  list(items: readonly string[]): string {
    return this.collection('g:List', items, 'java.util.ArrayList');
  }

  /** A map whose keys are strings. */
  namedMap(members: readonly Member[]): string {
    if (!this.tagsCollections) return this.record(members);

    const given = members.flatMap(([name, json]) => (json === undefined ? [] : [JSON.stringify(name), json]));
    return this.collection('g:Map', given);
  }

  private collection(tag: string, items: readonly string[], javaClass?: string): string {
    const json = this.array(items, javaClass);
    return this.tagsCollections ? this.tagged(tag, json) : json;
  }

  private scalar({ name, tag, javaClass }: ScalarType, json: string): string {
    if (!this.namesClasses) return this.tagged(tag, json);

    if (name === 'Integer' || (name === 'Double' && !json.startsWith('"'))) return json;
    return javaClass.startsWith('java.time')
      ? this.record([['value', json]], javaClass)
      : `["${javaClass}",${json}]`;
  }

  private composite(value: Value): string {
    if (Array.isArray(value)) return this.list(this.all(value));
    if (value instanceof Element) return encodeElement(value, this);
    if (value instanceof Property) return encodeProperty(value, this);
    if (value instanceof Tree) return this.tree(value);
    if (value instanceof ValueMap) return this.map(value.keys(), value.values());
    if (value instanceof MapEntry) return this.map([value.key], [value.value]);
    if (value instanceof Path) return this.path(value);
    if (value instanceof ValueSet)
      return this.collection('g:Set', this.all(value), 'java.util.LinkedHashSet');
    if (value instanceof BulkSet && this.tagsCollections && this.options.version === 3)
      return this.bulkSet(value);
    if (value instanceof Collection) return this.list(this.all(value));
    if (value instanceof Token) return this.tagged(`g:${value.type}`, JSON.stringify(value.name));
    if (value instanceof BulkedValue) return this.traverser(value);
    if (value instanceof TraversalMetrics) return encodeMetrics(value, this);
    if (value instanceof Explanation) return encodeExplanation(value, this);
    if (value instanceof JavaClass) return this.tagged('g:Class', JSON.stringify(value.qualifiedName));
    if (value instanceof VendorValue) return this.tagged(value.type, value.json);
    return this.options.encodeOther?.(value, this) ?? JSON.stringify(textOf(value));
  }

  private all(values: Iterable<Value>): string[] {
    return Array.from(values, (value) => this.encode(value));
  }

  private map(keys: readonly Value[], values: readonly Value[]): string {
    if (this.tagsCollections)
      return this.collection('g:Map', this.all(keys.flatMap((key, i) => [key, values[i]])));

    const members = keys.map((key, i): Member => [this.keyText(key), this.encode(values[i])]);
    return this.record(members, 'java.util.LinkedHashMap');
  }

  private keyText(key: Value): string {
    return textOf(key instanceof Element && this.options.version < 3 ? key.id : key);
  }

  private bulkSet(set: BulkSet): string {
    return this.collection(
      'g:BulkSet',
      this.all(set.distinct().flatMap((item) => [item, long(set.countOf(item))])),
    );
  }

  private path({ labels, objects }: Path): string {
    const labelSets = labels.map((names) => new ValueSet(names));
    const members: Member[] = [
      ['labels', this.encode(labelSets)],
      ['objects', this.encode(objects)],
    ];
    return this.tagged('g:Path', this.record(members));
  }

  private tree(tree: Tree): string {
    const branches = tree.branches().map(([key, below]) => {
      const members: Member[] = [
        ['key', this.encode(key)],
        ['value', this.encode(below)],
      ];
      return [this.keyText(key), this.record(members)] as const;
    });

    if (this.options.version === 1) return this.record(branches);
    return this.tagged('g:Tree', this.array(branches.map(([, json]) => json)));
  }

  private traverser({ value, bulk }: BulkedValue): string {
    const members: Member[] = [
      ['bulk', this.encode(long(bulk))],
      ['value', this.encode(value)],
    ];
    return this.tagged('g:Traverser', this.record(members));
  }
}

/** Any result as one line of GraphSON. Longs and big numbers keep every digit, with or without types. */
export function encodeGraphson(value: Value, options: EncodeOptions): string {
  return new GraphsonEncoder(options).encode(value);
}
