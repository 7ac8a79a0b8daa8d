// Integer, Float and Rational arithmetic. Each operator starts with the case that V8 can inline.

import { raise, unsupported } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { classNameOf } from '../../values/classes.js';
import { describeType, noConversion } from '../../values/coerce.js';
import { float, integer, isInteger, RubyObject, WholeFloat } from '../../values/ruby-object.js';
import { formatWith } from '../string/format.js';
import { floatPower } from './float-power.js';

export class Rational extends RubyObject {
  readonly top: bigint;
  readonly bottom: bigint;
  constructor(top: bigint, bottom: bigint) {
    super();
    if (bottom === 0n) dividedByZero();
    const divisor = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
    this.top = top / divisor;
    this.bottom = bottom / divisor;
  }
  get className() {
    return 'Rational';
  }
  inspect() {
    return `(${this})`;
  }
  override toString() {
    return `${this.top}/${this.bottom}`;
  }
  override identity() {
    return [this.top, this.bottom];
  }
  override toJs(): number {
    const excess = BigInt(Math.max(0, this.bottom.toString(2).length - 1000));
    return Number(this.top >> excess) / Number(this.bottom >> excess);
  }
}

export type Numeric = number | bigint | WholeFloat | Rational;

export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof WholeFloat || value instanceof Rational;

export const isFloat = (value: unknown): boolean =>
  typeof value === 'number' ? !Number.isInteger(value) : value instanceof WholeFloat;

export const toNumber = (value: Numeric): number =>
  typeof value === 'number' ? value : typeof value === 'bigint' ? Number(value) : value.toJs();

export const numeric = (value: unknown, into = 'Float'): Numeric =>
  isNumeric(value) ? value : raise('TypeError', `${describeType(value)} can't be coerced into ${into}`);

export const big = (value: unknown): bigint => (isInteger(value) ? BigInt(value) : noConversion(value, 'Integer'));
export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const dividedByZero = (): never => raise('ZeroDivisionError', 'divided by 0');

export function gcd(left: bigint, right: bigint): bigint {
  let [a, b] = [magnitude(left), magnitude(right)];
  while (b) [a, b] = [b, a % b];
  return a;
}

export function floorDivide(left: bigint, right: bigint): bigint {
  if (right === 0n) dividedByZero();
  return left / right - (left % right !== 0n && left < 0n !== right < 0n ? 1n : 0n);
}

export function toRational(value: Numeric): Rational {
  if (value instanceof Rational) return value;
  if (isInteger(value)) return new Rational(BigInt(value), 1n);
  let [top, bottom] = [toNumber(value), 1n];
  if (!Number.isFinite(top)) raise('FloatDomainError', `${top}`);
  while (!Number.isInteger(top)) [top, bottom] = [top * 2, bottom * 2n];
  return new Rational(BigInt(top), bottom);
}

/** An Integer from a whole double. */
export function whole(value: number): number | bigint {
  if (Number.isSafeInteger(value)) return value + 0;
  return Number.isFinite(value) ? BigInt(value) : raise('FloatDomainError', `${value}`);
}

export function compareNumbers(left: Numeric, right: Numeric): number | null {
  const [a, b] = [left, right].map((side) => (typeof side === 'bigint' ? side : toNumber(side))) as [number, number];
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : null;
}

interface Operator {
  floats(left: number, right: number): number;
  integers(left: bigint, right: bigint): bigint;
  /** Takes the two numerators over their common denominator. */
  rationals(left: bigint, right: bigint, bottom: bigint): Rational;
}

const floatModulo = (a: number, b: number) =>
  b === 0 ? dividedByZero() : a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b;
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
