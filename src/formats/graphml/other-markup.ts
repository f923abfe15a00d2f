/** Comments, CDATA, processing instructions and the DOCTYPE: XML's rare markup, which may hold a '<'. */
import { Malformed, quoted } from '../faults.ts';

export const CDATA = '<![CDATA[';
export const DOCTYPE = /^<!DOCTYPE/i;

const DOCTYPE_PART = /"[^"]*("|$)|'[^']*('|$)|<!--.*?(-->|$)|[[\]>]/gs;
const BRACKETS = [
  ['<?', '?>'],
  ['<!--', '-->'],
  [CDATA, ']]>'],
];

function doctypeLength(bytes: Buffer): number | undefined {
  let isInSubset = false;

  for (const part of bytes.toString('latin1').matchAll(DOCTYPE_PART)) {
    if (part[0] === '[' || part[0] === ']') isInSubset = part[0] === '[';
    else if (part[0] === '>' && !isInSubset) return part.index + 1;
  }
  return undefined;
}

/** The length of the markup with which the bytes start, or nothing if they end before it does. */
export function otherMarkupLength(bytes: Buffer): number | undefined {
  const start = bytes.toString('latin1', 0, CDATA.length);
  if (DOCTYPE.test(start)) return doctypeLength(bytes);

  const [opening, closing] = BRACKETS.find(([known]) => start.startsWith(known)) ?? [];
  if (!opening || !closing) throw new Malformed(`expected a tag, found ${quoted(start)}`);

  const found = bytes.indexOf(closing, opening.length);
  return found < 0 ? undefined : found + closing.length;
}
