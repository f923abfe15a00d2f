import { type Value, ValueObject } from './value.ts';

const ISO_DATE =
  /^([+-]?\d{4,6})-(\d\d)(?:-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(Z|[+-]\d\d(?::?\d\d){0,2})?)?)?$/;

export const DAY_MILLIS = 86_400_000;
/** The furthest that a JavaScript date goes from 1970, either way. */
export const MAX_EPOCH_MILLIS = 8.64e15;

export const pad = (n: number | bigint, width = 2) => String(n).padStart(width, '0');

/** ISO 8601 gives a sign to a year that four digits cannot hold. */
export function yearText(year: number): string {
  if (year < 0) return `-${pad(-year, 4)}`;
  return year > 9999 ? `+${year}` : pad(year, 4);
}

/** Java leaves out seconds and groups of three digits while they are zero. */
export function timeOfDayText(seconds: number, nanos: number): string {
  const clock = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}`;
  if (nanos !== 0) return `${clock}:${pad(seconds % 60)}.${pad(nanos, 9).replace(/(000)+$/, '')}`;
  return seconds % 60 === 0 ? clock : `${clock}:${pad(seconds % 60)}`;
}

/** A point in time, of either of Java's two kinds. */
export abstract class Moment extends ValueObject {
  abstract readonly epochMillis: number;

  override hash(): number {
    return (this.epochMillis / 1000) | 0;
  }
}

/** Java's OffsetDateTime, which is Gremlin's date. */
export class DateTime extends Moment {
  constructor(
    readonly epochMillis: number,
    readonly offsetSeconds = 0,
    /** Nanoseconds past `epochMillis`, below a million. */
    readonly extraNanos = 0,
  ) {
    super();
  }

  /** Reads ISO 8601, from a year and month down to nanoseconds. With no offset, the time is UTC. */
  static parse(text: string): DateTime | undefined {
    const parts = ISO_DATE.exec(text);
    if (!parts) return undefined;

    const [, year, month, day = '1', hour = '0', minute = '0', second = '0', fraction = '', zone = 'Z'] =
      parts;
    const nanos = Number(fraction.padEnd(9, '0'));
    const wallClock = new Date(0);
    wallClock.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
    if (wallClock.getUTCMonth() !== Number(month) - 1) return undefined;
    if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return undefined;
    wallClock.setUTCHours(Number(hour), Number(minute), Number(second), Math.floor(nanos / 1e6));

    const [hours = 0, minutes = 0, seconds = 0] = zone.match(/\d\d/g)?.map(Number) ?? [];
    const distance = hours * 3600 + minutes * 60 + seconds;
    if (distance > 18 * 3600 || minutes > 59 || seconds > 59) return undefined;

    const offset = zone.startsWith('-') ? 0 - distance : distance;
    return new DateTime(wallClock.getTime() - offset * 1000, offset, nanos % 1e6);
  }

  get typeName(): string {
    return 'OffsetDateTime';
  }

  /** A Date whose UTC fields show this date's local time. */
  get wallClock(): Date {
    return new Date(this.epochMillis + this.offsetSeconds * 1000);
  }

  get offsetText(): string {
    if (this.offsetSeconds === 0) return 'Z';
    return (this.offsetSeconds < 0 ? '-' : '+') + timeOfDayText(Math.abs(this.offsetSeconds), 0);
  }

  plusMillis(millis: number): DateTime {
    return new DateTime(this.epochMillis + millis, this.offsetSeconds, this.extraNanos);
  }

  override equals(other: Value): boolean {
    return (
      other instanceof DateTime &&
      other.epochMillis === this.epochMillis &&
      other.offsetSeconds === this.offsetSeconds &&
      other.extraNanos === this.extraNanos
    );
  }

  toString(): string {
    const time = this.wallClock;
    const day = `${yearText(time.getUTCFullYear())}-${pad(time.getUTCMonth() + 1)}-${pad(time.getUTCDate())}`;

    const seconds = time.getUTCHours() * 3600 + time.getUTCMinutes() * 60 + time.getUTCSeconds();
    const nanos = time.getUTCMilliseconds() * 1e6 + this.extraNanos;
    return `${day}T${timeOfDayText(seconds, nanos)}${this.offsetText}`;
  }
}

/** The older java.util.Date, which prints in the machine's time zone. */
export class JavaDate extends Moment {
  constructor(readonly epochMillis: number) {
    super();
  }

  get typeName(): string {
    return 'Date';
  }

  override equals(other: Value): boolean {
    return other instanceof JavaDate && other.epochMillis === this.epochMillis;
  }

  toString(): string {
    const date = new Date(this.epochMillis);
    const [weekday, month, day, year, time] = date.toString().split(' ');
    const zone = date.toLocaleTimeString('en-US', { timeZoneName: 'short' }).split(/\s/).at(-1);
    return `${weekday} ${month} ${day} ${time} ${zone} ${year}`;
  }
}
