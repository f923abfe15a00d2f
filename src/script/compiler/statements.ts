import type * as tree from '../../../grammar/tree.ts';
import { blame, Cancelled, GremshError, QueryError } from '../../values/errors.ts';
import { describe } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { MethodSite } from '../dispatch.ts';
import { type Frame, Jump } from '../runtime/closure.ts';
import { failure, fromExhaustion, isKindOf, JavaException } from '../runtime/exceptions.ts';
import { groovyText, inspected } from '../runtime/groovy-text.ts';
import { isCase } from '../runtime/patterns.ts';
import { isTrue } from '../runtime/truth.ts';
import { compileDeclaration, compileDestructuring, declare } from './assignments.ts';
import { compileExpressionStatement, type Purpose } from './discards.ts';
import { compile } from './expressions.ts';
import { compileForEach, compileLoop, compileLoopJump } from './loops.ts';
import { binaryOperator } from './operators.ts';
import { defineFunction } from './routines.ts';
import type { Action, Scope } from './scope.ts';

const NOTHING = () => null;

/** The statements in turn. They give the value of the last. */
export function compileStatements(
  statements: readonly tree.Statement[],
  scope: Scope,
  purpose: Purpose,
): Action {
  return inTurn(
    statements.map((node, i) =>
      compileStatement(node, scope, i === statements.length - 1 ? purpose : 'effect'),
    ),
  );
}

function inTurn(actions: readonly Action[]): Action {
  if (actions.length <= 1) return actions[0] ?? NOTHING;

  return (frame) => {
    let result: Value | Jump = null;
    for (let i = 0; i < actions.length && !(result instanceof Jump); i++) result = actions[i](frame);
    return result;
  };
}

export function compileBody(node: tree.Statement, scope: Scope, purpose: Purpose): Action {
  return scope.inBlock(() => compileStatements(node.kind === 'block' ? node.body : [node], scope, purpose));
}

export function compileStatement(node: tree.Statement, scope: Scope, purpose: Purpose): Action {
  switch (node.kind) {
    case 'block':
      return compileBody(node, scope, purpose);
    case 'declaration':
      return inTurn(node.variables.map((variable) => compileDeclaration(variable, scope)));
    case 'destructuring':
      return compileDestructuring(node, scope);
    case 'function':
      defineFunction(node, scope.session);
      return NOTHING;
    case 'import':
      scope.session.imports.add(node);
      return NOTHING;
    case 'if':
      return compileIf(node, scope, purpose);
    case 'switch':
      return compileSwitch(node, scope, purpose);
    case 'forEach':
      return compileForEach(node, scope);
    case 'loop':
      return compileLoop(node, scope);
    case 'break':
    case 'continue':
      return compileLoopJump(node, scope);
    case 'return': {
      const value = node.value ? compile(node.value, scope) : NOTHING;
      return purpose === 'result' ? value : (frame) => new Jump('return', value(frame));
    }
    case 'try':
      return scope.inBlock(() => compileTry(node, scope, purpose));
    case 'throw':
      return compileThrow(node, scope);
    case 'assert':
      return compileAssert(node, scope);
    default:
      return compileExpressionStatement(node, scope, purpose);
  }
}

function compileIf(node: tree.If, scope: Scope, purpose: Purpose): Action {
  const branches = node.branches.map(({ test, body }) => ({
    test: compile(test, scope),
    body: compileBody(body, scope, purpose),
  }));
  const otherwise = node.otherwise ? compileBody(node.otherwise, scope, purpose) : NOTHING;

  return (frame) => {
    for (const { test, body } of branches) {
      if (isTrue(test(frame))) return body(frame);
    }
    return otherwise(frame);
  };
}

