/** The types that hold no other values. Each says here how it is both read and written. */
import { BigDecimal } from '../../values/big-decimal.ts';
import { Binary } from '../../values/binary.ts';
import { Timestamp } from '../../values/carried.ts';
import { Character } from '../../values/character.ts';
import { JavaDate, MAX_EPOCH_MILLIS } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import { BigInteger, byte, double, float, type Numeric, short, toDouble } from '../../values/numbers.ts';
import { UUID_BYTES, Uuid, uuidByte } from '../../values/uuid.ts';
import type { Value } from '../../values/value.ts';
import { Malformed } from '../faults.ts';
import { MAX_DIGITS, TOO_MANY_DIGITS } from '../limits.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';

export interface Scalar<Kind extends Value = Value> {
  read(input: ByteReader): Kind;
  write(output: ByteWriter, value: Kind): void;
}

export const SECOND = 1_000_000_000n;

const scalar = <Kind extends Value>(
  read: Scalar<Kind>['read'],
  write: Scalar<Kind>['write'],
): Scalar<Kind> => ({
  read,
  write,
});

function readBigInteger(input: ByteReader): bigint {
  const bytes = input.blob();
  if (bytes.length > MAX_DIGITS) throw new Malformed(TOO_MANY_DIGITS);
  return BigInt.asIntN(8 * bytes.length, BigInt(`0x0${bytes.toString('hex')}`));
}

function writeBigInteger(output: ByteWriter, value: bigint): void {
  const magnitude = value < 0n ? ~value : value;
  const length = magnitude === 0n ? 1 : (magnitude.toString(2).length >> 3) + 1;
  const digits = BigInt.asUintN(8 * length, value).toString(16);
  output.blob(Buffer.from(digits.padStart(2 * length, '0'), 'hex'));
}

function readBigDecimal(input: ByteReader): BigDecimal {
  const scale = input.int();
  if (Math.abs(scale) > MAX_DIGITS) throw new Malformed(TOO_MANY_DIGITS);
  return new BigDecimal(readBigInteger(input), scale);
}

export function checkedMillis(millis: number): number {
  if (!(Math.abs(millis) <= MAX_EPOCH_MILLIS)) throw new Malformed('a date is out of range');
  return millis;
}

const date = (Kind: typeof JavaDate) =>
  scalar(
    (input) => new Kind(checkedMillis(Number(input.long()))),
    (output, { epochMillis }) => output.long(BigInt(epochMillis)),
  );

function readCharacter(input: ByteReader): Character {
  // In UTF-8, the first byte of several starts with as many ones as there are bytes.
  const leadingOnes = Math.clz32(~input.peek() << 24);
  return new Character(input.raw(Math.min(Math.max(leadingOnes, 1), 4)).toString());
}

function writeDuration(output: ByteWriter, { nanos }: Duration): void {
  const fraction = ((nanos % SECOND) + SECOND) % SECOND;
  output.long((nanos - fraction) / SECOND).int(Number(fraction));
}

export function readUuid(input: ByteReader): Uuid {
  return Uuid.fromBytes(() => input.byte());
}

export function writeUuid(output: ByteWriter, text: string): void {
  for (let position = 0; position < UUID_BYTES; position++) output.byte(uuidByte(text, position));
}

/** By the names that `typeNameOf` gives. */
export const SCALARS = {
  String: scalar<string>(
    (input) => input.string(),
    (output, text) => output.string(text),
  ),
  Boolean: scalar<boolean>(
    (input) => input.byte() !== 0,
    (output, flag) => output.byte(Number(flag)),
  ),
  Integer: scalar<number>(
    (input) => input.int(),
    (output, n) => output.int(n),
  ),
  Long: scalar<bigint>(
    (input) => input.long(),
    (output, n) => output.long(n),
  ),
  Byte: scalar<Numeric>(
    (input) => byte(input.byte()),
    (output, n) => output.byte(toDouble(n)),
  ),
  Short: scalar<Numeric>(
    (input) => short(input.short()),
    (output, n) => output.short(toDouble(n)),
  ),
  Float: scalar<Numeric>(
    (input) => float(input.float()),
    (output, n) => output.float(toDouble(n)),
  ),
  Double: scalar<Numeric>(
    (input) => double(input.double()),
    (output, n) => output.double(toDouble(n)),
  ),
  BigInteger: scalar(
    (input) => new BigInteger(readBigInteger(input)),
    (output, n) => writeBigInteger(output, n.value),
  ),
  BigDecimal: scalar(readBigDecimal, (output, n) => writeBigInteger(output.int(n.scale), n.unscaled)),
  UUID: scalar(readUuid, (output, { text }) => writeUuid(output, text)),
  Date: date(JavaDate),
  Timestamp: date(Timestamp),
  Character: scalar(readCharacter, (output, { text }) => output.raw(Buffer.from(text))),
  ByteBuffer: scalar(
    (input) => new Binary(input.blob()),
    (output, { bytes }) => output.blob(bytes),
  ),
  Duration: scalar((input) => new Duration(input.long() * SECOND + BigInt(input.int())), writeDuration),
};
