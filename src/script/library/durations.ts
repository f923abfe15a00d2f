/** Lengths of time: Duration, ChronoUnit and TimeUnit. */
import { Token } from '../../bytecode/tokens.ts';
import { Duration } from '../../values/duration.ts';
import { BigInteger, toBigInt } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import { enumClass, tokensOf } from '../gremlin/tables.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { failure, WrongArgument } from '../runtime/exceptions.ts';
import { intdiv } from '../runtime/math.ts';
import { type Argument, instance, number, real, text } from './arguments.ts';
import { moment } from './dates.ts';
import { pause } from './system.ts';

/** Months and years have their mean lengths. */
export const MILLIS_PER: Record<string, number> = {
  Nanos: 1e-6,
  Micros: 1e-3,
  Millis: 1,
  Seconds: 1000,
  Minutes: 60_000,
  Hours: 3_600_000,
  Days: 86_400_000,
  Weeks: 604_800_000,
  Months: 2_629_746_000,
  Years: 31_556_952_000,
};

const UNITS = Object.keys(MILLIS_PER);
const TIME_UNITS = ['NANOSECONDS', 'MICROSECONDS', 'MILLISECONDS', 'SECONDS', 'MINUTES', 'HOURS', 'DAYS'];

/** The key in MILLIS_PER of a ChronoUnit or a TimeUnit, whose constants are in that order. */
export function unitName(unit: Argument): string {
  if (unit instanceof Token && (unit.type === 'ChronoUnit' || unit.type === 'TimeUnit'))
    return UNITS[unit.ordinal];
  throw new WrongArgument('a ChronoUnit', unit);
}

const nanosPer = (unit: string) => BigInt(Math.round(MILLIS_PER[unit] * 1e6));
const whole = (value: Argument) => toBigInt(number(value));
const nanosIn = (count: Argument, unit: string) => whole(count) * nanosPer(unit);
const nanosOf = (value: Argument) => instance(Duration, 'a Duration', value).nanos;

/** A member for each unit up to days, such as `toMillis` and `toHours`. `run` is first told the unit. */
function forEachUnit<Given extends unknown[]>(prefix: string, run: (unit: string, ...given: Given) => Value) {
  const memberFor =
    (unit: string) =>
    (...given: Given) =>
      run(unit, ...given);
  return Object.fromEntries(
    UNITS.slice(0, TIME_UNITS.length).map((unit) => [prefix + unit, memberFor(unit)]),
  );
}

const plus = (unit: string, self: Duration, [count]: Value[]) =>
  new Duration(self.nanos + nanosIn(count, unit));
const minus = (unit: string, self: Duration, [count]: Value[]) =>
  new Duration(self.nanos - nanosIn(count, unit));
const convert = (unit: string, from: Argument, [count]: Value[]) =>
  nanosIn(count, unitName(from)) / nanosPer(unit);

export const durationMethods = methodTable((value) => value instanceof Duration, {
  ...forEachUnit('to', (unit, self: Duration) => self.nanos / nanosPer(unit)),
  ...forEachUnit('plus', plus),
  ...forEachUnit('minus', minus),
  getSeconds: (self) => self.nanos / nanosPer('Seconds'),
  plus: (self, [other]) => new Duration(self.nanos + nanosOf(other)),
  minus: (self, [other]) => new Duration(self.nanos - nanosOf(other)),
  multipliedBy: (self, [factor]) => new Duration(self.nanos * whole(factor)),
  dividedBy: (self, [divisor]) => new Duration(toBigInt(intdiv(new BigInteger(self.nanos), whole(divisor)))),
  negated: (self) => new Duration(-self.nanos),
  abs: (self) => new Duration(self.nanos < 0n ? -self.nanos : self.nanos),
  isZero: (self) => self.nanos === 0n,
  isNegative: (self) => self.nanos < 0n,
});

export const timeUnitMethods = methodTable(
  (value): value is Token => value instanceof Token && value.type === 'TimeUnit',
  {
    ...forEachUnit('to', convert),
    convert: (self, [count, from]) => convert(unitName(self), from, [count]),
    sleep: (self, [count]) => pause(real(count) * MILLIS_PER[unitName(self)]),
  },
);

export const durationClasses: ClassDefinition[] = [
  {
    name: 'Duration',
    constants: { ZERO: new Duration(0n) },
    methods: {
      ...forEachUnit('of', (unit, [count]: Value[]) => new Duration(nanosIn(count, unit))),
      of: ([count, unit]) => new Duration(nanosIn(count, unitName(unit))),
      between: ([from, to]) =>
        new Duration(BigInt(moment(to).epochMillis - moment(from).epochMillis) * nanosPer('Millis')),
      parse([given]) {
        const duration = Duration.parse(text(given));
        if (!duration) throw failure('DateTimeParseException', `'${given}' is not an ISO 8601 duration`);
        return duration;
      },
    },
  },
  enumClass(
    'ChronoUnit',
    tokensOf(
      'ChronoUnit',
      UNITS.map((unit) => unit.toUpperCase()),
    ),
  ),
  enumClass('TimeUnit', tokensOf('TimeUnit', TIME_UNITS)),
];
