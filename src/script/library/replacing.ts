/** The methods of strings that replace plain text. Those that take a pattern are in patterns.ts. */
import { tick } from '../../values/interrupt.ts';
import type { Value } from '../../values/value.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { Pattern } from '../runtime/patterns.ts';
import { Range } from '../runtime/range.ts';
import { map, text } from './arguments.ts';
import { checkTextLength } from './limits.ts';
import { indexIn, replaceEach } from './long-text.ts';

interface Target {
  readonly from: string;
  readonly to: string;
  /** Where it next occurs, or -1. */
  at: number;
}

function earliest(targets: readonly Target[]): Target | undefined {
  let first: Target | undefined;
  for (const target of targets) {
    if (target.at >= 0 && (!first || target.at < first.at)) first = target;
  }
  return first;
}

/** With a map, all of its keys are sought in one pass, so that a replacement is never replaced again. */
export function replace(self: string, [sought, replacement]: Value[]): string {
  if (sought === '') return replaceEach(self, /(?:)/g, () => text(replacement));

  const pairs = replacement === undefined ? [...map(sought)] : [[sought, replacement]];
  const targets = pairs
    .filter(([from]) => from !== '')
    .map(([from, to]): Target => ({ from: text(from), to: text(to), at: indexIn(self, text(from)) }));

  let result = '';
  let end = 0;
  for (let next = earliest(targets); next; next = earliest(targets)) {
    tick(targets.length);
    if (next.at >= end) {
      result += self.slice(end, next.at) + next.to;
      checkTextLength(result.length);
      end = next.at + next.from.length;
    }
    next.at = indexIn(self, next.from, end);
  }
  return result + self.slice(end);
}

/** `text - part`. */
export function withoutFirst(self: string, [sought = null]: Value[]): string {
  if (sought instanceof Pattern) {
    const match = sought.matchFrom(self, 0);
    return match ? self.slice(0, match.index) + self.slice(match.index + match[0].length) : self;
  }

  const part = groovyText(sought);
  const at = indexIn(self, part);
  return at < 0 ? self : self.slice(0, at) + self.slice(at + part.length);
}

/** Spells out ranges such as `a-z`. */
const expanded = (set: string) =>
  replaceEach(set, /(.)-(.)/g, ([, from, to]) => [...new Range(from, '..', to)].join(''));

export function tr(self: string, args: Value[]): string {
  const [from, to] = [expanded(text(args[0])), expanded(text(args[1]))];

  const substitutes = new Map<string, string>();
  for (let i = 0; i < from.length; i++) substitutes.set(from[i], to[i] ?? to.slice(-1));

  return replaceEach(self, /[\s\S]/g, ([unit]) => substitutes.get(unit) ?? unit);
}
