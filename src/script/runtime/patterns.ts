/** Java's Pattern and Matcher, and the `case` test that patterns, classes, ranges and closures share. */

import { JavaClass } from '../../bytecode/classes.ts';
import { equivalent } from '../../values/equivalence.ts';
import { illegalState } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { javaRegex } from '../../values/regex.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { userRegex } from '../../values/stoppable-regex.ts';
import { Collection, Lambda, type Value, ValueObject } from '../../values/value.ts';
import { areEqual } from './comparison.ts';
import { groovyText } from './groovy-text.ts';
import { Range } from './range.ts';
import { viewOf } from './sequences.ts';
import { isTrue, Truthful } from './truth.ts';
import { isInstance } from './types.ts';

export class Pattern extends ValueObject {
  readonly everywhere: RegExp;
  private anchored: RegExp | undefined;

  constructor(
    readonly source: string,
    flags = '',
  ) {
    super();
    this.everywhere = javaRegex(source, `g${flags}`);
  }

  static of(value: Value): Pattern {
    return value instanceof Pattern ? value : new Pattern(groovyText(value));
  }

  get typeName(): string {
    return 'Pattern';
  }

  matchWhole(text: string): RegExpExecArray | null {
    const { source, flags } = this.everywhere;
    this.anchored ??= userRegex(`(?<![^])(?:${source})(?![^])`, flags.replace('g', ''));
    return this.anchored.exec(text);
  }

  matchFrom(text: string, start: number): RegExpExecArray | null {
    this.everywhere.lastIndex = start;
    const match = this.everywhere.exec(text);
    this.everywhere.lastIndex = 0;
    return match;
  }

  matchAll(text: string): RegExpExecArray[] {
    return [...text.matchAll(this.everywhere)];
  }

  toString(): string {
    return this.source;
  }
}

/** The matched text, or if the pattern has groups, a list of it and them. */
export function matchValue(match: RegExpExecArray): Value {
  return match.length === 1 ? match[0] : Array.from(match, (group) => group ?? null);
}

export class Matcher extends Truthful implements Iterable<Value> {
  private last: RegExpExecArray | null = null;
  private position = 0;

  constructor(
    readonly pattern: Pattern,
    readonly text: string,
  ) {
    super();
  }

  get typeName(): string {
    return 'Matcher';
  }

  get current(): RegExpExecArray {
    if (!this.last) throw illegalState('the matcher has no match yet', 'call find() or matches() first');
    return this.last;
  }

  reset(position = 0): this {
    this.position = position;
    this.last = null;
    return this;
  }

  find(): boolean {
    return this.moveTo(this.pattern.matchFrom(this.text, this.position));
  }

  matches(): boolean {
    return this.moveTo(this.pattern.matchWhole(this.text));
  }

  asBoolean(): boolean {
    return this.reset().find();
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.pattern.matchAll(this.text).map(matchValue).values();
  }

  toString(): string {
    return `java.util.regex.Matcher[pattern=${this.pattern} region=0,${this.text.length} lastmatch=${this.last?.[0] ?? ''}]`;
  }

  private moveTo(match: RegExpExecArray | null): boolean {
    this.last = match;
    if (match) this.position = match.index + Math.max(match[0].length, 1);
    return match !== null;
  }
}

/** Java's `contains`, to which 1 and 1L differ. */
export function hasItem(items: Value, item: Value): boolean {
  if (items instanceof ValueSet || items instanceof BulkSet || items instanceof Range) return items.has(item);
  return viewOf(items).some((each) => equivalent(each, item));
}

/** Whether `case label:` takes the value, which is also what `value in label` and `grep` ask. */
export function isCase(label: Value, value: Value): boolean {
  if (label instanceof JavaClass) return isInstance(value, label.simpleName);
  if (label instanceof Pattern) return value !== null && label.matchWhole(groovyText(value)) !== null;
  if (label instanceof Lambda) return label.test([value]);
  if (label instanceof ValueMap) return isTrue(label.get(value) ?? null);
  if (Array.isArray(label) || label instanceof Collection) return hasItem(label, value);
  return typeof label === 'string' ? value !== null && label === groovyText(value) : areEqual(label, value);
}
