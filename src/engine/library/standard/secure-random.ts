// `SecureRandom`, by the platform's generator.

import { hexOf } from '../../base/code-points.js';
import { argumentError, unsupported } from '../../base/errors.js';
import { nonNegative } from '../../values/coerce.js';
import { filled } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { float, integer, isFloat, isInteger, isNumeric } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { Range, rangeSize } from '../collections/range-value.js';
import { add, multiply, subtract } from '../numbers/arithmetic.js';

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const sizeFrom = (count: unknown) => nonNegative(count ?? 16, 'negative string size (or size too big)');
const randomBytes = (count: unknown) =>
  filled(sizeFrom(count), () => crypto.getRandomValues(new Uint8Array(1))[0]) as number[];
const randomHex = (count: unknown) =>
  randomBytes(count)
    .map((byte) => hexOf(byte, 2).toLowerCase())
    .join('');
const randomBase64 = (count: unknown) =>
  btoa(
    randomBytes(count)
      .map((byte) => String.fromCharCode(byte))
      .join(''),
  );

/** With 128 bits to spare, the remainder has no bias that could be seen. */
const randomBelow = (limit: bigint) => BigInt(`0x${randomHex(limit.toString(16).length + 16)}`) % limit;

function randomNumber(_: unknown, limit?: unknown): unknown {
  const fraction = Number(randomBelow(2n ** 53n)) / 2 ** 53;
  if (limit instanceof Range) {
    const size = [limit.begin, limit.end].some(isFloat) ? subtract(limit.end, limit.begin) : rangeSize(limit);
    return compare(size, 0) > 0 ? add(limit.begin, randomNumber(_, size)) : float(fraction);
  }
  if (limit != null && !isNumeric(limit)) argumentError(`invalid argument - ${toS(limit)}`);
  if (limit == null || compare(limit, 0) <= 0) return float(fraction);
  return isInteger(limit) ? integer(randomBelow(BigInt(limit))) : multiply(limit, float(fraction));
}

export const secureRandomFunctions = (): Methods<unknown> => ({
  plain: {
    'hex(0..1)': (_, count) => randomHex(count),
    'base64(0..1)': (_, count) => randomBase64(count),
    'urlsafe_base64(0..2)': (_, count, pads) =>
      randomBase64(count)
        .replaceAll('+', '-')
        .replaceAll('/', '_')
        .replace(/=+$/, truthy(pads) ? '$&' : ''),
    'alphanumeric(0..1)': (_, count) =>
      filled(sizeFrom(count), () => LETTERS_AND_DIGITS[Number(randomBelow(62n))]).join(''),
    uuid: () => crypto.randomUUID(),
    'random_number rand(0..1)': randomNumber,
    'random_bytes bytes(0..1)': () => unsupported('random bytes (use hex or base64)'),
  },
});
