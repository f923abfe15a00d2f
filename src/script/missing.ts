/** The errors for names that lead nowhere, each with the best way on that we can think of. */
import type { Span } from '../../grammar/span.ts';
import { JavaClass } from '../bytecode/classes.ts';
import { STEPS } from '../bytecode/signatures.ts';
import { blame, QueryError } from '../values/errors.ts';
import { didYouMean } from '../values/suggest.ts';
import { describe, typeNameOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { ValueIterator } from './iterator.ts';
import { CLASSES, CONSTANTS, FUNCTIONS, METHOD_TABLES } from './library/index.ts';
import type { CallSite } from './methods.ts';
import { fromExhaustion, WrongArgument } from './runtime/exceptions.ts';
import { isSequence } from './runtime/sequences.ts';
import type { Variables } from './variables.ts';

const NULL_HINT = 'write ?. in place of . where the value may be null';

/** Points an error at the call that it came from. */
export function blameCall(error: unknown, { name, span }: CallSite): unknown {
  if (error instanceof WrongArgument && !error.span) error.message = `${name}() ${error.message}`;
  return blame(fromExhaustion(error), span);
}

function nameSpan({ name, span }: CallSite): Span {
  return span.source.text.startsWith(name, span.start) ? { ...span, end: span.start + name.length } : span;
}

const isGremlin = (value: Value) => /^GraphTraversal(?:Source)?$/.test(typeNameOf(value));

/** Describing a traversal would plan it, which may fail in its own way. */
function subject(value: Value): string {
  if (value instanceof JavaClass) return `the class ${value.simpleName}`;
  if (isGremlin(value)) return 'a traversal';
  return value instanceof ValueIterator ? 'an iterator' : describe(value);
}

function methodNames(receiver: Value): string[] {
  if (receiver instanceof JavaClass) return Object.keys(CLASSES.get(receiver.simpleName)?.methods ?? {});
  return METHOD_TABLES.flatMap((table) => (table.matches(receiver) ? [...table.methods.keys()] : []));
}

function explanation(receiver: Value, name: string): string | undefined {
  if (receiver === null) return NULL_HINT;

  return METHOD_TABLES.filter((table) => table.matches(receiver))
    .map((table) => table.explainMissing?.(receiver, name))
    .find((hint) => hint !== undefined);
}

function stepAfterTheEnd(receiver: Value, name: string): string | undefined {
  if (!STEPS.has(name) || !isSequence(receiver) || isGremlin(receiver)) return undefined;

  return receiver instanceof ValueIterator
    ? `${name}() is a step, but Groovy's take() and its like end the traversal; use limit() instead`
    : `${name}() is a step, but toList() and next() end the traversal; put it before them, or go on with g.inject(list).unfold()`;
}

export function missingMethod(receiver: Value, site: CallSite): QueryError {
  const { name } = site;
  const message = isGremlin(receiver)
    ? `there is no step ${name}() here`
    : `${subject(receiver)} has no method ${name}()`;

  return new QueryError(message, {
    span: nameSpan(site),
    hint:
      explanation(receiver, name) ??
      stepAfterTheEnd(receiver, name) ??
      didYouMean(name, methodNames(receiver), '()'),
    exception: receiver === null ? 'NullPointerException' : 'MissingMethodException',
  });
}

export function missingProperty(receiver: Value, { name, span }: CallSite, detail = ''): QueryError {
  const methods = methodNames(receiver);
  const properties =
    receiver instanceof JavaClass
      ? Object.keys(CLASSES.get(receiver.simpleName)?.constants ?? {})
      : methods
          .filter((method) => /^get[A-Z]/.test(method))
          .map((getter) => getter[3].toLowerCase() + getter.slice(4));

  const hint =
    methods.includes(name) && receiver !== null ? `did you mean ${name}()?` : explanation(receiver, name);
  return new QueryError(`${subject(receiver)} has no property ${name}${detail}`, {
    span,
    hint: hint ?? didYouMean(name, properties),
    exception: receiver === null ? 'NullPointerException' : 'MissingPropertyException',
  });
}

export function missingVariable(name: string, span: Span, variables: Variables): QueryError {
  const isCallable = variables.functions.has(name) || FUNCTIONS.has(name);
  const known = [...variables.keys(), ...CONSTANTS.keys(), ...CLASSES.keys()];

  return new QueryError(`there is no ${/^[A-Z]\w*[a-z]/.test(name) ? 'class or ' : ''}variable ${name}`, {
    span,
    hint: isCallable ? `did you mean ${name}()?` : didYouMean(name, known),
    exception: 'MissingPropertyException',
  });
}

export function missingFunction(site: CallSite, variables: Variables): QueryError {
  const { name } = site;
  const value = variables.get(name);
  const known = [...variables.functions.keys(), ...FUNCTIONS.keys()];

  return new QueryError(`there is no step or function ${name}()`, {
    span: nameSpan(site),
    hint:
      value === undefined
        ? didYouMean(name, known, '()')
        : `${name} is ${subject(value)}, which cannot be called`,
    exception: 'MissingMethodException',
  });
}

export function missingClass(name: string, span: Span): QueryError {
  const message = CLASSES.has(name) ? `cannot make a new ${name}` : `there is no class ${name}`;
  const hint =
    didYouMean(name, CLASSES.keys()) ??
    'gremsh has no JVM, and knows only the classes that scripts often use';
  return new QueryError(message, {
    span,
    hint: CLASSES.has(name) ? undefined : hint,
    exception: 'MissingPropertyException',
  });
}
