/** TinkerPop's Sugar: `g.V.out.name`, `g.V[0..2]`, `a & b` and `it.name`. */

import { STEPS } from '../../bytecode/signatures.ts';
import { Cardinality } from '../../bytecode/tokens.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { Element, Vertex } from '../../values/elements.ts';
import { blame } from '../../values/errors.ts';
import { isIntegral } from '../../values/numbers.ts';
import { closestWord } from '../../values/suggest.ts';
import { TraverserView } from '../../values/traverser.ts';
import type { Value } from '../../values/value.ts';
import type { MethodSite } from '../dispatch.ts';
import { stepMethods } from '../gremlin/process/steps.ts';
import { traversalMethods } from '../gremlin/process/traversal-methods.ts';
import { elementProperty } from '../gremlin/structure/element-methods.ts';
import { findPropertyValue } from '../gremlin/structure/property-methods.ts';
import { action } from '../gremlin/tables.ts';
import { Traversal, TraversalSource } from '../gremlin/traversal.ts';
import { integer } from '../library/arguments.ts';
import type { CallSite, ClassDefinition, Method } from '../methods.ts';
import type { PropertySite } from '../property-site.ts';
import { add } from '../runtime/math.ts';
import { Range } from '../runtime/range.ts';
import { isAnonymous, isAnonymousClass, pluginStep } from './custom-steps.ts';
import { metaMethod } from './meta-class.ts';

export const SUGAR_ADVICE = ':plugin use tinkerpop.sugar';

export const sugarClasses: ClassDefinition[] = [
  {
    name: 'SugarLoader',
    methods: {
      load: action((_, { extensions }) => {
        if (extensions) extensions.hasSugar = true;
      }),
    },
  },
  { name: 'GremlinLoader', methods: { load: () => null } },
];

/** Groovy's getters are tried before Sugar, so no property hides these. */
const OF_EVERY_ELEMENT = new Set(['id', 'label', 'class']);

const GETTERS = new Set(['bytecode', 'class', 'graph', 'sideEffects', 'traversalSource']);

/** Our iterators have the methods of lists too, but Groovy's do not, so `g.V.first` reads a key. */
const OF_ITERATORS = new Set(
  'average collect indexed size sort toSorted toString toUnique unique withIndex'.split(' '),
);

/** Sugar takes any unknown name for a key, so a slip would otherwise only give no results. */
function warnOfSlip({ source }: Traversal, { host, name, extensions }: CallSite): void {
  const graph = source?.target.graph;
  if (!(graph instanceof TinkerGraph)) return;

  const keys = [...graph.vertexTable.columns.keys(), ...graph.edgeTable.columns.keys()];
  if (keys.includes(name)) return;

  const isFunction = extensions?.variables.functions.has(name);
  const meant = isFunction ? `${name}()` : closestWord(name, [...keys, ...STEPS.keys()]);
  if (meant) host.hint(`Sugar reads ${name} as values('${name}'); did you mean ${meant}?`);
}

function valuesStep(traversal: Traversal, site: CallSite): Traversal {
  warnOfSlip(traversal, site);
  return stepMethods.values(traversal, [site.name], site);
}

/** A closure may do anything, so of the user's steps only one that is already a traversal can go without brackets. */
function isCustomStep(receiver: Value, { name, extensions }: CallSite): boolean {
  if (!extensions) return false;
  const added = pluginStep(extensions, receiver, name) ?? metaMethod(extensions, receiver, name);
  return added !== undefined || isAnonymous(extensions.variables.get(name));
}

/** What `receiver.name` gives under Sugar, or `undefined` where it means what it always does. */
export function readSugared(receiver: Value, site: PropertySite): Value | undefined {
  const { name, method } = site;
  if (receiver instanceof TraverserView) return site.read(receiver.value);

  if (receiver instanceof Element) {
    const value = OF_EVERY_ELEMENT.has(name) ? undefined : findPropertyValue(receiver, name);
    return value === undefined ? method.tryCall(receiver, []) : value;
  }

  if (receiver instanceof TraversalSource) {
    const starts = name === 'V' || name === 'E' || (!STEPS.has(name) && isCustomStep(receiver, site));
    return starts ? method.call(receiver, []) : undefined;
  }

  if (isAnonymousClass(receiver)) return readSugared(new Traversal(), site);
  if (!(receiver instanceof Traversal) || GETTERS.has(name)) return undefined;

  const isMethod =
    traversalMethods.methods.has(name) || OF_ITERATORS.has(name) || isCustomStep(receiver, site);
  return isMethod ? method.call(receiver, []) : valuesStep(receiver, site);
}

/** `v.age = 30` replaces the key's values, and `v['nick'] = 'al'` adds one. It says whether it wrote. */
export function writeSugared(
  receiver: Value,
  value: Value,
  way: 'single' | 'list',
  { name, span }: CallSite,
): boolean {
  const element = receiver instanceof TraverserView ? receiver.value : receiver;
  if (!(element instanceof Element)) return false;

  try {
    elementProperty(element, element instanceof Vertex ? [Cardinality[way], name, value] : [name, value]);
    return true;
  } catch (error) {
    throw blame(error, span);
  }
}

/** For a method that the receiver lacks: a traverser passes it on, and a traversal takes it for a key. */
export function sugaredMethod(receiver: Value, args: Value[], site: MethodSite): Method<Value> | undefined {
  if (receiver instanceof TraverserView) return () => site.call(receiver.value, args);
  return receiver instanceof Traversal && args.length === 0 ? () => valuesStep(receiver, site) : undefined;
}

/** As in TinkerPop, the highest number in a range is left out: `g.V[0..2]` is `range(0, 2)`. */
export function sliceSugared(receiver: Value, index: Value, site: CallSite): Value | undefined {
  if (!(receiver instanceof Traversal)) return undefined;
  if (isIntegral(index)) return stepMethods.range(receiver, [index, add(index, 1)], site);
  if (!(index instanceof Range)) return undefined;

  const ends = index.size === 0 ? [0, 0] : [integer(index.at(0)), integer(index.at(index.size - 1))];
  return stepMethods.range(receiver, [Math.min(...ends), Math.max(...ends)], site);
}

/** `a & b` is `a.and()` and then the steps of `b`. */
export function connectSugared(left: Traversal, right: Traversal, site: CallSite): Traversal {
  return stepMethods[site.name](left.clone(), [], site).addStepsOf(right);
}
