// The methods that all numbers have, and the few that only a Float has.

import { argumentError, checkArity, raise } from '../../base/errors.js';
import type { Block } from '../../values/block.js';
import { classNameOf } from '../../values/classes.js';
import { int } from '../../values/coerce.js';
import { isHash } from '../../values/collections/hash-access.js';
import { equal } from '../../values/equality.js';
import { native } from '../../values/foreign/stand-ins.js';
import { options, popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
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
  type Numeric,
  Rational,
  toNumber,
  toRational,
  type WholeFloat,
  whole,
} from '../../values/numbers/numbers.js';
import { comparisonFailed } from '../../values/order.js';
import { toS } from '../../values/text.js';
import { add, asDecimal, divide, modulo, multiply, negate, numeric, power, subtract } from './arithmetic.js';
import { strictFloat } from './parsing.js';
import { type Rounding, round } from './rounding.js';
import { Steps, stepping } from './steps.js';

const sign = (value: Numeric) => (typeof value === 'number' ? Math.sign(value) : (compareNumbers(value, 0) ?? NaN));
const abs = (value: Numeric) => (sign(value) < 0 || Object.is(toNumber(value), -0) ? negate(value) : value) as Numeric;
function order(self: Numeric, given: unknown): number {
  const other = native(given);
  return isNumeric(other) ? (compareNumbers(self, other) ?? NaN) : comparisonFailed(self, other);
}

export function floorQuotient(self: Numeric, other: unknown): Numeric {
  if (equal(other, 0)) dividedByZero();
  return round(divide(self, other) as Numeric, 0, 'floor');
}

function placesFor(self: Numeric, digits: unknown): number {
  if (self instanceof Rational && !isInteger(digits)) raise('TypeError', 'not an integer');
  const places = int(digits);
  return places === (places | 0) ? places : raise('RangeError', `integer ${places} too big to convert to 'int'`);
}

const rounder =
  (mode: Rounding) =>
  (self: Numeric, digits: unknown = 0) =>
    round(self, placesFor(self, digits), mode);

function step(self: Numeric, block: Block | undefined, ...given: unknown[]): unknown {
  const args = [...given];
  const keywords = popOptions(args, 'to', 'by');
  checkArity(args.length, 0, 2, 'step');
  if (('to' in keywords && args.length > 0) || ('by' in keywords && args.length > 1))
    argumentError('to or step is given twice');
  if (args[1] === null && block) raise('TypeError', 'step must be numeric');
  const [to, by] = [keywords.to ?? args[0], native(keywords.by ?? args[1] ?? 1)];
  return stepping([self, 'step', given], block, () => new Steps(self, to, by), isNumeric(by));
}

/** The simplest fraction from low to high, found by continued fractions. */
function simplestBetween(low: Rational, high: Rational): Rational {
  const ceiling = -floorDivide(-low.top, low.bottom);
  if (ceiling * high.bottom < high.top) return new Rational(ceiling, 1n);
  const flipped = ({ top, bottom }: Rational) => new Rational(bottom, top - (ceiling - 1n) * bottom);
  const rest = simplestBetween(flipped(high), flipped(low));
  return new Rational((ceiling - 1n) * rest.top + rest.bottom, rest.top);
}

function neighbour(self: Numeric, direction: number): number | WholeFloat {
  const value = toNumber(self);
  if (value === 0 || Number.isNaN(value) || value === direction * Infinity)
    return value === 0 ? direction * Number.MIN_VALUE : value;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigUint64(0, view.getBigUint64(0) + BigInt(Math.sign(value) * direction));
  return float(view.getFloat64(0));
}

function rationalize(self: Numeric, within?: unknown): unknown {
  if (isInteger(self) || equal(self, 0) || equal(within, 0) || (within == null && !isFloat(self)))
    return toRational(self);
  if (sign(self) < 0) return negate(rationalize(abs(self), within));
  const exact = toRational(self);
  if (within == null && toNumber(self) >= 2 ** 52) return exact;
  const margin =
    within == null ? divide(subtract(toRational(neighbour(self, 1)), exact), 2) : toRational(abs(numeric(within)));
  return simplestBetween(subtract(exact, margin) as Rational, add(exact, margin) as Rational);
}

