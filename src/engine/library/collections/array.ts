// The Array methods that leave the array as it is.

import { argumentError, raise } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { array, int, nonNegative, orNil } from '../../values/coerce.js';
import { enumeratorOf } from '../../values/collections/enumerator-value.js';
import { ValueSet } from '../../values/collections/hash-table.js';
import { listOrEach } from '../../values/collections/iteration.js';
import { equal } from '../../values/equality.js';
import { asArray } from '../../values/foreign/lists.js';
import { allowedSize, countStep, filled } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { isString } from '../../values/safe-html.js';
import { pack } from '../string/bytes.js';
import { searchIndex } from './binary-search.js';
import { finderOf, firstOf } from './enumerable.js';
import { arrayAt, spanOf } from './indexing.js';
import { distinct } from './lazy-steps.js';
import { dig, flatten, join } from './nesting.js';
import { Range } from './range-value.js';
import { sortByKeys } from './sorting.js';

const keeping =
  (wanted: boolean) =>
  (list: unknown[], ...others: unknown[]) => {
    const [only] = others;
    const isText = (items: unknown[]) => items.every((item) => typeof item === 'string');
    if (others.length === 1 && Array.isArray(only) && only.length < 10 && isText(only) && isText(list))
      return list.filter((item) => only.includes(item) === wanted);
    const sets = others.map((other) => new ValueSet(array(other)));
    return list.filter((item) => sets.every((set) => set.has(item) === wanted));
  };
const intersection = (list: unknown[], ...others: unknown[]) => [...distinct(keeping(true)(list, ...others))];
const union = (list: unknown[], ...others: unknown[]) => [...distinct(list.concat(...others.map(array)))];

/** Every way to pick `size` items, where `follows` says whether a position may come next. */
function* picks(
  list: unknown[],
  size: number,
  follows: (next: number, taken: number[]) => boolean,
  taken: number[] = [],
): Iterable<unknown[]> {
  countStep();
  if (taken.length === size) yield taken.map((index) => list[index]);
  for (let next = 0; taken.length < size && next < list.length; next++) {
    if (follows(next, taken)) yield* picks(list, size, follows, [...taken, next]);
  }
}

const possibleSize = (size: number) => (size < 2 ** 60 ? size : argumentError('array size too big'));
const repeated = (list: unknown[], times: number) =>
  filled(possibleSize(list.length * times), (index) => list[index % list.length]);

function product(lists: unknown[][]): unknown[] {
  allowedSize(lists.reduce((size, list) => size * list.length, 1));
  const extended = (rows: unknown[], list: unknown[]) =>
    filled(rows.length * list.length, (index) => [
      ...(rows[Math.floor(index / list.length)] as unknown[]),
      list[index % list.length],
    ]);
  return lists.some((list) => list.length === 0) ? [] : lists.reduce(extended, [[]]);
}

function shuffle(list: unknown[]): unknown[] {
  return sortByKeys(list, list.map(Math.random));
}

function* backwards(list: unknown[]): Iterable<unknown> {
  for (let index = list.length - 1; index >= 0; index = Math.min(index, list.length) - 1) yield list[index];
}

/** The test may shorten the list. */
function lastIndexWhere(list: unknown[], test: (item: unknown) => boolean): number | null {
  let index = list.length - 1;
  while (index >= 0 && !test(list[index])) index = Math.min(index, list.length) - 1;
  return orNil(index);
}

const pairWith = (position: number) => (list: unknown[], sought: unknown) =>
  list.find((item) => Array.isArray(item) && item.length > position && equal(item[position], sought));

