import { isToken, Order } from '../../../bytecode/tokens.ts';
import { type MapEntry, ValueMap } from '../../../values/map.ts';
import { collectionItems } from '../../../values/members.ts';
import { Lambda, type Value } from '../../../values/value.ts';
import { ByIdentity } from '../../plan/inline-steps.ts';
import { type Mapper, MapStep } from '../../plan/shapes.ts';
import { type Detail, type Plan, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { BatchStream, forEachIn, type Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { type Keyed, Sorter, type SortOrder } from './sorter.ts';

const SPARE_ROWS = 32;

function traitsOfOrders(orders: readonly SortOrder[]): number {
  return (
    (orders.includes(Order.shuffle) ? Trait.random : 0) |
    (orders.some((each) => each instanceof Lambda) ? Trait.lambda : 0)
  );
}

function sortDetails(by: readonly Plan[], orders: readonly SortOrder[]): Detail {
  return by.map((key, at) => [key, orders[at] instanceof Lambda ? 'lambda' : orders[at]]);
}

/** It drains its input. A traverser for which a `by()` has no result is dropped. */
export class OrderStep extends Step {
  /** Set by OrderLimitStrategy, when no more than this many results will be asked for. */
  readonly limit: number | undefined = undefined;

  constructor(
    by: readonly Plan[],
    readonly orders: readonly SortOrder[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'OrderGlobalStep';
  }

  override get traits(): number {
    return Trait.barrier | traitsOfOrders(this.orders);
  }

  protected override details(): readonly Detail[] {
    return [sortDetails(this.by, this.orders), this.limit === undefined ? undefined : `top(${this.limit})`];
  }

  open(input: Stream, context: Context): Stream {
    // In a loop, the limit() counts each round apart.
    const limit = context.isInLoop ? undefined : this.limit;
    const sorter = new Sorter(
      this.by.map((key) => context.mapper(key)),
      this.orders,
      this.seed,
    );
    return new BatchStream(
      input,
      () => (limit === undefined ? sorter.sort(context.gather(input)) : top(input, sorter, limit, context)),
      this.span,
    );
  }
}

/** Keeps the best rows so far. Most of the rest need only one comparison, with the worst of those. */
function top(input: Stream, sorter: Sorter<Traverser>, limit: number, context: Context): Traverser[] {
  let rows: Keyed<Traverser>[] = [];
  let worstKept: Keyed<Traverser> | undefined;
  let room = 2 * limit + SPARE_ROWS;

  forEachIn(input, (traverser) => {
    if (worstKept && sorter.isBehind(traverser, worstKept)) return;

    const row = sorter.keyed(traverser);
    if (!row || (worstKept && sorter.compare(row, worstKept) > 0) || rows.push(row) < room) return;

    // Rows that tie with the worst one stay, as they may yet merge with one that is ahead of it.
    const worst = rows.sort(sorter.compare)[Math.max(limit - 1, 0)];
    rows = rows.filter((each) => sorter.compare(each, worst) <= 0);
    room = 2 * rows.length + SPARE_ROWS;
    worstKept = worst;
  });

  const merged = context.newQueue();
  for (const { item } of rows.sort(sorter.compare)) merged.add(item);
  return merged.takeAll();
}

class OrderLocalStep extends MapStep {
  constructor(
    by: readonly Plan[],
    private readonly orders: readonly SortOrder[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'OrderLocalStep';
  }

  override get traits(): number {
    return traitsOfOrders(this.orders);
  }

  override get isProductive(): boolean {
    return true;
  }

  protected override details(): readonly Detail[] {
    return [sortDetails(this.by, this.orders)];
  }

  mapper(context: Context): Mapper {
    const sorter = new Sorter<Value>(
      this.by.map((key) => context.valueMapper(key)),
      this.orders,
      this.seed,
    );

    return ({ value }) => {
      if (value instanceof ValueMap) {
        const entries = sorter.sort(value.entries()) as MapEntry[];
        return ValueMap.of(entries.map((entry) => [entry.key, entry.value]));
      }

      const items = collectionItems(value);
      return items ? sorter.sort(items) : value;
    };
  }
}

/** A closure of two arguments compares, and one of one argument picks the key. */
const isSortOrder = (arg: Value | undefined): arg is SortOrder =>
  isToken(arg, 'Order') || (arg instanceof Lambda && arg.arity === 2);

function order(call: StepCall): Step {
  const criteria = call.take('by').map((by) => {
    const [first, second] = by.args;
    if (second === undefined && isSortOrder(first))
      return { key: call.projection(undefined, by), order: first };
    return {
      key: call.projection(first, by),
      order: second instanceof Lambda || isSortOrder(second) ? second : Order.asc,
    };
  });
  if (criteria.length === 0) criteria.push({ key: [new ByIdentity()], order: Order.asc });

  const Kind = call.isLocal ? OrderLocalStep : OrderStep;
  return new Kind(
    criteria.map(({ key }) => key),
    criteria.map((criterion) => criterion.order),
  );
}

export const orderSteps: StepBuilders = { order };
