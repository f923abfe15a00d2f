import { combineHashes } from './equivalence.ts';
import { type Value, ValueObject } from './value.ts';

/** Bytes, as either of the two types that Java keeps them in. */
export class Binary extends ValueObject {
  constructor(
    readonly bytes: Buffer,
    readonly type: 'ByteBuffer' | 'byte[]' = 'ByteBuffer',
  ) {
    super();
  }

  get typeName(): string {
    return this.type;
  }

  override equals(other: Value): boolean {
    return other instanceof Binary && other.type === this.type && other.bytes.equals(this.bytes);
  }

  override hash(): number {
    return this.bytes.reduce(combineHashes, 1);
  }

  toString(): string {
    const { length } = this.bytes;
    if (this.type === 'ByteBuffer') return `java.nio.HeapByteBuffer[pos=0 lim=${length} cap=${length}]`;
    return `[${Int8Array.from(this.bytes).join(', ')}]`;
  }
}
