import { isToken, type TokenOf } from '../../bytecode/tokens.ts';
import { add, divide, multiply, promotedType, subtract } from '../../values/arithmetic.ts';
import { compare } from '../../values/compare.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { castNumber, isNotANumber, isNumeric, type Numeric, numberType } from '../../values/numbers.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { describe } from '../../values/text.ts';
import { Lambda, type Value } from '../../values/value.ts';
import type { Reducer } from './side-effects.ts';

function mismatch(name: string, wanted: string, a: Value, b: Value): QueryError {
  return new QueryError(`${name} needs ${wanted}, got ${describe(a)} and ${describe(b)}`, {
    exception: 'ClassCastException',
  });
}

function arithmetic(name: string, operation: (a: Numeric, b: Numeric) => Numeric): Reducer {
  return (a, b) => {
    if (isNumeric(a) && isNumeric(b)) return operation(a, b);
    if (a === null || b === null) return a;
    throw mismatch(name, 'numbers', a, b);
  };
}

/** Null and NaN give way to anything else. */
function extreme(name: string, sign: 1 | -1): Reducer {
  return (a, b) => {
    if (a === null || b === null) return a ?? b;
    if (isNotANumber(a) || isNotANumber(b)) return isNotANumber(a) ? b : a;

    const difference = compare(a, b);
    if (Number.isNaN(difference)) throw mismatch(name, 'values that can be compared', a, b);

    const winner = difference * sign >= 0 ? a : b;
    if (!isNumeric(a) || !isNumeric(b) || !isNumeric(winner)) return winner;
    return castNumber(winner, promotedType(numberType(a), numberType(b)));
  };
}

function logic(name: string, operation: (a: boolean, b: boolean) => boolean): Reducer {
  return (a, b) => {
    if (typeof a === 'boolean' && typeof b === 'boolean') return operation(a, b);
    if (a === null || b === null) return a ?? b;
    throw mismatch(name, 'booleans', a, b);
  };
}

/** Changes its first argument, as Java's `addAll` does. */
function addAll(target: Value, added: Value): Value {
  if (target === null || added === null) return target ?? added;

  if (target instanceof ValueMap && added instanceof ValueMap) {
    for (const [key, value] of added) target.set(key, value);
  } else if (target instanceof BulkSet && added instanceof BulkSet) {
    for (const item of added.distinct()) target.add(item, added.countOf(item));
  } else {
    const items = collectionItems(added);
    const canGrow = Array.isArray(target) || target instanceof ValueSet || target instanceof BulkSet;
    if (!items || !canGrow) throw mismatch('addAll', 'two collections or two maps', target, added);

    for (const item of [...items]) {
      if (Array.isArray(target)) target.push(item);
      else target.add(item);
    }
  }
  return target;
}

export const OPERATORS: Record<TokenOf<'Operator'>['name'], Reducer> = {
  sum: arithmetic('sum', add),
  sumLong: arithmetic('sumLong', add),
  minus: arithmetic('minus', subtract),
  mult: arithmetic('mult', multiply),
  div: arithmetic('div', divide),
  min: extreme('min', -1),
  max: extreme('max', 1),
  and: logic('and', (a, b) => a && b),
  or: logic('or', (a, b) => a || b),
  assign: (_, added) => added,
  addAll,
};

/** The function for an `Operator` or a lambda of two arguments. */
export function reducerOf(operator: Value): Reducer {
  if (isToken(operator, 'Operator')) return OPERATORS[operator.name];
  if (operator instanceof Lambda) return (current, added) => operator.call([current, added]);
  throw new QueryError(`expected an Operator such as sum, or a closure, but got ${describe(operator)}`);
}
