import { type Value, ValueObject } from './value.ts';

/** Java's `char`: one UTF-16 unit. */
export class Character extends ValueObject {
  constructor(readonly text: string) {
    super();
  }

  get typeName(): string {
    return 'Character';
  }

  override equals(other: Value): boolean {
    return other instanceof Character && other.text === this.text;
  }

  override hash(): number {
    return this.text.charCodeAt(0);
  }

  toString(): string {
    return this.text;
  }
}
