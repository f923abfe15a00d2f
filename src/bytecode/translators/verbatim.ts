import { type Value, ValueObject } from '../../values/value.ts';

/** Source text in the place of a value, such as a variable's name. Every translator writes it as it is. */
export class Verbatim extends ValueObject {
  constructor(readonly text: string) {
    super();
  }

  get typeName(): string {
    return 'Variable';
  }

  toString(): string {
    return this.text;
  }
}

export const isVerbatim = (value: Value) => value instanceof Verbatim;
