import type * as tree from '../../../grammar/tree.ts';
import type { Value } from '../../values/value.ts';
import { isCase } from '../runtime/cases.ts';
import { Jump } from '../runtime/closure.ts';
import { isTrue } from '../runtime/truth.ts';
import { compileAssert } from './assertions.ts';
import { compileDeclaration, compileDestructuring } from './assignments.ts';
import { compileExpressionStatement, type Purpose } from './discards.ts';
import { compile } from './expressions.ts';
import { compileForEach, compileLoop, compileLoopJump } from './loops.ts';
import { defineFunction } from './routines.ts';
import type { Action, Scope } from './scope.ts';
import { compileThrow, compileTry } from './try-catch.ts';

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
