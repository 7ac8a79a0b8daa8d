// Integer's own methods.

import { argumentError, raise, unsupported } from '../../base/errors.js';
import { int } from '../../values/coerce.js';
import { countEndlessStep } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { integerToS } from '../../values/numbers/number-text.js';
import { gcd, integer, isNumeric, magnitude } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';
import { toS } from '../../values/text.js';
import { Range } from '../collections/range-value.js';
import { characterAt } from '../string/bytes.js';
import { add, big, modulo, multiply, negate, power, subtract } from './arithmetic.js';
import { floorQuotient } from './numeric.js';
import { radix } from './parsing.js';
import { round } from './rounding.js';

const bitwise = (operate: (left: bigint, right: bigint) => bigint) => (self: unknown, other: unknown) =>
  integer(operate(big(self), big(other)));

const lcm = bitwise((a, b) => (a === 0n || b === 0n ? 0n : magnitude(a * b) / gcd(a, b)));
const isEven = (self: number | bigint) => (typeof self === 'number' ? self % 2 === 0 : self % 2n === 0n);

function* count(from: unknown, to: unknown, by: number) {
  let turn = 0;
  for (let at = from; compare(at, to) * by <= 0; at = add(at, by)) {
    countEndlessStep(to === by * Infinity ? turn++ : 0);
    yield at;
  }
}

/** Any number as an Integer, however large. */
const truncated = (value: unknown) => (isNumeric(value) ? big(round(value, 0, 'truncate')) : big(value));

const shiftLeft = (self: number | bigint, by: bigint) =>
  by > 2 ** 25 && self !== 0 ? raise('RangeError', 'shift width too big') : integer(big(self) << by);

function bitsOf(self: number | bigint, from: unknown, width?: unknown): unknown {
  if (!(from instanceof Range) && width === undefined)
    return truncated(from) < 0n ? 0 : Number((big(self) >> truncated(from)) & 1n);
  if (from instanceof Range && from.begin == null)
    return bitsOf(self, 0, add(from.end, Number(!from.excludesEnd))) === 0
      ? 0
      : argumentError('The beginless range for Integer#[] results in infinity');
  const start = truncated(from instanceof Range ? from.begin : from);
  const count =
    from instanceof Range ? int(from.end ?? start - 1n) - Number(start) + Number(!from.excludesEnd) : int(width);
  const isOpen = from instanceof Range ? from.end == null || compare(from.end, start) < 0 : count < 0;
  const shifted = shiftLeft(self, -start);
  return isOpen ? shifted : integer(BigInt.asUintN(count, big(shifted)));
}

function character(self: number | bigint, encoding?: unknown): string {
  const isUnicode = encoding != null && /^utf-?8$/i.test(toS(encoding));
  if (isUnicode || self < 128) return characterAt(self);
  if (encoding == null ? self > 255 : /^(us-)?ascii$/i.test(toS(encoding)))
    raise('RangeError', `${self} out of char range`);
  return unsupported(encoding == null ? 'Integer#chr of a binary byte' : 'Integer#chr in an encoding other than UTF-8');
}

function squareRoot(_: unknown, value: unknown): unknown {
  const square = truncated(value);
  if (square < 0n) raise('Math::DomainError', 'Numerical argument is out of domain - "isqrt"');
  let root = square;
  for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return integer(root);
}

export const integerMethods = (): Methods<number | bigint> => ({
  plain: {
    '&(1)': bitwise((a, b) => a & b),
    '|(1)': bitwise((a, b) => a | b),
    '^(1)': bitwise((a, b) => a ^ b),
    '<<(1)': (self, by) => shiftLeft(self, truncated(by)),
    '>>(1)': (self, by) => shiftLeft(self, -truncated(by)),
    '~': (self) => integer(~big(self)),
    '[](1..2)': bitsOf,
    'allbits?(1)': (self, mask) => (big(self) & truncated(mask)) === truncated(mask),
    'anybits?(1)': (self, mask) => (big(self) & truncated(mask)) !== 0n,
    'nobits?(1)': (self, mask) => (big(self) & truncated(mask)) === 0n,
    bit_length: (self) => (self < 0 ? ~big(self) : big(self)).toString(2).replace(/^0/, '').length,
    size: (self) => Math.max(8, Math.ceil(magnitude(big(self)).toString(2).length / 8)),
    'even?': isEven,
    'odd?': (self) => !isEven(self),
    'succ next': (self) => add(self, 1),
    pred: (self) => subtract(self, 1),
    ord: (self) => self,
    'chr(0..1)': character,
    'to_s inspect(0..1)': (self, base) => (base === undefined ? integerToS(self) : big(self).toString(radix(base))),
    'digits(0..1)': (self, base = 10) => {
      if (truncated(base) < 2) argumentError(`invalid radix ${toS(base)}`);
      if (self < 0) raise('Math::DomainError', 'out of domain');
      const digits = [];
      for (let rest = big(self); rest > 0n || digits.length === 0; rest /= truncated(base))
        digits.push(integer(rest % truncated(base)));
      return digits;
    },
    'gcd(1)': bitwise(gcd),
    'lcm(1)': lcm,
    'gcdlcm(1)': (self, other) => [bitwise(gcd)(self, other), lcm(self, other)],
    'ceildiv(1)': (self, other) => negate(floorQuotient(-self, other)),
    'pow(1..2)': (self, exponent, modulus) => {
      if (modulus === undefined) return power(self, exponent);
      if (big(exponent) < 0n)
        raise('RangeError', 'Integer#pow() 1st argument cannot be negative when 2nd argument specified');
      let result = modulo(1, integer(big(modulus)));
      for (const bit of big(exponent).toString(2))
        result = modulo(multiply(multiply(result, result), bit === '1' ? self : 1), modulus);
      return result;
    },
  },
  sequences: {
    times: (self) => count(0, subtract(self, 1), 1),
    'upto(1)': (self, to) => count(self, to, 1),
    'downto(1)': (self, to) => count(self, to, -1),
  },
});

export const integerFunctions = (): Methods<unknown> => ({
  plain: {
    'sqrt(1)': squareRoot,
    'try_convert(1)': (_, value) => (isNumeric(value) ? integer(truncated(value)) : null),
  },
});
