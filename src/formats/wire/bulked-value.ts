import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';

/** A traverser on the wire: a result, and how many times it occurs. */
export class BulkedValue extends ValueObject {
  constructor(
    readonly value: Value,
    readonly bulk: number,
  ) {
    super();
  }

  get typeName(): string {
    return 'Traverser';
  }

  toString(): string {
    return textOf(this.value);
  }
}
