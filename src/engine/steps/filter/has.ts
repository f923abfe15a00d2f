import { matcherOf } from '../../../bytecode/matcher.ts';
import {
  eq,
  mapOperands,
  operandsOf,
  type Predicate,
  toPredicate,
  within,
} from '../../../bytecode/predicate.ts';
import { isToken, T, type TokenOf } from '../../../bytecode/tokens.ts';
import { Element, isProperty, Property } from '../../../values/elements.ts';
import { ValueMap } from '../../../values/map.ts';
import { collectionItems } from '../../../values/members.ts';
import { textOf } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { bindPredicate } from '../../plan/parameter.ts';
import { FilterStep, type Test } from '../../plan/shapes.ts';
import type { Detail } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context, Run } from '../../runtime/context.ts';
import { isElement, PropertyReader } from '../../runtime/property-reader.ts';
import { PropertiesStep } from '../graph/properties.ts';
import { NotStep, TraversalFilterStep } from './logic.ts';

/** One test of a `has()`: on a property, or on an id, label, key or value. */
export interface Condition {
  readonly key: string | TokenOf<'T'>;
  readonly predicate: Predicate;
}

export function bindConditions(conditions: readonly Condition[], run: Run): readonly Condition[] {
  if (run.parameters.length === 0) return conditions;
  return conditions.map(({ key, predicate }) => ({ key, predicate: bindPredicate(predicate, run) }));
}

export function conditionText({ key, predicate }: Condition): string {
  return `${typeof key === 'string' ? key : `~${key}`}.${predicate}`;
}

/** Ids that are given as strings are compared as strings, so `hasId('1')` finds the id 1. */
export function idMatcher(given: Predicate): (id: Value) => boolean {
  const toId = (value: Value) => (value instanceof Element ? value.id : value);
  const predicate = mapOperands(given, (operand) => collectionItems(operand)?.map(toId) ?? toId(operand));
  const matches = matcherOf(predicate);

  const ids = operandsOf(predicate).flatMap((operand) => collectionItems(operand) ?? [operand]);
  const areStrings =
    ids.some((id) => typeof id === 'string') && ids.every((id) => id === null || typeof id === 'string');
  return areStrings ? (id) => matches(textOf(id)) : matches;
}

export function conditionTest({ key, predicate }: Condition): (value: Element | Property) => boolean {
  const matches = key === T.id ? idMatcher(predicate) : matcherOf(predicate);
  if (key === T.id) return (value) => value instanceof Element && matches(value.id);
  if (key === T.label) return (value) => isElement(value) && matches(value.label);
  if (typeof key !== 'string')
    return (value) => isProperty(value) && matches(key === T.key ? value.key : value.value);

  const reader = new PropertyReader(key);
  return (value) => isElement(value) && reader.some(value, matches);
}

export class HasStep extends FilterStep {
  constructor(readonly conditions: readonly Condition[]) {
    super();
  }

  get name(): string {
    return 'HasStep';
  }

  protected override details(): readonly Detail[] {
    return [this.conditions.map(conditionText)];
  }

  test({ run }: Context): Test {
    const tests = bindConditions(this.conditions, run).map(conditionTest);

    return ({ value }) => {
      if (!(isElement(value) || value instanceof Property)) {
        const hint =
          value instanceof ValueMap
            ? "test an entry of a map with where(select('key').is(...))"
            : 'test a value with is()';
        throw this.needs('an element or a property', value, hint);
      }

      for (const passes of tests) {
        if (!passes(value)) return false;
      }
      return true;
    };
  }
}

function hasAnyOf(key: TokenOf<'T'>, values: readonly Value[]): HasStep {
  return new HasStep([
    { key, predicate: values.length === 1 ? toPredicate(values[0]) : within([...values]) },
  ]);
}

function valuesOf(call: StepCall): PropertiesStep[] {
  const values = new PropertiesStep(call.names(), 'value');
  values.origin = call.instruction;
  return [values];
}

function has(call: StepCall) {
  const { args } = call;
  if (args.length === 1) return new TraversalFilterStep(valuesOf(call));

  const key = args[args.length - 2];
  const condition = {
    key: isToken(key, 'T') ? key : String(key ?? ''),
    predicate: toPredicate(args[args.length - 1]),
  };
  return new HasStep(args.length === 2 ? [condition] : [{ key: T.label, predicate: eq(args[0]) }, condition]);
}

export const hasSteps: StepBuilders = {
  has,
  hasNot: (call) => new NotStep(valuesOf(call)),
  hasLabel: ({ args }) => hasAnyOf(T.label, args),
  hasKey: ({ args }) => hasAnyOf(T.key, args),
  hasValue: ({ args }) => hasAnyOf(T.value, args),
  hasId: ({ args }) =>
    hasAnyOf(
      T.id,
      args.flatMap((id) => collectionItems(id) ?? [id]),
    ),
};
