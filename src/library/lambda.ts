import { types } from 'node:util';
import { QueryError } from '../values/errors.ts';
import { Lambda, type Value } from '../values/value.ts';
import { toValue } from './arguments.ts';
import { toResults } from './results.ts';

/** A generator or a traversal, as the function of a `flatMap()` may give. */
function isSequence(result: unknown): result is Iterable<unknown> {
  if (typeof result !== 'object' || result === null) return false;
  return Symbol.iterator in result && 'next' in result;
}

/** A JavaScript function as a lambda. */
export class FunctionLambda extends Lambda {
  constructor(
    private readonly body: (...args: unknown[]) => unknown,
    readonly arity: number,
  ) {
    super();
  }

  get typeName(): string {
    return 'Lambda';
  }

  /** For a step that has no use for the result, which may then be anything. */
  get forEffect(): FunctionLambda {
    return new FunctionLambda((...args) => void this.apply(args), this.arity);
  }

  call(args: Value[]): Value {
    const result = this.apply(toResults(args));
    return toValue(isSequence(result) ? [...result] : (result ?? null));
  }

  test(args: Value[]): boolean {
    return Boolean(this.apply(toResults(args)));
  }

  toString(): string {
    return 'lambda';
  }

  private apply(args: unknown[]): unknown {
    const result = this.body(...args);
    if (!types.isPromise(result)) return result;
    throw new QueryError('a lambda cannot be async', { hint: 'loop over the results, and await there' });
  }
}
