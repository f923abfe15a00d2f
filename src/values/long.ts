/** Between Longs and numbers. `BigInt()` and `Number()` call into V8's runtime; shared memory is several times quicker. */
import { arithmeticError } from './errors.ts';

const whole = new BigInt64Array([1n]);
const halves = new Int32Array(whole.buffer);
const [LOW, HIGH] = halves[0] === 1 ? [0, 1] : [1, 0];
const HALF_RANGE = 2 ** 32;

const SMALL_LONGS = Array.from({ length: 1024 }, (_, n) => BigInt(n));

function beyondSafe(n: number): bigint {
  const value = Number.isFinite(n) ? BigInt(n) : undefined;
  if (value === undefined || BigInt.asIntN(64, value) !== value) throw arithmeticError('long overflow');
  return value;
}

/** The Long for a whole number, such as a count. */
export function long(n: number): bigint {
  if (n >= 0 && n < SMALL_LONGS.length) return SMALL_LONGS[n];
  if (!Number.isSafeInteger(n)) return beyondSafe(n);

  halves[LOW] = n;
  halves[HIGH] = Math.floor(n / HALF_RANGE);
  return whole[0];
}

/** The nearest number. */
export function longToDouble(n: bigint): number {
  whole[0] = n;
  if (halves[HIGH] === halves[LOW] >> 31) return halves[LOW];
  return halves[HIGH] * HALF_RANGE + (halves[LOW] >>> 0);
}

export function hashLong(n: bigint): number {
  whole[0] = n;
  return halves[LOW] ^ halves[HIGH];
}
