/**
 * Steps that Gremlin does not have: a plugin's, or one that the user named by keeping an anonymous traversal in a
 * variable, or by writing a function that gives one. All expand to Gremlin's own steps as they are called.
 */
import { JavaClass } from '../../bytecode/classes.ts';
import { START_STEPS } from '../../bytecode/signatures.ts';
import { QueryError } from '../../values/errors.ts';
import { describe } from '../../values/text.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { Traversal, TraversalSource } from '../gremlin/traversal.ts';
import type { CallSite, Method } from '../methods.ts';
import { chooseOverload } from '../runtime/overloads.ts';
import type { Variables } from '../variables.ts';
import type { Extensions } from './extensions.ts';

export const isAnonymousClass = (value: Value) => value instanceof JavaClass && value.simpleName === '__';

export const isAnonymous = (value: Value | undefined): value is Traversal =>
  value instanceof Traversal && !value.source;

/** The traversal that a step called on this would join, if it takes steps. */
function traversalFrom(receiver: Value): Traversal | undefined {
  if (receiver instanceof Traversal) return receiver;
  if (receiver instanceof TraversalSource) return new Traversal(receiver);
  return isAnonymousClass(receiver) ? new Traversal() : undefined;
}

export function pluginStep({ added }: Extensions, receiver: Value, name: string): Method<Value> | undefined {
  const startStep = added.startSteps.get(name);
  if (startStep && receiver instanceof TraversalSource)
    return (_, args, site) => startStep.run(receiver, args, site);

  const step = added.steps.get(name);
  const traversal = step && !(receiver instanceof TraversalSource) && traversalFrom(receiver);
  return traversal ? (_, args, site) => step.run(traversal, args, site) : undefined;
}

function definitionOf(variables: Variables, name: string): ((args: Value[]) => Value) | undefined {
  const overloads = variables.functions.get(name);
  if (overloads) return (args) => (chooseOverload(overloads, args) ?? overloads[0]).call(args);

  const value = variables.get(name);
  if (value instanceof Lambda) return (args) => value.call(args);
  if (!(value instanceof Traversal)) return undefined;

  return (args) => {
    if (args.length === 0) return value;
    throw new QueryError(`${name}() takes no arguments`, {
      hint: `a step with parameters is a closure, as in ${name} = { age -> has('age', age) }`,
    });
  };
}

function checkExpansion(expansion: Value, receiver: Value, name: string): Traversal {
  if (expansion instanceof Traversal && expansion.source) {
    throw new QueryError(`${name}() cannot be a step, as its traversal starts from g`, {
      hint: 'start it with __ instead, as in __.V().out()',
    });
  }
  if (!isAnonymous(expansion))
    throw new QueryError(`${name}() cannot be a step, as it gives ${describe(expansion)} and no traversal`);

  if (receiver instanceof TraversalSource && !START_STEPS.has(expansion.steps[0]?.name)) {
    throw new QueryError(`${name}() cannot start a traversal`, {
      hint: `it does not begin with V() or the like, so write g.V().${name}()`,
    });
  }
  return expansion;
}

export function namedStep(
  { variables }: Extensions,
  receiver: Value,
  name: string,
): Method<Value> | undefined {
  const expand = definitionOf(variables, name);
  const traversal = expand && traversalFrom(receiver);
  return traversal && ((_, args) => traversal.addStepsOf(checkExpansion(expand(args), receiver, name)));
}

/** A plugin's function, or a custom step that begins a child traversal. It gives `undefined` if there is neither. */
export function callCustom(extensions: Extensions, args: Value[], site: CallSite): Value | undefined {
  const { name } = site;
  const added = extensions.added.functions.get(name);
  if (added) return added.run(args, site);

  const child = new Traversal();
  const isNamed = isAnonymous(extensions.variables.get(name));
  const step =
    pluginStep(extensions, child, name) ?? (isNamed ? namedStep(extensions, child, name) : undefined);
  return step?.(child, args, site);
}

/** The names that a misspelt step may have been. */
export function customStepNames({ added, variables }: Extensions): string[] {
  const named = [...variables].filter(([name, value]) => name !== '_' && isAnonymous(value));
  return [...added.steps.keys(), ...named.map(([name]) => name)];
}
