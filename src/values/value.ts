/**
 * Anything a traversal or a script can hold. A JavaScript number is an Integer or a Double, a bigint is a
 * Long (see numbers.ts), and an array is a List.
 */
export type Value = null | boolean | number | bigint | string | Value[] | ValueObject;

let identities = 0;
const identityHashes = new WeakMap<ValueObject, number>();

/** The base of every value that JavaScript has no form for. By default, it equals only itself. */
export abstract class ValueObject {
  /** The simple name of the Java class that users know this value by. */
  abstract get typeName(): string;

  /** What Java's `toString()` gives. */
  abstract toString(): string;

  /** Gremlin's equivalence, which is Java's `equals()`. Override it together with `hash`. */
  equals(other: Value): boolean {
    return this === other;
  }

  hash(): number {
    let hash = identityHashes.get(this);
    if (hash === undefined) {
      hash = ++identities;
      identityHashes.set(this, hash);
    }
    return hash;
  }
}

/** Values with members that can be counted and iterated, other than lists and maps. */
export abstract class Collection extends ValueObject implements Iterable<Value> {
  abstract get size(): number;
  abstract [Symbol.iterator](): Iterator<Value>;
}

/** A function written by the user. Steps call it without knowing the script language. */
export abstract class Lambda extends ValueObject {
  /** How many parameters it declares, which tells a comparator from a projection in `by()`. */
  abstract get arity(): number;
  abstract call(args: Value[]): Value;

  /** Calls it as a predicate, with the script language's idea of truth. */
  abstract test(args: Value[]): boolean;
}
