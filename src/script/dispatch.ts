import { JavaClass } from '../bytecode/classes.ts';
import { QueryError } from '../values/errors.ts';
import { didYouMean } from '../values/suggest.ts';
import { describe } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { Traversal, TraversalSource } from './gremlin/traversal.ts';
import { CLASSES, METHOD_TABLES } from './library/index.ts';
import { type CallSite, own } from './methods.ts';

function missingMethod(receiver: Value, { name, span }: CallSite, known: Iterable<string>): QueryError {
  const isGremlin = receiver instanceof Traversal || receiver instanceof TraversalSource;
  const message = isGremlin
    ? `there is no step ${name}() here`
    : `${describe(receiver)} has no method ${name}()`;
  return new QueryError(message, {
    span: { ...span, end: span.start + name.length },
    hint: didYouMean(name, known, '()'),
    exception: 'MissingMethodException',
  });
}

export function callMethod(receiver: Value, args: Value[], site: CallSite): Value {
  if (receiver instanceof JavaClass) {
    const methods = CLASSES.get(receiver.simpleName)?.methods;
    const method = own(methods, site.name);
    if (!method) throw missingMethod(receiver, site, Object.keys(methods ?? {}));
    return method(args, site);
  }

  const tables = METHOD_TABLES.filter((table) => table.matches(receiver));
  for (const { methods } of tables) {
    const method = methods.get(site.name);
    if (method) return method(receiver, args, site);
  }
  throw missingMethod(
    receiver,
    site,
    tables.flatMap(({ methods }) => [...methods.keys()]),
  );
}

export function readProperty(receiver: Value, { name }: CallSite): Value {
  const constants = receiver instanceof JavaClass ? CLASSES.get(receiver.simpleName)?.constants : undefined;
  const value = own(constants, name);
  if (value !== undefined) return value;

  throw new QueryError(`${describe(receiver)} has no property ${name}`, {
    hint: didYouMean(name, Object.keys(constants ?? {})),
    exception: 'MissingPropertyException',
  });
}

export function construct(args: Value[], site: CallSite): Value {
  const make = CLASSES.get(site.name)?.construct;
  if (!make)
    throw new QueryError(`cannot make a new ${site.name}`, { hint: didYouMean(site.name, CLASSES.keys()) });
  return make(args, site);
}
