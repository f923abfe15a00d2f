/** Closures, functions and whole scripts: the things that have a frame of their own. */
import type * as tree from '../../../grammar/tree.ts';
import type { Value } from '../../values/value.ts';
import { Closure, type Frame, Jump, RESULT_WANTED, type Routine } from '../runtime/closure.ts';
import { cast } from '../runtime/conversions.ts';
import { failure } from '../runtime/exceptions.ts';
import { declare } from './assignments.ts';
import { at, compile } from './expressions.ts';
import { type Action, type Code, Scope, type Session } from './scope.ts';
import { compileStatements } from './statements.ts';

type Parameters = Omit<Routine, 'text' | 'parameters' | 'body'>;

const emptyFrame = (scope: Scope): Frame => new Array(scope.frameSize).fill(RESULT_WANTED);
const isRest = (parameter?: tree.Variable) =>
  Boolean(parameter?.takesRest || parameter?.type?.name.endsWith('[]'));

function compileParameters(declared: readonly tree.Variable[], scope: Scope, owner: string): Parameters {
  const parameters = declared.map((parameter) => ({
    fallback: parameter.value && compile(parameter.value, scope),
    store: declare(parameter, scope),
  }));
  const arity = declared.length;
  const takesRest = isRest(declared.at(-1));
  const required = parameters.filter(({ fallback }) => !fallback).length - Number(takesRest);

  // One lone parameter may be left out, and is then null.
  const accepts = (count: number) =>
    (count >= required && (takesRest || count <= arity)) || (count === 0 && arity === 1);

  function bindUnevenly(frame: Frame, given: Value[]): void {
    const [first] = given;
    const args = given.length === 1 && required > 1 && Array.isArray(first) ? first : given;
    if (!accepts(args.length)) {
      const wanted = takesRest
        ? `at least ${required}`
        : required === arity
          ? arity
          : `${required} to ${arity}`;
      throw failure(
        'MissingMethodException',
        `${owner} takes ${wanted} argument${wanted === 1 ? '' : 's'}, got ${args.length}`,
      );
    }

    let optionalsGiven = args.length - required;
    let next = 0;
    for (const [position, { fallback, store }] of parameters.entries()) {
      if (takesRest && position === arity - 1) {
        const rest = args.slice(next);
        store(frame, rest.length === 1 && Array.isArray(rest[0]) ? rest[0] : rest);
      } else {
        store(frame, fallback && optionalsGiven-- <= 0 ? fallback(frame) : (args[next++] ?? null));
      }
    }
  }

  return {
    arity,
    types: declared.map(({ type }) => type?.name),
    accepts,
    bind(frame, args) {
      if (args.length !== arity || takesRest) bindUnevenly(frame, args);
      else for (let i = 0; i < arity; i++) parameters[i].store(frame, args[i]);
    },
  };
}

function compileRoutine(
  declared: readonly tree.Variable[],
  scope: Scope,
  owner: string,
  text: string,
  compileBody: () => Action,
): Routine {
  const { arity, types, accepts, bind } = compileParameters(declared, scope, owner);
  const parameters = declared.map(({ name }) => name);
  return { text, parameters, arity, types, accepts, bind, body: compileBody() };
}

export function compileClosure({ parameters, body, span }: tree.ClosureLiteral, outer: Scope): Code {
  const scope = new Scope(outer.session, outer);
  const text = span.source.text.slice(span.start, span.end);
  const routine = compileRoutine(parameters ?? [{ name: 'it', span }], scope, 'the closure', text, () =>
    compileStatements(body, scope, 'result'),
  );
  const empty = emptyFrame(scope);

  return (frame) => {
    const template = empty.slice();
    for (const { from, to } of scope.captures) template[to] = frame[from];
    return new Closure(routine, template);
  };
}

function compileFunctionBody({ body, returnType }: tree.FunctionDefinition, scope: Scope): Action {
  const run = compileStatements(body, scope, returnType?.name === 'void' ? 'effect' : 'result');
  if (!returnType) return run;

  return (frame) => {
    const result = run(frame);
    if (returnType.name === 'void') return null;
    return at(returnType.span, () => cast(result instanceof Jump ? result.value : result, returnType.name));
  };
}

/** A function exists from the moment it is compiled, so a script may call one that it defines further down. */
export function defineFunction(node: tree.FunctionDefinition, session: Session): void {
  const { name, parameters } = node;
  const scope = new Scope(session);
  const routine = compileRoutine(parameters, scope, `${name}()`, `${name}()`, () =>
    compileFunctionBody(node, scope),
  );

  const signature = ({ types }: Routine) => types.map((type) => type ?? 'Object').join();
  const { functions } = session.variables;
  const others =
    functions.get(name)?.filter((other) => signature(other.routine) !== signature(routine)) ?? [];
  functions.set(name, [new Closure(routine, emptyFrame(scope)), ...others]);
}

export function compileProgram(statements: readonly tree.Statement[], session: Session): Closure {
  const scope = new Scope(session, undefined, true);
  const routine = compileRoutine([], scope, 'the script', 'script', () =>
    compileStatements(statements, scope, 'result'),
  );
  return new Closure(routine, emptyFrame(scope));
}
