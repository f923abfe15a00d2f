/** Casts, declared types and `as`. */

import { Character } from '../../values/character.ts';
import { ValueMap } from '../../values/map.ts';
import { castNumber, isNumeric, NUMBER_TYPES, toDouble } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { describe } from '../../values/text.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { failure } from './exceptions.ts';
import { groovyText } from './groovy-text.ts';
import { parseNumber } from './number-parsing.ts';
import { KNOWN_CLASSES } from './packages.ts';
import { isSequence, listOf } from './sequences.ts';
import { filledMap, filledSet, SortedMap, SortedSet } from './sorted.ts';
import { isTrue } from './truth.ts';
import { boxed, isInstance, listOfClass } from './types.ts';

const COLLECTIONS = new Map<string, (items: Value[]) => Value>(
  Object.entries({
    List: (items) => items,
    ArrayList: (items) => items,
    Collection: (items) => items,
    LinkedList: (items) => listOfClass(items, 'LinkedList'),
    Queue: (items) => listOfClass(items, 'LinkedList'),
    Deque: (items) => listOfClass(items, 'ArrayDeque'),
    ArrayDeque: (items) => listOfClass(items, 'ArrayDeque'),
    Stack: (items) => listOfClass(items, 'Stack'),
    Set: (items) => new ValueSet(items),
    HashSet: (items) => new ValueSet(items),
    LinkedHashSet: (items) => new ValueSet(items),
    SortedSet: (items) => filledSet(new SortedSet(), items),
    TreeSet: (items) => filledSet(new SortedSet(), items),
  }),
);

const numberTypeNamed = (name: string) => NUMBER_TYPES.find((type) => type === name);

function converted(value: Value, type: string, convertItem: typeof cast): Value | undefined {
  const numeric = numberTypeNamed(type);
  const text = value instanceof Character ? value.text : value;
  const code = typeof text === 'string' && text.length === 1 ? text.charCodeAt(0) : undefined;

  if (numeric && isNumeric(value)) return castNumber(value, numeric);
  if (numeric) return code === undefined ? undefined : castNumber(code, numeric);
  if (type === 'String') return groovyText(value);
  if (type === 'Boolean') return isTrue(value);
  if (type === 'Character') {
    const unit = isNumeric(value) ? toDouble(value) : code;
    return unit === undefined ? undefined : new Character(String.fromCharCode(unit));
  }

  if (type.endsWith('[]') && (isSequence(value) || typeof value === 'string')) {
    return listOfClass(
      listOf(value).map((item) => convertItem(item, type.slice(0, -2))),
      type,
    );
  }
  if (value instanceof ValueMap && /^(?:Tree|Sorted)Map$/.test(type))
    return filledMap(new SortedMap(), value);
  if (value instanceof ValueMap && /Map$|^Properties$/.test(type)) return value;
  if (Array.isArray(value) || value instanceof Collection) return COLLECTIONS.get(type)?.(listOf(value));
  return undefined;
}

function convert(value: Value, type: string, convertItem: typeof cast): Value {
  if (value === null && type === 'boolean') return false;

  const isPrimitive = boxed(type) !== type;
  if (value === null ? !isPrimitive : isInstance(value, type)) return value;

  const result = converted(value, boxed(type), convertItem);
  if (result !== undefined) return result;

  // Closures stand for any functional interface, and a class that we lack rules nothing out.
  const isUnknown = !isPrimitive && !KNOWN_CLASSES.includes(type) && !type.endsWith('[]');
  if (isUnknown || (value instanceof Lambda && !numberTypeNamed(boxed(type)))) return value;
  throw failure('GroovyCastException', `cannot convert ${describe(value)} to ${type}`);
}

/** `(int) x`, and what happens when a typed variable is assigned. */
export function cast(value: Value, type: string): Value {
  if (typeof value === 'number' && type === 'int' && (value | 0) === value) return value;
  return convert(value, type, cast);
}

/** `x as int`, which also reads numbers from text and collects iterators. */
export function coerce(value: Value, type: string): Value {
  const numeric = numberTypeNamed(boxed(type));
  if (numeric && typeof value === 'string') return parseNumber(value.trim(), numeric);
  if (boxed(type) === 'Character' && typeof value === 'string') return cast(value.slice(0, 1), type);

  const collect = COLLECTIONS.get(type);
  const hasItems = typeof value === 'string' || isSequence(value);
  return collect && hasItems && !isInstance(value, type)
    ? collect(listOf(value))
    : convert(value, type, coerce);
}
