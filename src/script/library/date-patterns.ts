/** Patterns such as `yyyy-MM-dd HH:mm`, which SimpleDateFormat and DateTimeFormatter share. */
import { DAY_MILLIS, type DateTime, type Moment, pad } from '../../values/dates.ts';
import { failure } from '../runtime/exceptions.ts';
import { replaceEach } from './long-text.ts';
import { placed, type Zone } from './zones.ts';

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** A run of one letter, text in quotes, or other text. */
export const PART = /([a-zA-Z])\1*|'([^']*)'|[^a-zA-Z']+/g;

/** The text of a part that is no field. Two quotes stand for one. */
export const literalOf = ([part, , quoted]: RegExpExecArray) => (quoted === '' ? "'" : (quoted ?? part));

/** Date.UTC, without its reading of small years as the 1900s. */
export function wallMillis(
  year: number,
  month = 1,
  day = 1,
  hour = 0,
  minute = 0,
  second = 0,
  millis = 0,
): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(hour, minute, second, millis);
}

export const daysIn = (year: number, month: number) => new Date(wallMillis(year, month + 1, 0)).getUTCDate();

export const dayOfYear = (clock: Date) =>
  Math.floor((clock.getTime() - wallMillis(clock.getUTCFullYear())) / DAY_MILLIS) + 1;

export const unknownLetter = (letter: string) =>
  failure(
    'IllegalArgumentException',
    `${letter} is not supported in a date pattern`,
    "text goes between quotes, as in 'T'",
  );

function offsetText(date: DateTime, letter: string, width: number): string {
  const full = date.offsetSeconds === 0 ? '+00:00' : date.offsetText;
  if (letter === 'z') return date.offsetSeconds === 0 ? 'UTC' : `GMT${full}`;
  if (letter === 'X' && date.offsetSeconds === 0) return 'Z';
  if (letter === 'Z' || width === 2) return full.replace(':', '');
  return width === 1 ? full.slice(0, 3) : full;
}

function fieldText(date: DateTime, letter: string, width: number): string {
  const clock = date.wallClock;
  const digits = (n: number) => pad(n, width);
  const word = (name: string) => (width < 4 ? name.slice(0, 3) : name);

  switch (letter) {
    case 'y':
    case 'Y':
    case 'u':
      return digits(width === 2 ? clock.getUTCFullYear() % 100 : clock.getUTCFullYear());
    case 'M':
    case 'L':
      return width > 2 ? word(MONTHS[clock.getUTCMonth()]) : digits(clock.getUTCMonth() + 1);
    case 'd':
      return digits(clock.getUTCDate());
    case 'D':
      return digits(dayOfYear(clock));
    case 'E':
      return word(WEEKDAYS[clock.getUTCDay()]);
    case 'a':
      return clock.getUTCHours() < 12 ? 'AM' : 'PM';
    case 'H':
      return digits(clock.getUTCHours());
    case 'h':
      return digits(clock.getUTCHours() % 12 || 12);
    case 'm':
      return digits(clock.getUTCMinutes());
    case 's':
      return digits(clock.getUTCSeconds());
    case 'S':
      return String(clock.getUTCMilliseconds() * 1e6 + date.extraNanos)
        .padStart(9, '0')
        .slice(0, width);
    default:
      if (!'zZxX'.includes(letter)) throw unknownLetter(letter);
      return offsetText(date, letter, width);
  }
}

export function formatDate(moment: Moment, pattern: string, zone?: Zone): string {
  const date = placed(moment, zone);
  return replaceEach(pattern, PART, (part) =>
    part[1] ? fieldText(date, part[1], part[0].length) : literalOf(part),
  );
}