function coerce(self: Numeric, other: unknown): unknown[] {
  if (isInteger(self) && isInteger(other)) return [other, self];
  if (classNameOf(self) === 'BigDecimal') return [asDecimal(numeric(other, 'BigDecimal')), self];
  if (self instanceof Rational && !isFloat(other)) return [toRational(numeric(other, 'Rational')), self];
  return [strictFloat(other), strictFloat(self)];
}

function angle(self: Numeric): unknown {
  if (Number.isNaN(sign(self))) return self;
  return sign(self) < 0 || Object.is(toNumber(self), -0) ? Math.PI : 0;
}

export const numericMethods = (): Methods<Numeric> => ({
  plain: {
    '+(1)': add,
    '-(1)': subtract,
    '*(1)': multiply,
    '/(1)': divide,
    '% modulo(1)': modulo,
    '**(1)': power,
    '-@': negate,
    '+@ real': (self) => self,
    '<(1)': (self, other) => order(self, other) < 0,
    '<=(1)': (self, other) => order(self, other) <= 0,
    '>(1)': (self, other) => order(self, other) > 0,
    '>=(1)': (self, other) => order(self, other) >= 0,
    'abs magnitude': abs,
    abs2: (self) => multiply(self, self),
    'div(1)': floorQuotient,
    'fdiv(1)': (self, given) => {
      const other = numeric(given);
      const isExact =
        (typeof self !== 'number' || typeof other !== 'number') &&
        !isFloat(self) &&
        !isFloat(other) &&
        !equal(other, 0);
      return float(isExact ? toNumber(divide(toRational(self), other) as Numeric) : toNumber(self) / toNumber(other));
    },
    'quo(1)': (self, other) => divide(isFloat(self) ? self : toRational(self), other),
    'divmod(1)': (self, other) => {
      if (equal(other, 0)) dividedByZero();
      if (Math.abs(toNumber(self)) === Infinity && isFloat(self)) whole(toNumber(self));
      const rest = modulo(self, other);
      if (Math.abs(toNumber(numeric(other))) === Infinity && isFloat(other)) return [equal(rest, self) ? 0 : -1, rest];
      return [round(divide(subtract(self, rest), other) as Numeric, 0, 'up'), rest];
    },
    'remainder(1)': (self, other) => {
      const rest = modulo(self, other);
      return !equal(rest, 0) && sign(self) * sign(numeric(other)) < 0 ? subtract(rest, other) : rest;
    },
    'coerce(1)': coerce,
    'round(0..2)': (self, digits = 0, keywords) => {
      if (typeof digits === 'number' && keywords === undefined) return round(self, placesFor(self, digits), 'up');
      const mode = toS(options(isHash(digits) ? digits : keywords, 'half').half ?? 'up');
      if (mode !== 'up' && mode !== 'even' && mode !== 'down') return argumentError(`invalid rounding mode: ${mode}`);
      return round(self, isHash(digits) ? 0 : placesFor(self, digits), mode);
    },
    'floor(0..1)': rounder('floor'),
    'ceil(0..1)': rounder('ceil'),
    'truncate(0..1)': rounder('truncate'),
    'to_i to_int': (self) => round(self, 0, 'truncate'),
    to_f: (self) => float(toNumber(self)),
    to_r: toRational,
    'rationalize(0..1)': rationalize,
    numerator: (self) => (isFiniteNumber(self) ? integer(toRational(self).top) : self),
    denominator: (self) => (isFiniteNumber(self) ? integer(toRational(self).bottom) : 1),
    'zero?': (self) => sign(self) === 0,
    'nonzero?': (self) => (sign(self) === 0 ? null : self),
    'positive?': (self) => sign(self) > 0,
    'negative?': (self) => sign(self) < 0,
    'integer?': isInteger,
    'finite?': isFiniteNumber,
    'infinite?': (self) => (isFiniteNumber(self) ? null : sign(self) || null),
    'angle arg phase': angle,
  },
  maybeBlock: { 'step(0..3)': step },
});

export const floatMethods = (): Methods<Numeric> => ({
  plain: {
    'nan?': (self) => Number.isNaN(self),
    next_float: (self) => neighbour(self, 1),
    prev_float: (self) => neighbour(self, -1),
  },
});
