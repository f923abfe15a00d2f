import { BigDecimal } from '../../values/big-decimal.ts';
import { Binary } from '../../values/binary.ts';
import { type TextualType, TextualValue, Timestamp } from '../../values/carried.ts';
import { Character } from '../../values/character.ts';
import { JavaDate } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { BigInteger, byte, double, float, short } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { textOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import type { Value } from '../../values/value.ts';
import { Malformed } from '../faults.ts';
import { MAX_DEPTH, MAX_DIGITS, MAX_MEMBERS, TOO_DEEP, TOO_MANY_DIGITS } from '../limits.ts';
import { CLASS_IDS, CLASS_OFFSET, type GryoClass, isPrimitive, NEW_OBJECT } from './classes.ts';
import type { KryoInput } from './input.ts';
import { OFFSET_DATE_TIME, parseDate, TEXT_CODECS } from './time.ts';

const CLASS_NAMES: (GryoClass | undefined)[] = [];
for (const [name, id] of Object.entries(CLASS_IDS)) CLASS_NAMES[id] = name as GryoClass;

/** Arrays become lists. */
const ARRAY_ITEMS: Partial<Record<GryoClass, GryoClass>> = {
  'char[]': 'Character',
  'short[]': 'Short',
  'int[]': 'Integer',
  'long[]': 'Long',
  'float[]': 'Float',
  'double[]': 'Double',
};

const isTextual = (name: string): name is TextualType => Object.hasOwn(TEXT_CODECS, name);

/** The levels of maps that a vertex's record has around its values. */
const RECORD_DEPTH = 3;

/** Reads Kryo's objects, among which a later one may be a reference to an earlier one. */
export class ObjectReader {
  /** By number; `undefined` while an object is still being read. */
  private objects: (Value | undefined)[] = [];
  /** How many values each object has in all, so that references cannot make a few bytes stand for billions. */
  private sizes: number[] = [];
  private valuesRead = 0;
  private valuesRepeated = 0;
  private depth = 0;

  constructor(private readonly input: KryoInput) {}

  /** References do not reach from one record into the next. The record itself is object number zero. */
  startRecord(): void {
    this.objects = [undefined];
    this.sizes = [0];
    this.valuesRepeated = 0;
  }

  /** A class, and then an object of it. */
  any(): Value {
    const id = this.input.varint() - CLASS_OFFSET;
    if (id === -CLASS_OFFSET) return null;

    const name = CLASS_NAMES[id];
    if (name === undefined) {
      const hint = "a database's own types need its own classes; export the graph as GraphSON instead";
      throw new Malformed(`cannot read a value of Gryo's class number ${id}`, hint);
    }

    this.valuesRead++;
    return isPrimitive(id) ? this.content(name) : this.object(name);
  }

  object(name: GryoClass): Value {
    const marker = this.input.varint();
    if (marker !== NEW_OBJECT) return marker === 0 ? null : this.earlier(marker - NEW_OBJECT - 1);

    if (++this.depth > MAX_DEPTH + RECORD_DEPTH) throw new Malformed(`values are ${TOO_DEEP}`);
    const number = this.objects.push(undefined) - 1;
    const before = this.valuesRead;
    this.sizes.push(0);

    const value = this.content(name);
    this.objects[number] = value;
    this.sizes[number] = this.valuesRead - before;
    this.depth--;
    return value;
  }

  private earlier(number: number): Value {
    const value = this.objects[number];
    if (value === undefined) throw new Malformed('a reference leads to no earlier value');

    this.valuesRead += this.sizes[number];
    this.valuesRepeated += this.sizes[number];
    if (this.valuesRepeated > MAX_MEMBERS) {
      throw new Malformed(`references repeat more than the limit of ${MAX_MEMBERS} values`);
    }
    return value;
  }

  private content(name: GryoClass): Value {
    const { input } = this;

    switch (name) {
      case 'Integer':
        return input.signedVarint();
      case 'String':
      case 'StringBuffer':
      case 'StringBuilder':
        return input.string();
      case 'Long':
        return input.signedVarlong();
      case 'Double':
        return double(input.take(8).readDoubleBE());
      case 'Float':
        return float(input.take(4).readFloatBE());
      case 'Boolean':
        return input.byte() === 1;
      case 'Byte':
        return byte(input.byte());
      case 'Short':
        return short(input.take(2).readInt16BE());
      case 'Character':
        return new Character(String.fromCharCode(input.take(2).readUInt16BE()));
      case 'BigInteger':
        return new BigInteger(this.bigInteger());
      case 'BigDecimal':
        return new BigDecimal(this.bigInteger(), this.scale());
      case 'UUID':
        return this.uuid();
      case 'Date':
        return new JavaDate(this.millis());
      case 'Timestamp':
        return new Timestamp(this.millis());
      case 'Duration':
        return new Duration(input.long());
      case 'OffsetDateTime':
        return parseDate(OFFSET_DATE_TIME.read(input, this.partText));
      case 'byte[]':
        return new Binary(Buffer.from(input.take(input.varint() - 1)), 'byte[]');
      case 'ByteBuffer':
        return new Binary(Buffer.from(input.take(input.int())));
      default:
        return this.collection(name);
    }
  }

  private collection(name: GryoClass): Value {
    const { input } = this;

    switch (name) {
      case 'HashMap':
      case 'LinkedHashMap':
      case 'ConcurrentHashMap':
        return this.map(input.varint());
      case 'ArrayList':
      case 'LinkedList':
        return this.items(input.varint());
      case 'HashSet':
      case 'LinkedHashSet':
        return new ValueSet(this.items(input.varint()));
      case 'TreeMap':
      case 'TreeSet':
        // The first object is the comparator, and the members are in its order already.
        this.any();
        return this.collection(name === 'TreeMap' ? 'HashMap' : 'HashSet');
      case 'EmptyList':
      case 'SingletonList':
        return this.items(name === 'EmptyList' ? 0 : 1);
      case 'EmptySet':
      case 'SingletonSet':
        return new ValueSet(this.items(name === 'EmptySet' ? 0 : 1));
      case 'EmptyMap':
      case 'SingletonMap':
        return this.map(name === 'EmptyMap' ? 0 : 1);
      case 'ArraysAsList':
        return this.object('ArrayList');
      case 'Object[]':
        return this.items(input.varint() - 1);
      case 'String[]':
        return this.items(input.varint() - 1, () => this.object('String'));
      default:
        return this.arrayOrText(name);
    }
  }

  private arrayOrText(name: GryoClass): Value {
    const itemClass = ARRAY_ITEMS[name];
    if (itemClass) return this.items(this.input.varint() - 1, () => this.content(itemClass));

    if (!isTextual(name)) throw new Malformed('a vertex ends in the middle of a value');
    return new TextualValue(name, TEXT_CODECS[name].read(this.input, this.partText));
  }

  private items(count: number, read = () => this.any()): Value[] {
    const items: Value[] = [];
    for (let left = this.input.count(count); left > 0; left--) {
      tick();
      items.push(read());
    }
    this.valuesRead += count;
    return items;
  }

  private map(count: number): ValueMap {
    const map = new ValueMap();
    for (let left = this.input.count(count); left > 0; left--) {
      tick();
      map.set(this.any(), this.any());
    }
    return map;
  }

  private uuid(): Value {
    const digits = this.input.take(16).toString('hex');
    return Uuid.parse(digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')) ?? null;
  }

  /** An object inside a date, such as its offset. */
  private readonly partText = (type: TextualType) => textOf(this.object(type));

  /** Two's complement, most significant byte first. */
  private bigInteger(): bigint {
    const length = this.input.varint() - 1;
    if (length * Math.log10(256) > MAX_DIGITS + 5) throw new Malformed(TOO_MANY_DIGITS);
    return BigInt.asIntN(8 * Math.max(length, 0), BigInt(`0x0${this.input.take(length).toString('hex')}`));
  }

  private scale(): number {
    const scale = this.input.signedVarint();
    if (Math.abs(scale) > MAX_DIGITS) throw new Malformed(TOO_MANY_DIGITS);
    return scale;
  }

  private millis(): number {
    return Number(BigInt.asIntN(64, this.input.varlong()));
  }
}
