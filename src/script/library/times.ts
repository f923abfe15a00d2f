/** java.time's dates. Gremlin's own date is an OffsetDateTime, which also stands in for ZonedDateTime. */
import { Token } from '../../bytecode/tokens.ts';
import { TextualValue } from '../../values/carried.ts';
import { DAY_MILLIS, DateTime, JavaDate, type Moment } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import type { Value } from '../../values/value.ts';
import { type ClassDefinition, type Method, methodTable, type StaticMethod } from '../methods.ts';
import { failure } from '../runtime/exceptions.ts';
import { type Argument, instance, integer, text } from './arguments.ts';
import { dayOfYear, daysIn, formatDate, MONTHS, WEEKDAYS, wallMillis } from './date-patterns.ts';
import { DateFormat, dateField, inRange, moment, optionalZone, zone } from './dates.ts';
import { MILLIS_PER, unitName } from './durations.ts';
import { clockOf, placed, Time, type TimeKind, Zone } from './zones.ts';

type Temporal = DateTime | Time;

function timeOf(kind: TimeKind, millis: number): Time {
  const start =
    kind === 'Year'
      ? wallMillis(new Date(millis).getUTCFullYear())
      : Math.floor(millis / DAY_MILLIS) * DAY_MILLIS;
  return new Time(kind, inRange(kind === 'Year' || kind === 'LocalDate' ? start : millis));
}

/** The same kind of date, with its clock at another time. */
function showing(date: Temporal, wall: number): Temporal {
  if (date instanceof Time) return timeOf(date.kind, wall);
  return new DateTime(inRange(wall) - date.offsetSeconds * 1000, date.offsetSeconds, date.extraNanos);
}

function plus(date: Temporal, count: number, unit: string): Temporal {
  const clock = clockOf(date);
  if (unit !== 'Months' && unit !== 'Years')
    return showing(date, clock.getTime() + Math.trunc(count * MILLIS_PER[unit]));

  // A month after 31 January is the last day of February.
  const month = clock.getUTCMonth() + 1 + count * (unit === 'Years' ? 12 : 1);
  const day = Math.min(clock.getUTCDate(), daysIn(clock.getUTCFullYear(), month));
  return showing(date, clock.setUTCMonth(month - 1, day));
}

/** A Duration, a count with a unit, or a bare count of the date's own unit. */
function shift(date: Temporal, [count, unit]: Value[], direction: 1 | -1): Temporal {
  if (count instanceof Duration) return plus(date, direction * Number(count.nanos / 1_000_000n), 'Millis');

  const ownUnit = { LocalDate: 'Days', Year: 'Years' }[date.typeName] ?? 'Seconds';
  return plus(date, direction * integer(count), unit === undefined ? ownUnit : unitName(unit));
}

function between(from: Argument, to: Argument, unit: string): bigint {
  const [start, end] = [moment(from), moment(to)];
  if (unit !== 'Months' && unit !== 'Years')
    return BigInt(Math.trunc((end.epochMillis - start.epochMillis) / MILLIS_PER[unit]));
  if (end.epochMillis < start.epochMillis) return -between(to, from, unit);

  const [a, b] = [clockOf(start), clockOf(end)];
  const intoMonth = (clock: Date) =>
    clock.getTime() - wallMillis(clock.getUTCFullYear(), clock.getUTCMonth() + 1);
  const months =
    (b.getUTCFullYear() - a.getUTCFullYear()) * 12 +
    b.getUTCMonth() -
    a.getUTCMonth() -
    Number(intoMonth(b) < intoMonth(a));
  return BigInt(unit === 'Years' ? Math.floor(months / 12) : months);
}

/** A local time becomes a moment in the zone; a moment only changes its offset. */
function atZone(date: Temporal, [where]: Value[]): DateTime {
  const isLocal = date instanceof Time && date.kind !== 'Instant';
  return zone(where).place(isLocal ? new DateTime(zone(where).epochMillisOf(date.epochMillis)) : date);
}

