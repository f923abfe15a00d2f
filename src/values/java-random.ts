const MULTIPLIER = 0x5deece66dn;

/** The generator that java.util.Random specifies, so that a seed gives the sequence it gives on the JVM. */
export class JavaRandom {
  private state: bigint;
  private spareGaussian: number | undefined = undefined;

  constructor(seed: bigint = BigInt(Math.floor(Math.random() * 2 ** 48))) {
    this.state = BigInt.asUintN(48, seed ^ MULTIPLIER);
  }

  /** The top `count` bits of the next state; all 32 make a signed integer. */
  nextBits(count: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - count)) | 0;
  }

  nextInt(bound: number): number {
    const isPowerOfTwo = (bound & (bound - 1)) === 0;
    if (isPowerOfTwo) return Math.floor(this.nextBits(31) / (2 ** 31 / bound));

    // Draws from the last, partial run of `bound` numbers are thrown away, as they would favour small results.
    const usable = 2 ** 31 - (2 ** 31 % bound);
    let draw = this.nextBits(31);
    while (draw >= usable) draw = this.nextBits(31);
    return draw % bound;
  }

  nextDouble(): number {
    return (this.nextBits(26) * 2 ** 27 + this.nextBits(27)) / 2 ** 53;
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.nextBits(32)) << 32n) + BigInt(this.nextBits(32)));
  }

  /** The polar method makes two at a time. */
  nextGaussian(): number {
    const { spareGaussian } = this;
    this.spareGaussian = undefined;
    if (spareGaussian !== undefined) return spareGaussian;

    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;

      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }

  shuffle<T>(items: T[]): T[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.nextInt(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }
}
