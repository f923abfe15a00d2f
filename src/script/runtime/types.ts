/** Which Java class a value has, and which classes it is an instance of. */
import { JavaClass } from '../../bytecode/classes.ts';
import { Element, isProperty } from '../../values/elements.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { isNumeric } from '../../values/numbers.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { typeNameOf } from '../../values/text.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { ValueIterator } from '../iterator.ts';
import { isKindOf, JavaException } from './exceptions.ts';
import { qualifiedName } from './packages.ts';
import { Range } from './range.ts';
import { isSequence } from './sequences.ts';

const BOXED = new Map(
  Object.entries({
    int: 'Integer',
    long: 'Long',
    short: 'Short',
    byte: 'Byte',
    float: 'Float',
    double: 'Double',
    boolean: 'Boolean',
    char: 'Character',
  }),
);

/** The classes that implement Gremlin's interfaces in TinkerPop. */
const IMPLEMENTATIONS = new Map(
  Object.entries({
    Vertex: 'TinkerVertex',
    Edge: 'TinkerEdge',
    VertexProperty: 'TinkerVertexProperty',
    Property: 'TinkerProperty',
    GraphTraversal: 'DefaultGraphTraversal',
  }),
);

/** Lists are all arrays; one that was made as another class is noted here. */
const listClasses = new WeakMap<Value[], string>();

export function listOfClass(items: Value[], className: string): Value[] {
  listClasses.set(items, className);
  return items;
}

export function classNameOf(value: Value): string {
  const name = (Array.isArray(value) && listClasses.get(value)) || typeNameOf(value);
  return IMPLEMENTATIONS.get(name) ?? name;
}

export const boxed = (type: string) => BOXED.get(type) ?? type;
export const classNamed = (name: string) => new JavaClass(name, qualifiedName(name));

const isString = (value: Value) => typeof value === 'string';
const isMap = (value: Value) => value instanceof ValueMap;
const isSet = (value: Value) => value instanceof ValueSet || value instanceof BulkSet;
const named = (pattern: RegExp) => (value: Value) => pattern.test(classNameOf(value));

const SUPERTYPES = new Map<string, (value: Value) => boolean>(
  Object.entries({
    Object: () => true,
    Serializable: () => true,
    Number: isNumeric,
    CharSequence: named(/^String/),
    GString: isString,
    Comparable: (value) =>
      typeof value !== 'object' || isNumeric(value) || /Date|Instant|UUID/.test(typeNameOf(value)),
    Iterable: (value) => isSequence(value) && !(value instanceof ValueIterator),
    Iterator: (value) => value instanceof ValueIterator,
    Collection: (value) => Array.isArray(value) || value instanceof Collection,
    List: (value) => Array.isArray(value) || value instanceof Range,
    Queue: named(/^(?:LinkedList|ArrayDeque)$/),
    Deque: named(/^(?:LinkedList|ArrayDeque)$/),
    Range: (value) => value instanceof Range,
    Set: isSet,
    HashSet: (value) => value instanceof ValueSet,
    Map: isMap,
    HashMap: isMap,
    Entry: (value) => value instanceof MapEntry,
    Closure: (value) => value instanceof Lambda,
    Element: (value) => value instanceof Element,
    Property: isProperty,
    Graph: named(/^(Tinker\w*|Empty)Graph$/),
    Traversal: named(/GraphTraversal$/),
    TraversalSource: named(/TraversalSource$/),
  }),
);

export function isInstance(value: Value, type: string): boolean {
  if (value === null) return false;
  if (value instanceof JavaException && isKindOf(value.type, type)) return true;

  const name = boxed(type);
  return (
    typeNameOf(value) === name || classNameOf(value) === name || (SUPERTYPES.get(name)?.(value) ?? false)
  );
}
