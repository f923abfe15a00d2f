/** Notices a statement that builds a traversal and drops it, since such a traversal never runs. */
import type * as tree from '../../../grammar/tree.ts';
import type { Value } from '../../values/value.ts';
import { ValueIterator } from '../iterator.ts';
import { type Frame, RESULT_DROPPED } from '../runtime/closure.ts';
import { compile } from './expressions.ts';
import type { Code, Scope } from './scope.ts';

/** What becomes of a statement's value: nothing, it is used, or it is its routine's result. */
export type Purpose = 'effect' | 'value' | 'result';

/** The variables through which the statement may add to a traversal that lives on: `t.out()`, `extend(t)`. */
function variablesPassed(node: tree.Item): string[] {
  if (node.kind === 'name') return [node.name];
  if (node.kind === 'chain') return variablesPassed(node.head);
  return node.kind === 'call' ? node.args.flatMap(variablesPassed) : [];
}

/** `rows[0].out()` and `state.t.out()` start from something that is kept elsewhere. */
function mayBuildTraversal(node: tree.Expression): boolean {
  if (node.kind !== 'chain') return node.kind === 'call';
  return node.links.length === 0 ? mayBuildTraversal(node.head) : node.links[0].kind === 'method';
}

export function compileExpressionStatement(node: tree.Expression, scope: Scope, purpose: Purpose): Code {
  const code = compile(node, scope);
  if (purpose === 'value' || !mayBuildTraversal(node)) return code;

  const { host } = scope.session;
  const bindings = variablesPassed(node).map((name) => scope.resolve(name));
  const isKept = (value: Value, frame: Frame) =>
    bindings.some((binding) => ('slot' in binding ? frame[binding.slot] : binding.global).value === value);

  return (frame) => {
    const value = code(frame);
    const isDropped = purpose === 'effect' || frame[0] === RESULT_DROPPED;
    if (isDropped && value instanceof ValueIterator && !isKept(value, frame)) {
      value.onDiscarded({ host, name: '', span: node.span });
    }
    return value;
  };
}
