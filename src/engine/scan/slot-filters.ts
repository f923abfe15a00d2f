/** `has()` conditions as tests on slots, which read the columns and make no elements. */
import { type Matcher, matcherOf } from '../../bytecode/matcher.ts';
import { Comparison, Connective, type Predicate } from '../../bytecode/predicate.ts';
import { T } from '../../bytecode/tokens.ts';
import { Tag } from '../../graph/column.ts';
import type { ElementTable } from '../../graph/element-table.ts';
import { type PropertyColumn, PropertyList } from '../../graph/property-column.ts';
import { isNumeric, numberType, toDouble } from '../../values/numbers.ts';
import { type Condition, idMatcher } from '../steps/filter/has.ts';

/** Slots side by side with their bulks. A scan has no bulks. */
export interface SlotList {
  readonly slots: Int32Array;
  readonly bulks: Float64Array | undefined;
  size: number;
}

export abstract class SlotFilter {
  abstract test(slot: number): boolean;

  /** Drops the slots that fail. The common filters have a loop of their own, into which their test is inlined. */
  narrow(list: SlotList): void {
    const { slots, bulks, size } = list;
    let kept = 0;
    for (let at = 0; at < size; at++) {
      if (!this.test(slots[at])) continue;
      if (bulks) bulks[kept] = bulks[at];
      slots[kept++] = slots[at];
    }
    list.size = kept;
  }
}

export class FunctionFilter extends SlotFilter {
  constructor(readonly test: (slot: number) => boolean) {
    super();
  }
}

class LabelFilter extends SlotFilter {
  private readonly code: number;

  constructor(
    private readonly table: ElementTable,
    label: string,
  ) {
    super();
    this.code = table.labels.find(label);
  }

  test(slot: number): boolean {
    return this.table.labelCodes[slot] === this.code;
  }

  override narrow(list: SlotList): void {
    const { slots, bulks, size } = list;
    const { labelCodes } = this.table;
    const { code } = this;

    // Every slot is written, and only the count depends on the test, so there is no branch to mispredict.
    let kept = 0;
    for (let at = 0; at < size; at++) {
      const slot = slots[at];
      if (bulks) bulks[kept] = bulks[at];
      slots[kept] = slot;
      kept += Number(labelCodes[slot] === code);
    }
    list.size = kept;
  }
}

class ValueFilter extends SlotFilter {
  constructor(
    protected readonly column: PropertyColumn,
    private readonly matches: Matcher,
  ) {
    super();
  }

  test(slot: number): boolean {
    const cell = this.column.get(slot);
    if (cell === undefined) return false;
    if (this.column.hasLists && cell instanceof PropertyList)
      return cell.records.some(({ value }) => this.matches(value));
    return this.matches(cell);
  }
}

/** Numbers strictly between the two pass, and those strictly outside fail. */
interface Interval {
  readonly low: number;
  readonly high: number;
}

/** Decides unboxed numbers by an interval. Those on its bounds, and all other values, get the full test. */
class IntervalFilter extends ValueFilter {
  constructor(
    column: PropertyColumn,
    matches: Matcher,
    private readonly interval: Interval,
  ) {
    super(column, matches);
  }

  override narrow(list: SlotList): void {
    const { slots, bulks, size } = list;
    const { tags, numbers } = this.column;
    const { low, high } = this.interval;

    let kept = 0;
    for (let at = 0; at < size; at++) {
      const slot = slots[at];
      if (bulks) bulks[kept] = bulks[at];
      slots[kept] = slot;

      const tag = slot < tags.length ? tags[slot] : Tag.object;
      if (tag === Tag.absent) continue;

      const number = tag === Tag.object ? low : numbers[slot];
      if (number === low || number === high) kept += Number(this.test(slot));
      else kept += Number(number > low) & Number(number < high);
    }
    list.size = kept;
  }
}

function intervalOf(predicate: Predicate): Interval | undefined {
  if (predicate instanceof Connective && predicate.operator === 'and') {
    const parts = predicate.parts.map(intervalOf);
    if (!parts.every((part) => part !== undefined)) return undefined;
    return {
      low: Math.max(...parts.map(({ low }) => low)),
      high: Math.min(...parts.map(({ high }) => high)),
    };
  }
  if (!(predicate instanceof Comparison)) return undefined;

  // An Integer is rounded to compare it with a Float, which an interval would not do.
  const { relation, operand } = predicate;
  if (!isNumeric(operand) || numberType(operand) === 'Float') return undefined;

  const bound = toDouble(operand);
  if (relation === 'eq') return { low: bound, high: bound };
  if (relation === 'lt' || relation === 'lte') return { low: Number.NEGATIVE_INFINITY, high: bound };
  return relation === 'gt' || relation === 'gte' ? { low: bound, high: Number.POSITIVE_INFINITY } : undefined;
}

const NOTHING = new FunctionFilter(() => false);

function slotFilter(table: ElementTable, { key, predicate }: Condition): SlotFilter {
  if (typeof key === 'string') {
    const column = table.columns.get(key);
    if (!column) return NOTHING;

    const interval = intervalOf(predicate);
    return interval
      ? new IntervalFilter(column, matcherOf(predicate), interval)
      : new ValueFilter(column, matcherOf(predicate));
  }

  if (key === T.id) {
    const matches = idMatcher(predicate);
    return new FunctionFilter((slot) => matches(table.ids.get(slot)));
  }
  if (key !== T.label) return NOTHING;

  const label =
    predicate instanceof Comparison && predicate.relation === 'eq' ? predicate.operand : undefined;
  if (typeof label === 'string') return new LabelFilter(table, label);

  const matches = matcherOf(predicate);
  const verdicts: boolean[] = [];
  return new FunctionFilter((slot) => (verdicts[table.labelCodes[slot]] ??= matches(table.labelAt(slot))));
}

/** They hold until the table next gets a new label or key. */
export function slotFilters(table: ElementTable, conditions: readonly Condition[]): SlotFilter[] {
  return conditions.map((condition) => slotFilter(table, condition));
}
