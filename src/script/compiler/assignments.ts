/** Reading, declaring and assigning variables, and assigning to properties and subscripts. */

import type { Span } from '../../../grammar/span.ts';
import type * as tree from '../../../grammar/tree.ts';
import { blame } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';
import { MethodSite } from '../dispatch.ts';
import { ScriptBinding } from '../library/binding.ts';
import { missingVariable } from '../missing.ts';
import { PropertySite } from '../property-site.ts';
import { delegates, type Frame } from '../runtime/closure.ts';
import { cast } from '../runtime/conversions.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { visitItems } from '../runtime/sequences.ts';
import { isTrue } from '../runtime/truth.ts';
import { boxed } from '../runtime/types.ts';
import { compileChain, subscriptReader } from './chains.ts';
import { compile, constant } from './expressions.ts';
import { binaryOperator, unaryOperator } from './operators.ts';
import type { Binding, Code, Scope } from './scope.ts';

/** Stores a value, and gives it back as the variable's type has made it. */
export type Store = (frame: Frame, value: Value) => Value;

export function compileName({ name, span }: tree.Name, scope: Scope): Code {
  const binding = scope.resolve(name);
  if ('slot' in binding) {
    const { slot } = binding;
    return (frame) => frame[slot].value;
  }

  const { host, imports, variables } = scope.session;
  const { global } = binding;
  const builtIn = name === 'binding' ? new ScriptBinding(variables) : imports.value(name);

  return () => {
    if (global.value !== undefined) return global.value;

    for (let i = delegates.length - 1; i >= 0; i--) {
      const value = Array.isArray(delegates[i])
        ? undefined
        : new PropertySite(host, name, span).tryRead(delegates[i]);
      if (value !== undefined) return value;
    }
    if (builtIn === undefined) throw missingVariable(name, span, variables);
    return builtIn;
  };
}

export function typed(store: Store, type: string | undefined, span: Span): Store {
  if (type === undefined || type === 'var' || type === 'Object') return store;

  return (frame, value) => {
    try {
      return store(frame, cast(value, type));
    } catch (error) {
      throw blame(error, span);
    }
  };
}

export function storeIn(binding: Binding, span: Span, isNew = false): Store {
  let store: Store;

  if ('global' in binding) {
    const { global } = binding;
    store = (_, value) => {
      global.value = value;
      return value;
    };
  } else {
    const { slot } = binding;
    store = (frame, value) => {
      // A new cell each time, so that closures made in a loop each keep their own.
      if (isNew) frame[slot] = { value };
      else frame[slot].value = value;
      return value;
    };
  }
  return typed(store, binding.type, span);
}

/** Brings a variable into scope. The result gives it its first value. */
export function declare({ name, type, span, takesRest }: tree.Variable, scope: Scope): Store {
  return storeIn(scope.declare(name, takesRest ? undefined : type?.name), span, true);
}

export function compileDeclaration(variable: tree.Variable, scope: Scope): Code {
  const { name, type, value, span } = variable;

  // A closure may call itself by the name it is being given.
  if (value?.kind === 'closure') {
    const start = declare(variable, scope);
    const store = storeIn(scope.resolve(name), span);
    const closure = compile(value, scope);
    return (frame) => {
      start(frame, null);
      return store(frame, closure(frame));
    };
  }

  const isPrimitive = type !== undefined && boxed(type.name) !== type.name;
  const compute = value ? compile(value, scope) : constant(isPrimitive ? 0 : null);
  const store = declare(variable, scope);
  return (frame) => store(frame, compute(frame));
}

export function compileDestructuring({ variables, declares, value }: tree.Destructuring, scope: Scope): Code {
  const compute = compile(value, scope);
  const stores = variables.map((each) =>
    declares ? declare(each, scope) : storeIn(scope.resolve(each.name), each.span),
  );

  return (frame) => {
    const whole = compute(frame);
    const items: Value[] = [];
    visitItems(whole, (item) => items.push(item) >= stores.length || undefined);

    for (const [position, store] of stores.entries()) store(frame, items[position] ?? null);
    return whole;
  };
}

