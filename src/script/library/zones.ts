/** Time zones, and the wall clocks that they turn moments into. */
import { DateTime, Moment } from '../../values/dates.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { failure } from '../runtime/exceptions.ts';

const FIXED = /^(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])(\d\d?)(?::?(\d\d))?)$/;

export class Zone extends ValueObject {
  /** @param offsetAt gives the seconds ahead of UTC at a moment */
  constructor(
    readonly id: string,
    readonly offsetAt: (epochMillis: number) => number,
  ) {
    super();
  }

  static readonly UTC = Zone.fixed(0);

  static fixed(offsetSeconds: number, id = new DateTime(0, offsetSeconds).offsetText): Zone {
    return new Zone(id, () => offsetSeconds);
  }

  static readonly SYSTEM = new Zone('', (epochMillis) => 0 - new Date(epochMillis).getTimezoneOffset() * 60);

  static named(id: string): Zone {
    const [isFixed, sign = '+', hours = 0, minutes = 0] = FIXED.exec(id) ?? [];
    if (isFixed) return Zone.fixed(Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60), id);

    try {
      const format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' });
      return new Zone(id, (epochMillis) => {
        const [, offset = 'Z'] = /GMT([+-]\d\d:\d\d)/.exec(format.format(epochMillis)) ?? [];
        return Zone.named(offset).offsetAt(epochMillis);
      });
    } catch {
      throw failure('DateTimeException', `there is no time zone ${id}`);
    }
  }

  get typeName(): string {
    return 'ZoneId';
  }

  /** The moment with the offset that it has here. */
  place(moment: Moment): DateTime {
    return new DateTime(
      moment.epochMillis,
      this.offsetAt(moment.epochMillis),
      moment instanceof DateTime ? moment.extraNanos : 0,
    );
  }

  /** The moment at which clocks here show this time. */
  epochMillisOf(wallMillis: number): number {
    const guess = wallMillis - this.offsetAt(wallMillis) * 1000;
    return wallMillis - this.offsetAt(guess) * 1000;
  }

  override equals(other: Value): boolean {
    return other instanceof Zone && other.id === this.id;
  }

  override hash(): number {
    return this.id.length;
  }

  toString(): string {
    return this.id || new Intl.DateTimeFormat().resolvedOptions().timeZone;
  }
}

export type TimeKind = 'Instant' | 'LocalDate' | 'LocalDateTime' | 'Year';

/** The rest of java.time. The local kinds keep their wall clock as if it were UTC. */
export class Time extends Moment {
  constructor(
    readonly kind: TimeKind,
    readonly epochMillis: number,
  ) {
    super();
  }

  get typeName(): string {
    return this.kind;
  }

  override equals(other: Value): boolean {
    return other instanceof Time && other.kind === this.kind && other.epochMillis === this.epochMillis;
  }

  toString(): string {
    const text = new DateTime(this.epochMillis).toString();
    if (this.kind === 'Instant') return text.replace(/(T\d\d:\d\d)Z/, '$1:00Z');
    if (this.kind === 'LocalDateTime') return text.slice(0, -1);
    return text.slice(0, text.indexOf('T') - (this.kind === 'Year' ? 6 : 0));
  }
}

/** Any date with the offset that it is shown in. */
export function placed(moment: Moment, zone?: Zone): DateTime {
  if (moment instanceof Time) return (moment.kind === 'Instant' && zone ? zone : Zone.UTC).place(moment);
  return !zone && moment instanceof DateTime ? moment : (zone ?? Zone.SYSTEM).place(moment);
}

export const clockOf = (moment: Moment) => placed(moment).wallClock;
