/** What each operator does. Numbers are worked on directly; anything else goes to the method that Groovy names. */

import type { Span } from '../../../grammar/span.ts';
import { JavaClass } from '../../bytecode/classes.ts';
import { Character } from '../../values/character.ts';
import { blame } from '../../values/errors.ts';
import { isNumeric } from '../../values/numbers.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { MethodSite } from '../dispatch.ts';
import { connectSugared, SUGAR_ADVICE } from '../extensions/sugar.ts';
import { Traversal } from '../gremlin/traversal.ts';
import { ValueIterator } from '../iterator.ts';
import { isCase } from '../runtime/cases.ts';
import { areEqual, compareValues } from '../runtime/comparison.ts';
import { coerce } from '../runtime/conversions.ts';
import { failure } from '../runtime/exceptions.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { ARITHMETIC, add, isInt, subtract } from '../runtime/math.ts';
import { Matcher, Pattern } from '../runtime/patterns.ts';
import { Range } from '../runtime/range.ts';
import { isTrue } from '../runtime/truth.ts';
import { isInstance } from '../runtime/types.ts';
import type { Session } from './scope.ts';

export type Binary = (a: Value, b: Value) => Value;
export type Unary = (value: Value) => Value;

const METHOD_NAMES: Record<string, keyof typeof ARITHMETIC> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'multiply',
  '/': 'div',
  '%': 'mod',
  '**': 'power',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'leftShift',
  '>>': 'rightShift',
  '>>>': 'rightShiftUnsigned',
};
const UNARY_METHOD_NAMES: Record<string, string> = {
  '-': 'negative',
  '+': 'positive',
  '~': 'bitwiseNegate',
  '++': 'next',
  '--': 'previous',
};

const CONNECTIVES = ['&', '|'];

const typeIn = (value: Value) => (value instanceof JavaClass ? value.simpleName : textOf(value));
const ordering = (a: Value, b: Value) => (isInt(a) && isInt(b) ? a - b : compareValues(a, b));

const TESTS: Record<string, Binary> = {
  '==': areEqual,
  '!=': (a, b) => !areEqual(a, b),
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '<': (a, b) => ordering(a, b) < 0,
  '<=': (a, b) => ordering(a, b) <= 0,
  '>': (a, b) => ordering(a, b) > 0,
  '>=': (a, b) => ordering(a, b) >= 0,
  '<=>': compareValues,
  in: (a, b) => isCase(b, a),
  '!in': (a, b) => !isCase(b, a),
  instanceof: (a, b) => isInstance(a, typeIn(b)),
  '!instanceof': (a, b) => !isInstance(a, typeIn(b)),
  as: (a, b) => coerce(a, typeIn(b)),
  '=~': (a, b) => new Matcher(Pattern.of(b), groovyText(a)),
  '==~': (a, b) => a !== null && b !== null && isCase(Pattern.of(b), a),
};

function inapplicable(operator: string, operands: Value[]) {
  const exception = operands.includes(null) ? 'NullPointerException' : 'MissingMethodException';
  if (CONNECTIVES.includes(operator) && operands.every((operand) => operand instanceof Traversal)) {
    const hint = `write ${METHOD_NAMES[operator]}(a, b), or ${SUGAR_ADVICE}`;
    return failure(exception, `cannot apply ${operator} to traversals`, hint);
  }
  if (operands.some((operand) => operand instanceof ValueIterator)) {
    return failure(
      exception,
      `cannot apply ${operator} to a traversal or an iterator`,
      'take its result with next() or toList()',
    );
  }
  return failure(exception, `cannot apply ${operator} to ${operands.map(describe).join(' and ')}`);
}

const codeOf = (value: Value) => (value instanceof Character ? value.text.charCodeAt(0) : value);

function arithmetic(operator: string, span: Span, { host, extensions }: Session): Binary {
  const name = METHOD_NAMES[operator];
  const onNumbers = ARITHMETIC[name];
  const site = new MethodSite(host, name, span);
  const isConnective = CONNECTIVES.includes(operator);

  return (a, b) => {
    if (isNumeric(a) && isNumeric(b)) return onNumbers(a, b);
    if (name === 'plus' && typeof a === 'string') return a + groovyText(b);
    if (name === 'plus' && typeof b === 'string' && (a === null || isNumeric(codeOf(a))))
      return textOf(a) + b;

    const [x, y] = [codeOf(a), codeOf(b)];
    if (isNumeric(x) && isNumeric(y)) return onNumbers(x, y);
    if (isConnective && a instanceof Traversal && b instanceof Traversal && extensions.hasSugar)
      return connectSugared(a, b, site);
    if (isNumeric(a) || a instanceof ValueIterator || !site.find(a)) throw inapplicable(operator, [a, b]);
    return site.call(a, [b]);
  };
}

function operate(operator: string, span: Span, session: Session): Binary {
  if (!operator.includes('..')) return TESTS[operator] ?? arithmetic(operator, span, session);
  if (session.language === 'groovy') return (from, to) => new Range(from, operator, to);
  return (from, to) => [...new Range(from, operator, to)];
}

/** Any binary operator but `&&` and `||`, which may leave their right side alone. */
export function binaryOperator(operator: string, span: Span, session: Session): Binary {
  const apply = operate(operator, span, session);
  const general: Binary = (a, b) => {
    try {
      return apply(a, b);
    } catch (error) {
      throw blame(error, span);
    }
  };

  // Counters and indexes make up most of a script's arithmetic.
  switch (operator) {
    case '+':
      return (a, b) => (isInt(a) && isInt(b) ? (a + b) | 0 : general(a, b));
    case '-':
      return (a, b) => (isInt(a) && isInt(b) ? (a - b) | 0 : general(a, b));
    case '*':
      return (a, b) => (isInt(a) && isInt(b) ? Math.imul(a, b) : general(a, b));
    case '%':
      return (a, b) => (isInt(a) && isInt(b) && b > 0 ? (a % b) | 0 : general(a, b));
    case '<':
      return (a, b) => (isInt(a) && isInt(b) ? a < b : general(a, b));
    case '==':
      return areEqual;
    default:
      return general;
  }
}

export function unaryOperator(operator: string, span: Span, { host }: Session): Unary {
  if (operator === '!') return (value) => !isTrue(value);

  const site = new MethodSite(host, UNARY_METHOD_NAMES[operator], span);
  const general: Unary = (value) => {
    if (value instanceof ValueIterator || !site.find(value))
      throw blame(inapplicable(operator, [value]), span);
    return site.call(value, []);
  };

  if (operator === '++') return (value) => (isNumeric(value) ? add(value, 1) : general(value));
  if (operator === '--') return (value) => (isNumeric(value) ? subtract(value, 1) : general(value));
  return general;
}
