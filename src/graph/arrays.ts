type TypedArray = Int32Array | Uint8Array | Float64Array;

export const NO_INTS: Int32Array = new Int32Array(0);
export const NO_BYTES: Uint8Array = new Uint8Array(0);
export const NO_DOUBLES: Float64Array = new Float64Array(0);

/** The array itself if it has room for `length` items, or else a copy with room to spare. */
export function withRoom<A extends TypedArray>(array: A, length: number): A {
  if (length <= array.length) return array;

  const Kind = array.constructor as new (length: number) => A;
  const larger = new Kind(Math.max(length, array.length * 2, 8));
  larger.set(array);
  return larger;
}
