// The methods that all numbers have, and the few that only a Float has.

import { argumentError } from '../../base/errors.js';
import { int } from '../../values/coerce.js';
import { isHash } from '../../values/collections/hash-access.js';
import { equal } from '../../values/equality.js';
import { native } from '../../values/foreign/stand-ins.js';
import { countEndlessStep } from '../../values/growth.js';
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
} from '../../values/numbers.js';
import { compare, comparisonFailed } from '../../values/order.js';
import { toS } from '../../values/text.js';
import { add, divide, modulo, multiply, negate, numeric, power, subtract } from './arithmetic.js';
import { strictFloat } from './parsing.js';
import { type Rounding, round } from './rounding.js';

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

const rounder =
  (mode: Rounding) =>
  (self: Numeric, digits: unknown = 0) =>
    round(self, int(digits), mode);

export function* steps(from: Numeric, to: unknown, by: unknown, excludesEnd = false): Iterable<unknown> {
  const direction = sign(numeric(by));
  if (direction === 0) argumentError("step can't be 0");
  if (![from, to, by].some(isFloat) || (isInteger(from) && isInteger(by) && to === Infinity && excludesEnd)) {
    let turn = 0;
    for (let at: unknown = from; to == null || compare(at, to) * direction < (excludesEnd ? 0 : 1); at = add(at, by)) {
      countEndlessStep(to == null || to === Infinity ? turn++ : 0);
      yield at;
    }
    return;
  }
  const [start, unit] = [toNumber(from), toNumber(numeric(by))];
  const end = to == null ? direction * Infinity : toNumber(numeric(to));
  const span = (end - start) / unit;
  const error = Math.min(
    0.5,
    ((Math.abs(start) + Math.abs(end) + Math.abs(end - start)) / Math.abs(unit)) * Number.EPSILON,
  );
  for (let index = 0; index <= Math.floor(span + error); index++) {
    countEndlessStep(Number.isFinite(end) ? 0 : index);
    const value = index * unit + start;
    if ((value - end) * direction < 0) yield float(value);
    else if (!excludesEnd) yield float(end);
  }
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
  const margin =
    within == null ? divide(subtract(toRational(neighbour(self, 1)), exact), 2) : toRational(abs(numeric(within)));
  return simplestBetween(subtract(exact, margin) as Rational, add(exact, margin) as Rational);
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
    'fdiv(1)': (self, other) => float(toNumber(self) / toNumber(numeric(other))),
    'quo(1)': (self, other) => divide(isFloat(self) ? self : toRational(self), other),
    'divmod(1)': (self, other) => {
      if (equal(other, 0)) dividedByZero();
      const rest = modulo(self, other);
      return [round(divide(subtract(self, rest), other) as Numeric, 0, 'up'), rest];
    },
    'remainder(1)': (self, other) => {
      const rest = modulo(self, other);
      return !equal(rest, 0) && sign(self) * sign(numeric(other)) < 0 ? subtract(rest, other) : rest;
    },
    'coerce(1)': (self, other) =>
      isInteger(self) && isInteger(other) ? [other, self] : [strictFloat(other), strictFloat(self)],
    'round(0..2)': (self, digits = 0, keywords) => {
      if (typeof digits === 'number' && keywords === undefined) return round(self, int(digits), 'up');
      const mode = toS(options(isHash(digits) ? digits : keywords, 'half').half ?? 'up');
      if (mode !== 'up' && mode !== 'even' && mode !== 'down') return argumentError(`invalid rounding mode: ${mode}`);
      return round(self, isHash(digits) ? 0 : int(digits), mode);
    },
    'floor(0..1)': rounder('floor'),
    'ceil(0..1)': rounder('ceil'),
    'truncate(0..1)': rounder('truncate'),
    'to_i to_int': (self) => round(self, 0, 'truncate'),
    to_f: (self) => float(toNumber(self)),
    to_r: toRational,
    'rationalize(0..1)': rationalize,
    numerator: (self) => integer(toRational(self).top),
    denominator: (self) => integer(toRational(self).bottom),
    'zero?': (self) => sign(self) === 0,
    'nonzero?': (self) => (sign(self) === 0 ? null : self),
    'positive?': (self) => sign(self) > 0,
    'negative?': (self) => sign(self) < 0,
    'integer?': isInteger,
    'finite?': isFiniteNumber,
    'infinite?': (self) => (self === Infinity || self === -Infinity ? Math.sign(self) : null),
    'angle arg phase': (self) => (sign(self) < 0 ? Math.PI : 0),
  },
  sequences: {
    'step(0..3)': (self, ...args) => {
      const { to = args[0], by = args[1] ?? 1 } = popOptions(args, 'to', 'by');
      return steps(self, to, by);
    },
  },
});

export const floatMethods = (): Methods<Numeric> => ({
  plain: {
    'nan?': (self) => Number.isNaN(self),
    next_float: (self) => neighbour(self, 1),
    prev_float: (self) => neighbour(self, -1),
  },
});
