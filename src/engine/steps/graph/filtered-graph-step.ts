import { type Detail, Trait } from '../../plan/step.ts';
import type { Run } from '../../runtime/context.ts';
import { type Condition, conditionText } from '../filter/has.ts';
import { GraphStep, type Selection, tableOf } from './graph-step.ts';
import { allOf, candidateSlots, matchingSlots } from './slot-search.ts';

/** A `V()` or `E()` with the `has()` steps after it folded in, so that it can use an index or scan columns. */
export class FilteredGraphStep extends GraphStep {
  constructor(
    { kind, ids }: GraphStep,
    readonly conditions: readonly Condition[],
  ) {
    super(kind, ids);
  }

  override get name(): string {
    return 'TinkerGraphStep';
  }

  protected override details(): readonly Detail[] {
    return this.conditions.length === 0
      ? super.details()
      : [this.kind, this.ids, this.conditions.map(conditionText)];
  }

  override select(run: Run): Selection {
    if (this.conditions.length === 0) return super.select(run);

    const table = tableOf(run.graph, this.kind);
    const given = this.slotsById(run.graph);

    // A traversal that writes must find the elements that matched before it began.
    if (run.traits & Trait.writes)
      return { slots: matchingSlots(table, this.conditions, given), passes: undefined };
    return { slots: given ?? candidateSlots(table, this.conditions), passes: allOf(table, this.conditions) };
  }
}
