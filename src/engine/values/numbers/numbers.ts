// Ruby's numbers. An Integer is a whole number or a bigint, and a Float is any other number or a WholeFloat.

import { raise } from '../../base/errors.js';
import { LIMITS, tooManyDigits } from '../../base/limits.js';
import { withoutTrailing } from '../../base/text-ends.js';
import { RubyObject } from '../ruby-object.js';
import { floatToS } from './number-text.js';

/** A Float with no fraction, which as a bare number would be an Integer. */
export class WholeFloat extends RubyObject {
  constructor(readonly value: number) {
    super();
  }
  get className() {
    return 'Float';
  }
  inspect() {
    return floatToS(this.value);
  }
  override identity() {
    return [this.value];
  }
  override toJs() {
    return this.value;
  }
}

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
  override toJs(): unknown {
    return this.toNumber();
  }
  toNumber(): number {
    const { top, bottom } = this;
    const isSmall = Number.isSafeInteger(Number(top)) && Number.isSafeInteger(Number(bottom));
    if (isSmall) return Number(top) / Number(bottom);
    // A quotient of 64 bits or more, with a last bit for any remainder, is rounded only once.
    const shift = 65 + bottom.toString(2).length - magnitude(top).toString(2).length;
    const [over, under] =
      shift > 0 ? [magnitude(top) << BigInt(shift), bottom] : [magnitude(top), bottom << BigInt(-shift)];
    const quotient = Number((over / under) | BigInt(over % under !== 0n));
    return Math.sign(Number(top)) * quotient * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
  }
}

export type Numeric = number | bigint | WholeFloat | Rational;

export const float = (value: number): number | WholeFloat => (Number.isInteger(value) ? new WholeFloat(value) : value);

export const integer = (value: bigint): number | bigint =>
  value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;

export const isInteger = (value: unknown): value is number | bigint =>
  Number.isInteger(value) || typeof value === 'bigint';

export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof WholeFloat || value instanceof Rational;

export const isFloat = (value: unknown): boolean =>
  typeof value === 'number' ? !Number.isInteger(value) : value instanceof WholeFloat;

export const isFiniteNumber = (value: Numeric): boolean => !isFloat(value) || Number.isFinite(toNumber(value));

export function toNumber(value: Numeric): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  return value instanceof WholeFloat ? value.value : value.toNumber();
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const dividedByZero = (): never => raise('ZeroDivisionError', 'divided by 0');

export const powerOfTen = (exponent: number): bigint =>
  exponent > LIMITS.digits ? tooManyDigits() : 10n ** BigInt(exponent);

/** Refuses the text of a number that is not whole, if it would be slow to reduce. */
export function checkFraction(digits: string): void {
  if (
    digits.length > LIMITS.fractionDigits &&
    withoutTrailing(digits, '0').replace(/^0+/, '').length > LIMITS.fractionDigits
  )
    raise('RangeError', `this fraction has over ${LIMITS.fractionDigits} significant digits`);
}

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
  if ((left instanceof Rational || right instanceof Rational) && !isFloat(left) && !isFloat(right)) {
    const [one, other] = [toRational(left), toRational(right)];
    return Math.sign(Number(one.top * other.bottom - other.top * one.bottom));
  }
  const [a, b] = [left, right].map((side) => (typeof side === 'bigint' ? side : toNumber(side))) as [number, number];
  if (a < b) return -1;
  if (a > b) return 1;
  // Only NaN is left unordered. A bigint is never `===` to a number.
  return a <= b ? 0 : null;
}
