import { type Value, ValueObject } from './value.ts';

const ISO_DURATION =
  /^([+-]?)P(?=.)(?:([+-]?\d+)D)?(?:T(?=.)(?:([+-]?\d+)H)?(?:([+-]?\d+)M)?(?:([+-]?)(\d+)(?:[.,](\d{0,9}))?S)?)?$/i;

const SECOND = 1_000_000_000n;
const MINUTE = 60n * SECOND;
const HOUR = 60n * MINUTE;

/** Java's Duration: a length of time, exact to the nanosecond. */
export class Duration extends ValueObject {
  constructor(readonly nanos: bigint) {
    super();
  }

  /** Reads ISO 8601 from days down: `P2DT3H4.5S`. */
  static parse(text: string): Duration | undefined {
    const parts = ISO_DURATION.exec(text);
    if (!parts) return undefined;

    const [, sign, days = 0, hours = 0, minutes = 0, secondsSign = '', seconds = 0, fraction = ''] = parts;
    const nanos =
      (BigInt(days) * 24n + BigInt(hours)) * HOUR +
      BigInt(minutes) * MINUTE +
      BigInt(`${secondsSign}${seconds}${fraction.padEnd(9, '0')}`);
    return new Duration(sign === '-' ? -nanos : nanos);
  }

  get typeName(): string {
    return 'Duration';
  }

  override equals(other: Value): boolean {
    return other instanceof Duration && other.nanos === this.nanos;
  }

  override hash(): number {
    return Number(BigInt.asIntN(32, this.nanos / SECOND + this.nanos));
  }

  toString(): string {
    if (this.nanos === 0n) return 'PT0S';

    const sign = this.nanos < 0n ? '-' : '';
    const size = this.nanos < 0n ? -this.nanos : this.nanos;
    const fraction = `.${String(size % SECOND).padStart(9, '0')}`.replace(/\.?0*$/, '');
    const parts = [
      `${size / HOUR}H`,
      `${(size % HOUR) / MINUTE}M`,
      `${(size % MINUTE) / SECOND}${fraction}S`,
    ];
    return `PT${parts.map((part) => (/^0[HMS]$/.test(part) ? '' : sign + part)).join('')}`;
  }
}
