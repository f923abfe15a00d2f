import type * as tree from '../../../grammar/tree.ts';
import { blame, Cancelled, GremshError, QueryError } from '../../values/errors.ts';
import { describe } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { MethodSite } from '../dispatch.ts';
import { type Frame, Jump } from '../runtime/closure.ts';
import { fromExhaustion, isKindOf, JavaException } from '../runtime/exceptions.ts';
import { compileDeclaration, declare } from './assignments.ts';
import type { Purpose } from './discards.ts';
import { compile } from './expressions.ts';
import type { Action, Scope } from './scope.ts';
import { compileBody } from './statements.ts';

export function compileTry(node: tree.Try, scope: Scope, purpose: Purpose): Action {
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
  const cleanUp = node.cleanUp ? compileBody(node.cleanUp, scope, 'effect') : () => null;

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

export function compileThrow({ value, span }: tree.Throw, scope: Scope): Action {
  const compute = compile(value, scope);

  return (frame) => {
    const thrown = compute(frame);
    if (thrown instanceof JavaException) throw blame(thrown.toError(), span);

    const hint = "write throw new Exception('...')";
    throw new QueryError(`only an exception can be thrown, not ${describe(thrown)}`, { span, hint });
  };
}