export const arrayMethods = (): Methods<unknown[]> => ({
  plain: {
    '[] slice(1..2)': arrayAt,
    'at(1)': (list, index) => list.at(int(index)),
    'dig(1..)': dig,
    'size length': (list) => list.length,
    'empty?': (list) => list.length === 0,
    'first(0..1)': (list, count) => (count === undefined ? list[0] : list.slice(0, nonNegative(count))),
    'last(0..1)': (list, count) =>
      count === undefined ? list.at(-1) : list.slice(Math.max(0, list.length - nonNegative(count))),
    'to_a to_ary deconstruct': (list) => list,
    'join(0..1)': join,
    'pack(1)': (list, layout) => pack(list, layout),
    'flatten(0..1)': (list, depth) => flatten(list, depth),
    reverse: (list) => list.toReversed(),
    'rotate(0..1)': (list, by = 1) => {
      const at = list.length && int(by) % list.length;
      return [...list.slice(at), ...list.slice(0, at)];
    },
    '+(1)': (list, other) => {
      const added = array(other);
      allowedSize(list.length + added.length);
      return list.concat(added);
    },
    '*(1)': (list, by) =>
      isString(by) ? join(list, by) : repeated(list, nonNegative(by, 'argument must be non-negative')),
    '-(1)': keeping(false),
    'difference(0..)': keeping(false),
    '&(1)': intersection,
    'intersection(0..)': (list, ...others) => (others.length > 0 ? intersection(list, ...others) : [...list]),
    'intersect?(1)': (list, other) => intersection(list, other).length > 0,
    '|(1)': union,
    'union(0..)': union,
    'assoc(1)': pairWith(0),
    'rassoc(1)': pairWith(1),
    'values_at(0..)': (list, ...keys) =>
      keys.flatMap((key) => {
        if (!(key instanceof Range)) return [list.at(int(key))];
        const [start, end] = spanOf(list.length, key, 1, false) ?? raise('RangeError', `${key} out of range`);
        return filled(end - start, (offset) => list[start + offset]);
      }),
    transpose: (list) => {
      const rows = list.map(array);
      const odd = rows.find((row) => row.length !== rows[0]?.length);
      if (odd) raise('IndexError', `element size differs (${odd.length} should be ${rows[0]?.length})`);
      return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
    },
    shuffle,
    'sample(0..1)': (list, count) => firstOf(shuffle(list), count),
  },
  withBlock: {
    bsearch_index: searchIndex,
    bsearch: (list, block) => list[searchIndex(list, block) ?? -1],
  },
  maybeBlock: {
    'index(0..1)': (list, block, ...sought) => send(list, 'find_index', sought, block),
    'rindex(0..1)': (list, block, ...sought) => {
      const run = (test?: Block) => lastIndexWhere(list, finderOf(test, sought));
      return block || sought.length > 0 ? run(block) : enumeratorOf([list, 'rindex', []], () => list.toReversed(), run);
    },
    'fetch(1..2)': (list, block, index, ...fallback) => {
      if (int(index) >= -list.length && int(index) < list.length) return list.at(int(index));
      if (block || fallback.length > 0) return block ? block(index) : fallback[0];
      return raise('IndexError', `index ${index} outside of array bounds: ${-list.length}...${list.length}`);
    },
    'product(0..)': (self, block, ...lists) => listOrEach(() => product([self, ...lists].map(array)))(self, block),
  },
  sequences: {
    each_index: (list) => list.keys(),
    reverse_each: backwards,
    'combination(1)': (list, size) =>
      picks(int(size) > list.length ? [] : [...list], int(size), (next, taken) => next > (taken.at(-1) ?? -1)),
    'repeated_combination(1)': (list, size) =>
      picks([...list], int(size), (next, taken) => next >= (taken.at(-1) ?? 0)),
    'permutation(0..1)': (list, size) =>
      picks(
        int(size ?? 0) > list.length ? [] : [...list],
        int(size ?? list.length),
        (next, taken) => !taken.includes(next),
      ),
    'repeated_permutation(1)': (list, size) => picks([...list], int(size), () => true),
  },
});

function newArray(_: unknown, block: Block | undefined, size: unknown = 0, filler?: unknown): unknown[] {
  if (Array.isArray(size) && filler === undefined) return size.slice();
  return filled(possibleSize(nonNegative(size)), (index) => (block ? block(index) : (filler ?? null)));
}

export const arrayConstructors = (): Methods<unknown> => ({
  maybeBlock: { 'new(0..2)': newArray },
  plain: { '[](0..)': (_, ...list) => list, 'try_convert(1)': (_, value) => asArray(value) ?? null },
});
