/** String operations whose built-in forms can run for hours, or end the process, on a long enough string. */
import { tick } from '../../values/interrupt.ts';
import { charged, checkListLength, checkTextLength, NEW_ITEM } from './limits.ts';

/** V8 may compare the whole of what it seeks at every position, so it is given only this much of it. */
const HEAD_LENGTH = 32;
const SHORT_TEXT = 1 << 20;

export function indexIn(text: string, part: string, from = 0): number {
  if (part.length <= HEAD_LENGTH) return text.indexOf(part, from);

  const head = part.slice(0, HEAD_LENGTH);
  for (let at = text.indexOf(head, from); at >= 0; at = text.indexOf(head, at + 1)) {
    tick(part.length);
    if (text.startsWith(part, at)) return at;
  }
  return -1;
}

export function lastIndexIn(text: string, part: string, from: number): number {
  const head = part.slice(0, HEAD_LENGTH);

  for (let at = from; at >= 0; at--) {
    tick(part.length);
    at = text.lastIndexOf(head, at);
    if (at >= 0 && text.startsWith(part, at)) return at;
  }
  return -1;
}

/** `split` at a global pattern. The built-in one is quicker, but cannot be stopped when memory runs out. */
export function piecesOf(text: string, separator: RegExp): string[] {
  if (text.length <= SHORT_TEXT) return text.split(separator);

  const pieces: string[] = [];
  let end = 0;
  for (const match of text.matchAll(separator)) {
    tick();
    checkListLength(pieces.push(text.slice(end, match.index)));
    end = match.index + match[0].length;
  }
  pieces.push(text.slice(end));
  return pieces;
}

/** The UTF-16 units, each as a string. */
export function unitsOf(text: string): string[] {
  checkListLength(text.length, NEW_ITEM);
  return text.split('');
}

export function reversed(text: string): string {
  checkListLength(text.length, NEW_ITEM);
  return [...text].reverse().join('');
}

export function repeated(text: string, times: number): string {
  checkTextLength(text.length * times);
  return text.repeat(times);
}

/** Repeats the padding up to a length, which may be below zero. */
export const filler = (length: number, padding = ' ') => ''.padEnd(checkTextLength(length), padding);

export function joined<Item>(
  items: Iterable<Item>,
  textOf: (item: Item) => string,
  separator: string,
): string {
  const texts: string[] = [];
  let length = -separator.length;

  for (const item of items) {
    const text = charged(textOf(item));
    length = checkTextLength(length + separator.length + text.length);
    texts.push(text);
  }
  return texts.join(separator);
}

/** `replace` for a global pattern. The built-in one gathers all of the matches first. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacementFor: (match: RegExpExecArray) => string,
): string {
  let result = '';
  let end = 0;

  for (const match of text.matchAll(pattern)) {
    result += text.slice(end, match.index) + charged(replacementFor(match));
    checkTextLength(result.length);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}
