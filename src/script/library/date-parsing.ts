/** Reads a date by a pattern, one field after another and never going back, as Java does. */
import { tick } from '../../values/interrupt.ts';
import { daysIn, literalOf, MONTHS, PART, unknownLetter, wallMillis } from './date-patterns.ts';
import { Zone } from './zones.ts';

/** The wall clock that a text shows, and its zone if it names one. */
export interface ParsedDate {
  readonly wall: number;
  readonly zone?: Zone;
}

/** By their pattern letters. */
type Fields = Partial<Record<string, string>>;

const MOST_DIGITS = 9;

/** What a field looks like. One that touches the next must have all its digits. */
function fieldPattern(letter: string, width: number, touchesNext: boolean): RegExp {
  if ('zZxX'.includes(letter)) return /[a-z]*(?:[+-][\d:]+)?/iy;
  if (letter === 'a') return /[ap]m/iy;
  if (letter === 'E' || (letter === 'M' && width > 2)) return /[a-z]+/iy;
  if (!'yYuMdHhmsS'.includes(letter)) throw unknownLetter(letter);

  const digits = touchesNext ? Math.min(width, MOST_DIGITS) : `1,${MOST_DIGITS}`;
  return new RegExp(`\\d{${digits}}`, 'y');
}

function readFields(text: string, pattern: string): { fields: Fields; end: number } | undefined {
  const fields: Fields = {};
  let end = 0;

  for (const part of pattern.matchAll(PART)) {
    tick();
    const [{ length: width }, letter] = part;

    if (!letter) {
      const literal = literalOf(part);
      if (text.slice(end, end + literal.length).toLowerCase() !== literal.toLowerCase()) return undefined;
      end += literal.length;
      continue;
    }

    const field = fieldPattern(letter, width, /[yMdHhmsS]/.test(pattern.charAt(part.index + width)));
    field.lastIndex = end;
    const match = field.exec(text);
    if (!match) return undefined;

    fields[letter.replace(/[Yu]/, 'y').replace(/[zxX]/, 'Z')] = match[0];
    end = field.lastIndex;
  }
  return { fields, end };
}

function yearOf({ y = '1970' }: Fields): number {
  if (y.length !== 2) return Number(y);
  return Number(y) + (Number(y) < 50 ? 2000 : 1900);
}

function monthOf({ M = '1' }: Fields): number {
  return Number(M) || MONTHS.findIndex((name) => name.toLowerCase().startsWith(M.toLowerCase())) + 1;
}

function hourOf({ H = '0', h, a }: Fields): number {
  if (h === undefined) return Number(H);
  return (Number(h) % 12) + (a?.toUpperCase() === 'PM' ? 12 : 0);
}

/** @param isLenient as SimpleDateFormat is: it lets text follow the date, and takes 32 January for 1 February */
export function parseDate(text: string, pattern: string, isLenient: boolean): ParsedDate | undefined {
  const found = readFields(text, pattern);
  if (!found) return undefined;

  const { fields, end } = found;
  const [year, month, hour] = [yearOf(fields), monthOf(fields), hourOf(fields)];
  const [day, minute, second] = [fields.d ?? 1, fields.m ?? 0, fields.s ?? 0].map(Number);
  const millis = Number((fields.S ?? '').padEnd(3, '0').slice(0, 3));

  const isInRange = month <= 12 && day >= 1 && day <= 31 && hour <= 24 && minute < 60 && second < 60;
  if (month === 0 || !(isLenient || (isInRange && end === text.length))) return undefined;

  // DateTimeFormatter takes 31 April for the last day of April.
  const dayOfMonth = isLenient ? day : Math.min(day, daysIn(year, month));
  const wall = wallMillis(year, month, dayOfMonth, hour, minute, second, millis);
  return Number.isNaN(wall) ? undefined : { wall, zone: fields.Z ? Zone.named(fields.Z) : undefined };
}
