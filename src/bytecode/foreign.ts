/** Arguments that only a server can give meaning to. */
import { QueryError } from '../values/errors.ts';
import { textOf } from '../values/text.ts';
import { Lambda, type Value } from '../values/value.ts';
import { CustomPredicate } from './predicate.ts';

/** A function as source text, such as `Lambda.function('it.get().size()')`. */
export class LambdaText extends Lambda {
  constructor(
    readonly script: string,
    readonly arity: number,
    readonly language = 'gremlin-groovy',
  ) {
    super();
  }

  get typeName(): string {
    return 'Lambda';
  }

  call(): never {
    throw new QueryError('only a server can run a Lambda made from text', {
      hint: `write it as a closure: ${this}`,
      exception: 'UnsupportedOperationException',
    });
  }

  test(): never {
    return this.call();
  }

  toString(): string {
    return this.script;
  }
}

class JanusTest extends LambdaText {
  override call(): never {
    throw new QueryError(`${this}() is a predicate of JanusGraph, and runs only there`);
  }
}

/** One of JanusGraph's own tests, such as `textContains('saturn')`. */
export class JanusPredicate extends CustomPredicate {
  constructor(
    readonly name: string,
    operand: Value,
  ) {
    super(new JanusTest(name, 2), operand);
  }

  override toString(): string {
    return `${this.name}(${textOf(this.operand)})`;
  }
}

export const asClosure = (script: string) => (/^\s*\{/.test(script) ? script.trim() : `{ ${script.trim()} }`);

/** The text between a closure's braces. The end of a line stays, as it may close a comment. */
export const bodyOf = (lambda: Lambda) => asClosure(lambdaText(lambda).script).replace(/^\{\s*| *\}$/g, '');

/** A closure travels as its source text, so it cannot take the variables around it along. */
export function lambdaText(lambda: Lambda): LambdaText {
  return lambda instanceof LambdaText ? lambda : new LambdaText(String(lambda), lambda.arity);
}

export function cannotSend(what: string, hint?: string): QueryError {
  return new QueryError(`${what} cannot be sent to this server`, {
    hint,
    exception: 'UnsupportedOperationException',
  });
}
