import { arithmeticError } from '../../values/errors.ts';
import {
  castNumber,
  double,
  type NumberType,
  type Numeric,
  numberType,
  toBigInt,
} from '../../values/numbers.ts';
import type { ClassDefinition, StaticMethod } from '../methods.ts';
import { compareValues } from '../runtime/comparison.ts';
import { absolute, add, commonType, intdiv, multiply, remainder, subtract } from '../runtime/math.ts';
import { number, real } from './arguments.ts';
import { roundToWhole } from './numbers.ts';

const ON_DOUBLES = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  exp: Math.exp,
  expm1: Math.expm1,
  log: Math.log,
  log10: Math.log10,
  log1p: Math.log1p,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  floor: Math.floor,
  ceil: Math.ceil,
  signum: Math.sign,
  rint: (n: number) => (Math.abs(n % 1) === 0.5 ? 2 * Math.round(n / 2) : Math.round(n)),
  toRadians: (degrees: number) => degrees * (Math.PI / 180),
  toDegrees: (radians: number) => radians * (180 / Math.PI),
};

/** Math has no methods for the big types, so Groovy passes them as doubles. */
function primitiveType(a: Numeric, b: Numeric): NumberType {
  const types = [numberType(a), numberType(b)];
  if (types.some((type) => type.startsWith('Big') || type === 'Double')) return 'Double';
  return types.includes('Float') ? 'Float' : commonType(a, b);
}

const choose =
  (direction: 1 | -1): StaticMethod =>
  (args) => {
    const [a, b] = [number(args[0]), number(args[1])];
    return castNumber(compareValues(a, b) * direction >= 0 ? a : b, primitiveType(a, b));
  };

function floorMod(a: Numeric, b: Numeric): Numeric {
  const rest = remainder(a, b);
  return compareValues(rest, 0) * compareValues(b, 0) < 0 ? add(rest, b) : rest;
}

const exact =
  (apply: (a: Numeric, b: Numeric) => Numeric): StaticMethod =>
  (args) => {
    const [a, b] = [number(args[0]), number(args[1])];
    const result = apply(a, b);
    if (toBigInt(result) !== toBigInt(apply(castNumber(a, 'BigInteger'), b)))
      throw arithmeticError('integer overflow');
    return result;
  };

const methods: Record<string, StaticMethod> = {
  ...Object.fromEntries(
    Object.entries(ON_DOUBLES).map(([name, apply]): [string, StaticMethod] => [
      name,
      ([n]) => double(apply(real(n))),
    ]),
  ),
  pow: ([base, exponent]) => double(real(base) ** real(exponent)),
  atan2: ([y, x]) => double(Math.atan2(real(y), real(x))),
  hypot: ([x, y]) => double(Math.hypot(real(x), real(y))),
  random: () => double(Math.random()),
  abs: ([n]) => castNumber(absolute(number(n)), primitiveType(number(n), 0)),
  round: ([n]) => roundToWhole(number(n)),
  max: choose(1),
  min: choose(-1),
  floorMod: ([a, b]) => floorMod(number(a), number(b)),
  floorDiv: ([a, b]) => intdiv(subtract(number(a), floorMod(number(a), number(b))), number(b)),
  addExact: exact(add),
  subtractExact: exact(subtract),
  multiplyExact: exact(multiply),
};

export const mathClass = {
  name: 'Math',
  constants: { PI: Math.PI, E: Math.E },
  methods,
} satisfies ClassDefinition;
