// Integer, Float and Rational arithmetic. Each operator starts with the case that V8 can inline.

import { raise, unsupported } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { classNameOf } from '../../values/classes.js';
import { describeType, noConversion } from '../../values/coerce.js';
import { equal } from '../../values/equality.js';
import { native } from '../../values/foreign/stand-ins.js';
import {
  Decimal,
  type DecimalClass,
  exactValue,
  hasMinus,
  NonFiniteDecimal,
  signed,
} from '../../values/numbers/decimal.js';
import {
  compareNumbers,
  dividedByZero,
  float,
  floorDivide,
  integer,
  isFiniteNumber,
  isFloat,
  isInteger,
  isNumeric,
  magnitude,
  type Numeric,
  powerOfTen,
  Rational,
  toNumber,
  toRational,
  WholeFloat,
} from '../../values/numbers/numbers.js';
import { Duration } from '../../values/time/duration.js';
import { formatWith } from '../string/format.js';
import { floatPower } from './float-power.js';
import { scaledExactly } from './rounding.js';

export function numeric(given: unknown, into = 'Float'): Numeric {
  const value = native(given);
  return isNumeric(value) ? value : raise('TypeError', `${describeType(given)} can't be coerced into ${into}`);
}

export function big(given: unknown): bigint {
  const value = native(given);
  return isInteger(value) ? BigInt(value) : noConversion(given, 'Integer');
}

/** A quotient that never ends gets this many digits after the point, or after the zeros that follow the point. */
const QUOTIENT_DIGITS = 36;

export function toDecimal(value: Numeric, origin?: DecimalClass): Decimal {
  const { top, bottom } = exactValue(value);
  const ends = 10n ** BigInt(bottom.toString(2).length) % bottom === 0n;
  if (ends) return new Decimal(top, bottom, origin);
  const digits = QUOTIENT_DIGITS + Math.max(0, `${bottom / magnitude(top)}`.length - 1);
  return new Decimal(scaledExactly(value, digits, 'up'), powerOfTen(digits), origin);
}

/** As `toDecimal`, for a value that may be infinite, or a zero with a sign. */
export const asDecimal = (value: Numeric): Decimal | NonFiniteDecimal =>
  isFiniteNumber(value)
    ? signed(toDecimal(value, (value as Decimal).origin), hasMinus(value))
    : new NonFiniteDecimal(toNumber(value));

const isDecimal = (value: unknown) => value instanceof Decimal || value instanceof NonFiniteDecimal;

interface Operator {
  floats(left: number, right: number): number;
  integers(left: bigint, right: bigint): bigint;
  /** Takes the two numerators over their common denominator. */
  rationals(left: bigint, right: bigint, bottom: bigint): Rational;
}

function floatModulo(a: number, b: number): number {
  if (b === 0) dividedByZero();
  return a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b;
}

const integerModulo = (a: bigint, b: bigint) => a - b * floorDivide(a, b);

const OPERATORS = {
  '+': { floats: (a, b) => a + b, integers: (a, b) => a + b, rationals: (a, b, c) => new Rational(a + b, c) },
  '-': { floats: (a, b) => a - b, integers: (a, b) => a - b, rationals: (a, b, c) => new Rational(a - b, c) },
  '*': { floats: (a, b) => a * b, integers: (a, b) => a * b, rationals: (a, b, c) => new Rational(a * b, c * c) },
  '/': { floats: (a, b) => a / b, integers: floorDivide, rationals: (a, b) => new Rational(a, b) },
  '%': { floats: floatModulo, integers: integerModulo, rationals: (a, b, c) => new Rational(integerModulo(a, b), c) },
} satisfies Record<string, Operator>;

const exactly = (operator: Operator, a: Rational, b: Rational) =>
  operator.rationals(a.top * b.bottom, b.top * a.bottom, a.bottom * b.bottom);

/** A Float with the sign of the value, which is zero or infinite only if the value is. */
function signOnly(value: Numeric): number {
  return isFiniteNumber(value) ? (hasMinus(value) ? -1 : 1) * Number(compareNumbers(value, 0) !== 0) : toNumber(value);
}

/** Floats know the rules for infinities, and for the sign of a zero. */
function calculateDecimals(left: Numeric, name: keyof typeof OPERATORS, right: Numeric): Numeric {
  const origin = (left as Decimal).origin ?? (right as Decimal).origin;
  const rough = OPERATORS[name].floats(signOnly(left), signOnly(right));
  if (name === '%' && isFiniteNumber(left) && Math.abs(signOnly(right)) === Infinity) return asDecimal(left);
  if (!Number.isFinite(rough)) return new NonFiniteDecimal(rough);
  if (!isFiniteNumber(right)) return signed(toDecimal(0, origin), hasMinus(float(rough)));
  const exact = toDecimal(exactly(OPERATORS[name], exactValue(left), exactValue(right)), origin);
  return signed(exact, name !== '%' && Object.is(rough, -0));
}

