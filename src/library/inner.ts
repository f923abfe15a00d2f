import type { Value } from '../values/value.ts';

/** The key under which an object that the library has handed out keeps the value that it stands for. */
export const INNER = Symbol('inner');
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export const hasInner = (given: object): given is { [INNER]: Value } => INNER in given;

/** Its value is no property, so logging, JSON and deep comparison see only what a subclass shows. */
export class Wrapper<Inner extends Value = Value> {
  readonly #inner: Inner;

  constructor(inner: Inner) {
    this.#inner = inner;
  }

  get [INNER](): Inner {
    return this.#inner;
  }

  toString(): string {
    return String(this.#inner);
  }
}
