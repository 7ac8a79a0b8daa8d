import { compareStrings } from '../../base/code-points.js';
import { native } from '../../values/foreign/stand-ins.js';
import { WholeFloat } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';

/** A stable merge sort of positions. The comparison is written in, which is several times as fast as a callback. */
function orderOfNumbers(keys: number[]): number[] {
  const size = keys.length;
  let from: number[] = [];
  const RUN = 8;
  for (let index = 0; index < size; index++) {
    const key = keys[index] as number;
    let slot = index;
    from.push(index);
    for (; slot % RUN > 0 && (keys[from[slot - 1] as number] as number) > key; slot--)
      from[slot] = from[slot - 1] as number;
    from[slot] = index;
  }
  let to = from.slice();
  for (let width = RUN; width < size; width *= 2) {
    for (let start = 0; start < size; start += 2 * width) {
      const middle = Math.min(start + width, size);
      const end = Math.min(middle + width, size);
      for (let left = start, right = middle, slot = start; slot < end; slot++) {
        const takesLeft =
          right >= end ||
          (left < middle && (keys[from[left] as number] as number) <= (keys[from[right] as number] as number));
        to[slot] = from[takesLeft ? left++ : right++] as number;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Sorts positions, because `Array#sort` would move `undefined` to the end without asking the comparison. */
export const sortWith = (list: unknown[], order: (left: unknown, right: unknown) => number, keys = list): unknown[] =>
  [...list.keys()].sort((a, b) => -order(keys[b], keys[a])).map((index) => list[index]);

/** A stand-in is worked out once, and not for each comparison. Text is left, as its object may have its own order. */
function forSorting(key: unknown): unknown {
  const value = native(key);
  return typeof value === 'string' ? key : value;
}

export function sortByKeys(list: unknown[], keys = list): unknown[] {
  if (keys === list && list.every((item) => typeof item === 'string')) return list.slice().sort(compareStrings);
  const numbers: number[] = [];
  for (const key of keys) {
    const number = key instanceof WholeFloat ? key.value : key;
    if (typeof number !== 'number' || Number.isNaN(number)) return sortWith(list, compare, keys.map(forSorting));
    numbers.push(number);
  }
  return orderOfNumbers(numbers).map((index) => list[index]);
}
