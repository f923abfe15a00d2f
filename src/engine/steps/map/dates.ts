import { isToken } from '../../../bytecode/tokens.ts';
import { DateTime, MAX_EPOCH_MILLIS, Moment } from '../../../values/dates.ts';
import { isIntegral, toDouble } from '../../../values/numbers.ts';
import type { Value } from '../../../values/value.ts';
import { operandValues } from '../../plan/operands.ts';
import { type Mapper, MapStep, ValueStep } from '../../plan/shapes.ts';
import type { Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { cannotParse } from './conversions.ts';

const MILLISECONDS_IN = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000 };

const withOffset = (moment: Moment) =>
  moment instanceof DateTime ? moment : new DateTime(moment.epochMillis);

function asDate(value: Value): DateTime {
  if (value instanceof Moment) return withOffset(value);
  if (isIntegral(value) && Math.abs(toDouble(value)) <= MAX_EPOCH_MILLIS)
    return new DateTime(toDouble(value));

  const parsed = typeof value === 'string' ? DateTime.parse(value) : undefined;
  if (!parsed) throw cannotParse(value, 'OffsetDateTime');
  return parsed;
}

function dateIn(value: Value, step: Step): DateTime {
  if (value instanceof Moment) return withOffset(value);
  throw step.needs('a date', value, 'convert it with asDate()');
}

function dateAdd(call: StepCall): Step {
  const [unit] = call.args;
  const shift = call.numbers()[0] * (isToken(unit, 'DT') ? MILLISECONDS_IN[unit.name] : 0);

  const add = (value: Value, step: Step) => {
    const date = dateIn(value, step).plusMillis(shift);
    if (Math.abs(date.epochMillis) > MAX_EPOCH_MILLIS)
      throw step.failure('the date would be more than 270,000 years from now');
    return date;
  };
  return new ValueStep('DateAddStep', add, call.args);
}

/** Null stands for the start of 1970. */
class DateDiffStep extends MapStep {
  get name(): string {
    return 'DateDiffStep';
  }

  mapper(context: Context): Mapper {
    const operands = operandValues(this.children, context, this);

    return (traverser) => {
      const date = dateIn(traverser.value, this);
      const [other] = operands(traverser);
      return BigInt(date.epochMillis - (other === null ? 0 : dateIn(other, this).epochMillis));
    };
  }
}

export const dateSteps: StepBuilders = {
  asDate: () => new ValueStep('AsDateStep', asDate),
  dateAdd,
  dateDiff: (call) => new DateDiffStep([call.operand(call.args[0])]),
};
