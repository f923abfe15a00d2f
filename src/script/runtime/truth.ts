import { ValueMap } from '../../values/map.ts';
import { isNumeric, toDouble } from '../../values/numbers.ts';
import { Collection, type Value, ValueObject } from '../../values/value.ts';
import { Optional } from '../gremlin/results/optional.ts';
import { ValueIterator } from '../iterator.ts';

/** A value that decides its own truth, as a Matcher does. */
export abstract class Truthful extends ValueObject {
  abstract asBoolean(): boolean;
}

/** Groovy's truth: null, zero, and whatever is empty or exhausted are false. */
export function isTrue(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'object') return value !== 0 && value !== '' && value !== 0n;
  if (value === null) return false;
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof ValueMap || value instanceof Collection) return value.size > 0;
  if (value instanceof ValueIterator) return value.hasNext();
  if (isNumeric(value)) return toDouble(value) !== 0;
  if (value instanceof Optional) return value.isPresent;
  return value instanceof Truthful ? value.asBoolean() : true;
}
