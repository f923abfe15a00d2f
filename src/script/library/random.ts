import { Binary } from '../../values/binary.ts';
import { digestOf } from '../../values/crypto.ts';
import { JavaRandom } from '../../values/java-random.ts';
import { double, float, toBigInt } from '../../values/numbers.ts';
import { Uuid } from '../../values/uuid.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { failure, WrongArgument } from '../runtime/exceptions.ts';
import { type Argument, instance, integer, number, real, text } from './arguments.ts';

class Random extends ValueObject {
  generator: JavaRandom;

  constructor(seed?: Value) {
    super();
    this.generator = generatorFor(seed);
  }

  get typeName(): string {
    return 'Random';
  }

  toString(): string {
    return `java.util.Random@${this.hash().toString(16)}`;
  }
}

const generatorFor = (seed: Argument) =>
  new JavaRandom(seed === undefined ? undefined : toBigInt(number(seed)));

export function shuffled(items: Value[], random: Argument = new Random()): Value[] {
  return instance(Random, 'a Random', random).generator.shuffle(items);
}

/** With no bound, any Integer; with two, from the first up to the second. */
function nextInt({ generator }: Random, args: Value[]): number {
  if (args.length === 0) return generator.nextBits(32);

  const least = args.length > 1 ? integer(args[0]) : 0;
  const count = integer(args.at(-1)) - least;
  if (count <= 0 || count >= 2 ** 31) throw new WrongArgument(`a bound above ${least}`, args.at(-1));
  return least + generator.nextInt(count);
}

export const randomMethods = methodTable((value) => value instanceof Random, {
  nextInt,
  nextLong: (self, args) => (args.length > 0 ? BigInt(nextInt(self, args)) : self.generator.nextLong()),
  nextDouble(self, args) {
    const least = args.length > 1 ? real(args[0]) : 0;
    return double(least + self.generator.nextDouble() * (real(args.at(-1) ?? 1) - least));
  },
  nextFloat: (self) => float(self.generator.nextBits(24) / 2 ** 24),
  nextBoolean: (self) => self.generator.nextBits(1) !== 0,
  nextGaussian: (self) => double(self.generator.nextGaussian()),
  setSeed(self, [seed]) {
    self.generator = generatorFor(seed);
    return null;
  },
});

const half = (uuid: Uuid, start: number) =>
  BigInt.asIntN(64, BigInt(`0x${uuid.text.replaceAll('-', '').slice(start, start + 16)}`));

export const uuidMethods = methodTable((value) => value instanceof Uuid, {
  getMostSignificantBits: (self) => half(self, 0),
  getLeastSignificantBits: (self) => half(self, 16),
  version: (self) => Number.parseInt(self.text[14], 16),
});

function parseUuid(given: string): Uuid {
  const uuid = Uuid.parse(given);
  if (!uuid) throw failure('IllegalArgumentException', `'${given}' is not a UUID`);
  return uuid;
}

const uuidOfDigits = (hex: string) => parseUuid(hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'));
const hexOf = (bits: Argument) =>
  BigInt.asUintN(64, toBigInt(number(bits)))
    .toString(16)
    .padStart(16, '0');

/** Version 3: an MD5 digest, with six bits that say so. */
function nameUuid({ bytes }: Binary): Uuid {
  const digest = digestOf('md5', bytes);
  digest[6] = (digest[6] & 0x0f) | 0x30;
  digest[8] = (digest[8] & 0x3f) | 0x80;
  return uuidOfDigits(digest.toString('hex'));
}

export const randomClasses: ClassDefinition[] = [
  { name: 'Random', construct: ([seed]) => new Random(seed) },
  { name: 'ThreadLocalRandom', methods: { current: () => new Random() } },
  {
    name: 'UUID',
    construct: ([high, low]) => uuidOfDigits(hexOf(high) + hexOf(low)),
    methods: {
      randomUUID: Uuid.random,
      fromString: ([given]) => parseUuid(text(given)),
      nameUUIDFromBytes: ([name]) => nameUuid(instance(Binary, 'bytes', name)),
    },
  },
];
