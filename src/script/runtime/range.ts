import { compareNumbers } from '../../values/arithmetic.ts';
import { equivalentLists, hashList } from '../../values/equivalence.ts';
import { tick } from '../../values/interrupt.ts';
import { isIntegral, isNumeric, toDouble } from '../../values/numbers.ts';
import { describe, textOf } from '../../values/text.ts';
import { Collection, type Value } from '../../values/value.ts';
import { failure } from './exceptions.ts';
import { add, isInt, subtract } from './math.ts';

/** The value `steps` after `start`. A string counts in its last character. */
function advance(start: Value, steps: number): Value {
  if (isNumeric(start)) return add(start, steps);

  const text = textOf(start);
  return text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + steps);
}

function distance(from: Value, to: Value): number | undefined {
  if (isInt(from) && isInt(to)) return to - from;
  if (isNumeric(from) && isNumeric(to)) return toDouble(subtract(to, from));
  if (typeof from !== 'string' || typeof to !== 'string') return undefined;

  const last = from.length - 1;
  const differInLast = last >= 0 && to.length === from.length && from.slice(0, last) === to.slice(0, last);
  return differInLast ? to.charCodeAt(last) - from.charCodeAt(last) : undefined;
}

/** `1..5`, `5..<1` or `'a'..'e'`. Its items are worked out as they are needed. */
export class Range extends Collection {
  readonly direction: 1 | -1;
  private readonly skipped: number;
  private readonly count: number;

  constructor(
    readonly from: Value,
    readonly operator: string,
    readonly to: Value,
  ) {
    super();
    const length = distance(from, to);
    if (length === undefined || !Number.isFinite(length)) {
      throw failure(
        'IllegalArgumentException',
        `there is no range from ${describe(from)} to ${describe(to)}`,
      );
    }

    this.direction = length < 0 ? -1 : 1;
    this.skipped = Number(this.excludesFrom);
    const reachesEnd = Number.isInteger(length);
    this.count = Math.max(
      0,
      Math.floor(Math.abs(length)) + 1 - this.skipped - Number(this.excludesTo && reachesEnd),
    );
  }

  get typeName(): string {
    if (typeof this.from === 'string') return 'ObjectRange';
    return typeof this.from === 'number' && isIntegral(this.from) ? 'IntRange' : 'NumberRange';
  }

  get excludesFrom(): boolean {
    return this.operator.startsWith('<');
  }

  get excludesTo(): boolean {
    return this.operator.endsWith('<');
  }

  get size(): number {
    return this.count;
  }

  at(position: number): Value {
    const steps = (position + this.skipped) * this.direction;
    return isInt(this.from) ? this.from + steps : advance(this.from, steps);
  }

  has(item: Value): boolean {
    const position = (distance(this.from, item) ?? Number.NaN) * this.direction - this.skipped;
    return Number.isInteger(position) && position >= 0 && position < this.count;
  }

  surrounds(item: Value): boolean {
    if (!isNumeric(item) || !isNumeric(this.from) || !isNumeric(this.to)) return this.has(item);

    const afterStart = compareNumbers(item, this.from) * this.direction;
    const beforeEnd = compareNumbers(this.to, item) * this.direction;
    return (
      (this.excludesFrom ? afterStart > 0 : afterStart >= 0) &&
      (this.excludesTo ? beforeEnd > 0 : beforeEnd >= 0)
    );
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (let position = 0; position < this.count; position++) {
      tick();
      yield this.at(position);
    }
  }

  override equals(other: Value): boolean {
    return (
      other instanceof Range && other.size === this.size && equivalentLists(this.firstItems, other.firstItems)
    );
  }

  override hash(): number {
    return hashList([this.size, ...this.firstItems]);
  }

  toString(): string {
    return textOf(this.from) + this.operator + textOf(this.to);
  }

  /** With the size, they settle all the others. */
  private get firstItems(): Value[] {
    return Array.from({ length: Math.min(this.count, 2) }, (_, position) => this.at(position));
  }
}
