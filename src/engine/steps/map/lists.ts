/** Steps that treat the current value as a list. Their messages are worded as the official test suite requires. */

import { Bytecode } from '../../../bytecode/bytecode.ts';
import { tick } from '../../../values/interrupt.ts';
import { ValueMap } from '../../../values/map.ts';
import { iterableItems } from '../../../values/members.ts';
import { ValueSet } from '../../../values/set.ts';
import { capitalised, describe, textOf } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { operandValues } from '../../plan/operands.ts';
import { type Mapper, MapStep, ValueStep } from '../../plan/shapes.ts';
import type { Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';

type Items = readonly Value[];

function incomingItems(value: Value, name: string, step: Step): Items {
  const items = iterableItems(value);
  if (items) return items;
  if (value === null) throw step.failure(`Incoming traverser for ${name} step can't be null`);

  const message = `${name} step can only take an array or an Iterable type for incoming traversers, encountered ${describe(value)}`;
  throw step.failure(message, 'gather values into a list with fold()');
}

/** Combines the current list with another, which is given or comes from a traversal. */
class ListStep extends MapStep {
  protected readonly stepName: string;
  protected readonly isComputed: boolean;

  constructor(
    call: StepCall,
    private readonly operation: (mine: Items, other: Items) => Value,
  ) {
    super([call.operand(call.args[0])]);
    this.stepName = call.name;
    this.isComputed = call.args[0] instanceof Bytecode;
  }

  get name(): string {
    return `${capitalised(this.stepName)}Step`;
  }

  mapper(context: Context): Mapper {
    const operands = operandValues(this.children, context, this);
    return (traverser) => this.combine(traverser.value, () => operands(traverser)[0]);
  }

  protected combine(value: Value, other: () => Value): Value {
    return this.operation(incomingItems(value, this.stepName, this), this.otherItems(other()));
  }

  protected otherItems(other: Value): Items {
    const items = iterableItems(other);
    if (items) return items;

    const name = this.stepName;
    if (this.isComputed) {
      const found = other === null ? 'not null' : `encountered ${describe(other)}`;
      throw this.failure(
        `traversal argument for ${name} step must yield an iterable type, ${found}`,
        'end the traversal with fold()',
      );
    }
    if (other === null) throw this.failure(`Argument provided for ${name} step can't be null`);
    throw this.failure(
      `${name} step can only take an array or an Iterable as an argument, encountered ${describe(other)}`,
    );
  }
}

/** `merge()` also joins two maps, the argument's entries winning. */
class MergeStep extends ListStep {
  constructor(call: StepCall) {
    super(call, (mine, other) => new ValueSet([...mine, ...other]));
  }

  protected override combine(value: Value, other: () => Value): Value {
    if (!(value instanceof ValueMap)) return super.combine(value, other);

    const map = other();
    if (map instanceof ValueMap) return ValueMap.of([...value, ...map]);
    throw this.failure(
      `merge step expected provided argument to evaluate to a Map, encountered ${describe(map)}`,
    );
  }

  protected override otherItems(other: Value): Items {
    if (other instanceof ValueMap && !this.isComputed)
      throw this.failure('merge step type mismatch: expected argument to be Iterable but got Map');
    return super.otherItems(other);
  }
}

function membersOf(items: Items, where: 'in' | 'not in', others: Items): Value[] {
  const set = new ValueSet(others);
  return items.filter((item) => set.has(item) === (where === 'in'));
}

function product(mine: Items, other: Items): Value {
  return mine.flatMap((first) => {
    tick(other.length);
    return other.map((second) => [first, second]);
  });
}

function conjoin(call: StepCall): Step {
  const [separator] = call.strings();

  const join = (value: Value, step: Step) => {
    const items = incomingItems(value, 'conjoin', step);
    const texts = items.filter((item) => item !== null).map(textOf);
    return texts.length === 0 && items.length > 0 ? null : texts.join(separator);
  };
  return new ValueStep('ConjoinStep', join, [separator]);
}

export const listSteps: StepBuilders = {
  combine: (call) => new ListStep(call, (mine, other) => [...mine, ...other]),
  intersect: (call) => new ListStep(call, (mine, other) => new ValueSet(membersOf(mine, 'in', other))),
  difference: (call) => new ListStep(call, (mine, other) => new ValueSet(membersOf(mine, 'not in', other))),
  disjunct: (call) =>
    new ListStep(
      call,
      (mine, other) =>
        new ValueSet([...membersOf(mine, 'not in', other), ...membersOf(other, 'not in', mine)]),
    ),
  product: (call) => new ListStep(call, product),
  merge: (call) => new MergeStep(call),
  conjoin,
};
