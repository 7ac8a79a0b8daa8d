// `bsearch` of an Array or a Range.

import { raise } from '../../base/errors.js';
import type { Block } from '../../values/block.js';
import { classNameOf } from '../../values/classes.js';
import { equal } from '../../values/equality.js';
import { allowedSize } from '../../values/growth.js';
import { float, integer, isFloat, isInteger, isNumeric, magnitude, toNumber } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { big, numeric } from '../numbers/arithmetic.js';
import type { Range } from './range-value.js';

/** Whether the block's answer says that the place is the one sought, or comes after it. */
function isAtOrAfter(answer: unknown): boolean {
  if (isNumeric(answer)) return compare(answer, 0) <= 0;
  if (answer === true || !truthy(answer)) return answer === true;
  return raise('TypeError', `wrong argument type ${classNameOf(answer)} (must be numeric, true, false or nil)`);
}

function bisect(from: bigint, to: bigint, probe: (place: bigint) => unknown): bigint | null {
  let found = null;
  for (let [low, high] = [from, to]; low < high; ) {
    const middle = (low + high) >> 1n;
    const answer = probe(middle);
    if (equal(answer, 0)) return middle;
    if (answer === true) found = middle;
    if (isAtOrAfter(answer)) high = middle;
    else low = middle + 1n;
  }
  return found;
}

export function searchIndex(list: unknown[], block: Block): number | null {
  const found = bisect(0n, BigInt(list.length), (index) => block(list[Number(index)]));
  return found === null ? null : Number(found);
}

/** Ruby looks at the last place of a Range only when no other will do. */
const bisectThrough = (first: bigint, last: bigint, probe: (place: bigint) => unknown) =>
  first > last ? null : (bisect(first, last, probe) ?? bisect(last, last + 1n, probe));

/** Floats are searched by their bits, which have the same order. */
function floatSearch({ begin, end, excludesEnd }: Range, block: Block): unknown {
  const view = new DataView(new ArrayBuffer(8));
  const rankOf = (value: number) => {
    view.setFloat64(0, Math.abs(value));
    return view.getBigInt64(0) * (value < 0 ? -1n : 1n);
  };
  const floatAt = (rank: bigint) => {
    view.setBigInt64(0, magnitude(rank));
    return float(view.getFloat64(0) * (rank < 0n ? -1 : 1));
  };
  const [low, high] = [begin ?? -Infinity, end ?? Infinity].map((side) => rankOf(toNumber(numeric(side)))) as [
    bigint,
    bigint,
  ];
  const found = bisectThrough(low, high - BigInt(excludesEnd), (rank) => block(floatAt(rank)));
  return found === null ? null : floatAt(found);
}

export function searchRange(range: Range, block: Block): unknown {
  const { begin, end, excludesEnd } = range;
  if (isFloat(begin) || isFloat(end)) return floatSearch(range, block);
  if (!isInteger(begin ?? end)) raise('TypeError', `can't do binary search for ${classNameOf(begin)}`);
  const probe = (at: bigint) => block(integer(at));
  /** An open side is closed at the first power of two that is past the answer. */
  const reach = (from: bigint, direction: bigint) => {
    let distance = direction;
    for (; isAtOrAfter(probe(from + distance)) !== direction > 0n; distance *= 2n)
      allowedSize(distance.toString(2).length ** 2);
    return from + distance;
  };
  const low = begin == null ? reach(big(end), -1n) : big(begin);
  const high = end == null ? reach(low, 1n) : big(end) - BigInt(excludesEnd);
  const found = bisectThrough(low, high, probe);
  return found === null ? null : integer(found);
}
