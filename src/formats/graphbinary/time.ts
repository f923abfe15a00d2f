/** The types of java.time, and InetAddress. Most are text to us, so they are taken apart by pattern. */

import { cannotSend } from '../../bytecode/foreign.ts';
import { type TextualType, TextualValue } from '../../values/carried.ts';
import { DateTime, pad, timeOfDayText, yearText } from '../../values/dates.ts';
import { Malformed } from '../faults.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { checkedMillis, type Scalar, SECOND } from './scalars.ts';

/** One field of a value's text, such as its date, with its layout in bytes. */
interface Part {
  /** A regular expression with no groups. */
  readonly pattern: string;
  read(input: ByteReader): string;
  write(output: ByteWriter, text: string): void;
}

const numbersIn = (text: string) => Array.from(text.matchAll(/\d+/g), Number);
const signOf = (text: string) => (text.startsWith('-') ? -1 : 1);

function between(low: number, n: number, high: number, what: string): number {
  if (n < low || n > high) throw new Malformed(`${n} is not ${what}`);
  return n;
}

const mark = (text: string): Part => ({ pattern: text, read: () => text, write() {} });

const YEAR: Part = {
  pattern: '[+-]?\\d+',
  read: (input) => yearText(input.int()),
  write: (output, text) => output.int(Number(text)),
};

const dateField = (most: number, what: string): Part => ({
  pattern: '-\\d\\d',
  read: (input) => `-${pad(between(1, input.byte(), most, what))}`,
  write: (output, text) => output.byte(-Number(text)),
});

const MONTH = dateField(12, 'a month');
const DAY = dateField(31, 'a day');

const TIME: Part = {
  pattern: '\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?',
  read(input) {
    const nanos = input.long();
    const seconds = between(0, Number(nanos < 0n ? nanos : nanos / SECOND), 86_399, 'a second of a day');
    return timeOfDayText(seconds, Number(nanos % SECOND));
  },
  write(output, text) {
    const [clock, fraction = ''] = text.split('.');
    const [hours, minutes, seconds = 0] = numbersIn(clock);
    output.long(BigInt(hours * 3600 + minutes * 60 + seconds) * SECOND + BigInt(fraction.padEnd(9, '0')));
  },
};

const OFFSET: Part = {
  pattern: '(?:Z|[+-]\\d\\d(?::\\d\\d){0,2})(?:\\[.*\\])?',
  read: (input) => new DateTime(0, between(-64_800, input.int(), 64_800, 'a time zone')).offsetText,
  write(output, text) {
    const [hours = 0, minutes = 0, seconds = 0] = numbersIn(text.split('[')[0]);
    output.int(signOf(text) * (hours * 3600 + minutes * 60 + seconds));
  },
};

const PERIOD: Part = {
  pattern: 'P(?:-?\\d+Y)?(?:-?\\d+M)?(?:-?\\d+D)?',
  read(input) {
    const parts = ['Y', 'M', 'D'].map((unit) => input.int() + unit).filter((part) => !part.startsWith('0'));
    return `P${parts.join('') || '0D'}`;
  },
  write(output, text) {
    for (const unit of 'YMD') output.int(Number(new RegExp(`(-?\\d+)${unit}`).exec(text)?.[1] ?? 0));
  },
};

const INSTANT: Part = {
  pattern: '.*Z',
  read(input) {
    const millis = checkedMillis(Number(input.long()) * 1000);
    const nanos = between(0, input.int(), 999_999_999, 'a fraction of a second');
    const instant = new DateTime(millis + Math.floor(nanos / 1e6), 0, nanos % 1e6);

    // Unlike the other types, an Instant always shows its seconds.
    return String(instant).replace(/(T..:..)Z/, '$1:00Z');
  },
  write(output, text) {
    const instant = DateTime.parse(text);
    if (!instant) throw cannotSend(`the Instant ${text}`);

    const seconds = Math.floor(instant.epochMillis / 1000);
    output.long(BigInt(seconds)).int((instant.epochMillis - seconds * 1000) * 1e6 + instant.extraNanos);
  },
};

const ADDRESS: Part = {
  pattern: '(?:\\d+\\.){3}\\d+|[\\da-fA-F:]+',
  read(input) {
    const bytes = input.blob();
    if (bytes.length === 4) return bytes.join('.');
    if (bytes.length !== 16) throw new Malformed(`an address has ${bytes.length} bytes`);
    return Array.from({ length: 8 }, (_, i) => bytes.readUInt16BE(2 * i).toString(16)).join(':');
  },
  write(output, text) {
    if (text.includes('.')) return void output.blob(Buffer.from(numbersIn(text)));

    const [head, tail = ''] = text
      .split('::')
      .map((half) => half.replace(/(\w+):?/g, (_, group) => group.padStart(4, '0')));
    output.blob(Buffer.from(head + tail.padStart(32 - head.length, '0'), 'hex'));
  },
};

const DATE = [YEAR, MONTH, DAY];
const DATE_AND_TIME = [...DATE, mark('T'), TIME];

function textual(type: TextualType, parts: Part[]): Scalar {
  return {
    read: (input) => new TextualValue(type, parts.map((part) => part.read(input)).join('')),
    write(output, value) {
      const groups = parts.map(({ pattern }) => `(${pattern})`).join('');
      const fields = new RegExp(`^${groups}$`).exec(String(value));
      if (!fields) throw cannotSend(`the ${type} ${value}`);
      for (const [i, part] of parts.entries()) part.write(output, fields[i + 1]);
    },
  };
}

const ZonedDateTime = textual('ZonedDateTime', [...DATE_AND_TIME, OFFSET]);

const OffsetDateTime: Scalar = {
  read(input) {
    const date = DateTime.parse(String(ZonedDateTime.read(input)));
    if (!date) throw new Malformed('a date is out of range');
    checkedMillis(date.epochMillis);
    return date;
  },
  write: ZonedDateTime.write,
};

export const TIME_TYPES = {
  OffsetDateTime,
  ZonedDateTime,
  Instant: textual('Instant', [INSTANT]),
  LocalDate: textual('LocalDate', DATE),
  LocalDateTime: textual('LocalDateTime', DATE_AND_TIME),
  LocalTime: textual('LocalTime', [TIME]),
  MonthDay: textual('MonthDay', [mark('-'), MONTH, DAY]),
  OffsetTime: textual('OffsetTime', [TIME, OFFSET]),
  Period: textual('Period', [PERIOD]),
  Year: textual('Year', [{ ...YEAR, read: (input) => String(input.int()) }]),
  YearMonth: textual('YearMonth', [YEAR, MONTH]),
  ZoneOffset: textual('ZoneOffset', [OFFSET]),
  InetAddress: textual('InetAddress', [ADDRESS]),
};
