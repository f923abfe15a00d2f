/** Triples as steps: `?a e:knows ?b` is `select('?a').out('knows').as('?b')`. */
import type { IriTerm, PropertyPath, Term, Triple } from 'sparqljs';
import type { Value } from '../../values/value.ts';
import type { Compilation } from './compilation.ts';
import { type Accessor, accessorOf, invalid, literalValue, notSupported } from './parse.ts';
import { constant, is, parent, type Steps, select, step, where } from './steps.ts';
import { type Bound, isVariable, labelOf } from './variables.ts';

/** A variable by its label, or a constant. */
type End = { readonly label: string } | { readonly label?: undefined; readonly value: Value };

/** A triple of one hop. A variable in the place of the accessor is given by its label. */
export interface Hop {
  readonly subject: string;
  readonly via: Accessor | string;
  readonly object: End;
}

function variableIn(term: Term): string {
  if (isVariable(term)) return labelOf(term);
  throw notSupported('a constant in the place of a vertex', 'find one by its id: ?vertex v:id 1');
}

function endOf(term: Term): End {
  return term.termType === 'Literal' ? { value: literalValue(term) } : { label: variableIn(term) };
}

function hopsAlong(path: IriTerm | PropertyPath, subject: string, object: End, fresh: () => string): Hop[] {
  if ('termType' in path) return [{ subject, via: accessorOf(path), object }];

  if (path.pathType === '^' && object.label)
    return hopsAlong(path.items[0], object.label, { label: subject }, fresh);
  if (path.pathType !== '/')
    throw notSupported(`'${path.pathType}' in this property path`, 'use UNION, or repeat() after sparql()');

  const stops = path.items.slice(1).map(fresh);
  return path.items.flatMap((item, i) =>
    hopsAlong(item, stops[i - 1] ?? subject, i < stops.length ? { label: stops[i] } : object, fresh),
  );
}

export function hopsOf({ subject, predicate, object }: Triple, fresh: () => string): Hop[] {
  if ('termType' in predicate && predicate.termType === 'Variable')
    return [{ subject: variableIn(subject), via: labelOf(predicate), object: endOf(object) }];
  return hopsAlong(predicate, variableIn(subject), endOf(object), fresh);
}

/** Binds a variable to the current object, or checks that the two agree. */
export function bind(end: End, bound: Bound): Steps {
  if (end.label === undefined) return [is('eq', end.value)];

  const { label } = end;
  if (bound.always(label)) return [where('eq', label)];
  if (!bound.ever(label)) return [step('as', label)];

  return [parent('or', [parent('not', [select(label)])], [where('eq', label)]), step('as', label)];
}

export const isEdge = (via: Hop['via']): via is Accessor & { prefix: 'e' } =>
  typeof via !== 'string' && via.prefix === 'e';

/** The names that are steps of their own. A vertex may have ordinary properties called key and value. */
const builtInsOf = (subject: string, query: Compilation) =>
  query.isProperty(subject) ? ['id', 'label', 'key', 'value'] : ['id', 'label'];

function readProperty(
  { subject, object }: Hop,
  { prefix, name }: Accessor,
  bound: Bound,
  query: Compilation,
) {
  const isBuiltIn = builtInsOf(subject, query).includes(name);
  if (prefix === 'p' && !isBuiltIn) {
    if (object.label === undefined)
      throw invalid(`p:${name} gives a property; compare a value with v:${name}`);
    return [step('properties', name), ...bind(object, bound)];
  }

  // As filters, these can use a graph's indexes.
  if (object.label === undefined) {
    if (!isBuiltIn) return [step('has', name, object.value)];
    if (name === 'id') return [step('hasId', object.value)];
    if (name === 'label' && typeof object.value === 'string') return [step('hasLabel', object.value)];
  }

  return [isBuiltIn ? step(name) : step('values', name), ...bind(object, bound)];
}

/** `?s ?p ?o`: all that v: and e: could read, with `?p` as text such as `v:name`. */
function readEverything(
  { subject, object }: Hop,
  predicate: string,
  bound: Bound,
  query: Compilation,
): Steps {
  const holder = query.freshLabel();
  const named = (prefix: string, read: string) => [
    constant(prefix),
    parent('concat', [select(holder), step(read)]),
  ];
  const branch = (toObject: Steps, toName: Steps) => [
    ...toObject,
    ...bind(object, bound),
    ...toName,
    ...bind({ label: predicate }, object.label ? bound.with([object.label]) : bound),
  ];

  const branches = [
    ...builtInsOf(subject, query).map((name) => branch([step(name)], [constant(`v:${name}`)])),
    branch([step('properties'), step('as', holder), step('value')], named('v:', 'key')),
  ];
  if (!query.isProperty(subject))
    branches.push(branch([step('outE'), step('as', holder), step('inV')], named('e:', 'label')));

  return [parent('union', ...branches)];
}

function goTo(label: string, bound: Bound, query: Compilation): Steps {
  if (bound.always(label)) return [select(label)];

  const everyOne = query.isProperty(label) ? [step('V'), step('properties')] : [step('V')];
  return [
    ...(bound.ever(label) ? [parent('coalesce', [select(label)], everyOne)] : everyOne),
    step('as', label),
  ];
}

/** The vertex from which an edge can be followed backwards, to spare a scan for its subject. */
function knownTarget({ subject, via, object: { label } }: Hop, bound: Bound, query: Compilation) {
  return isEdge(via) && label && bound.always(label) && !bound.always(subject) && query.isVertex(label)
    ? label
    : undefined;
}

export function hopSteps(hop: Hop, bound: Bound, query: Compilation): Steps {
  const { subject, via, object } = hop;
  query.checkSubject(subject);
  if (isEdge(via) && (query.isProperty(subject) || object.label === undefined))
    throw invalid(`e:${via.name} joins two vertices`, `v:${via.name} reads a value`);

  const target = knownTarget(hop, bound, query);
  if (target && isEdge(via))
    return [select(target), step('in', via.name), ...bind({ label: subject }, bound)];

  const start = goTo(subject, bound, query);
  const known = bound.with([subject]);
  if (typeof via === 'string') return [...start, ...readEverything(hop, via, known, query)];
  if (isEdge(via)) return [...start, step('out', via.name), ...bind(object, known)];
  return [...start, ...readProperty(hop, via, known, query)];
}

/** The hop to take next: checks before walks, and a scan only when nothing else is left. */
export function cheapest(hops: readonly Hop[], bound: Bound, query: Compilation): Hop {
  const cost = (hop: Hop) => {
    const isCheck = hop.object.label === undefined || bound.always(hop.object.label);
    if (bound.always(hop.subject)) return isCheck ? 0 : 1;
    if (knownTarget(hop, bound, query)) return 1;
    if (query.isProperty(hop.subject)) return 4;
    return hop.object.label === undefined ? 2 : 3;
  };
  return hops.reduce((best, hop) => (cost(hop) < cost(best) ? hop : best));
}
