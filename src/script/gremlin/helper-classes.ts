/** TinkerPop's small utility classes. */
import { asClosure, LambdaText } from '../../bytecode/foreign.ts';
import { Element } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import { long } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { given, instance, text } from '../library/arguments.ts';
import { type ClassDefinition, methodTable, type StaticMethod } from '../methods.ts';
import { ItemIterator, listOf } from '../runtime/sequences.ts';
import { texts } from './arguments.ts';
import { memberFor } from './tables.ts';

/** The version whose meaning of Gremlin this is. */
const TINKERPOP_VERSION = '3.8.1';

const LAMBDA_ARITIES = {
  supplier: 0,
  consumer: 1,
  function: 1,
  predicate: 1,
  unaryOperator: 1,
  biFunction: 2,
  binaryOperator: 2,
  comparator: 2,
};

/** `Lambda.function('it.get()')`: a closure's text, for a server to compile. It prints as that closure. */
const textLambdas = memberFor(
  Object.entries(LAMBDA_ARITIES),
  (_, arity): StaticMethod =>
    ([script]) =>
      new LambdaText(asClosure(text(script)), arity),
);

/** Bindings spare a server the compiling of a script. Bytecode needs no such help, so each is just its value. */
class Bindings extends ValueObject {
  get typeName(): string {
    return 'Bindings';
  }

  toString(): string {
    return 'bindings';
  }
}

export const bindingsMethods = methodTable((value) => value instanceof Bindings, {
  of: (_, [, value]) => given(value),
});

const propertiesOf = ([element, ...keys]: Value[]) =>
  instance(Element, 'an element', element).properties(texts(keys));

const elementHelpers: Record<string, StaticMethod> = {
  propertyMap: (args) => ValueMap.of(propertiesOf(args).map((property) => [property.key, property])),
  propertyValueMap: (args) => ValueMap.of(propertiesOf(args).map(({ key, value }) => [key, value])),
};

const iteratorUtilities: Record<string, StaticMethod> = {
  count: ([items]) => long(listOf(given(items)).length),
  list: ([items]) => listOf(given(items)),
  asList: ([items]) => listOf(given(items)),
  set: ([items]) => new ValueSet(listOf(given(items))),
  of: (items) => new ItemIterator(items),
};

export const helperClasses: ClassDefinition[] = [
  { name: 'Gremlin', methods: { version: () => TINKERPOP_VERSION } },
  { name: 'Lambda', methods: textLambdas },
  { name: 'Bindings', methods: { instance: () => new Bindings() } },
  { name: 'ElementHelper', methods: elementHelpers },
  { name: 'IteratorUtils', methods: iteratorUtilities },
];
