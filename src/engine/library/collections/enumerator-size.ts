// `Enumerator#size`, which Ruby works out from the call that made it, without running that.

import { words } from '../../base/words.js';
import { respondsTo, send } from '../../dispatch/send.js';
import { int } from '../../values/coerce.js';
import { Enumerator } from '../../values/collections/enumerator-value.js';
import { toList } from '../../values/collections/iteration.js';
import { integer, isInteger } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';
import { isString } from '../../values/safe-html.js';
import { add, divide, multiply, power, subtract } from '../numbers/arithmetic.js';
import { Steps } from '../numbers/steps.js';

/** The methods that may stop early, or whose count depends on the contents. */
const UNSIZED = new Set(
  words(
    'bsearch bsearch_index find detect find_index index rindex take_while drop_while each_line gsub scan step upto downto %',
  ),
);

/** The size of a collection or an Enumerator, or nil. */
export function sizeOfSource(source: unknown): unknown {
  if (source instanceof Enumerator) return enumeratorSize(source);
  return respondsTo(source, 'size') ? send(source, 'size', []) : null;
}

const atLeastZero = (size: unknown) => (compare(size, 0) < 0 ? 0 : size);

function falling(from: number, count: number): bigint {
  let product = 1n;
  for (let factor = from; factor > from - count; factor--) product *= BigInt(factor);
  return product;
}
const choices = (size: number, count: number) =>
  count < 0 || count > size ? 0 : integer(falling(size, count) / falling(count, count));

const FROM_SIZE: Record<string, (size: number, count: unknown) => unknown> = {
  each_slice: (size, count) => (size === Infinity ? size : divide(add(size, int(count) - 1), int(count))),
  each_cons: (size, count) => atLeastZero(subtract(size, int(count) - 1)),
  cycle: (size, times) => size && (times == null ? Infinity : atLeastZero(multiply(size, int(times)))),
  combination: (size, count) => choices(size, int(count)),
  repeated_combination: (size, count) => (count === 0 ? 1 : choices(size + int(count) - 1, int(count))),
  permutation: (size, count = size) => (int(count) < 0 || int(count) > size ? 0 : integer(falling(size, int(count)))),
  repeated_permutation: (size, count) => (int(count) < 0 ? 0 : power(size, int(count))),
};

function integerCount(from: number | bigint, method: string, to: unknown): unknown {
  if (method === 'times') return atLeastZero(from);
  compare(from, to);
  return new Steps(from, to, method === 'upto' ? 1 : -1).size;
}

export function enumeratorSize(self: Enumerator): unknown {
  if (self.measure || !self.origin) return self.measure?.() ?? null;
  const [receiver, method, args] = self.origin;
  if (isInteger(receiver)) return integerCount(receiver, method, args[0]);
  if (UNSIZED.has(method)) return null;
  if (isString(receiver)) return toList(self).length;
  const size = sizeOfSource(receiver);
  return size != null && Object.hasOwn(FROM_SIZE, method) ? FROM_SIZE[method]?.(size as number, args[0]) : size;
}
