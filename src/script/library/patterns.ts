/** Regular expressions: the methods of strings that take one, Pattern and Matcher. */

import { userRegex } from '../../values/stoppable-regex.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { failure } from '../runtime/exceptions.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { Matcher, matchValue, Pattern } from '../runtime/patterns.ts';
import { listOfClass } from '../runtime/types.ts';
import { type Argument, closure, integer, text } from './arguments.ts';
import { checkListLength, flatMapped } from './limits.ts';
import { replaceEach } from './long-text.ts';
import { loopingMethods } from './sequences.ts';

const FLAGS = { CASE_INSENSITIVE: 2, COMMENTS: 4, MULTILINE: 8, DOTALL: 32, UNICODE_CASE: 64 };
const FLAG_LETTERS = { i: FLAGS.CASE_INSENSITIVE, x: FLAGS.COMMENTS, m: FLAGS.MULTILINE, s: FLAGS.DOTALL };

const pattern = (value: Argument) => (value instanceof Pattern ? value : new Pattern(text(value)));

function group(match: RegExpExecArray, which: Argument = 0): string | null {
  const exists = typeof which === 'string' ? match.groups && which in match.groups : integer(which) in match;
  if (!exists) throw failure('IndexOutOfBoundsException', `the pattern has no group ${which}`);
  return (typeof which === 'string' ? match.groups?.[which] : match[integer(which)]) ?? null;
}

/** A closure's answer, or a template in which `$1` and `${name}` stand for groups. */
function replacementFor(match: RegExpExecArray, replacement: Argument): string {
  if (replacement instanceof Lambda) return groovyText(replacement.call([matchValue(match)]));

  const reference = match.length > 10 ? /\\(.)|\$(\d\d?)|\$\{(\w+)\}/gs : /\\(.)|\$(\d)|\$\{(\w+)\}/gs;
  return text(replacement).replace(
    reference,
    (_, escaped?: string, number?: string, name?: string) =>
      escaped ?? group(match, name ?? Number(number)) ?? '',
  );
}

function replaceAll(self: string, sought: Pattern, by: Argument): string {
  return replaceEach(self, sought.everywhere, (match) => replacementFor(match, by));
}

function replaceFirst(self: string, sought: Pattern, by: Argument): string {
  const match = sought.matchFrom(self, 0);
  if (!match) return self;
  return self.slice(0, match.index) + replacementFor(match, by) + self.slice(match.index + match[0].length);
}

/** Java's split: with no limit, empty strings at the end are dropped. */
export function split(self: string, separator: Pattern, limit = 0): string[] {
  const parts: string[] = [];
  let at = 0;
  for (const { index, 0: matched } of separator.matchAll(self)) {
    if (parts.length === limit - 1) break;
    if (index === 0 && matched === '') continue;

    checkListLength(parts.push(self.slice(at, index)));
    at = index + matched.length;
  }
  if (parts.length === 0) return [self];

  parts.push(self.slice(at));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

const wordsIn = (self: string) => flatMapped(new Pattern('\\S+').matchAll(self), ([word]) => [word]);

const found = (match: RegExpExecArray, apply: Argument) =>
  apply === undefined ? match[0] : closure(apply).call([matchValue(match)]);

export const textSearchMethods = methodTable((value) => typeof value === 'string', {
  matches: (self, [sought]) => pattern(sought).matchWhole(self) !== null,
  replaceAll: (self, [sought, by]) => replaceAll(self, pattern(sought), by),
  replaceFirst: (self, [sought, by]) => replaceFirst(self, pattern(sought), by),
  split(self, [separator, limit = 0]) {
    const parts = separator === undefined ? wordsIn(self) : split(self, pattern(separator), integer(limit));
    return listOfClass(parts, 'String[]');
  },
  find(self, args, site) {
    if (args[0] instanceof Lambda) return loopingMethods.find(self, args, site);

    const match = pattern(args[0]).matchFrom(self, 0);
    return match && found(match, args[1]);
  },
  findAll(self, args, site) {
    if (args[0] instanceof Lambda) return loopingMethods.findAll(self, args, site);
    return flatMapped(pattern(args[0]).matchAll(self), (match) => [found(match, args[1])]);
  },
  eachMatch(self, [sought, action]) {
    for (const match of pattern(sought).matchAll(self)) found(match, closure(action));
    return self;
  },
  bitwiseNegate: (self) => new Pattern(self),
});

export const patternMethods = methodTable((value) => value instanceof Pattern, {
  matcher: (self, [subject]) => new Matcher(self, text(subject)),
  pattern: (self) => self.source,
  split: (self, [subject, limit = 0]) => split(text(subject), self, integer(limit)),
});

function groupCount({ pattern }: Matcher): number {
  const { source, flags } = pattern.everywhere;
  return (userRegex(`${source}|`, flags).exec('')?.length ?? 1) - 1;
}

export const matcherMethods = methodTable((value) => value instanceof Matcher, {
  find(self, args, site) {
    if (args[0] instanceof Lambda) return loopingMethods.find(self, args, site);
    return (args.length > 0 ? self.reset(integer(args[0])) : self).find();
  },
  matches: (self) => self.matches(),
  lookingAt: (self) => self.reset().find() && self.current.index === 0,
  reset: (self) => self.reset(),
  group: (self, [which]) => group(self.current, which),
  start: (self) => self.current.index,
  end: (self) => self.current.index + self.current[0].length,
  groupCount,
  hasGroup: (self) => groupCount(self) > 0,
  size: (self) => BigInt(self.count()),
  getCount: (self) => self.count(),
  pattern: (self) => self.pattern,
  replaceAll: (self, [by]) => replaceAll(self.text, self.pattern, by),
  replaceFirst: (self, [by]) => replaceFirst(self.text, self.pattern, by),
});

function compile([source, flags = 0]: Value[]): Pattern {
  const letters = Object.entries(FLAG_LETTERS).map(([letter, bit]) => (integer(flags) & bit ? letter : ''));
  return new Pattern(text(source), letters.join(''));
}

export const patternClasses: ClassDefinition[] = [
  {
    name: 'Pattern',
    constants: FLAGS,
    methods: {
      compile,
      matches: ([source, subject]) => pattern(source).matchWhole(text(subject)) !== null,
      quote: ([literal]) => `\\Q${text(literal).replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
    },
  },
  { name: 'Matcher', methods: { quoteReplacement: ([literal]) => text(literal).replace(/[\\$]/g, '\\$&') } },
];
