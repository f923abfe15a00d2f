/** Groovy's six ways to quote: where a string ends, what it interpolates, and what its escapes mean. */
import { SyntaxProblem } from './problem.ts';
import type { Language } from './tree.ts';

export interface Quote {
  readonly open: string;
  readonly close: string;
  readonly interpolates: boolean;
  readonly spansLines: boolean;
}

const GROOVY_QUOTES: readonly Quote[] = [
  { open: "'''", close: "'''", interpolates: false, spansLines: true },
  { open: "'", close: "'", interpolates: false, spansLines: false },
  { open: '"""', close: '"""', interpolates: true, spansLines: true },
  { open: '"', close: '"', interpolates: true, spansLines: false },
  { open: '/', close: '/', interpolates: true, spansLines: true },
  { open: '$/', close: '/$', interpolates: true, spansLines: true },
];
const GREMLIN_QUOTES = ["'", '"'].map((open) => ({
  open,
  close: open,
  interpolates: false,
  spansLines: true,
}));

const DOTTED_NAME = /[\p{L}_][\p{L}\w]*(?:\.[\p{L}_][\p{L}\w]*)*/uy;
const ESCAPE = /\\(u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|\r?\n|[\s\S])/g;
const ESCAPED: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  s: ' ',
  '\n': '',
  '\r\n': '',
};

export function quoteAt(text: string, offset: number, language: Language): Quote | undefined {
  return (language === 'groovy' ? GROOVY_QUOTES : GREMLIN_QUOTES).find(({ open }) =>
    text.startsWith(open, offset),
  );
}

export interface ScannedString {
  readonly end: number;
  readonly isClosed: boolean;
  /** Where each `$name` and `${...}` starts and ends. */
  readonly holes: readonly (readonly [number, number])[];
}

function escapesNext(text: string, at: number, { open }: Quote): boolean {
  if (open === '$/') return text[at] === '$' && (text[at + 1] === '$' || text[at + 1] === '/');
  return text[at] === '\\' && (open !== '/' || text[at + 1] === '/');
}

export function scanString(text: string, start: number, outer: Quote): ScannedString {
  const holes: [number, number][] = [];
  // Strings and braces that are open, innermost last.
  const open: (Quote | '{')[] = [outer];
  let holeStart = 0;

  for (let at = start + outer.open.length; at < text.length; at++) {
    const inner = open[open.length - 1];
    const char = text[at];

    if (inner === '{') {
      const quote = char === '"' || char === "'" ? quoteAt(text, at, 'groovy') : undefined;
      if (quote) {
        at += quote.open.length - 1;
        open.push(quote);
      } else if (char === '{') {
        open.push('{');
      } else if (char === '}') {
        open.pop();
        if (open.length === 1) holes.push([holeStart, at + 1]);
      }
    } else if (escapesNext(text, at, inner)) {
      at++;
    } else if (char === inner.close[0] && text.startsWith(inner.close, at)) {
      at += inner.close.length - 1;
      open.pop();
      if (open.length === 0) return { end: at + 1, isClosed: true, holes };
    } else if (char === '\n' && !inner.spansLines) {
      return { end: at, isClosed: false, holes };
    } else if (char === '$' && inner.interpolates) {
      DOTTED_NAME.lastIndex = at + 1;
      if (text[at + 1] === '{') {
        if (open.length === 1) holeStart = at;
        open.push('{');
        at++;
      } else if (open.length === 1 && DOTTED_NAME.test(text)) {
        holes.push([at, DOTTED_NAME.lastIndex]);
      }
    }
  }
  return { end: text.length, isClosed: false, holes };
}

/** The characters that a piece of a string, found at `offset`, stands for. */
export function unescaped(raw: string, offset: number, { open }: Quote): string {
  if (open === '$/') return raw.replace(/\$([$/])/g, '$1');
  if (!raw.includes('\\')) return raw;
  if (open === '/') return raw.replaceAll('\\/', '/');

  return raw.replace(ESCAPE, (whole, code: string, at: number) => {
    if (/^u.*\w{4}$/.test(code)) return String.fromCharCode(Number.parseInt(code.slice(-4), 16));
    if (/^[0-7]/.test(code)) return String.fromCharCode(Number.parseInt(code, 8));
    if (`\\'"$`.includes(code)) return code;
    if (Object.hasOwn(ESCAPED, code)) return ESCAPED[code];

    const hint = `for a backslash, write two: \\${whole}`;
    throw new SyntaxProblem(`${whole} is not an escape in a string`, offset + at, offset + at + 2, hint);
  });
}
