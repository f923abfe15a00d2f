/** `count()`, `sum()`, `mean()`, `min()` and `max()`, over the stream or over each list. */

import { ValueMap } from '../../../values/map.ts';
import { unfolded } from '../../../values/members.ts';
import { isNumeric, long, toDouble } from '../../../values/numbers.ts';
import { capitalised } from '../../../values/text.ts';
import { Collection, type Value } from '../../../values/value.ts';
import { type Mapper, MapStep, ValueStep } from '../../plan/shapes.ts';
import type { Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import { type AccumulatorMaker, ReducingStep } from './reducing-step.ts';
import { Count, Extreme, Mean, Sum, type Tally } from './tallies.ts';

export abstract class TallyStep extends ReducingStep {
  abstract tally(earlier?: Value): Tally;

  accumulators(): AccumulatorMaker {
    return (earlier) => this.tally(earlier);
  }
}

export class CountStep extends TallyStep {
  get name(): string {
    return 'CountGlobalStep';
  }

  tally(earlier?: Value): Tally {
    return new Count(isNumeric(earlier) ? toDouble(earlier) : 0);
  }
}

type Total = 'sum' | 'mean' | 'min' | 'max';

function tallyFor(total: Total, step: Step): Tally {
  if (total === 'sum') return new Sum(step);
  return total === 'mean' ? new Mean(step) : new Extreme(total);
}

class TotalStep extends TallyStep {
  constructor(private readonly total: Total) {
    super();
  }

  get name(): string {
    return `${capitalised(this.total)}GlobalStep`;
  }

  tally(earlier?: Value): Tally {
    const tally = tallyFor(this.total, this);
    if (earlier !== undefined) tally.addValue(earlier, 1);
    return tally;
  }
}

class LocalTotalStep extends MapStep {
  constructor(private readonly total: Total) {
    super();
  }

  get name(): string {
    return `${capitalised(this.total)}LocalStep`;
  }

  mapper(): Mapper {
    return ({ value }) => {
      const tally = tallyFor(this.total, this);
      for (const item of unfolded(value)) tally.addValue(item, 1);
      return tally.result();
    };
  }
}

const sizeOf = (value: Value) =>
  value instanceof ValueMap || value instanceof Collection ? value.size : unfolded(value).length;
const totalling = (total: Total) => (call: StepCall) =>
  call.isLocal ? new LocalTotalStep(total) : new TotalStep(total);

export const totalSteps: StepBuilders = {
  count: (call) =>
    call.isLocal ? new ValueStep('CountLocalStep', (value) => long(sizeOf(value))) : new CountStep(),
  sum: totalling('sum'),
  mean: totalling('mean'),
  min: totalling('min'),
  max: totalling('max'),
};
