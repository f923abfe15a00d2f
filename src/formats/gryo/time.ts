/** Gryo writes java.time's values as their fields, and we hold most of them as their ISO 8601 text. */
import type { TextualType } from '../../values/carried.ts';
import { DAY_MILLIS, DateTime, MAX_EPOCH_MILLIS, pad } from '../../values/dates.ts';
import { Malformed, quoted } from '../faults.ts';
import { NEW_OBJECT } from './classes.ts';
import type { KryoInput } from './input.ts';
import type { KryoOutput } from './output.ts';

/** Reads an object whose class is known, and which may be a reference to an earlier one. */
type NestedReader = (type: TextualType) => string;

interface TextCodec {
  read(input: KryoInput, nested: NestedReader): string;
  write(text: string, output: KryoOutput): void;
}

const LATEST_MILLIS = MAX_EPOCH_MILLIS - DAY_MILLIS;

const yearText = (year: number) => `${year < 0 ? '-' : year > 9999 ? '+' : ''}${pad(Math.abs(year), 4)}`;
const nanoOfSecond = (date: DateTime) => date.wallClock.getUTCMilliseconds() * 1e6 + date.extraNanos;
const localText = (date: DateTime) => String(date).slice(0, -1);

export function parseDate(text: string): DateTime {
  const date = DateTime.parse(text);
  if (!date || !(Math.abs(date.epochMillis) < LATEST_MILLIS))
    throw new Malformed(`${quoted(text)} is not a valid time`);
  return date;
}

function dateAt(seconds: bigint, nanos: number): DateTime {
  const millis = Number(seconds) * 1000 + Math.floor(nanos / 1e6);
  if (Math.abs(millis) > LATEST_MILLIS || nanos < 0) throw new Malformed('a time is out of range');
  return new DateTime(millis, 0, nanos % 1e6);
}

function writeInts(output: KryoOutput, ...numbers: number[]): void {
  for (const number of numbers) output.int(number);
}

/** Writes the numbers that a pattern's groups find. */
function intsBy(pattern: RegExp): TextCodec['write'] {
  return (text, output) => {
    const numbers = pattern
      .exec(text)
      ?.slice(1)
      .map((digits) => Number(digits ?? 0));
    if (!numbers?.every((number) => (number | 0) === number))
      throw new Malformed(`${quoted(text)} is not a valid time`);
    writeInts(output, ...numbers);
  };
}

const PLAIN_TEXT: TextCodec = {
  read: (input) => input.string(),
  write: (text, output) => output.string(text),
};

const LOCAL_DATE_TIME: TextCodec = {
  read(input) {
    const [year, month, day, hour, minute, second, nanos] = Array.from({ length: 7 }, () => input.int());
    const time = `${pad(hour)}:${pad(minute)}:${pad(second)}.${pad(nanos, 9)}`;
    return localText(parseDate(`${yearText(year)}-${pad(month)}-${pad(day)}T${time}`));
  },
  write(text, output) {
    const date = parseDate(text);
    const clock = date.wallClock;
    writeInts(output, clock.getUTCFullYear(), clock.getUTCMonth() + 1, clock.getUTCDate());
    writeInts(output, clock.getUTCHours(), clock.getUTCMinutes(), clock.getUTCSeconds(), nanoOfSecond(date));
  },
};

const LOCAL_TIME: TextCodec = {
  read(input) {
    const nanos = input.long();
    return localText(dateAt(nanos / 1_000_000_000n, Number(nanos % 1_000_000_000n))).split('T')[1];
  },
  write(text, output) {
    const date = parseDate(`1970-01-01T${text}`);
    output.long(BigInt(date.epochMillis * 1e6 + date.extraNanos));
  },
};

/** A local time, and then its offset, each as an object of its own. */
function withOffset(type: TextualType, local: TextCodec): TextCodec {
  return {
    read: (_, nested) => nested(type) + nested('ZoneOffset'),
    write(text, output) {
      const offset = /Z$|[+-][\d:]+$/.exec(text)?.[0] ?? 'Z';
      output.byte(NEW_OBJECT);
      local.write(text.slice(0, text.length - offset.length), output);
      output.byte(NEW_OBJECT);
      output.string(offset);
    },
  };
}

/** The offset that a zone has at a local time. Where clocks go back, Java takes the earlier of the two. */
function offsetIn(zone: string, local: DateTime): string {
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
    const offsetAt = (millis: number) => format.format(millis).split('GMT')[1].replace('\u2212', '-') || 'Z';
    const [before, after] = [-DAY_MILLIS, DAY_MILLIS].map((shift) => offsetAt(local.epochMillis + shift));
    return offsetAt(parseDate(localText(local) + before).epochMillis) === before ? before : after;
  } catch {
    throw new Malformed(`${quoted(zone)} is not a time zone`);
  }
}

export const OFFSET_DATE_TIME = withOffset('LocalDateTime', LOCAL_DATE_TIME);

export const TEXT_CODECS: Record<TextualType, TextCodec> = {
  InetAddress: PLAIN_TEXT,
  URI: PLAIN_TEXT,
  ZoneOffset: PLAIN_TEXT,
  LocalDateTime: LOCAL_DATE_TIME,
  LocalTime: LOCAL_TIME,
  OffsetTime: withOffset('LocalTime', LOCAL_TIME),
  Instant: {
    read: (input) => String(dateAt(input.long(), input.int())).replace(/(T\d\d:\d\d)Z/, '$1:00Z'),
    write(text, output) {
      const date = parseDate(text);
      output.long(BigInt(Math.floor(date.epochMillis / 1000)));
      output.int(nanoOfSecond(date));
    },
  },
  LocalDate: {
    read: (input) => String(dateAt(input.long() * 86_400n, 0)).split('T')[0],
    write: (text, output) => output.long(BigInt(Math.floor(parseDate(text).epochMillis / DAY_MILLIS))),
  },
  MonthDay: {
    read: (input) => `--${pad(input.int())}-${pad(input.int())}`,
    write: intsBy(/^--(\d+)-(\d+)$/),
  },
  Year: { read: (input) => String(input.int()), write: intsBy(/^([+-]?\d+)$/) },
  YearMonth: {
    read: (input) => `${yearText(input.int()).replace('+', '')}-${pad(input.int())}`,
    write: intsBy(/^([+-]?\d+)-(\d+)$/),
  },
  Period: {
    read(input) {
      const parts = ['Y', 'M', 'D'].map((unit) => `${input.int()}${unit}`);
      return `P${parts.filter((part) => !part.startsWith('0')).join('') || '0D'}`;
    },
    write: intsBy(/^P(?:(-?\d+)Y)?(?:(-?\d+)M)?(?:(-?\d+)D)?$/),
  },
  ZonedDateTime: {
    read(input, nested) {
      const local = LOCAL_DATE_TIME.read(input, nested);
      const zone = input.string();
      return /^(Z$|[+-])/.test(zone) ? local + zone : `${local}${offsetIn(zone, parseDate(local))}[${zone}]`;
    },
    write(text, output) {
      const [time, zone] = text.split(/[[\]]/);
      LOCAL_DATE_TIME.write(time, output);
      output.string(zone ?? parseDate(time).offsetText);
    },
  },
};