const bare = (value: unknown) =>
  value instanceof WholeFloat && !(value instanceof NonFiniteDecimal) ? value.value : value;

function calculate(given: unknown, name: keyof typeof OPERATORS, operand: unknown): unknown {
  const [left, right] = [bare(given), bare(operand)];
  const areIntegers = Number.isInteger(given) && Number.isInteger(operand);
  if (typeof left !== 'number' || typeof right !== 'number' || areIntegers) return calculateAny(given, name, operand);
  if (name === '*') return float(left * right);
  return float(name === '/' ? left / right : OPERATORS[name].floats(left, right));
}

function calculateAny(given: unknown, name: keyof typeof OPERATORS, operand: unknown): unknown {
  if (operand instanceof Duration && isNumeric(given) && (name === '*' || name === '+'))
    return send(operand, name, [given]);
  const left = native(given);
  if (!isNumeric(left) || given instanceof Duration) return send(given, name, [operand]);
  const right = isNumeric(operand) ? operand : numeric(operand, classNameOf(left));
  const operator: Operator = OPERATORS[name];

  if (isDecimal(left) || isDecimal(right)) return calculateDecimals(left, name, right);
  if (isFloat(left) || isFloat(right)) return float(operator.floats(toNumber(left), toNumber(right)));
  if (isInteger(left) && isInteger(right)) return integer(operator.integers(BigInt(left), BigInt(right)));
  return exactly(operator, toRational(left), toRational(right));
}

/** Whether a result of JavaScript's arithmetic is right as it stands: a fraction, or a small Integer from two. */
const stands = (result: number, left: number, right: number) =>
  !Number.isInteger(result) || (Number.isSafeInteger(result) && Number.isInteger(left) && Number.isInteger(right));

export function add(left: unknown, right: unknown): unknown {
  if (typeof left === 'number') {
    if (typeof right === 'number' && stands(left + right, left, right)) return left + right;
  } else if (typeof left === 'string' && typeof right === 'string') {
    return left + right;
  }
  return calculate(left, '+', right);
}

export function subtract(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number' && stands(left - right, left, right)) return left - right;
  return calculate(left, '-', right);
}

export function multiply(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') {
    if (stands(left * right, left, right)) return left * right + 0;
    if (!Number.isInteger(left) || !Number.isInteger(right)) return float(left * right);
  }
  return calculate(left, '*', right);
}

export function divide(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') {
    if (!Number.isInteger(left) || !Number.isInteger(right)) return float(left / right);
    if ((left | 0) === left && right !== 0) return Math.floor(left / right) + 0;
  }
  return calculate(left, '/', right);
}

export function modulo(left: unknown, right: unknown): unknown {
  if (Number.isInteger(left) && Number.isInteger(right) && (left as number) >= 0 && (right as number) > 0) {
    return (left as number) % (right as number);
  }
  return typeof left === 'string' ? formatWith(left, right) : calculate(left, '%', right);
}

export function negate(value: unknown): unknown {
  if (typeof value === 'number') return 0 - value;
  return isNumeric(value) ? multiply(value, -1) : send(value, '-@', []);
}

export function power(base: Numeric, by: unknown): unknown {
  const given = numeric(by, classNameOf(base));
  const exponent = given instanceof Rational && given.bottom === 1n ? given.top : given;
  if (isInteger(base) && exponent !== given && !isDecimal(given)) return power(toRational(base), exponent);
  if (base instanceof NonFiniteDecimal || (base instanceof Decimal && base.top === 0n))
    return asDecimal(float(floatPower(toNumber(base), toNumber(exponent))));
  if (base instanceof Decimal)
    return toDecimal(power(new Rational(base.top, base.bottom), exponent) as Numeric, base.origin);
  if (isInteger(exponent) && !isFloat(base)) {
    const { top, bottom } = toRational(base);
    const size = magnitude(BigInt(exponent));
    // For 0, 1 and -1, it only matters whether a large exponent is odd.
    const times = magnitude(top) * bottom <= 1n && size > 2n ? 2n - (size % 2n) : size;
    if (Math.log2(Number(magnitude(top) * bottom)) * Number(times) > 2 ** 25) unsupported('a power of over 2**25 bits');
    if (exponent < 0 && base !== 1 && base !== -1) return new Rational(bottom ** times, top ** times);
    return base instanceof Rational ? new Rational(top ** times, bottom ** times) : integer(top ** times);
  }
  if (exponent instanceof Rational && !isFloat(base) && (equal(base, 0) || equal(base, 1)))
    return power(toRational(base), exponent.top);
  const [a, b] = [toNumber(base), toNumber(exponent)];
  if (a < 0 && Number.isFinite(b) && !Number.isInteger(b)) unsupported('Numeric#** with a Complex result');
  return float(floatPower(a, b));
}
