/** Rewrites Java's regular expressions in JavaScript's dialect. */

import { QueryError } from './errors.ts';
import { userRegex } from './stoppable-regex.ts';
import { unicodeEscape } from './text.ts';

const CACHE_SIZE = 256;

const LEADING_FLAGS = /^(?:\(\?[imsuUxd]+\))+/;
const PIECE =
  /\\Q[\s\S]*?(?:\\E|$)|\\[pPx]\{[^}]*\}|\\0[0-7]{1,3}|\\[\s\S]|\[\^?\]?|&&|(?:[*+?]|\{\d+,?\d*\})\+|\(\?[-a-zA-Z]+[:)]|\(\?>|[\s\S]/g;

const OUTSIDE_CLASSES = new Map([
  ['\\A', '(?<![^])'],
  ['\\z', '(?![^])'],
  ['\\Z', '(?=\\r?\\n?(?![^]))'],
  ['\\R', '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])'],
  ['(?>', '(?:'],
]);

/** Sets of characters, as they are written inside square brackets. */
const SETS = new Map(
  Object.entries({
    h: ' \\t\\xa0',
    Lower: 'a-z',
    Upper: 'A-Z',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    XDigit: '0-9a-fA-F',
    Punct: '!-\\/:-@\\[-`{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' \\t',
    Space: ' \\t-\\r',
    Cntrl: '\\x00-\\x1f\\x7f',
    ASCII: '\\x00-\\x7f',
    InCombiningDiacriticalMarks: '\\u0300-\\u036f',
  }),
);

const SCRIPTS = new Set('Latin Greek Cyrillic Arabic Hebrew Han Hiragana Katakana Hangul Thai'.split(' '));

const translations = new Map<string, RegExp>();

/** A character, spelled in the one way that is valid everywhere. */
const literal = (code: number) =>
  code > 0xffff ? String.fromCodePoint(code) : unicodeEscape(String.fromCharCode(code));
const literals = (text: string) => text.replace(/[\0-/:-@[-`{-~]/g, (char) => literal(char.charCodeAt(0)));

const isEscape = (piece: string) => piece[0] === '\\' && piece.length > 1;

function translateEscape(piece: string, inClass: boolean): string {
  const [, letter] = piece;
  const name = piece.length > 2 ? piece.slice(3, -1) : letter;

  if (letter === 'Q') return literals(piece.slice(2).replace(/\\E$/, ''));
  if (letter === '0') return literal(Number.parseInt(piece.slice(1), 8));
  if (letter === 'x' && piece.length > 2) return literal(Number.parseInt(name, 16));
  if (letter === 'e') return literal(27);
  if (!/[a-z\d]/i.test(letter)) return literals(letter);

  const set = SETS.get(name);
  if (set && !inClass) return `[${letter === 'P' ? '^' : ''}${set}]`;
  if (set && letter !== 'P') return set;
  if (piece.length === 2) return piece;

  const property = name.replace(/^Is/, '');
  return `\\${letter}{${SCRIPTS.has(property) ? 'Script=' : ''}${property}}`;
}

/** @param depth how many classes are open before this piece; Java joins a class inside another to it */
function translateInClass(piece: string, depth: number): string {
  if (piece === '&&') throw new SyntaxError('&& in a class is not supported');
  if (piece.startsWith('[^')) throw new SyntaxError('a negated class inside another is not supported');

  if (piece[0] === '[') return piece === '[]' ? '\\]' : '';
  if (piece === ']') return depth === 1 ? ']' : '';
  return isEscape(piece) ? translateEscape(piece, true) : piece;
}

function translateOutsideClass(piece: string, isMultiline: boolean): string {
  const known = OUTSIDE_CLASSES.get(piece === '$' && !isMultiline ? '\\Z' : piece);
  if (known) return known;
  if (isEscape(piece)) return translateEscape(piece, false);

  // Java takes a ] as the character, both at the start of a class and outside one.
  if (piece.endsWith(']')) return piece.replace(']', '\\]');
  if (/^\(\?[-a-z]/i.test(piece))
    throw new SyntaxError(`flags such as ${piece} are supported only at the start`);

  // A possessive quantifier becomes a greedy one.
  return piece.length > 1 ? piece.replace(/\+$/, '') : piece;
}

function translate(pattern: string, flags: string): string {
  let depth = 0;
  let inComment = false;

  return pattern.replace(PIECE, (piece) => {
    if (flags.includes('x')) {
      inComment = inComment ? piece !== '\n' : piece === '#' && depth === 0;
      if (inComment || /^\s$/.test(piece)) return '';
    }

    const translated =
      depth > 0 ? translateInClass(piece, depth) : translateOutsideClass(piece, flags.includes('m'));
    if (piece[0] === '[') depth++;
    if (piece === ']' && depth > 0) depth--;
    return translated;
  });
}

function compile(pattern: string, extraFlags: string): RegExp {
  const [prefix = ''] = LEADING_FLAGS.exec(pattern) ?? [];
  const flags = prefix + extraFlags;

  try {
    const source = translate(pattern.slice(prefix.length), flags);
    const needsUnicode = /\\p\{|[\ud800-\udbff]/i.test(source);
    const sharedFlags = [...'gimsy'].filter((flag) => flags.includes(flag)).join('');
    return new RegExp(source, needsUnicode ? `${sharedFlags}u` : sharedFlags);
  } catch (error) {
    const reason = String(error).split(': ').at(-1);
    throw new QueryError(`the pattern '${pattern}' is not valid: ${reason}`, {
      exception: 'PatternSyntaxException',
    });
  }
}

/** Compiles a pattern in Java's dialect. Each call gives a RegExp of its own. */
export function javaRegex(pattern: string, extraFlags = ''): RegExp {
  const key = `${extraFlags}/${pattern}`;
  let compiled = translations.get(key);
  if (!compiled) {
    if (translations.size >= CACHE_SIZE) translations.clear();
    compiled = compile(pattern, extraFlags);
    translations.set(key, compiled);
  }
  return userRegex(compiled);
}
