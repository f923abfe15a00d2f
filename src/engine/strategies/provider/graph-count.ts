import { long } from '../../../values/numbers.ts';
import { type Mapper, MapStep } from '../../plan/shapes.ts';
import type { Detail } from '../../plan/step.ts';
import { inPlaceOf } from '../../plan/walk.ts';
import type { Context } from '../../runtime/context.ts';
import { type ElementKind, GraphStep, tableOf } from '../../steps/graph/graph-step.ts';
import { CountStep } from '../../steps/reduce/totals.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

class TableSizeStep extends MapStep {
  constructor(private readonly kind: ElementKind) {
    super();
  }

  get name(): string {
    return 'TinkerCountGlobalStep';
  }

  protected override details(): readonly Detail[] {
    return [this.kind];
  }

  mapper({ run }: Context): Mapper {
    return () => long(tableOf(run.graph, this.kind).size);
  }
}

/** Answers `g.V().count()` from the size of the table. `g.V(1).count()` stays. */
export const tinkerGraphCount: Strategy = {
  name: 'TinkerGraphCountStrategy',
  category: 'provider',
  concerns: anyOf(CountStep),

  apply(root) {
    const [all, count] = root;
    if (!(all instanceof GraphStep) || all.ids.length > 0 || !(count instanceof CountStep)) return root;
    return [...inPlaceOf(count, [new TableSizeStep(all.kind)]), ...root.slice(2)];
  },
};