const lengthOfMonth = (date: Temporal) =>
  daysIn(clockOf(date).getUTCFullYear(), clockOf(date).getUTCMonth() + 1);

const shifts = Object.keys(MILLIS_PER).flatMap((unit): [string, Method<Temporal>][] => [
  [`plus${unit}`, (self, [count]) => plus(self, integer(count), unit)],
  [`minus${unit}`, (self, [count]) => plus(self, -integer(count), unit)],
]);
const epochSecond = (date: Moment) => BigInt(Math.floor(date.epochMillis / 1000));

export const timeMethods = methodTable((value) => value instanceof DateTime || value instanceof Time, {
  ...Object.fromEntries(shifts),
  plus: (self, args) => shift(self, args, 1),
  minus: (self, args) => shift(self, args, -1),
  next: (self) => shift(self, [1], 1),
  previous: (self) => shift(self, [1], -1),
  until: (self, [end, unit]) => between(self, end, unitName(unit)),
  isBefore: (self, [other]) => self.epochMillis < moment(other).epochMillis,
  isAfter: (self, [other]) => self.epochMillis > moment(other).epochMillis,
  isEqual: (self, [other]) => self.epochMillis === moment(other).epochMillis,

  getYear: (self) => clockOf(self).getUTCFullYear(),
  getValue: (self) => clockOf(self).getUTCFullYear(),
  getMonthValue: (self) => clockOf(self).getUTCMonth() + 1,
  getMonth: (self) =>
    new Token('Month', MONTHS[clockOf(self).getUTCMonth()].toUpperCase(), clockOf(self).getUTCMonth()),
  getDayOfMonth: (self) => clockOf(self).getUTCDate(),
  getDayOfWeek: (self) =>
    new Token(
      'DayOfWeek',
      WEEKDAYS[clockOf(self).getUTCDay()].toUpperCase(),
      (clockOf(self).getUTCDay() + 6) % 7,
    ),
  getDayOfYear: (self) => dayOfYear(clockOf(self)),
  getHour: (self) => clockOf(self).getUTCHours(),
  getMinute: (self) => clockOf(self).getUTCMinutes(),
  getSecond: (self) => clockOf(self).getUTCSeconds(),
  getNano: (self) => clockOf(self).getUTCMilliseconds() * 1e6 + placed(self).extraNanos,
  getOffset: (self) => Zone.fixed(placed(self).offsetSeconds),
  isLeapYear: (self) => daysIn(clockOf(self).getUTCFullYear(), 2) === 29,
  lengthOfMonth,

  withYear: (self, [year]) => plus(self, integer(year) - clockOf(self).getUTCFullYear(), 'Years'),
  withMonth: (self, [month]) =>
    plus(self, dateField(month, 'a month', 1, 12) - 1 - clockOf(self).getUTCMonth(), 'Months'),
  withDayOfMonth: (self, [day]) =>
    showing(self, clockOf(self).setUTCDate(dateField(day, 'a day', 1, lengthOfMonth(self)))),
  withHour: (self, [hour]) => showing(self, clockOf(self).setUTCHours(dateField(hour, 'an hour', 0, 23))),
  withMinute: (self, [minute]) =>
    showing(self, clockOf(self).setUTCMinutes(dateField(minute, 'a minute', 0, 59))),
  withSecond: (self, [second]) =>
    showing(self, clockOf(self).setUTCSeconds(dateField(second, 'a second', 0, 59))),
  truncatedTo(self, [unit]) {
    const size = MILLIS_PER[unitName(unit)];
    return showing(self, Math.floor(clockOf(self).getTime() / size) * size);
  },

  format(self, [format]) {
    return format instanceof DateFormat
      ? formatDate(self, format.pattern, format.zone)
      : formatDate(self, text(format));
  },
  atZone,
  atOffset: atZone,
  withOffsetSameInstant: atZone,
  withZoneSameInstant: atZone,
  atStartOfDay: (self, args) =>
    args.length > 0 ? atZone(self, args) : timeOf('LocalDateTime', self.epochMillis),
  toInstant: (self, args) => new Time('Instant', (args.length > 0 ? atZone(self, args) : self).epochMillis),
  toOffsetDateTime: (self) => placed(self),
  toLocalDate: (self) => timeOf('LocalDate', clockOf(self).getTime()),
  toLocalDateTime: (self) => timeOf('LocalDateTime', clockOf(self).getTime()),
  toDate: (self) => new JavaDate(atZone(self, [Zone.SYSTEM]).epochMillis),
  toEpochMilli: (self) => BigInt(self.epochMillis),
  toEpochSecond: (self, args) => epochSecond(args.length > 0 ? atZone(self, args) : self),
  getEpochSecond: epochSecond,
  toEpochDay: (self) => BigInt(Math.floor(self.epochMillis / DAY_MILLIS)),
});

