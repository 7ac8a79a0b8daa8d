// BigDecimal's methods, where they are not those of every number.

import { argumentError, unsupported } from '../../base/errors.js';
import { int, nonNegative, str } from '../../values/coerce.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Decimal, readDecimal } from '../../values/decimal.js';
import { native } from '../../values/foreign/stand-ins.js';
import { popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { isFiniteNumber, isFloat, isInteger, isNumeric, type Numeric, Rational } from '../../values/numbers.js';
import { isString } from '../../values/safe-html.js';
import { brief, inspect, toS } from '../../values/text.js';
import { divide, modulo, power, subtract, toDecimal } from './arithmetic.js';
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

const roundedTo = (self: Decimal, digits: unknown, mode: Rounding) =>
  toDecimal(round(self, int(digits), mode), self.origin);

function roundDecimal(self: Decimal, ...args: unknown[]): unknown {
  const half = isHash(args.at(-1)) ? `half_${toS(popOptions(args, 'half').half ?? 'up')}` : undefined;
  const [digits = 0, mode = half] = args;
  if (mode === undefined && int(digits) < 1) return round(self, int(digits), 'up');
  return roundedTo(self, digits, roundingNamed(mode));
}

const rounder = (mode: Rounding) => (self: Decimal, digits?: unknown) =>
  digits === undefined ? round(self, 0, mode) : roundedTo(self, digits, mode);

const withDigits = (value: Decimal, count: unknown) =>
  int(count ?? 0) === 0
    ? value
    : roundedTo(value, nonNegative(count, 'negative precision') - value.parts.exponent, 'up');

function decimalToS(self: Decimal, layout: unknown = 'F'): string {
  const [, sign, style] = /^([+ ]?)([EF]?)$/i.exec(toS(layout)) ?? unsupported(`BigDecimal#to_s(${inspect(layout)})`);
  return (self.top < 0n ? '' : sign) + (style?.toUpperCase() === 'F' ? self.toString() : self.inspect());
}

export const decimalMethods = (): Methods<Decimal> => ({
  plain: {
    'round(0..2)': roundDecimal,
    'floor(0..1)': rounder('floor'),
    'ceil(0..1)': rounder('ceil'),
    'truncate(0..1)': rounder('truncate'),
    fix: (self) => roundedTo(self, 0, 'truncate'),
    frac: (self) => subtract(self, round(self, 0, 'truncate')),
    'div(1..2)': (self, other, digits) =>
      digits === undefined ? floorQuotient(self, other) : withDigits(divide(self, other) as Decimal, digits),
    'divmod(1)': (self, other) => [toDecimal(floorQuotient(self, other), self.origin), modulo(self, other)],
    'power(1)': power,
    sign: (self) => (self.top === 0n ? 1 : Math.sign(Number(self.top)) * 2),
    exponent: (self) => self.parts.exponent,
    precision: (self) => self.parts.digits.length,
    scale: ({ parts }) => Math.max(0, parts.digits.length - parts.exponent),
    'nan?': () => false,
    'to_s(0..1)': decimalToS,
    to_digits: (self) => self.toString(),
    'to_r rationalize': (self) => new Rational(self.top, self.bottom),
  },
});

function convert(value: Numeric, digits: unknown): unknown {
  return isFiniteNumber(value) ? withDigits(toDecimal(value, (value as Decimal).origin), digits) : value;
}

const DECIMAL_START = /^\s*[+-]?(?:\d+(?:_\d+)*(?:\.\d+(?:_\d+)*)?|\.\d+)(?:e[+-]?\d+)?/i;
const readStart = (text: string) => readDecimal(DECIMAL_START.exec(text)?.[0].trim().replaceAll('_', '') ?? '0');

/** Kernel#BigDecimal. */
export function strictDecimal(given: unknown, digits: unknown): unknown {
  const value = native(given);
  if (isFloat(value) && digits == null) argumentError("can't omit precision for a Float.");
  if (isNumeric(value)) return convert(value, value instanceof Decimal || isInteger(value) ? 0 : digits);
  if (!isString(value)) return cannotConvert(value, 'BigDecimal');
  const text = str(value).trimEnd();
  if (/^\s*(NaN|[+-]?Infinity)$/.test(text)) return Number(text);
  return DECIMAL_START.exec(text)?.[0] === text
    ? readStart(text)
    : argumentError(`invalid value for BigDecimal(): ${brief(value)}`);
}

/** For numbers, strings and nil. */
export const decimalConversions = (): Methods<unknown> => ({
  plain: { 'to_d(0..1)': (self, digits) => (isNumeric(self) ? convert(self, digits) : readStart(toS(self))) },
});
