import { BigDecimal } from '../../values/big-decimal.ts';
import { Binary } from '../../values/binary.ts';
import { TextualValue } from '../../values/carried.ts';
import { Character } from '../../values/character.ts';
import { DateTime, JavaDate } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import { ValueMap } from '../../values/map.ts';
import { BigInteger, isNumeric, type Numeric, toDouble } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { textOf, typeNameOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import { Collection, type Value } from '../../values/value.ts';
import { CLASS_IDS, CLASS_OFFSET, type GryoClass, isPrimitive, NEW_OBJECT } from './classes.ts';
import { KryoOutput } from './output.ts';
import { OFFSET_DATE_TIME, TEXT_CODECS } from './time.ts';

/** The class that a value is written as, if Gryo has one for it. */
export function gryoClassOf(value: Value): GryoClass | undefined {
  if (value instanceof ValueMap) return 'LinkedHashMap';
  if (value instanceof Collection) return value instanceof ValueSet ? 'LinkedHashSet' : 'ArrayList';
  if (value instanceof Duration && BigInt.asIntN(64, value.nanos) !== value.nanos) return undefined;

  const name = typeNameOf(value);
  return Object.hasOwn(CLASS_IDS, name) ? (name as GryoClass) : undefined;
}

/** Writes each object in full: Kryo allows references to earlier ones, and does not ask for them. */
export class ObjectWriter extends KryoOutput {
  /** A class, and then an object of it. A value with no class is written as its text. */
  any(value: Value): void {
    if (value === null) {
      this.byte(0);
      return;
    }

    const name = gryoClassOf(value);
    this.begin(name ?? 'String');
    if (name === undefined || typeof value === 'string') this.string(textOf(value));
    else if (isNumeric(value)) this.number(name, value);
    else this.content(value);
  }

  begin(name: GryoClass): void {
    this.varint(CLASS_IDS[name] + CLASS_OFFSET);
    if (!isPrimitive(CLASS_IDS[name])) this.byte(NEW_OBJECT);
  }

  private number(name: GryoClass, value: Numeric): void {
    const number = toDouble(value);

    if (name === 'Integer') this.signedVarint(number);
    else if (typeof value === 'bigint') this.signedVarlong(value);
    else if (name === 'Double') this.fixed(8, (buffer, offset) => buffer.writeDoubleBE(number, offset));
    else if (name === 'Float') this.fixed(4, (buffer, offset) => buffer.writeFloatBE(number, offset));
    else if (name === 'Short') this.fixed(2, (buffer, offset) => buffer.writeInt16BE(number, offset));
    else if (value instanceof BigInteger) this.bigInteger(value.value);
    else if (value instanceof BigDecimal) {
      this.bigInteger(value.unscaled);
      this.signedVarint(value.scale);
    } else this.byte(number);
  }

  private content(value: Value): void {
    if (typeof value === 'boolean') this.byte(Number(value));
    else if (value instanceof Character) this.bytes(Buffer.from(value.text, 'utf16le').swap16());
    else if (value instanceof Uuid) this.bytes(Buffer.from(value.text.replaceAll('-', ''), 'hex'));
    else if (value instanceof JavaDate) this.varlong(BigInt(value.epochMillis));
    else if (value instanceof Duration) this.long(value.nanos);
    else if (value instanceof DateTime) OFFSET_DATE_TIME.write(String(value), this);
    else if (value instanceof TextualValue) TEXT_CODECS[value.type].write(value.text, this);
    else if (value instanceof Binary) this.binary(value);
    else if (value instanceof ValueMap) this.members(value.size, [...value].flat());
    else if (value instanceof Collection) this.members(value.size, value);
    else if (Array.isArray(value)) this.members(value.length, value);
  }

  private members(count: number, values: Iterable<Value>): void {
    this.varint(count);
    for (const value of values) this.any(value);
  }

  private binary({ bytes, type }: Binary): void {
    if (type === 'byte[]') this.varint(bytes.length + 1);
    else this.int(bytes.length);
    this.bytes(bytes);
  }

  private bigInteger(number: bigint): void {
    const length = ((number < 0n ? ~number : number).toString(2).length >> 3) + 1;
    const digits = BigInt.asUintN(8 * length, number).toString(16);

    this.varint(length + 1);
    this.bytes(Buffer.from(digits.padStart(2 * length, '0'), 'hex'));
  }
}
