// The Array methods that change the array.

import { argumentError, checkArity, raise } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { array, int, nonNegative } from '../../values/coerce.js';
import { unfrozen } from '../../values/collections/changes.js';
import { equal } from '../../values/equality.js';
import { allowedSize, append, filled } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { arrayAt, spanOf } from './indexing.js';
import { flatten } from './nesting.js';
import { Range } from './range-value.js';

function refill(list: unknown[], from: unknown[]): unknown[] {
  unfrozen(list).length = from.length;
  for (let index = 0; index < from.length; index++) list[index] = from[index];
  return list;
}

function splice(list: unknown[], start: number, end: number, added: unknown[]): unknown[] {
  allowedSize(start + added.length + Math.max(0, list.length - end));
  const gap = filled(start - list.length, () => null);
  return refill(list, list.slice(0, start).concat(gap, added, list.slice(end)));
}

const tooSmall = (list: unknown[], index: unknown): never =>
  raise(
    index instanceof Range ? 'RangeError' : 'IndexError',
    `index ${toS(index)} too small for array; minimum: -${list.length}`,
  );

const inPlace =
  (name: string) =>
  (list: unknown[], block: Block | undefined, ...args: unknown[]) =>
    refill(list, send(list, name, args, block) as unknown[]);

/** As `inPlace`, but nil when nothing was taken out. */
const inPlaceOrNil = (name: string) => (list: unknown[], block?: Block) =>
  list.length === inPlace(name)(list, block).length ? null : list;

function mapInPlace(list: unknown[], block: Block): unknown[] {
  for (let index = 0; index < unfrozen(list).length; index++) list[index] = block(list[index]);
  return list;
}

/** What was decided before a `break` or an error still holds. Gives nil when nothing was taken out. */
const keepWhere = (wanted: boolean) => (list: unknown[], block: Block) => {
  const kept: unknown[] = [];
  let seen = 0;
  try {
    for (; seen < unfrozen(list).length; seen++) {
      const item = list[seen];
      if (truthy(block(item)) === wanted) kept.push(item);
    }
  } finally {
    if (kept.length < seen) splice(list, 0, seen, kept);
  }
  return kept.length < seen ? list : null;
};

function push(list: unknown[], ...added: unknown[]): unknown[] {
  unfrozen(list);
  for (const item of added) append(list, item);
  return list;
}

export const arrayChangeMethods = (): Methods<unknown[]> => ({
  plain: {
    '<<(1)': (list, item) => {
      append(unfrozen(list), item);
      return list;
    },
    'push append(0..)': push,
    'unshift prepend(0..)': (list, ...added) => splice(list, 0, 0, added),
    'concat(0..)': (list, ...others) => {
      const lists = others.map(array);
      allowedSize(lists.reduce((size, other) => size + other.length, list.length));
      for (const item of lists.flat()) push(list, item);
      return list;
    },
    'replace(1)': (list, other) => refill(list, array(other)),
    clear: (list) => refill(list, []),
    'pop(0..1)': (list, count) =>
      count === undefined ? unfrozen(list).pop() : unfrozen(list).splice(Math.max(0, list.length - nonNegative(count))),
    'shift(0..1)': (list, count) =>
      count === undefined ? unfrozen(list).shift() : unfrozen(list).splice(0, nonNegative(count)),
    'insert(1..)': (list, index, ...added) => {
      const at = int(index) < 0 ? int(index) + list.length + 1 : int(index);
      if (added.length === 0) return list;
      return at < 0 ? tooSmall(list, index) : splice(list, at, at, added);
    },
    '[]=(2..3)': (list, index, ...rest) => {
      const value = rest.pop();
      if (rest.length > 0) int(index);
      const [start, end] = spanOf(list.length, index, rest[0], false) ?? tooSmall(list, index);
      if (rest.length > 0 || index instanceof Range) splice(list, start, end, Array.isArray(value) ? value : [value]);
      else if (start > list.length) splice(list, start, end, [value]);
      else unfrozen(list)[start] = value;
      return value;
    },
    'delete_at(1)': (list, index) => (int(index) < -list.length ? null : unfrozen(list).splice(int(index), 1)[0]),
    'slice!(1..2)': (list, index, count) => {
      const removed = arrayAt(list, index, count);
      const span = spanOf(list.length, index, count);
      if (span) splice(list, span[0], span[1], []);
      return removed;
    },
    'flatten!(0..1)': (list, depth) =>
      int(depth ?? -1) !== 0 && list.some(Array.isArray) ? refill(list, flatten(list, depth)) : null,
  },
  withBlock: {
    'map! collect!': mapInPlace,
    'sort_by!': inPlace('sort_by'),
    keep_if: (list, block) => keepWhere(true)(list, block) ?? list,
    delete_if: (list, block) => keepWhere(false)(list, block) ?? list,
    'select! filter!': keepWhere(true),
    'reject!': keepWhere(false),
  },
  maybeBlock: {
    'sort!': inPlace('sort'),
    'reverse!': inPlace('reverse'),
    'rotate!(0..1)': inPlace('rotate'),
    'shuffle!': inPlace('shuffle'),
    'uniq!': inPlaceOrNil('uniq'),
    'compact!': inPlaceOrNil('compact'),
    'delete(1)': (list, block, sought) => {
      const at = list.findLastIndex((item) => equal(item, sought));
      const found = list[at];
      if (at >= 0)
        refill(
          list,
          list.filter((item) => !equal(item, sought)),
        );
      return at < 0 && block ? block(sought) : found;
    },
    'fill(0..3)': (list, block, ...args) => {
      checkArity(args.length, block ? 0 : 1, block ? 2 : 3);
      const value = block ? undefined : args.shift();
      const from = args.length === 1 && args[0] instanceof Range ? args[0] : Math.max(int(args[0] ?? 0), -list.length);
      const whole =
        from instanceof Range || args[1] != null ? from : new Range(Math.min(from, list.length), null, false);
      const span = spanOf(list.length, whole, args[1] ?? 1, false);
      const [start, end] = span ?? (from instanceof Range ? tooSmall(list, from) : [0, 0]);
      if (end >= 2 ** 60) argumentError('argument too big');
      if (end > list.length) splice(list, allowedSize(end), end, []);
      for (let index = start; index < end; index++) unfrozen(list)[index] = block ? block(index) : value;
      return list;
    },
  },
});
