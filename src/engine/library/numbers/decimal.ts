// BigDecimal's methods, where they are not those of every number.

import { argumentError, unsupported } from '../../base/errors.js';
import { classNameOf } from '../../values/classes.js';
import { int, nonNegative, str } from '../../values/coerce.js';
import { isHash } from '../../values/collections/hash-access.js';
import { equal } from '../../values/equality.js';
import { native } from '../../values/foreign/stand-ins.js';
import { popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { Decimal, exactValue, hasMinus, NonFiniteDecimal, readDecimal, signed } from '../../values/numbers/decimal.js';
import {
  isFiniteNumber,
  isInteger,
  isNumeric,
  type Numeric,
  Rational,
  toRational,
} from '../../values/numbers/numbers.js';
import { isString } from '../../values/safe-html.js';
import { brief, inspect, toS } from '../../values/text.js';
import { add, asDecimal, divide, modulo, multiply, negate, numeric, power, subtract, toDecimal } from './arithmetic.js';
import { floorQuotient } from './numeric.js';
import { cannotConvert } from './parsing.js';
import { type Rounding, round } from './rounding.js';

const MODES = new Map<string, Rounding>([
  ['up', 'away'],
  ['down', 'truncate'],
  ['truncate', 'truncate'],
  ['half_up', 'up'],
  ['default', 'up'],
  ['half_down', 'down'],
  ['half_even', 'even'],
  ['banker', 'even'],
  ['ceiling', 'ceil'],
  ['ceil', 'ceil'],
  ['floor', 'floor'],
]);

export const roundingNamed = (mode: unknown): Rounding =>
  MODES.get(toS(mode ?? 'default')) ?? argumentError('invalid rounding mode');

type AnyDecimal = Decimal | NonFiniteDecimal;

const roundedTo = (self: AnyDecimal, digits: unknown, mode: Rounding) =>
  self instanceof Decimal ? signed(toDecimal(round(self, int(digits), mode), self.origin), self.isNegative) : self;

function roundDecimal(self: AnyDecimal, ...args: unknown[]): unknown {
  const half = isHash(args.at(-1)) ? `half_${toS(popOptions(args, 'half').half ?? 'up')}` : undefined;
  const [digits = 0, mode = half] = args;
  if (mode === undefined && int(digits) < 1) return round(self, int(digits), 'up');
  return roundedTo(self, digits, roundingNamed(mode));
}

const rounder = (mode: Rounding) => (self: AnyDecimal, digits?: unknown) =>
  digits === undefined ? round(self, 0, mode) : roundedTo(self, digits, mode);

function withDigits(value: AnyDecimal, digits: unknown): AnyDecimal {
  const count = nonNegative(digits, 'negative precision');
  return count > 0 && value instanceof Decimal ? roundedTo(value, count - value.parts.exponent, 'up') : value;
}

const toDigits = (operate: typeof add) => (self: AnyDecimal, other: unknown, digits: unknown) =>
  withDigits(operate(self, other) as AnyDecimal, digits);

function divmod(self: AnyDecimal, other: unknown): unknown[] {
  const rest = modulo(self, other) as AnyDecimal;
  if (isFiniteNumber(self) && isFiniteNumber(numeric(other)))
    return [toDecimal(floorQuotient(self, other), (self as Decimal).origin), rest];
  if (!isFiniteNumber(self)) return [divide(self, other), rest];
  return [rest instanceof Decimal ? toDecimal(0) : rest, rest];
}

function remainder(self: AnyDecimal, given: unknown): unknown {
  const other = numeric(given, 'BigDecimal');
  if (!isFiniteNumber(self) || !isFiniteNumber(other) || equal(other, 0)) return new NonFiniteDecimal(NaN);
  const times = round(divide(toRational(self), exactValue(other)) as Numeric, 0, 'truncate');
  return signed(subtract(self, multiply(asDecimal(other), times)) as Decimal, hasMinus(self));
}

function decimalToS(self: AnyDecimal, layout: unknown = 'F'): string {
  const [, sign, style] = /^([+ ]?)([EF]?)$/i.exec(toS(layout)) ?? unsupported(`BigDecimal#to_s(${inspect(layout)})`);
  return (
    (hasMinus(self) || isNotNumber(self) ? '' : sign) +
    (style?.toUpperCase() === 'F' ? self.toString() : self.inspect())
  );
}

const isNotNumber = (self: AnyDecimal) => self instanceof NonFiniteDecimal && Number.isNaN(self.value);
const partsOf = (self: AnyDecimal) => (self instanceof Decimal ? self.parts : { digits: '', exponent: 0 });

function signOf(self: AnyDecimal): number {
  const size = self instanceof Decimal ? 1 + Number(self.top !== 0n) : 3;
  return isNotNumber(self) ? 0 : size * (hasMinus(self) ? -1 : 1);
}

export const decimalMethods = (): Methods<AnyDecimal> => ({
  plain: {
    'round(0..2)': roundDecimal,
    'floor(0..1)': rounder('floor'),
    'ceil(0..1)': rounder('ceil'),
    'truncate(0..1)': rounder('truncate'),
    fix: (self) => roundedTo(self, 0, 'truncate'),
    frac: (self) =>
      self instanceof Decimal ? signed(subtract(self, round(self, 0, 'truncate')) as Decimal, self.isNegative) : self,
    'add(2)': toDigits(add),
    'sub(2)': toDigits(subtract),
    'mult(2)': toDigits(multiply),
    'div(1..2)': (self, other, digits) =>
      digits == null ? floorQuotient(self, other) : toDigits(divide)(self, other, digits),
    'quo(1..2)': (self, other, digits) => toDigits(divide)(self, other, digits ?? 0),
    'divmod(1)': divmod,
    'remainder(1)': remainder,
    'power(1)': power,
    'eql?(1)': equal,
    'abs magnitude': (self) => (hasMinus(self) ? negate(self) : self),
    sign: signOf,
    exponent: (self) => partsOf(self).exponent,
    precision: (self) => partsOf(self).digits.length,
    scale: (self) => Math.max(0, partsOf(self).digits.length - partsOf(self).exponent),
    'nan?': isNotNumber,
    'to_s(0..1)': decimalToS,
    to_digits: (self) => self.toString(),
    'to_r rationalize': (self) => (self instanceof Decimal ? new Rational(self.top, self.bottom) : toRational(self)),
  },
});

const convert = (value: Numeric, digits: unknown) =>
  classNameOf(value) === 'BigDecimal' ? value : withDigits(asDecimal(value), digits ?? 0);

const DECIMAL_START = /^\s*[+-]?(?:\d+(?:_\d+)*(?:\.\d+(?:_\d+)*)?|\.\d+)(?:[de][+-]?\d+)?/i;
const readStart = (text: string) =>
  readDecimal(DECIMAL_START.exec(text)?.[0].trim().replaceAll('_', '').replace(/d/i, 'e') ?? '0');

/** Kernel#BigDecimal. */
export function strictDecimal(given: unknown, digits: unknown): unknown {
  const value = native(given);
  if (digits != null) nonNegative(digits, 'negative precision');
  if (classNameOf(value) === 'Float' && isFiniteNumber(value as Numeric) && digits == null)
    argumentError("can't omit precision for a Float.");
  if (isNumeric(value)) return convert(value, isInteger(value) ? 0 : digits);
  if (!isString(value)) return cannotConvert(value, 'BigDecimal');
  const text = str(value).trimEnd();
  if (/^\s*(NaN|[+-]?Infinity)$/.test(text)) return new NonFiniteDecimal(Number(text));
  return DECIMAL_START.exec(text)?.[0] === text
    ? readStart(text)
    : argumentError(`invalid value for BigDecimal(): ${brief(value)}`);
}

/** For numbers, strings and nil. */
export const decimalConversions = (): Methods<unknown> => ({
  plain: { 'to_d(0..1)': (self, digits) => (isNumeric(self) ? convert(self, digits) : readStart(toS(self))) },
});
