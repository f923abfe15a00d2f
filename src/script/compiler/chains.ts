import type * as tree from '../../../grammar/tree.ts';
import { JavaClass } from '../../bytecode/classes.ts';
import { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';
import { MethodSite } from '../dispatch.ts';
import { sliceSugared } from '../extensions/sugar.ts';
import { Traversal } from '../gremlin/traversal.ts';
import { CLASSES } from '../library/index.ts';
import { missingClass } from '../missing.ts';
import { PropertySite } from '../property-site.ts';
import { type Frame, NativeClosure } from '../runtime/closure.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { isInt } from '../runtime/math.ts';
import { isSequence, listOf } from '../runtime/sequences.ts';
import { valueIn } from '../runtime/sorted.ts';
import { classNamed } from '../runtime/types.ts';
import { takesAnyNumber, withArraySpread } from '../runtime/varargs.ts';
import { functionCaller } from './calls.ts';
import { applyInTurn, compile, compileItems, constant } from './expressions.ts';
import type { Code, Scope } from './scope.ts';

type Stage = (receiver: Value, frame: Frame) => Value;

const PACKAGE_ROOTS = new Set(['java', 'javax', 'groovy', 'org', 'com']);

/** With a closure, these are Groovy's methods on an iterator, although there are steps of the same names. */
const ALSO_STEPS = new Set(['any', 'count', 'inject', 'max', 'min', 'split', 'sum']);

export function compileChain(chain: tree.Chain, scope: Scope): Code {
  const [head, skipped] = compileHead(chain, scope);
  const links = skipped === 0 ? chain.links : chain.links.slice(skipped);
  return applyInTurn(
    head,
    links.map((link) => compileLink(link, scope)),
  );
}

/** The start of the chain, and how many links belong to it. */
function compileHead({ head, links }: tree.Chain, scope: Scope): [Code, number] {
  if (head.kind !== 'name') return [compile(head, scope), 0];

  const [first] = links;
  if (head.name === 'this' && first?.kind === 'pointer' && typeof first.name === 'string') {
    return [functionPointer(first.name, first, scope), 1];
  }

  // Every class is known by its simple name, so a package in front of it is skipped.
  const mayBePackage = PACKAGE_ROOTS.has(head.name) && !('slot' in scope.resolve(head.name));
  const position = mayBePackage
    ? links.findIndex((link) => link.kind !== 'property' || /^[A-Z_]/.test(`${link.name}`))
    : -1;
  const link = links[position];
  if (position < 1 || link.kind !== 'property' || typeof link.name !== 'string')
    return [compile(head, scope), 0];

  if (!CLASSES.has(link.name)) throw missingClass(link.name, link.span);
  return [constant(classNamed(link.name)), position + 1];
}

/** `this.&name`. */
function functionPointer(name: string, { span }: tree.Link, scope: Scope): Code {
  const { host, extensions } = scope.session;
  const call = functionCaller({ host, name, span, extensions }, scope.session);
  return () => new NativeClosure(scope.session.variables.functions.get(name)?.[0].arity ?? 1, call);
}

function compileLink(link: tree.Link, scope: Scope): Stage {
  const stage = link.kind === 'index' ? compileIndex(link, scope) : compileMember(link, scope);

  switch (link.access) {
    case 'plain':
      return stage;
    case 'safe':
      return (receiver, frame) => (receiver === null ? null : stage(receiver, frame));
    case 'spread':
      return (receiver, frame) =>
        receiver === null
          ? null
          : listOf(receiver).map((item) => (item === null ? null : stage(item, frame)));
  }
}

function compileMember(link: tree.MemberLink, scope: Scope): Stage {
  const { kind, name, span } = link;
  const { host, extensions } = scope.session;
  const args = compileItems(link.args, scope);

  function stageFor(name: string): Stage {
    if (kind === 'property') {
      const site = new PropertySite(host, name, span, extensions);
      return (receiver) => site.read(receiver);
    }

    const endsInClosure = link.args.at(-1)?.kind === 'closure';
    const prefersGroovy = name === 'drop' ? link.args.length === 1 : endsInClosure && ALSO_STEPS.has(name);
    const site = new MethodSite(host, name, span, extensions, prefersGroovy);
    if (kind === 'pointer') return (receiver) => methodPointer(receiver, site);
    if (takesAnyNumber(name)) return (receiver, frame) => site.call(receiver, withArraySpread(args(frame)));

    // The commonest calls are spared a call to gather their arguments.
    const [first] = link.args;
    if (!first) return (receiver) => site.call(receiver, []);
    if (link.args.length === 1 && first.kind === 'constant')
      return (receiver) => site.call(receiver, [first.value]);
    return (receiver, frame) => site.call(receiver, args(frame));
  }

  if (typeof name === 'string') return stageFor(name);

  const computeName = compile(name, scope);
  return (receiver, frame) => stageFor(groovyText(computeName(frame)))(receiver, frame);
}

/** `text.&size`, `Math::abs`, or `String::trim`, whose first argument is the receiver. */
function methodPointer(receiver: Value, site: MethodSite): Value {
  return new NativeClosure(1, (args) => {
    const takesReceiver = receiver instanceof JavaClass && args.length > 0 && !site.find(receiver);
    return takesReceiver ? site.call(args[0], args.slice(1)) : site.call(receiver, args);
  });
}

/** `receiver[index]`. On most objects, a string names a property. */
export function subscriptReader({ span }: tree.Link, { session: { host, extensions } }: Scope) {
  const site = new MethodSite(host, 'getAt', span);
  const slicer = new MethodSite(host, 'getAt', span, undefined, true);

  return (receiver: Value, index: Value): Value => {
    if (Array.isArray(receiver) && isInt(index) && index >= 0) return receiver[index] ?? null;
    if (receiver instanceof ValueMap) return valueIn(receiver, index);

    const slice = extensions.hasSugar ? sliceSugared(receiver, index, site) : undefined;
    if (slice) return slice;
    if (isSequence(index)) return slicer.call(receiver, [index]);

    const namesProperty =
      typeof index === 'string' &&
      (Array.isArray(receiver) || receiver instanceof Traversal || !site.find(receiver));
    return namesProperty
      ? new PropertySite(host, index, span, extensions).read(receiver)
      : site.call(receiver, [index]);
  };
}

function compileIndex(link: tree.IndexLink, scope: Scope): Stage {
  const index = compile(link.index, scope);
  const read = subscriptReader(link, scope);
  return (receiver, frame) => read(receiver, index(frame));
}
