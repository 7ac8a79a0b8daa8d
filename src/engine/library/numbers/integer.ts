// Integer's own methods.

import { argumentError, raise, unsupported } from '../../base/errors.js';
import { int } from '../../values/coerce.js';
import { countEndlessStep } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { integerToS } from '../../values/number-text.js';
import { gcd, integer, magnitude } from '../../values/numbers.js';
import { compare } from '../../values/order.js';
import { toS } from '../../values/text.js';
import { Range, rangeSize } from '../collections/range-value.js';
import { add, big, modulo, multiply, negate, power, subtract } from './arithmetic.js';
import { floorQuotient } from './numeric.js';
import { radix } from './parsing.js';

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

const shiftLeft = (self: number | bigint, by: number) =>
  by > 2 ** 25 && self !== 0 ? raise('RangeError', 'shift width too big') : integer(big(self) << BigInt(by));

function squareRoot(_: unknown, value: unknown): unknown {
  const square = big(value);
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
    '<<(1)': (self, by) => shiftLeft(self, int(by)),
    '>>(1)': (self, by) => shiftLeft(self, -int(by)),
    '~': (self) => integer(~big(self)),
    '[](1..2)': (self, from, width = 1) => {
      const shifted = big(self) >> BigInt(int(from instanceof Range ? from.begin : from));
      if (!(from instanceof Range)) return integer(int(width) < 0 ? shifted : BigInt.asUintN(int(width), shifted));

      return integer(from.end == null ? shifted : BigInt.asUintN(Number(rangeSize(from)), shifted));
    },
    'allbits?(1)': (self, mask) => (big(self) & big(mask)) === big(mask),
    'anybits?(1)': (self, mask) => (big(self) & big(mask)) !== 0n,
    'nobits?(1)': (self, mask) => (big(self) & big(mask)) === 0n,
    bit_length: (self) => (self < 0 ? ~big(self) : big(self)).toString(2).replace(/^0/, '').length,
    size: (self) => Math.max(8, Math.ceil(magnitude(big(self)).toString(2).length / 8)),
    'even?': isEven,
    'odd?': (self) => !isEven(self),
    'succ next': (self) => add(self, 1),
    pred: (self) => subtract(self, 1),
    ord: (self) => self,
    'chr(0..1)': (self, encoding) => {
      if (self < 0 || self > (encoding ? 0x10ffff : 255)) raise('RangeError', `${self} out of char range`);
      return self > 127 && !encoding ? unsupported('Integer#chr of a binary byte') : String.fromCodePoint(Number(self));
    },
    'to_s inspect(0..1)': (self, base) => (base === undefined ? integerToS(self) : big(self).toString(radix(base))),
    'digits(0..1)': (self, base = 10) => {
      if (int(base) < 2) argumentError(`invalid radix ${toS(base)}`);
      if (self < 0) raise('Math::DomainError', 'out of domain');
      const digits = [];
      for (let rest = big(self); rest > 0n || digits.length === 0; rest /= big(base))
        digits.push(integer(rest % big(base)));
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
      let result: unknown = 1;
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

export const integerFunctions = (): Methods<unknown> => ({ plain: { 'sqrt(1)': squareRoot } });
