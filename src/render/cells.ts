/** Text as a terminal lays it out, in cells. */

import { eastAsianWidth } from 'get-east-asian-width';
import { unicodeEscape } from '../values/text.ts';

/** Control characters other than tab and line feed, and the marks that reverse the direction of text. */
const CONTROLS = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;
/** Characters that each take one cell and join no neighbour: Latin, some punctuation, and line drawing. */
const SIMPLE = ' -~\\u00a0-\\u00ac\\u00ae-\\u02ff\\u2010-\\u2027\\u2192\\u2500-\\u259f';
const ALL_SIMPLE = new RegExp(`^[${SIMPLE}]*$`);
const INTRICATE_RUN = new RegExp(`([${SIMPLE}]?[^\\t\\n${SIMPLE}]{1,256})`, 'u');

let segmenter: Intl.Segmenter | undefined;

/** Spells out the characters that a terminal would obey rather than show. */
export function inert(text: string): string {
  return text.replace(CONTROLS, (character) => (character === '\r' ? '\\r' : unicodeEscape(character)));
}

export function oneLine(text: string): string {
  return inert(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}

/** What a reader would call the characters: a letter with its accents is one, as is a flag. */
export function graphemes(text: string): string[] {
  // The segmenter is slow, so it gets only the runs that need it.
  const [simple, ...others] = text.split(INTRICATE_RUN);
  const all = simple.split('');

  for (const [position, run] of others.entries()) {
    segmenter ??= new Intl.Segmenter();
    if (position % 2 === 0) for (const { segment } of segmenter.segment(run)) all.push(segment);
    else for (const character of run) all.push(character);
  }
  return all;
}

function graphemeWidth(grapheme: string): number {
  if (ALL_SIMPLE.test(grapheme)) return 1;
  if (/^[\p{Mn}\p{Me}\p{Cf}]+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}

/** The cells that one line of unstyled text takes. */
export function widthOf(text: string): number {
  if (ALL_SIMPLE.test(text)) return text.length;
  return graphemes(text).reduce((width, grapheme) => width + graphemeWidth(grapheme), 0);
}

export function widest(texts: Iterable<string>): number {
  let width = 0;
  for (const text of texts) width = Math.max(width, widthOf(text));
  return width;
}

/** The longest start of the text that fits. */
function leading(text: string, width: number): string {
  if (ALL_SIMPLE.test(text.slice(0, width + 1))) return text.slice(0, width);

  const longestGrapheme = 16;
  let kept = '';
  let used = 0;

  for (const grapheme of graphemes(text.slice(0, width * longestGrapheme))) {
    used += graphemeWidth(grapheme);
    if (used > width) break;
    kept += grapheme;
  }
  return kept;
}

const fits = (text: string, width: number) =>
  2 * text.length <= width || leading(text, width).length === text.length;

export function truncate(text: string, width: number): string {
  if (width < 1) return '';
  return fits(text, width) ? text : `${leading(text, width - 1)}…`;
}

export function padding(text: string, width: number): string {
  return ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** Breaks a line after a space, or failing that after a comma or an opening bracket, or anywhere. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text;

  while (!fits(rest, width)) {
    const fitting = leading(rest, width) || graphemes(rest)[0];
    const atSpace = rest.lastIndexOf(' ', fitting.length) + 1;
    const atMark = fitting.lastIndexOf(',') + 1;
    const cut =
      [atSpace, atMark, fitting.lastIndexOf('(') + 1].find((place) => place > fitting.length / 3) ??
      fitting.length;

    lines.push(rest.slice(0, cut).trimEnd());
    rest = rest.slice(cut);
  }
  return [...lines, rest];
}

/** Narrows the widest columns until all of them fit in the room, or none is wider than `narrowest`. */
export function fitWidths(widths: readonly number[], room: number, narrowest: number): number[] {
  const cappedAt = (cap: number) => widths.map((width) => Math.min(width, cap));
  const total = (cap: number) => cappedAt(cap).reduce((sum, width) => sum + width, 0);

  let cap = widths.reduce((most, width) => Math.max(most, Math.min(width, room)), narrowest);
  while (cap > narrowest && total(cap) > room) cap--;
  return cappedAt(cap);
}
