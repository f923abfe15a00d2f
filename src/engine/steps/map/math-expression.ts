import { arithmeticError, QueryError } from '../../../values/errors.ts';

/** Takes the values of the variables, in the order in which they first appear. */
type Evaluate = (variables: readonly number[]) => number;

export interface MathExpression {
  readonly variables: readonly string[];
  readonly evaluate: Evaluate;
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[A-Za-z_]\w*|\S/g;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

const FUNCTION_NAMES =
  'abs acos asin atan cbrt ceil cos cosh exp floor log log10 log2 sin sinh sqrt tan tanh'.split(' ');
const FUNCTIONS = new Map<string, (n: number) => number>(
  FUNCTION_NAMES.map((name) => [name, Reflect.get(Math, name)]),
).set('signum', Math.sign);

function divisor(n: number): number {
  if (n === 0) throw arithmeticError('Division by zero');
  return n;
}

/** A sign binds tighter than a product but looser than a power, so -2^2 is -4. */
const SIGN_STRENGTH = 3;
const OPERATORS = new Map<string, { strength: number; apply(a: number, b: number): number }>([
  ['+', { strength: 1, apply: (a, b) => a + b }],
  ['-', { strength: 1, apply: (a, b) => a - b }],
  ['*', { strength: 2, apply: (a, b) => a * b }],
  ['/', { strength: 2, apply: (a, b) => a / divisor(b) }],
  ['%', { strength: 2, apply: (a, b) => a % divisor(b) }],
  ['^', { strength: 4, apply: (a, b) => a ** b }],
]);

class MathParser {
  readonly variables: string[] = [];
  private readonly tokens: string[];
  private position = 0;

  constructor(private readonly text: string) {
    this.tokens = text.match(TOKEN) ?? [];
  }

  whole(): Evaluate {
    const expression = this.expression(0);
    this.expect(undefined);
    return expression;
  }

  private expression(strongerThan: number): Evaluate {
    let result = this.operand();

    for (;;) {
      const symbol = this.tokens[this.position];
      const operator = OPERATORS.get(symbol);
      if (!operator || operator.strength <= strongerThan) return result;

      this.position++;
      const left = result;
      const right = this.expression(symbol === '^' ? operator.strength - 1 : operator.strength);
      result = (variables) => operator.apply(left(variables), right(variables));
    }
  }

  private operand(): Evaluate {
    const token = this.tokens[this.position++] ?? '';

    if (token === '-' || token === '+') {
      const operand = this.expression(SIGN_STRENGTH);
      return token === '-' ? (variables) => -operand(variables) : operand;
    }
    if (CLOSERS.has(token)) {
      const inner = this.expression(0);
      this.expect(CLOSERS.get(token));
      return inner;
    }
    if (/^\.?\d/.test(token)) {
      const constant = Number(token);
      return () => constant;
    }
    if (/^\w/.test(token)) return this.named(token);
    throw this.unexpected(token);
  }

  private named(name: string): Evaluate {
    const apply = FUNCTIONS.get(name);
    if (apply) {
      // With no brackets, a function takes all that follows it: `sin _ + 1` is the sine of a sum.
      const argument = CLOSERS.has(this.tokens[this.position]) ? this.operand() : this.expression(0);
      return (variables) => apply(argument(variables));
    }
    if (this.tokens[this.position] === '(') {
      throw new QueryError(`math() has no function ${name}`, {
        hint: `it has ${[...FUNCTIONS.keys()].join(', ')}`,
      });
    }

    if (!this.variables.includes(name)) this.variables.push(name);
    const position = this.variables.indexOf(name);
    return (variables) => variables[position];
  }

  private expect(wanted: string | undefined): void {
    const token = this.tokens[this.position++];
    if (token !== wanted) throw this.unexpected(token);
  }

  private unexpected(token: string | undefined): QueryError {
    return new QueryError(
      `math() cannot read '${this.text}': ${token ? `it did not expect ${token}` : 'it ends too soon'}`,
    );
  }
}

export function parseMath(text: string): MathExpression {
  const parser = new MathParser(text);
  return { evaluate: parser.whole(), variables: parser.variables };
}
