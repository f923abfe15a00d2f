/** Values that files and servers hold and that Gremlin has no steps for. They are kept whole, to be written back. */
import { JavaDate } from './dates.ts';
import { hashString } from './equivalence.ts';
import { type Value, ValueObject } from './value.ts';

export const TEXTUAL_TYPES = [
  'Instant',
  'LocalDate',
  'LocalDateTime',
  'LocalTime',
  'MonthDay',
  'OffsetTime',
  'Period',
  'Year',
  'YearMonth',
  'ZonedDateTime',
  'ZoneOffset',
  'InetAddress',
  'URI',
] as const;

export type TextualType = (typeof TEXTUAL_TYPES)[number];

/** A value of one of Java's types whose text says all there is to it. */
export class TextualValue extends ValueObject {
  constructor(
    readonly type: TextualType,
    readonly text: string,
  ) {
    super();
  }

  get typeName(): string {
    return this.type;
  }

  override equals(other: Value): boolean {
    return other instanceof TextualValue && other.type === this.type && other.text === this.text;
  }

  override hash(): number {
    return hashString(this.text);
  }

  toString(): string {
    return this.text;
  }
}

/** java.sql.Timestamp, to the millisecond that files keep. */
export class Timestamp extends JavaDate {
  override get typeName(): string {
    return 'Timestamp';
  }

  override toString(): string {
    const offsetMillis = new Date(this.epochMillis).getTimezoneOffset() * 60_000;
    const wallClock = new Date(this.epochMillis - offsetMillis).toJSON() ?? String(this.epochMillis);
    return wallClock.replace('T', ' ').replace(/0{0,2}Z$/, '');
  }
}

/** A value of a database vendor's own type, such as `janusgraph:RelationIdentifier`, as GraphSON spelled it. */
export class VendorValue extends ValueObject {
  constructor(
    readonly type: string,
    readonly json: string,
    private readonly text: string,
  ) {
    super();
  }

  get typeName(): string {
    return this.type.slice(this.type.indexOf(':') + 1);
  }

  override equals(other: Value): boolean {
    return other instanceof VendorValue && other.type === this.type && other.json === this.json;
  }

  override hash(): number {
    return hashString(this.json);
  }

  toString(): string {
    return this.text;
  }
}