export function compileSwitch(node: tree.Switch, scope: Scope, purpose: Purpose): Action {
  const subject = compile(node.subject, scope);

  scope.jumpTargets.push({ isLoop: false });
  const cases = node.cases.map(({ labels, body, fallsThrough }) => {
    // A last `break` is not run, so that the statement before it gives the value.
    const last = body.at(-1);
    const breaks = last?.kind === 'break' && last.label === undefined;
    const statements = breaks ? body.slice(0, -1) : body;

    return {
      labels: labels.map((label) => compile(label, scope)),
      body: scope.inBlock(() =>
        compileStatements(statements, scope, purpose === 'effect' ? purpose : 'value'),
      ),
      stops: breaks || !fallsThrough,
    };
  });
  scope.jumpTargets.pop();
  const fallback = cases.findIndex(({ labels }) => labels.length === 0);

  return (frame) => {
    const value = subject(frame);
    const chosen = cases.findIndex(({ labels }) => labels.some((label) => isCase(label(frame), value)));

    let result: Value | Jump = null;
    for (let i = chosen < 0 ? fallback : chosen; i >= 0 && i < cases.length; i++) {
      result = cases[i].body(frame);
      if (result instanceof Jump) return result.kind === 'break' && !result.label ? null : result;
      if (cases[i].stops) break;
    }
    return result;
  };
}

function compileTry(node: tree.Try, scope: Scope, purpose: Purpose): Action {
  const resources = node.resources.map((variable) => compileDeclaration(variable, scope));
  const close = new MethodSite(scope.session.host, 'close', node.span);
  const body = compileBody(node.body, scope, purpose);
  const catches = node.catches.map(({ types, name, body }) =>
    scope.inBlock(() => ({
      types: types.length > 0 ? types.map((type) => type.name) : ['Exception'],
      store: declare({ name, span: body.span }, scope),
      body: compileBody(body, scope, purpose),
    })),
  );
  const cleanUp = node.cleanUp ? compileBody(node.cleanUp, scope, 'effect') : NOTHING;

  function withResources(frame: Frame): Value | Jump {
    const opened: Value[] = [];
    try {
      for (const open of resources) opened.unshift(open(frame));
      return body(frame);
    } finally {
      for (const resource of opened) close.find(resource)?.(resource, [], close);
    }
  }

  function withCatches(frame: Frame): Value | Jump {
    try {
      return withResources(frame);
    } catch (thrown) {
      const error = fromExhaustion(thrown);
      if (!(error instanceof GremshError) || error instanceof Cancelled) throw error;

      const handler = catches.find(({ types }) => types.some((type) => isKindOf(error.exception, type)));
      if (!handler) throw error;

      handler.store(frame, JavaException.from(error));
      return handler.body(frame);
    }
  }

  return (frame) => {
    let result: Value | Jump;
    try {
      result = withCatches(frame);
    } catch (error) {
      const jump = cleanUp(frame);
      if (jump instanceof Jump && !(error instanceof Cancelled)) return jump;
      throw error;
    }

    const jump = cleanUp(frame);
    return jump instanceof Jump ? jump : result;
  };
}

function compileThrow({ value, span }: tree.Throw, scope: Scope): Action {
  const compute = compile(value, scope);

  return (frame) => {
    const thrown = compute(frame);
    if (thrown instanceof JavaException) throw blame(thrown.toError(), span);

    const hint = "write throw new Exception('...')";
    throw new QueryError(`only an exception can be thrown, not ${describe(thrown)}`, { span, hint });
  };
}

const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=', 'in', '==~']);

/** The test gives `undefined` if it holds, and otherwise what can be said of why it does not. */
function compileClaim(test: tree.Expression, scope: Scope): (frame: Frame) => string | undefined {
  const last = test.kind === 'operation' ? test.terms[test.terms.length - 1] : undefined;
  if (test.kind !== 'operation' || !last || !COMPARISONS.has(last.operator)) {
    const compute = compile(test, scope);
    return (frame) => {
      const value = compute(frame);
      return isTrue(value) ? undefined : `it is ${inspected(value)}`;
    };
  }

  const left = compile({ ...test, terms: test.terms.slice(0, -1) }, scope);
  const right = compile(last.operand, scope);
  const holds = binaryOperator(last.operator, last.span, scope.session);
  return (frame) => {
    const [a, b] = [left(frame), right(frame)];
    return holds(a, b)
      ? undefined
      : `the left side is ${inspected(a)}, and the right side is ${inspected(b)}`;
  };
}

function compileAssert({ test, message }: tree.Assert, scope: Scope): Action {
  const check = compileClaim(test, scope);
  const explain = message && compile(message, scope);
  const { source, start, end } = test.span;

  return (frame) => {
    const finding = check(frame);
    if (finding === undefined) return null;

    const text = explain ? groovyText(explain(frame)) : source.text.slice(start, end);
    throw blame(failure('AssertionError', `assertion failed: ${text}`, finding), test.span);
  };
}
