/** Changes to bytecode that come before its translation, and that are the same for every language. */
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { castNumber, isNumeric, type NumberType } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { Collection, type Value } from '../../values/value.ts';
import { Bytecode, type Instruction } from '../bytecode.ts';
import { StrategySpec } from '../classes.ts';
import { JanusPredicate } from '../foreign.ts';
import { ConnectedComponent, IO, PageRank, PeerPressure, ShortestPath, WithOptions } from '../options.ts';
import { Comparison, Connective, isPredicate, Negation, type Predicate, RangeTest } from '../predicate.ts';
import { CardinalityValue, Token } from '../tokens.ts';
import { takesMany } from '../wire.ts';

/** What a part gives `undefined` for is searched for smaller parts. */
export interface Rewrite {
  /** A step's new arguments, which `value` then sees. */
  args?(instruction: Instruction): readonly Value[] | undefined;
  value?(value: Value): Value | undefined;
  /** Whether a step stays as it is. */
  spares?(instruction: Instruction): boolean;
}

export function rewritten({ sources, steps }: Bytecode, rewrite: Rewrite): Bytecode {
  const inInstruction = (instruction: Instruction) => {
    if (rewrite.spares?.(instruction)) return instruction;
    return { ...instruction, args: (rewrite.args?.(instruction) ?? instruction.args).map(inValue) };
  };

  const inPredicate = (predicate: Predicate): Predicate => {
    if (predicate instanceof Negation) return new Negation(inPredicate(predicate.negated));
    if (predicate instanceof RangeTest)
      return new RangeTest(predicate.operator, predicate.parts.map(inPredicate));
    if (predicate instanceof Connective)
      return new Connective(predicate.operator, predicate.parts.map(inPredicate));
    if (predicate instanceof JanusPredicate)
      return new JanusPredicate(predicate.name, inValue(predicate.operand));
    if (!(predicate instanceof Comparison)) return predicate;

    const { relation, operand } = predicate;
    return new Comparison(
      relation,
      takesMany(relation) && Array.isArray(operand) ? operand.map(inValue) : inValue(operand),
    );
  };

  const inValue = (value: Value): Value => {
    tick();
    const replacement = rewrite.value?.(value);
    if (replacement !== undefined) return replacement;

    if (value instanceof Bytecode) return rewritten(value, rewrite);
    if (isPredicate(value)) return inPredicate(value);
    if (value instanceof ValueSet) return new ValueSet(Array.from(value, inValue));
    if (Array.isArray(value) || value instanceof Collection) return Array.from(value, inValue);
    if (value instanceof ValueMap)
      return ValueMap.of(Array.from(value, ([key, member]) => [inValue(key), inValue(member)]));
    if (value instanceof CardinalityValue)
      return new CardinalityValue(value.cardinality, inValue(value.value));
    if (!(value instanceof StrategySpec)) return value;

    return new StrategySpec(
      value.name,
      ValueMap.of(Array.from(value.settings, ([key, member]) => [key, inValue(member)])),
    );
  };

  return new Bytecode(sources.map(inInstruction), steps.map(inInstruction));
}

const PARAMETER_TYPES: [RegExp, NumberType][] = [
  [/^(?:coin|pageRank)$/, 'Double'],
  [/^(?:barrier|dateAdd|sample|substring|times)$/, 'Integer'],
  [/^(?:limit|range|skip|tail|timeLimit)$/, 'Long'],
];

/** Groovy turns the `0.5` of `coin(0.5)` into the double that the step is declared with, but no driver does. */
export function withDeclaredTypes(bytecode: Bytecode, types: readonly NumberType[]): Bytecode {
  return rewritten(bytecode, {
    args({ name, args }) {
      const [, type] =
        PARAMETER_TYPES.find(([steps, each]) => types.includes(each) && steps.test(name)) ?? [];
      return type && args.map((arg) => (isNumeric(arg) ? castNumber(arg, type) : arg));
    },
  });
}

const OPTIONS = { WithOptions, IO, PageRank, PeerPressure, ConnectedComponent, ShortestPath };

export type OptionClass = keyof typeof OPTIONS;

/** The values that each key of WithOptions takes. */
const CHOICES = new Map<Value, (keyof typeof WithOptions)[]>([
  [WithOptions.tokens, ['none', 'ids', 'labels', 'keys', 'values', 'all']],
  [WithOptions.indexer, ['list', 'map']],
]);

/** Writes `with(WithOptions.tokens)` for `with('~tinkerpop.valueMap.tokens')`, but with no class that is `lacking`. */
export function withNamedOptions(bytecode: Bytecode, lacking: readonly OptionClass[]): Bytecode {
  const names = new Map<Value, Token>();
  for (const [type, constants] of Object.entries(OPTIONS)) {
    if (lacking.some((each) => each === type)) continue;
    for (const [name, key] of Object.entries(constants)) {
      if (String(key).startsWith('~')) names.set(key, new Token(type, name, 0));
    }
  }

  return rewritten(bytecode, {
    args({ name, args: [key, ...values] }) {
      const named = name === 'with' ? names.get(key) : undefined;
      const choice = CHOICES.get(key)?.find((each) => WithOptions[each] === values[0]);
      return named && [named, ...(choice ? [new Token('WithOptions', choice, 0)] : values)];
    },
  });
}