/** A property or subscript, whose owner and key are worked out once even if it is both read and written. */
interface Place {
  readonly owner: Code;
  readonly key: Code;
  read(owner: Value, key: Value): Value;
  write(owner: Value, key: Value, value: Value): void;
}

function compilePlace(chain: tree.Chain, scope: Scope): Place {
  const link = chain.links[chain.links.length - 1];
  const { host, extensions } = scope.session;
  const owner = compileChain({ ...chain, links: chain.links.slice(0, -1) }, scope);
  const property = (key: Value) => new PropertySite(host, groovyText(key), link.span, extensions);

  if (link.kind !== 'index') {
    const key = typeof link.name === 'string' ? constant(link.name) : compile(link.name, scope);
    const fixed = typeof link.name === 'string' ? property(link.name) : undefined;
    return {
      owner,
      key,
      read: (target, name) => (fixed ?? property(name)).read(target),
      write(target, name, value) {
        const site = fixed ?? property(name);
        if (link.access === 'spread') visitItems(target, (item) => site.write(item, value));
        else site.write(target, value);
      },
    };
  }

  const putAt = new MethodSite(host, 'putAt', link.span);
  return {
    owner,
    key: compile(link.index, scope),
    read: subscriptReader(link, scope),
    write(target, index, value) {
      if (target instanceof ValueMap) target.set(index, value);
      else if (typeof index === 'string' && !putAt.find(target)) property(index).write(target, value, 'list');
      else putAt.call(target, [index, value]);
    },
  };
}

/** Inside `with` on a map, a name that is not a variable is one of the map's keys. */
function storeByName({ name, span }: tree.Name, scope: Scope): Store {
  const binding = scope.resolve(name);
  const store = storeIn(binding, span);
  if ('slot' in binding) return store;

  return (frame, value) => {
    const delegate =
      delegates.length > 0 && binding.global.value === undefined ? delegates.at(-1) : undefined;
    if (!(delegate instanceof ValueMap)) return store(frame, value);

    delegate.set(name, value);
    return value;
  };
}

type Change = (old: Value, frame: Frame) => Value;

/** Stores what `change` makes of the target's value. */
function compileChange(
  target: tree.Expression,
  scope: Scope,
  change: Change,
  gives: 'old' | 'new' | 'unread',
): Code {
  if (target.kind === 'name') {
    const read = compileName(target, scope);
    const store = storeByName(target, scope);
    if (gives === 'unread') return (frame) => store(frame, change(null, frame));

    return (frame) => {
      const old = read(frame);
      const stored = store(frame, change(old, frame));
      return gives === 'old' ? old : stored;
    };
  }

  if (target.kind !== 'chain') throw new Error(`the parser let a ${target.kind} be assigned to`);
  const place = compilePlace(target, scope);
  const skipsNull = target.links[target.links.length - 1].access === 'safe';

  return (frame) => {
    const owner = place.owner(frame);
    if (owner === null && skipsNull) return null;

    const key = place.key(frame);
    const old = gives === 'unread' ? null : place.read(owner, key);
    const value = change(old, frame);
    place.write(owner, key, value);
    return gives === 'old' ? old : value;
  };
}

export function compileAssignment({ target, operator, value, span }: tree.Assignment, scope: Scope): Code {
  const right = compile(value, scope);
  if (operator === '') return compileChange(target, scope, (_, frame) => right(frame), 'unread');
  if (operator === '?')
    return compileChange(target, scope, (old, frame) => (isTrue(old) ? old : right(frame)), 'new');

  const apply = binaryOperator(operator, span, scope.session);
  return compileChange(target, scope, (old, frame) => apply(old, right(frame)), 'new');
}

export function compileUpdate({ target, operator, givesOldValue, span }: tree.Update, scope: Scope): Code {
  return compileChange(
    target,
    scope,
    unaryOperator(operator, span, scope.session),
    givesOldValue ? 'old' : 'new',
  );
}
