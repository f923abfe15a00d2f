/** Checks a call's arguments against the forms in the signature table. */
import { Moment } from '../values/dates.ts';
import { Vertex } from '../values/elements.ts';
import { QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { isIntegral, isNumeric } from '../values/numbers.ts';
import { describe } from '../values/text.ts';
import { Lambda, type Value } from '../values/value.ts';
import { Bytecode } from './bytecode.ts';
import { JavaClass, StrategySpec } from './classes.ts';
import { isPredicate } from './predicate.ts';
import type { Signature } from './signatures.ts';
import { Token } from './tokens.ts';

type TypeTest = (value: Value) => boolean;

export interface Parameter {
  readonly name: string;
  /** As the table names them. */
  readonly types: readonly string[];
  readonly accepts: TypeTest;
  readonly nullable: boolean;
  readonly optional: boolean;
  readonly repeated: boolean;
}

/** A type that is not listed here is the name of an enum. */
const TYPES: Record<string, TypeTest> = {
  any: () => true,
  string: (value) => typeof value === 'string',
  boolean: (value) => typeof value === 'boolean',
  integer: isIntegral,
  number: isNumeric,
  date: (value) => value instanceof Moment,
  map: (value) => value instanceof ValueMap,
  vertex: (value) => value instanceof Vertex,
  traversal: (value) => value instanceof Bytecode,
  predicate: isPredicate,
  lambda: (value) => value instanceof Lambda,
  strategy: (value) => value instanceof StrategySpec || value instanceof JavaClass,
};

function parseParameter(text: string): Parameter {
  const types = text.replace(/^.*: |\.\.\.|[?\]]/g, '').split('|');
  const tests = types.map(
    (type): TypeTest => TYPES[type] ?? ((value) => value instanceof Token && value.type === type),
  );
  const nullable = text.includes('?');
  if (nullable) tests.push((value) => value === null);

  return {
    name: text.slice(text.startsWith('[') ? 1 : 0, text.indexOf(':')),
    types,
    nullable,
    accepts: tests.reduce((first, second) => (value) => first(value) || second(value)),
    optional: text.startsWith('['),
    repeated: text.endsWith('...'),
  };
}

const parsedForms = new Map<Signature, Parameter[][]>();

export function formsOf(signature: Signature): Parameter[][] {
  let forms = parsedForms.get(signature);
  if (!forms) {
    forms = signature.forms.map((form) => (form === '' ? [] : form.split(', ').map(parseParameter)));
    parsedForms.set(signature, forms);
  }
  return forms;
}

function fits(form: Parameter[], args: readonly Value[], position = 0, used = 0): boolean {
  if (position === form.length) return used === args.length;

  const { accepts, optional, repeated } = form[position];
  if (repeated) {
    for (let i = used; i < args.length; i++) {
      if (!accepts(args[i])) return false;
    }
    return true;
  }

  if (used < args.length && accepts(args[used]) && fits(form, args, position + 1, used + 1)) return true;
  return optional && fits(form, args, position + 1, used);
}

function fitsSome(forms: Parameter[][], args: readonly Value[]): boolean {
  for (const form of forms) {
    if (fits(form, args)) return true;
  }
  return false;
}

/** The ways to call a step, one a line, as errors and help show them. */
export function usageOf(name: string, signature: Signature): string[] {
  return signature.forms.map((form) => `${name}(${form.replaceAll('?', '')})`);
}

function describeArgument(value: Value): string {
  if (value instanceof Bytecode) return 'a traversal';
  if (value instanceof Lambda) return 'a closure';
  if (value instanceof Token) return `${value.type}.${value.name}`;
  return isPredicate(value) ? `the predicate ${value}` : describe(value);
}

/** The arguments to put in the bytecode. A final list may stand for repeated arguments, as a Java array does. */
export function checkArguments(name: string, signature: Signature, args: readonly Value[]): readonly Value[] {
  const forms = formsOf(signature);
  if (fitsSome(forms, args)) return args;

  const last = args.at(-1);
  if (Array.isArray(last)) {
    const spread = [...args.slice(0, -1), ...last];
    if (forms.some((form) => form.at(-1)?.repeated && fits(form, spread))) return spread;
  }

  const usage = usageOf(name, signature);
  const problem =
    args.length === 0
      ? 'needs arguments'
      : `cannot take ${args.slice(0, 5).map(describeArgument).join(' and ')}`;
  throw new QueryError(`${name}() ${problem}`, {
    hint: usage.length === 1 ? `write it as ${usage[0]}` : `write it as one of\n  ${usage.join('\n  ')}`,
    exception: 'MissingMethodException',
  });
}
