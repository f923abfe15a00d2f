/** `assert`, which says what the two sides were when a comparison fails. */
import type * as tree from '../../../grammar/tree.ts';
import { blame } from '../../values/errors.ts';
import type { Frame } from '../runtime/closure.ts';
import { failure } from '../runtime/exceptions.ts';
import { groovyText, inspected } from '../runtime/groovy-text.ts';
import { isTrue } from '../runtime/truth.ts';
import { compile } from './expressions.ts';
import { binaryOperator } from './operators.ts';
import type { Action, Scope } from './scope.ts';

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

export function compileAssert({ test, message }: tree.Assert, scope: Scope): Action {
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
