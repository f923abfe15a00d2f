/** Calls that have no receiver: functions, closures in variables, and constructors. */

import type * as tree from '../../../grammar/tree.ts';
import { describe } from '../../values/text.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { MethodSite } from '../dispatch.ts';
import { callCustom } from '../extensions/custom-steps.ts';
import { integer } from '../library/arguments.ts';
import { CLASSES } from '../library/index.ts';
import type { CallSite } from '../methods.ts';
import { blameCall, missingClass, missingFunction } from '../missing.ts';
import { delegates } from '../runtime/closure.ts';
import { cast } from '../runtime/conversions.ts';
import { failure } from '../runtime/exceptions.ts';
import { chooseOverload } from '../runtime/overloads.ts';
import { boxed, listOfClass } from '../runtime/types.ts';
import { takesAnyNumber, withArraySpread } from '../runtime/varargs.ts';
import { compile, compileItems } from './expressions.ts';
import type { Code, Scope, Session } from './scope.ts';

/** Looks for the name among the user's functions and closures, in `with`, in the library, and last among the plugins'. */
export function functionCaller(site: CallSite, session: Session): (args: Value[]) => Value {
  const { variables, imports, extensions } = session;
  const { host, name, span } = site;
  const variable = variables.cell(name);
  const builtIn = imports.function(name);

  return (args) => {
    const overloads = variables.functions.get(name);
    const defined = overloads && chooseOverload(overloads, args);
    if (defined) return defined.call(args);
    if (variable.value instanceof Lambda) return variable.value.call(args);

    if (delegates.length > 0 && !PRINTS.test(name)) {
      const method = new MethodSite(host, name, span, extensions);
      const delegate = delegates.findLast((each) => method.find(each));
      if (delegate !== undefined) return method.call(delegate, args);
    }
    if (builtIn) return builtIn(takesAnyNumber(name) ? withArraySpread(args) : args, site);

    // The only definition says best what is wrong with the arguments.
    if (overloads) return overloads[0].call(args);

    const custom = callCustom(extensions, args, site);
    if (custom === undefined) throw missingFunction(site, extensions);
    return custom;
  };
}

const PRINTS = /^print/;

export function compileCall({ name, args, span }: tree.Call, scope: Scope): Code {
  const { host, extensions } = scope.session;
  const site = { host, name, span, extensions };
  const binding = scope.resolve(name);
  const slot = 'slot' in binding ? binding.slot : undefined;
  const values = compileItems(args, scope);
  const call = functionCaller(site, scope.session);

  return (frame) => {
    const given = values(frame);
    const local = slot === undefined ? undefined : frame[slot].value;
    try {
      return local instanceof Lambda ? local.call(given) : call(given);
    } catch (error) {
      throw blameCall(error, site);
    }
  };
}

export function compileConstruction({ type, args, span }: tree.Construction, scope: Scope): Code {
  const { host, imports } = scope.session;
  const site = { host, name: imports.className(type.name), span };
  const construct = CLASSES.get(site.name)?.construct;
  const values = compileItems(args, scope);

  return (frame) => {
    if (!construct) throw missingClass(site.name, type.span);

    const given = values(frame);
    try {
      return construct(given, site);
    } catch (error) {
      throw blameCall(error, site);
    }
  };
}

function newArray(type: string, [size, ...inner]: number[]): Value {
  if (size < 0)
    throw failure('IllegalArgumentException', `an array cannot have ${describe(size)} as its size`);

  const zero = boxed(type) === type ? null : cast(0, type);
  const items = Array.from({ length: size }, () => (inner.length > 0 ? newArray(type, inner) : zero));
  return listOfClass(items, type + '[]'.repeat(inner.length + 1));
}

export function compileArray({ type, sizes, span }: tree.ArrayConstruction, scope: Scope): Code {
  const site = { host: scope.session.host, name: `new ${type.name}[]`, span };
  const codes = sizes.map((size) => compile(size, scope));

  return (frame) => {
    try {
      return newArray(
        type.name,
        codes.map((code) => integer(code(frame))),
      );
    } catch (error) {
      throw blameCall(error, site);
    }
  };
}
