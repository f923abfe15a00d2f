/** The errors for names that lead nowhere, each with the best way on that we can think of. */

import type { Span } from '../../grammar/span.ts';
import { JavaClass } from '../bytecode/classes.ts';
import { STEPS } from '../bytecode/signatures.ts';
import { Element } from '../values/elements.ts';
import { blame, QueryError } from '../values/errors.ts';
import { didYouMean } from '../values/suggest.ts';
import { describe, typeNameOf } from '../values/text.ts';
import { TraverserView } from '../values/traverser.ts';
import type { Value } from '../values/value.ts';
import { customStepNames, isAnonymousClass } from './extensions/custom-steps.ts';
import type { Extensions } from './extensions/extensions.ts';
import { isJvmOnly, needsJvm } from './extensions/jvm-only.ts';
import { SUGAR_ADVICE } from './extensions/sugar.ts';
import { TraversalSource } from './gremlin/traversal.ts';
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

function customNames(receiver: Value, { extensions }: CallSite): string[] {
  if (!extensions || !isGremlin(receiver)) return [];
  return receiver instanceof TraversalSource
    ? [...extensions.added.startSteps.keys()]
    : customStepNames(extensions);
}

function misplacedStep(receiver: Value, { name, extensions }: CallSite): string | undefined {
  if (!extensions || !isGremlin(receiver)) return undefined;
  if (extensions.added.steps.has(name)) return `it cannot start a traversal: write g.V().${name}()`;
  return extensions.added.startSteps.has(name) ? `it only starts a traversal: write g.${name}()` : undefined;
}

export function missingMethod(receiver: Value, site: CallSite): QueryError {
  const { name } = site;
  const message = isGremlin(receiver)
    ? `there is no step ${name}() here`
    : `${subject(receiver)} has no method ${name}()`;

  return new QueryError(message, {
    span: nameSpan(site),
    hint:
      misplacedStep(receiver, site) ??
      explanation(receiver, name) ??
      stepAfterTheEnd(receiver, name) ??
      didYouMean(name, [...methodNames(receiver), ...customNames(receiver, site)], '()'),
    exception: receiver === null ? 'NullPointerException' : 'MissingMethodException',
  });
}

/** Whether Sugar, which is off, would give `receiver.name` a meaning. */
function wantsSugar(receiver: Value, { name, extensions }: CallSite): boolean {
  if (!extensions || extensions.hasSugar) return false;
  if (receiver instanceof TraversalSource) return name === 'V' || name === 'E';
  return (
    isGremlin(receiver) ||
    isAnonymousClass(receiver) ||
    receiver instanceof TraverserView ||
    receiver instanceof Element
  );
}

function propertyHint(receiver: Value, { name }: CallSite): string | undefined {
  const methods = methodNames(receiver);
  if (methods.includes(name) && receiver !== null) return `did you mean ${name}()?`;

  const properties =
    receiver instanceof JavaClass
      ? Object.keys(CLASSES.get(receiver.simpleName)?.constants ?? {})
      : methods
          .filter((method) => /^get[A-Z]/.test(method))
          .map((getter) => getter[3].toLowerCase() + getter.slice(4));
  return explanation(receiver, name) ?? didYouMean(name, properties);
}

function noProperty(receiver: Value, site: CallSite, detail: string, advice: string | undefined): QueryError {
  const sugar = wantsSugar(receiver, site) && `Sugar allows this form, after ${SUGAR_ADVICE}`;

  return new QueryError(`${subject(receiver)} has no property ${site.name}${detail}`, {
    span: site.span,
    hint: [advice, sugar].filter(Boolean).join('\n') || undefined,
    exception: receiver === null ? 'NullPointerException' : 'MissingPropertyException',
  });
}

export function missingProperty(receiver: Value, site: CallSite): QueryError {
  return noProperty(receiver, site, '', propertyHint(receiver, site));
}

export function unwritableProperty(receiver: Value, site: CallSite): QueryError {
  const advice =
    receiver instanceof Element ? `write property('${site.name}', value)` : propertyHint(receiver, site);
  return noProperty(receiver, site, ' that can be set', advice);
}

export function missingVariable(name: string, span: Span, variables: Variables): QueryError {
  if (isJvmOnly(name)) return needsJvm(name, span);

  const isCallable = variables.functions.has(name) || FUNCTIONS.has(name);
  const known = [...variables.keys(), ...CONSTANTS.keys(), ...CLASSES.keys()];

  return new QueryError(`there is no ${/^[A-Z]\w*[a-z]/.test(name) ? 'class or ' : ''}variable ${name}`, {
    span,
    hint: isCallable ? `did you mean ${name}()?` : didYouMean(name, known),
    exception: 'MissingPropertyException',
  });
}

export function missingFunction(site: CallSite, extensions: Extensions): QueryError {
  const { name } = site;
  const { variables, added } = extensions;
  const value = variables.get(name);
  const known = [
    ...variables.functions.keys(),
    ...FUNCTIONS.keys(),
    ...added.functions.keys(),
    ...customStepNames(extensions),
  ];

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
  if (isJvmOnly(name)) return needsJvm(name, span);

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
