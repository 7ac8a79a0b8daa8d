// Integer, Float and Rational arithmetic. Each operator starts with the case that V8 can inline.

import { raise, unsupported } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { classNameOf } from '../../values/classes.js';
import { describeType, noConversion } from '../../values/coerce.js';
import {
  dividedByZero,
  float,
  floorDivide,
  integer,
  isFloat,
  isInteger,
  isNumeric,
  magnitude,
  type Numeric,
  Rational,
  toNumber,
  toRational,
} from '../../values/numbers.js';
import { formatWith } from '../string/format.js';
import { floatPower } from './float-power.js';

export const numeric = (value: unknown, into = 'Float'): Numeric =>
  isNumeric(value) ? value : raise('TypeError', `${describeType(value)} can't be coerced into ${into}`);

export const big = (value: unknown): bigint => (isInteger(value) ? BigInt(value) : noConversion(value, 'Integer'));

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

function calculate(left: unknown, name: keyof typeof OPERATORS, right: unknown): unknown {
  if (!isNumeric(left)) return send(left, name, [right]);
  const other = isNumeric(right) ? right : numeric(right, classNameOf(left));
  const operator: Operator = OPERATORS[name];
  if (isFloat(left) || isFloat(other)) return float(operator.floats(toNumber(left), toNumber(other)));
  if (isInteger(left) && isInteger(other)) return integer(operator.integers(BigInt(left), BigInt(other)));
  const [a, b] = [toRational(left), toRational(other)];
  return operator.rationals(a.top * b.bottom, b.top * a.bottom, a.bottom * b.bottom);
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
  if (typeof left === 'number' && typeof right === 'number' && stands(left * right, left, right))
    return left * right + 0;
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
  const exponent = numeric(by, classNameOf(base));
  if (isInteger(exponent) && !isFloat(base)) {
    const { top, bottom } = toRational(base);
    const times = magnitude(BigInt(exponent));
    if (Math.log2(Number(magnitude(top) * bottom)) * Number(times) > 2 ** 25) unsupported('a power of over 2**25 bits');
    if (exponent < 0 && base !== 1 && base !== -1) return new Rational(bottom ** times, top ** times);
    return base instanceof Rational ? new Rational(top ** times, bottom ** times) : integer(top ** times);
  }
  const [a, b] = [toNumber(base), toNumber(exponent)];
  if (a < 0 && Number.isFinite(b) && !Number.isInteger(b)) unsupported('Numeric#** with a Complex result');
  return float(floatPower(a, b));
}
