/** Java's Pattern and Matcher. */

import { illegalState } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { javaRegex } from '../../values/regex.ts';
import { userRegex } from '../../values/stoppable-regex.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { groovyText } from './groovy-text.ts';
import { Truthful } from './truth.ts';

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

  /** One at a time, as a long text may have more matches than memory can hold. */
  *matchAll(text: string): Generator<RegExpExecArray> {
    for (const match of text.matchAll(this.everywhere)) {
      tick();
      yield match;
    }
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

  count(): number {
    let count = 0;
    for (const _ of this.pattern.matchAll(this.text)) count++;
    return count;
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (const match of this.pattern.matchAll(this.text)) yield matchValue(match);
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
