import type * as tree from '../../../grammar/tree.ts';
import { blame, QueryError } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import type { Value } from '../../values/value.ts';
import { Jump } from '../runtime/closure.ts';
import { visitItems } from '../runtime/sequences.ts';
import { isTrue } from '../runtime/truth.ts';
import { declare, storeIn, typed } from './assignments.ts';
import { compile, constant } from './expressions.ts';
import type { Action, Scope } from './scope.ts';
import { compileBody, compileStatement } from './statements.ts';

/** What a loop gives if its body's result ends it, and `undefined` if it goes on. */
function outcome(result: Value | Jump, label: string | undefined): Jump | null | undefined {
  tick();
  if (!(result instanceof Jump)) return undefined;
  if (result.kind === 'return' || (result.label !== undefined && result.label !== label)) return result;
  return result.kind === 'break' ? null : undefined;
}

function compileLoopBody({ body, label }: tree.Loop | tree.ForEach, scope: Scope): Action {
  scope.jumpTargets.push({ isLoop: true, label });
  const action = compileBody(body, scope, 'effect');
  scope.jumpTargets.pop();
  return action;
}

export function compileForEach(node: tree.ForEach, scope: Scope): Action {
  const items = compile(node.items, scope);
  const { label } = node;

  return scope.inBlock((): Action => {
    // As in Groovy, the whole loop has one variable, which closures made in it share.
    const { name, span } = node.variable;
    const start = declare({ name, span }, scope);
    const store = typed(storeIn(scope.resolve(name), span), node.variable.type?.name, span);
    const body = compileLoopBody(node, scope);

    return (frame) => {
      start(frame, null);
      try {
        const result = visitItems(items(frame), (item) => {
          store(frame, item);
          return outcome(body(frame), label);
        });
        return result ?? null;
      } catch (error) {
        throw blame(error, node.items.span);
      }
    };
  });
}

export function compileLoop(node: tree.Loop, scope: Scope): Action {
  const { label, testsFirst } = node;

  return scope.inBlock((): Action => {
    const start = node.start && compileStatement(node.start, scope, 'effect');
    const test = node.test ? compile(node.test, scope) : constant(true);
    const steps = node.steps.map((step) => compile(step, scope));
    const body = compileLoopBody(node, scope);

    return (frame) => {
      start?.(frame);
      for (let goesOn = !testsFirst || isTrue(test(frame)); goesOn; goesOn = isTrue(test(frame))) {
        const result = outcome(body(frame), label);
        if (result !== undefined) return result;

        for (let i = 0; i < steps.length; i++) steps[i](frame);
      }
      return null;
    };
  });
}

export function compileLoopJump({ kind, label, span }: tree.LoopJump, scope: Scope): Action {
  const hasTarget = scope.jumpTargets.some((target) =>
    label === undefined ? target.isLoop || kind === 'break' : target.label === label,
  );
  if (!hasTarget) {
    const message =
      label === undefined ? `${kind} is not inside a loop` : `no loop around this is labelled ${label}`;
    throw new QueryError(message, {
      span,
      hint: 'in a closure such as that of each, return goes on to the next item',
    });
  }

  const jump = new Jump(kind, null, label);
  return () => jump;
}
