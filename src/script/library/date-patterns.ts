/** Patterns such as `yyyy-MM-dd HH:mm`, which SimpleDateFormat and DateTimeFormatter share. */
import type { DateTime, Moment } from '../../values/dates.ts';
import { DAY_MILLIS } from '../../values/dates.ts';
import { escapeRegex } from '../../values/regex.ts';
import { failure } from '../runtime/exceptions.ts';
import { placed, Zone } from './zones.ts';

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const PART = /([a-zA-Z])\1*|'([^']*)'|[^a-zA-Z']+/g;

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

export const dayOfYear = (clock: Date) =>
  Math.floor((clock.getTime() - wallMillis(clock.getUTCFullYear())) / DAY_MILLIS) + 1;

const unknownLetter = (letter: string) =>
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
  const digits = (n: number) => String(n).padStart(width, '0');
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
  return pattern.replace(PART, (part, letter?: string, quoted?: string) =>
    letter ? fieldText(date, letter, part.length) : quoted === '' ? "'" : (quoted ?? part),
  );
}

/** What a field looks like. One that touches the next must have all its digits. */
function fieldPattern(letter: string, width: number, touchesNext: boolean): string {
  if ('zZxX'.includes(letter)) return '([A-Z]*(?:[+-][\\d:]+)?)';
  if ('Ea'.includes(letter) || (letter === 'M' && width > 2)) return '([a-z]+)';
  if (!'yYuMdHhmsS'.includes(letter)) throw unknownLetter(letter);
  return touchesNext ? `(\\d{${width}})` : '(\\d{1,9})';
}

/** The wall clock that the text shows, and its zone if it names one. */
export function parseDate(text: string, pattern: string): { wall: number; zone?: Zone } | undefined {
  const letters: string[] = [];
  const source = pattern.replace(
    PART,
    (part, letter: string | undefined, quoted: string | undefined, at: number) => {
      if (!letter) return escapeRegex(quoted === '' ? "'" : (quoted ?? part));

      letters.push(letter.replace(/[Yu]/, 'y').replace(/[zxX]/, 'Z'));
      return fieldPattern(letter, part.length, /[yMdHhmsS]/.test(pattern.charAt(at + part.length)));
    },
  );

  const match = new RegExp(`^${source}`, 'i').exec(text);
  if (!match) return undefined;

  const {
    y = '1970',
    M = '1',
    d = 1,
    H = 0,
    h,
    m = 0,
    s = 0,
    S = '0',
    a,
    Z,
  } = Object.fromEntries(letters.map((letter, i) => [letter, match[i + 1]]));
  const month = Number(M) || MONTHS.findIndex((name) => name.toLowerCase().startsWith(M.toLowerCase())) + 1;
  if (month === 0) return undefined;

  const year = y.length === 2 ? Number(y) + (Number(y) < 50 ? 2000 : 1900) : Number(y);
  const hour = h === undefined ? Number(H) : (Number(h) % 12) + (a?.toUpperCase() === 'PM' ? 12 : 0);
  const wall = wallMillis(
    year,
    month,
    Number(d),
    hour,
    Number(m),
    Number(s),
    Number(S.padEnd(3, '0').slice(0, 3)),
  );
  return Number.isNaN(wall) ? undefined : { wall, zone: Z ? Zone.named(Z) : undefined };
}