function parse([given, by]: Value[]): DateTime {
  const format = by === undefined ? undefined : instance(DateFormat, 'a DateTimeFormatter', by);
  const iso = !format || (format.isIso && !format.zone) ? DateTime.parse(text(given)) : undefined;
  if (iso) return iso;
  if (!format) throw failure('DateTimeParseException', `'${given}' is not an ISO 8601 date`);

  const { wall, zone = Zone.UTC } = format.read(text(given), 'DateTimeParseException');
  return zone.place(new DateTime(zone.epochMillisOf(wall)));
}

function fromFields(args: Value[]): DateTime {
  const last = args.at(-1);
  const where = last instanceof Zone ? last : Zone.UTC;
  const fields = (last instanceof Zone ? args.slice(0, -1) : args).map(integer);
  const [year, month = 1, day = 1, hour = 0, minute = 0, second = 0, nanos = 0] = fields;

  const isDay = month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);
  const isTime =
    Math.min(hour, minute, second, nanos) >= 0 && hour < 24 && minute < 60 && second < 60 && nanos < 1e9;
  if (!isDay || !isTime) throw failure('DateTimeException', `there is no date ${fields.join(', ')}`);

  const wall = wallMillis(year, month, day, hour, minute, second, Math.floor(nanos / 1e6));
  return where.place(new DateTime(where.epochMillisOf(wall), 0, nanos % 1e6));
}

function timeClass(
  name: string,
  convert: (date: DateTime) => Value,
  more?: Record<string, StaticMethod>,
): ClassDefinition {
  return {
    name,
    methods: {
      now: ([where]) => convert((optionalZone(where) ?? Zone.SYSTEM).place(new DateTime(Date.now()))),
      parse: (args) => convert(parse(args)),
      of: (args) => convert(fromFields(args)),
      ofInstant: ([instant, where]) => convert(zone(where).place(moment(instant))),
      ...more,
    },
  };
}

/** It can be stored and sent, as those from files can, but has no methods. */
function yearMonthOf(date: DateTime): TextualValue {
  const day = String(timeOf('LocalDate', date.wallClock.getTime()));
  return new TextualValue('YearMonth', day.slice(0, -'-dd'.length).replace('+', ''));
}

export const timeClasses: ClassDefinition[] = [
  timeClass('YearMonth', yearMonthOf),
  timeClass('OffsetDateTime', (date) => date),
  timeClass('ZonedDateTime', (date) => date),
  ...(['LocalDate', 'LocalDateTime', 'Year'] as const).map((kind) =>
    timeClass(kind, (date) => timeOf(kind, date.wallClock.getTime())),
  ),
  {
    ...timeClass('Instant', (date) => new Time('Instant', date.epochMillis), {
      ofEpochMilli: ([millis]) => timeOf('Instant', integer(millis)),
      ofEpochSecond: ([seconds]) => timeOf('Instant', integer(seconds) * 1000),
    }),
    constants: { EPOCH: new Time('Instant', 0) },
  },
];

export const chronoUnitMethods = methodTable(
  (value): value is Token => value instanceof Token && value.type === 'ChronoUnit',
  {
    between: (self, [from, to]) => between(from, to, unitName(self)),
  },
);
