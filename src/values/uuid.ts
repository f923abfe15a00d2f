import { randomUUID } from 'node:crypto';
import { hashString } from './equivalence.ts';
import { type Value, ValueObject } from './value.ts';

const UUID_TEXT = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export class Uuid extends ValueObject {
  private constructor(readonly text: string) {
    super();
  }

  static parse(text: string): Uuid | undefined {
    return UUID_TEXT.test(text) ? new Uuid(text.toLowerCase()) : undefined;
  }

  static random(): Uuid {
    return new Uuid(randomUUID());
  }

  get typeName(): string {
    return 'UUID';
  }

  override equals(other: Value): boolean {
    return other instanceof Uuid && other.text === this.text;
  }

  override hash(): number {
    return hashString(this.text);
  }

  toString(): string {
    return this.text;
  }
}
