/** java.util.Date, its formats, and time zones. */
import { DAY_MILLIS, JavaDate, MAX_EPOCH_MILLIS, Moment } from '../../values/dates.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { unsupported } from '../gremlin/tables.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { failure } from '../runtime/exceptions.ts';
import { type Argument, instance, integer, text } from './arguments.ts';
import { type ParsedDate, parseDate } from './date-parsing.ts';
import { formatDate, wallMillis } from './date-patterns.ts';
import { clockOf, placed, Time, Zone } from './zones.ts';

export const moment = (value: Argument) => instance(Moment, 'a date', value);
export const zone = (value: Argument) => instance(Zone, 'a time zone', value);
export const optionalZone = (value: Argument) => (value === undefined ? undefined : zone(value));

export function inRange(millis: number): number {
  if (Math.abs(millis) <= MAX_EPOCH_MILLIS) return millis;
  throw failure('DateTimeException', 'the date is too far from 1970');
}

export function dateField(value: Argument, name: string, least: number, most: number): number {
  const field = integer(value);
  if (field >= least && field <= most) return field;
  throw failure('DateTimeException', `${name} goes from ${least} to ${most}, and cannot be ${field}`);
}

/** DateTimeFormatter. It never changes, so its constants can be shared by all who use a server. */
export class DateFormat extends ValueObject {
  constructor(
    readonly pattern: string,
    readonly zone?: Zone,
    /** ISO 8601 has optional parts, which the pattern leaves out. */
    readonly isIso = false,
  ) {
    super();
  }

  get typeName(): string {
    return 'DateFormat';
  }

  read(given: string, exception: string): ParsedDate {
    const parsed = parseDate(given, this.pattern, this.isIso || this instanceof SimpleDateFormat);
    if (!parsed) throw failure(exception, `'${given}' is not a date of the form ${this.pattern}`);
    return { wall: parsed.wall, zone: parsed.zone ?? this.zone };
  }

  toString(): string {
    return this.pattern;
  }
}

class SimpleDateFormat extends DateFormat {
  declare zone?: Zone;
}

const dateAt = (wall: number, where = Zone.SYSTEM) => new JavaDate(inRange(where.epochMillisOf(wall)));
const dayOf = (date: Moment) => Math.floor(clockOf(date).getTime() / DAY_MILLIS);
const plusDays = (date: JavaDate, days: number) => dateAt(clockOf(date).getTime() + days * DAY_MILLIS);

function parse(format: DateFormat, given: Argument): JavaDate {
  const parsed = format.read(text(given), 'ParseException');
  return dateAt(parsed.wall, parsed.zone);
}

export const dateMethods = methodTable((value) => value instanceof JavaDate, {
  getTime: (self) => BigInt(self.epochMillis),
  getYear: (self) => clockOf(self).getUTCFullYear() - 1900,
  getMonth: (self) => clockOf(self).getUTCMonth(),
  getDate: (self) => clockOf(self).getUTCDate(),
  getDay: (self) => clockOf(self).getUTCDay(),
  getHours: (self) => clockOf(self).getUTCHours(),
  getMinutes: (self) => clockOf(self).getUTCMinutes(),
  getSeconds: (self) => clockOf(self).getUTCSeconds(),
  before: (self, [other]) => self.epochMillis < moment(other).epochMillis,
  after: (self, [other]) => self.epochMillis > moment(other).epochMillis,
  format: (self, [pattern, where]) => formatDate(self, text(pattern), optionalZone(where)),
  plus: (self, [days]) => plusDays(self, integer(days)),
  minus: (self, [other]) =>
    other instanceof Moment ? dayOf(self) - dayOf(other) : plusDays(self, -integer(other)),
  next: (self) => plusDays(self, 1),
  previous: (self) => plusDays(self, -1),
  clearTime: (self) => dateAt(dayOf(self) * DAY_MILLIS),
  clone: (self) => self,
  toInstant: (self) => new Time('Instant', self.epochMillis),
  toOffsetDateTime: (self) => placed(self),
  toLocalDate: (self) => new Time('LocalDate', dayOf(self) * DAY_MILLIS),
  toLocalDateTime: (self) => new Time('LocalDateTime', clockOf(self).getTime()),
});

export const dateFormatMethods = methodTable((value) => value instanceof DateFormat, {
  format: (self, [date]) =>
    formatDate(date instanceof Moment ? date : new JavaDate(inRange(integer(date))), self.pattern, self.zone),
  parse: (self, [given]) => parse(self, given),
  toPattern: (self) => self.pattern,
  withZone: (self, [where]) => new DateFormat(self.pattern, zone(where), self.isIso),
  setTimeZone(self, [where]) {
    if (!(self instanceof SimpleDateFormat))
      throw unsupported('a DateTimeFormatter cannot be changed', 'withZone() gives one for another zone');

    self.zone = zone(where);
    return null;
  },
});

export const zoneMethods = methodTable((value) => value instanceof Zone, {
  getId: String,
  getID: String,
  getTotalSeconds: (self) => self.offsetAt(Date.now()),
  toZoneId: (self) => self,
});

function newDate(args: Value[]): JavaDate {
  if (args.length === 0) return new JavaDate(Date.now());
  if (args.length === 1) return new JavaDate(inRange(integer(args[0])));

  const [year, month, ...rest] = args.map(integer);
  return dateAt(wallMillis(year + 1900, month + 1, ...rest));
}

const ISO_FORMATS = {
  ISO_DATE: 'yyyy-MM-dd',
  ISO_LOCAL_DATE: 'yyyy-MM-dd',
  BASIC_ISO_DATE: 'yyyyMMdd',
  ISO_LOCAL_DATE_TIME: "yyyy-MM-dd'T'HH:mm:ss",
  ISO_OFFSET_DATE_TIME: "yyyy-MM-dd'T'HH:mm:ssXXX",
};

export const dateClasses: ClassDefinition[] = [
  {
    name: 'Date',
    construct: newDate,
    methods: {
      from: ([instant]) => new JavaDate(moment(instant).epochMillis),
      parse: ([pattern, given, where]) =>
        parse(new SimpleDateFormat(text(pattern), optionalZone(where)), given),
    },
  },
  { name: 'SimpleDateFormat', construct: ([pattern]) => new SimpleDateFormat(text(pattern)) },
  {
    name: 'DateTimeFormatter',
    constants: Object.fromEntries(
      Object.entries(ISO_FORMATS).map(([name, pattern]) => [name, new DateFormat(pattern, undefined, true)]),
    ),
    methods: { ofPattern: ([pattern]) => new DateFormat(text(pattern)) },
  },
  {
    name: 'TimeZone',
    methods: { getTimeZone: ([id]) => Zone.named(text(id)), getDefault: () => Zone.SYSTEM },
  },
  { name: 'ZoneId', methods: { of: ([id]) => Zone.named(text(id)), systemDefault: () => Zone.SYSTEM } },
  {
    name: 'ZoneOffset',
    constants: { UTC: Zone.UTC },
    methods: {
      of: ([id]) => Zone.named(text(id)),
      ofHours: ([hours]) => Zone.fixed(dateField(hours, 'an offset', -18, 18) * 3600),
    },
  },
  // Dates are always written in English, so a locale is accepted and changes nothing.
  { name: 'Locale', constants: { US: 'en_US', UK: 'en_GB', ENGLISH: 'en', ROOT: '' } },
];
