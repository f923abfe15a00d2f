/** Where the bytecode that TinkerPop's drivers exchange differs from ours, whichever format carries it. */

import { DetachedEdge, DetachedVertex } from '../values/detached.ts';
import { Edge, Vertex } from '../values/elements.ts';
import { QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { collectionItems } from '../values/members.ts';
import { describe, textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { Bytecode, type Instruction } from './bytecode.ts';
import { JavaClass, StrategySpec } from './classes.ts';
import { cannotSend } from './foreign.ts';
import {
  Comparison,
  Connective,
  connect,
  isPredicate,
  Negation,
  PREDICATE_FORMS,
  type Predicate,
  TEXT_TESTS,
} from './predicate.ts';
import { strategyClass } from './strategy-classes.ts';
import { VERTEX_PROGRAM } from './strategy-settings.ts';
import { Cardinality, CardinalityValue } from './tokens.ts';

const CARDINALITY_VALUE = 'CardinalityValueTraversal';

export function strategyName(strategy: Value): string {
  if (strategy instanceof StrategySpec) return strategy.name;
  return strategy instanceof JavaClass ? strategy.simpleName : textOf(strategy);
}

/** What the `with()` calls and OptionsStrategies of a source add up to. */
export function optionsOf(sources: readonly Instruction[]): ValueMap {
  const options = new ValueMap();

  for (const { name, args } of sources) {
    if (name === 'with') options.set(args[0], args.length > 1 ? args[1] : true);
    if (name !== 'withStrategies') continue;

    for (const strategy of args) {
      if (!(strategy instanceof StrategySpec) || strategy.name !== 'OptionsStrategy') continue;
      for (const [key, value] of strategy.settings) options.set(key, value);
    }
  }
  return options;
}

/** What `withComputer(computer)` adds. */
export function computerStrategy(computer: Value | undefined): StrategySpec {
  const settings = ValueMap.of(computer instanceof StrategySpec ? computer.settings : []);
  if (computer instanceof JavaClass) settings.set('graphComputer', computer.qualifiedName);
  else if (computer !== undefined && !(computer instanceof StrategySpec))
    throw cannotSend(describe(computer));

  return new StrategySpec(VERTEX_PROGRAM, settings);
}

function sourceForWire(source: Instruction, position: number, all: readonly Instruction[]): Instruction {
  const { name, args } = source;
  const adding = (...strategies: Value[]) => ({ name: 'withStrategies', args: strategies });

  switch (name) {
    case 'with':
      return adding(new StrategySpec('OptionsStrategy', optionsOf(all.slice(0, position + 1))));
    case 'withComputer':
      return adding(computerStrategy(args[0]));
    case 'withStrategies':
      return adding(
        ...args.map((arg) => (arg instanceof JavaClass ? new StrategySpec(arg.simpleName) : arg)),
      );
    case 'withoutStrategies':
      return { name, args: args.map((arg) => strategyClass(strategyName(arg))) };
    default:
      return source;
  }
}

/** An element in a request only names itself; its properties stay at home. */
function reference(value: Value): Value {
  const end = ({ id, label }: Vertex) => new DetachedVertex(id, label);

  if (value instanceof Vertex) return end(value);
  if (value instanceof Edge)
    return new DetachedEdge(value.id, value.label, end(value.outVertex), end(value.inVertex));
  return Array.isArray(value) ? value.map(reference) : value;
}

/** One level only: a codec calls it again for each child traversal that it meets. */
export function toWire(value: Bytecode | CardinalityValue): Bytecode {
  if (value instanceof CardinalityValue)
    return new Bytecode([{ name: CARDINALITY_VALUE, args: [value.cardinality.name, value.value] }], []);

  const steps = value.steps.map((step) => ({ ...step, args: step.args.map(reference) }));
  return new Bytecode(value.sources.map(sourceForWire), steps);
}

export function fromWire(bytecode: Bytecode): Bytecode | CardinalityValue {
  const [source] = bytecode.sources;
  if (source?.name !== CARDINALITY_VALUE) return bytecode;

  const cardinality = Object.values(Cardinality).find(({ name }) => name === textOf(source.args[0] ?? null));
  if (!cardinality) throw new QueryError('a value has a cardinality other than single, list and set');
  return new CardinalityValue(cardinality, source.args[1] ?? null);
}

/** A predicate as the call that makes it. */
export interface PredicateCall {
  readonly family: 'P' | 'TextP';
  readonly name: string;
  readonly args: readonly Value[];
}

export const takesMany = (name: string) => ['within', 'without', 'and', 'or'].includes(name);

export function predicateCall(predicate: Predicate): PredicateCall {
  if (predicate instanceof Negation) return { family: 'P', name: 'not', args: [predicate.negated] };

  if (predicate instanceof Connective) {
    // Gremlin Server reads two parts of a connective, and silently drops any more.
    const { operator, parts } = predicate;
    const half = Math.ceil(parts.length / 2);
    const join = (some: readonly Predicate[]) => (some.length > 1 ? new Connective(operator, some) : some[0]);
    if (parts.length === 1) return predicateCall(parts[0]);
    return { family: 'P', name: operator, args: [join(parts.slice(0, half)), join(parts.slice(half))] };
  }

  if (!(predicate instanceof Comparison)) throw cannotSend(`the predicate ${predicate}`);

  const { relation: name, operand } = predicate;
  const args = (takesMany(name) && collectionItems(operand)) || [operand];
  return {
    family: TEXT_TESTS.some((test) => test === name) ? 'TextP' : 'P',
    name,
    args: args.map(reference),
  };
}

export function predicateFrom(name: string, args: readonly Value[]): Predicate {
  if (name === 'and' || name === 'or') {
    if (args.length > 0 && args.every(isPredicate)) return connect(name, ...args);
    throw new QueryError(`P.${name}() joins predicates only`);
  }

  const form = PREDICATE_FORMS.get(name);
  if (!form) throw new QueryError(`there is no predicate ${JSON.stringify(name)}`);
  if (name === 'within' || name === 'without') return form.make([[...args]]);

  // Java's driver spreads the operand of eq([1, 2]) as it does those of within().
  const takesOne = !form.parameters.includes(',');
  return form.make(takesOne && args.length !== 1 ? [[...args]] : args);
}
