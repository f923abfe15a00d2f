import { Bytecode, type Instruction } from '../../../bytecode/bytecode.ts';
import { CardinalityValue, isToken, T, type TokenOf } from '../../../bytecode/tokens.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { describe } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { operandValues } from '../../plan/operands.ts';
import { EffectStep } from '../../plan/shapes.ts';
import { type Detail, detailText, type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { isStored, propertyKey, writeProperty } from './writer.ts';

/** A `property()` call's cardinality, if it has one, and the keys and values after it. */
export function propertyArguments({
  args,
}: Instruction): [TokenOf<'Cardinality'> | undefined, readonly Value[]] {
  const [first] = args;
  if (isToken(first, 'Cardinality')) return [first, args.slice(1)];
  return [undefined, first === null ? args.slice(1) : args];
}

/** `property(map)` as one call for each entry; any other call as it is. */
export function propertyInstructions(instruction: Instruction): Instruction[] {
  const [cardinality, pairs] = propertyArguments(instruction);
  if (pairs.length > 1) return [instruction];

  const entries = pairs[0] instanceof ValueMap ? [...pairs[0]] : [];
  return entries.map(([key, value]) => {
    if (value instanceof CardinalityValue)
      return { ...instruction, args: [value.cardinality, key, value.value] };
    return { ...instruction, args: cardinality ? [cardinality, key, value] : [key, value] };
  });
}

export function foldsIntoAddV(instruction: Instruction): boolean {
  const [cardinality, pairs] = propertyArguments(instruction);
  return pairs.length === 2 && (!cardinality || isToken(pairs[0], 'T') || pairs[0] instanceof Bytecode);
}

/** Keys and values, given in turns, as `{key=[value], ...}`. */
export function pairsText(plans: readonly Plan[]): string {
  const pairs = plans.flatMap((key, index) =>
    index % 2 === 0 ? [`${detailText(key)}=[${detailText(plans[index + 1])}]`] : [],
  );
  return `{${pairs.join(', ')}}`;
}

/** Its children are the key and the value, and then those of each meta-property. */
export class AddPropertyStep extends EffectStep {
  constructor(
    readonly cardinality: TokenOf<'Cardinality'> | undefined,
    pairs: readonly Plan[],
  ) {
    super(pairs);
  }

  get name(): string {
    return 'AddPropertyStep';
  }

  override get traits(): number {
    return Trait.writes;
  }

  protected override details(): readonly Detail[] {
    return [this.cardinality, pairsText(this.children)];
  }

  effect(context: Context) {
    const evaluate = operandValues(this.children, context, this);

    return (traverser: Traverser) => {
      const element = traverser.value;
      if (!isStored(element)) throw this.needs('an element of the graph', element);
      if (this.cardinality && !(element instanceof StoredVertex)) {
        throw this.failure(`only a vertex's properties have a cardinality, but this is ${describe(element)}`);
      }

      const [key, value, ...more] = evaluate(traverser);
      const meta: [string, Value][] = [];
      let id: Value | undefined;
      for (let i = 0; i < more.length; i += 2) {
        if (more[i] === T.id) id = more[i + 1];
        else meta.push([propertyKey(more[i]), more[i + 1]]);
      }
      writeProperty(context.run, element, propertyKey(key), value, {
        cardinality: this.cardinality?.name,
        id,
        meta,
      });
    };
  }
}

export function pairPlans(call: StepCall, instruction: Instruction): Plan[] {
  const [, pairs] = propertyArguments(instruction);
  const { span } = instruction;
  if (pairs.length % 2 !== 0)
    throw new QueryError(`property() has no value for the key ${pairs.at(-1)}`, { span });
  if (isToken(pairs[0], 'T') && pairs[1] === null)
    throw new QueryError(`the value of T.${pairs[0]} cannot be null`, { span });
  return pairs.map((arg) => call.operand(arg));
}

export const addPropertySteps: StepBuilders = {
  property: (call) =>
    new AddPropertyStep(propertyArguments(call.instruction)[0], pairPlans(call, call.instruction)),
};
