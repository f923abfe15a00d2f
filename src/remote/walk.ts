import { Bytecode, type Instruction } from '../bytecode/bytecode.ts';
import { StrategySpec } from '../bytecode/classes.ts';
import {
  Comparison,
  Connective,
  CustomPredicate,
  isPredicate,
  Negation,
  operandsOf,
  type Predicate,
} from '../bytecode/predicate.ts';
import { CardinalityValue } from '../bytecode/tokens.ts';
import { ValueMap } from '../values/map.ts';
import { ValueSet } from '../values/set.ts';
import type { Value } from '../values/value.ts';

function partsOf(value: Value): readonly Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof ValueSet) return value.items();
  if (value instanceof ValueMap) return [...value.keys(), ...value.values()];
  if (value instanceof StrategySpec) return [value.settings];
  if (value instanceof CardinalityValue) return [value.cardinality, value.value];
  return isPredicate(value) && !(value instanceof CustomPredicate) ? operandsOf(value) : [];
}

/** An instruction's arguments and all that they hold, short of looking into child traversals. */
export function valuesIn({ args }: Instruction): Value[] {
  const values = [...args];
  for (const value of values) {
    for (const part of partsOf(value)) values.push(part);
  }
  return values;
}

/** Every instruction, at any depth. */
export function* instructionsIn({ sources, steps }: Bytecode): Generator<Instruction> {
  for (const instruction of [...sources, ...steps]) {
    yield instruction;
    for (const value of valuesIn(instruction)) {
      if (value instanceof Bytecode) yield* instructionsIn(value);
    }
  }
}

export interface Rewrite {
  instruction(instruction: Instruction): Instruction;
  leaf(value: Value): Value;
}

function rewriteValue(value: Value, rewrite: Rewrite): Value {
  const again = (part: Value) => rewriteValue(part, rewrite);
  const test = (part: Predicate) => again(part) as Predicate;

  if (value instanceof Bytecode) return rewritten(value, rewrite);
  if (Array.isArray(value)) return value.map(again);
  if (value instanceof ValueMap) return ValueMap.of(Array.from(value, ([key, part]) => [key, again(part)]));
  if (value instanceof Comparison) return new Comparison(value.relation, again(value.operand));
  if (value instanceof Connective) return new Connective(value.operator, value.parts.map(test));
  return value instanceof Negation ? new Negation(test(value.negated)) : rewrite.leaf(value);
}

export function rewritten({ sources, steps }: Bytecode, rewrite: Rewrite): Bytecode {
  const one = (instruction: Instruction) =>
    rewrite.instruction({ ...instruction, args: instruction.args.map((arg) => rewriteValue(arg, rewrite)) });
  return new Bytecode(sources.map(one), steps.map(one));
}
