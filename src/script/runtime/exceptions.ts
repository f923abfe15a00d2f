/** Java's exceptions as values, and how our errors answer to their names in `catch`. */
import { type GremshError, QueryError } from '../../values/errors.ts';
import { describe } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { qualifiedName } from './packages.ts';

const CHILDREN: Record<string, string> = {
  Throwable: 'Exception Error',
  Error: 'AssertionError StackOverflowError OutOfMemoryError',
  Exception:
    'RuntimeException IOException InterruptedException ParseException ExecutionException TimeoutException',
  IOException: 'FileNotFoundException',
  RuntimeException: `IllegalArgumentException IllegalStateException ArithmeticException NullPointerException
    ClassCastException IndexOutOfBoundsException UnsupportedOperationException NoSuchElementException
    ConcurrentModificationException GroovyRuntimeException JsonException DateTimeException EmptyStackException
    TransactionException FailException`,
  IllegalArgumentException: 'NumberFormatException PatternSyntaxException IllegalFormatException',
  IllegalStateException: 'VerificationException',
  IndexOutOfBoundsException: 'ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException',
  NoSuchElementException: 'FastNoSuchElementException',
  ClassCastException: 'GroovyCastException',
  GroovyRuntimeException: 'MissingMethodException MissingPropertyException',
  DateTimeException: 'DateTimeParseException',
};

const PARENTS = new Map(
  Object.entries(CHILDREN).flatMap(([parent, children]) =>
    children.split(/\s+/).map((child) => [child, parent]),
  ),
);

export const EXCEPTION_NAMES = ['Throwable', ...PARENTS.keys()];

export function isKindOf(exception: string, ancestor: string): boolean {
  if (exception === ancestor) return true;
  return exception !== 'Throwable' && isKindOf(PARENTS.get(exception) ?? 'RuntimeException', ancestor);
}

export class JavaException extends ValueObject {
  constructor(
    readonly type: string,
    readonly message: string | null,
    readonly cause: Value = null,
    /** The error that was caught, which throwing this again reports unchanged. */
    private readonly caught?: GremshError,
  ) {
    super();
  }

  static from(error: GremshError): JavaException {
    return error instanceof Thrown
      ? error.value
      : new JavaException(error.exception, error.message, null, error);
  }

  get typeName(): string {
    return this.type;
  }

  toError(): GremshError {
    return this.caught ?? new Thrown(this);
  }

  toString(): string {
    return qualifiedName(this.type) + (this.message === null ? '' : `: ${this.message}`);
  }
}

class Thrown extends QueryError {
  constructor(readonly value: JavaException) {
    super(value.message === null ? value.type : `${value.type}: ${value.message}`, { exception: value.type });
  }
}

export function failure(exception: string, message: string, hint?: string): QueryError {
  return new QueryError(message, { exception, hint });
}

/** Its message lacks a subject, which the call that it passes through supplies. */
export class WrongArgument extends QueryError {
  constructor(wanted: string, given: Value | undefined) {
    super(`needs ${wanted}${given === undefined ? '' : `, got ${describe(given)}`}`, {
      exception: given === null ? 'NullPointerException' : 'MissingMethodException',
    });
  }
}

export function stackOverflow(): QueryError {
  return failure(
    'StackOverflowError',
    'the recursion is too deep',
    'does a function call itself, or a list hold itself, without end?',
  );
}

/** Turns JavaScript's complaints about its own limits into errors of ours. */
export function fromExhaustion(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  if (error.message.includes('call stack')) return stackOverflow();

  const isTooLarge = /length|too big|maximum/i.test(error.message);
  return isTooLarge ? failure('OutOfMemoryError', 'the result is too large to hold') : error;
}
