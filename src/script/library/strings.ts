import { Binary } from '../../values/binary.ts';
import { Character } from '../../values/character.ts';
import { tick } from '../../values/interrupt.ts';
import { isNumeric, NUMBER_TYPES } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { capitalised, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { type ClassDefinition, type Method, methodTable } from '../methods.ts';
import { callForEffect } from '../runtime/closure.ts';
import { failure } from '../runtime/exceptions.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { parseNumber, tryParseNumber } from '../runtime/number-parsing.ts';
import { Range } from '../runtime/range.ts';
import { isSequence } from '../runtime/sequences.ts';
import {
  type Argument,
  amount,
  closure,
  codePoint,
  integer,
  items,
  position,
  predicate,
  text,
} from './arguments.ts';
import { decodeText, encodeText } from './bytes.ts';
import { javaFormat } from './format.ts';
import { charged } from './limits.ts';
import {
  filler,
  indexIn,
  joined,
  lastIndexIn,
  piecesOf,
  repeated,
  replaceEach,
  reversed,
  unitsOf,
} from './long-text.ts';
import { replace, tr, withoutFirst } from './replacing.ts';
import { fromStart, outOfBounds, pickedFrom, spanOf } from './subscripts.ts';

const trim = (self: string) => self.replace(/^[\0- ]+/, '').replace(/(?<![\0- ])[\0- ]+$/, '');
const characters = (self: string) => unitsOf(self).map((unit) => new Character(unit));
const sought = (value: Argument) => (isNumeric(value) ? codePoint(value) : text(value));

export function linesOf(self: string): string[] {
  const lines = piecesOf(self, /\r\n?|\n/g);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** `eachLine`, whose closure may also take the line's number. */
export function visitLines(lines: Iterable<string>, args: Value[], firstNumber: number): Value {
  const lambda = closure(args.at(-1));
  let number = isNumeric(args[0]) ? integer(args[0]) : firstNumber;
  for (const line of lines) callForEffect(lambda, lambda.arity === 2 ? [line, number++] : [line]);
  return null;
}

function substring(self: string, [from, to = self.length]: Value[]): string {
  const [start, end] = [integer(from), integer(to)];
  if (start >= 0 && start <= end && end <= self.length) return self.slice(start, end);
  throw failure(
    'StringIndexOutOfBoundsException',
    `a string of length ${self.length} has no part from ${start} to ${end}`,
  );
}

function getAt(self: string, [index]: Value[]): Value {
  if (index instanceof Range) {
    const { start, end, isReversed } = spanOf(index, self.length);
    const part = substring(self, [start, end]);
    return isReversed ? charged(reversed(part)) : part;
  }
  if (isSequence(index)) return pickedFrom(charged(unitsOf(self)), index).join('');

  const unit = self[fromStart(index, self.length)];
  if (unit === undefined) throw outOfBounds(index, self.length, 'String');
  return unit;
}

/** As Java has it: the difference of the first characters that differ, or else of the lengths. */
function compareTo(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return a.charCodeAt(i) - b.charCodeAt(i);
  }
  return a.length - b.length;
}

function center(self: string, [width, padding = ' ']: Value[]): string {
  const spare = Math.max(0, integer(width) - self.length);
  return filler(Math.floor(spare / 2), text(padding)) + self + filler(Math.ceil(spare / 2), text(padding));
}

function tokenize(self: string, [delimiters = ' \t\n\r\f']: Value[]): Value {
  const marks = [...new Set(text(delimiters))].join('');
  const anyOf = new RegExp(`[${marks.replace(/[\\\]^-]/g, '\\$&')}]`, 'g');
  return piecesOf(self, anyOf).filter((token) => token !== '');
}

function count(self: string, [sought]: Value[]): number {
  const part = text(sought);
  let found = 0;
  for (let at = indexIn(self, part); at >= 0 && at < self.length; at = indexIn(self, part, at + 1)) {
    tick();
    found++;
  }
  return found;
}

function stripIndent(self: string, [width]: Value[]): string {
  const indents = linesOf(self)
    .filter((line) => line.trim() !== '')
    .map((line) => line.search(/\S/));
  const least = isNumeric(width) ? amount(width) : indents.reduce((a, b) => Math.min(a, b), indents[0] ?? 0);
  return piecesOf(self, /\n/g)
    .map((line) => line.slice(least))
    .join('\n');
}

function stripMargin(self: string, [margin = '|']: Value[]): string {
  const strip = (line: string) =>
    line.trimStart().startsWith(text(margin)) ? line.trimStart().slice(1) : line;
  return piecesOf(self, /\n/g).map(strip).join('\n');
}

function leadingLength(self: string, test: Argument): number {
  const holds = predicate(closure(test));
  const firstMiss = characters(self).findIndex((unit) => !holds(unit));
  return firstMiss < 0 ? self.length : firstMiss;
}

function after(self: string, part: string): string {
  const at = indexIn(self, part);
  return at < 0 ? '' : self.slice(at + part.length);
}

const shifted = (self: string, by: number) =>
  self.slice(0, -1) + String.fromCharCode(self.charCodeAt(self.length - 1) + by);
const before = (self: string, part: string) => self.slice(0, Math.max(0, indexIn(self, part)));
const lower = (value: Argument) => text(value).toLowerCase();

const numberMethods = Object.fromEntries(
  NUMBER_TYPES.flatMap((type): [string, Method<string>][] => [
    [`to${type}`, (self) => parseNumber(self.trim(), type)],
    [`is${type}`, (self) => tryParseNumber(self.trim(), type) !== undefined],
  ]),
);

export const stringMethods = methodTable((value) => typeof value === 'string', {
  length: (self) => self.length,
  size: (self) => self.length,
  isEmpty: (self) => self === '',
  isBlank: (self) => self.trim() === '',
  isAllWhitespace: (self) => self.trim() === '',
  charAt: (self, [index]) => new Character(self[position(index, self.length)]),
  codePointAt: (self, [index]) => self.codePointAt(position(index, self.length)) ?? 0,
  getAt,
  substring,
  subSequence: substring,

  contains: (self, [part]) => indexIn(charged(self), text(part)) >= 0,
  containsIgnoreCase: (self, [part]) => indexIn(lower(self), lower(part)) >= 0,
  startsWith: (self, [start, offset = 0]) => self.startsWith(text(start), integer(offset)),
  startsWithAny: (self, starts) => starts.some((start) => self.startsWith(text(start))),
  startsWithIgnoreCase: (self, [start]) => lower(self).startsWith(lower(start)),
  endsWith: (self, [end]) => self.endsWith(text(end)),
  endsWithAny: (self, ends) => ends.some((end) => self.endsWith(text(end))),
  endsWithIgnoreCase: (self, [end]) => lower(self).endsWith(lower(end)),
  indexOf: (self, [part, from = 0]) => indexIn(self, sought(part), integer(from)),
  lastIndexOf: (self, [part, from = self.length]) => lastIndexIn(self, sought(part), integer(from)),
  count,
  equalsIgnoreCase: (self, [other]) => other !== null && lower(self) === lower(other),
  compareTo: (self, [other]) => compareTo(self, text(other)),
  compareToIgnoreCase: (self, [other]) => compareTo(lower(self), lower(other)),

  toUpperCase: (self) => self.toUpperCase(),
  toLowerCase: (self) => self.toLowerCase(),
  capitalize: (self) => capitalised(self),
  uncapitalize: (self) => self.charAt(0).toLowerCase() + self.slice(1),
  trim,
  strip: (self) => self.trim(),
  stripLeading: (self) => self.trimStart(),
  stripTrailing: (self) => self.trimEnd(),
  stripIndent,
  stripMargin,
  normalize: (self) => replaceEach(self, /\r\n?/g, () => '\n'),
  padLeft: (self, [width, padding = ' ']) => filler(integer(width) - self.length, text(padding)) + self,
  padRight: (self, [width, padding = ' ']) => self + filler(integer(width) - self.length, text(padding)),
  center,
  reverse: reversed,
  replace,
  tr,
  formatted: javaFormat,
  intern: (self) => self,

  plus: (self, [other = null]) => self + groovyText(other),
  concat: (self, [other]) => self + text(other),
  minus: withoutFirst,
  multiply: (self, [times]) => repeated(self, amount(times)),
  repeat: (self, [times]) => repeated(self, amount(times)),
  next: (self) => shifted(self, 1),
  previous: (self) => shifted(self, -1),

  take: (self, [length]) => self.slice(0, amount(length)),
  drop: (self, [length]) => self.slice(amount(length)),
  takeRight: (self, [length]) => self.slice(Math.max(0, self.length - amount(length))),
  dropRight: (self, [length]) => self.slice(0, Math.max(0, self.length - amount(length))),
  takeWhile: (self, [test]) => self.slice(0, leadingLength(self, test)),
  dropWhile: (self, [test]) => self.slice(leadingLength(self, test)),
  takeAfter: (self, [part]) => after(self, text(part)),
  takeBefore: (self, [part]) => before(self, text(part)),
  takeBetween: (self, [from, to = from]) => before(after(self, text(from)), text(to)),

  tokenize,
  readLines: linesOf,
  eachLine: (self, args) => visitLines(linesOf(self), args, 0),
  toList: (self) => unitsOf(self),
  toSet: (self) => new ValueSet(unitsOf(self)),
  toCharArray: characters,
  getChars: characters,
  getBytes: (self, [charset]) => new Binary(encodeText(self, charset), 'byte[]'),

  ...numberMethods,
  isNumber: (self) => tryParseNumber(self.trim(), 'BigDecimal') !== undefined,
  toBoolean: (self) => ['true', 'y', '1'].includes(lower(self.trim())),
  toCharacter: (self) => new Character(self[position(0, self.length)]),
});

function stringFrom([content = '', charset]: Value[]): string {
  if (content instanceof Binary) return decodeText(content.bytes, charset);
  return isSequence(content) ? joined(items(content), text, '') : textOf(content);
}

export const stringClass: ClassDefinition = {
  name: 'String',
  construct: stringFrom,
  methods: {
    valueOf: ([value = null]: Value[]) => textOf(value),
    format: (args) => javaFormat(text(args[0]), args.slice(1)),
    join: ([separator, ...parts]) =>
      joined(isSequence(parts[0]) ? items(parts[0]) : parts, textOf, text(separator)),
  },
};
