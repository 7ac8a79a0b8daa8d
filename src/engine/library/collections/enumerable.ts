// Enumerable's methods, but for those that group.

import { argumentError, raise } from '../../base/errors.js';
import { matches } from '../../dispatch/case-equality.js';
import { send, sendByName } from '../../dispatch/send.js';
import { type Block, yieldTo } from '../../values/block.js';
import { classNameOf } from '../../values/classes.js';
import { int, nonNegative, orNil, str } from '../../values/coerce.js';
import { enumeratorOf, Lazy } from '../../values/collections/enumerator-value.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Hash, ValueSet } from '../../values/collections/hash-table.js';
import { items, listOf, toList } from '../../values/collections/iteration.js';
import type { Pair } from '../../values/collections/pairs.js';
import { isEmpty } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import { equal } from '../../values/equality.js';
import { saysEmpty } from '../../values/foreign/kinds.js';
import { asNested } from '../../values/foreign/lists.js';
import { native } from '../../values/foreign/stand-ins.js';
import { allowedSize, append, countEndlessStep, gather } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { Decimal } from '../../values/numbers/decimal.js';
import { float, isFloat, isNumeric, toNumber } from '../../values/numbers/numbers.js';
import { comparator, compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { add, numeric } from '../numbers/arithmetic.js';
import { Chain } from './enumerator.js';
import {
  distinct,
  droppingWhile,
  filtering,
  flatMapping,
  grepping,
  mapping,
  taking,
  takingWhile,
  zipping,
} from './lazy-steps.js';
import { sortByKeys, sortWith } from './sorting.js';

function sumOf(values: unknown[], start: unknown): unknown {
  let total = start;
  let index = 0;
  // Whole numbers are the usual case, and need no test of their class.
  for (; index < values.length && Number.isInteger(total) && Number.isInteger(values[index]); index++)
    total = add(total, values[index]);
  for (; index < values.length && !(isFloat(values[index]) || isFloat(total)); index++)
    total = add(total, values[index]);
  if (index === values.length) return total;
  const isInexact = (value: unknown) => typeof value === 'number' || !(native(value) instanceof Decimal);
  if (!isNumeric(total) || !isInexact(total) || !values.every(isInexact)) return values.slice(index).reduce(add, total);
  // Ruby adds floats with Kahan-Babuska compensation.
  let [sum, lost] = [toNumber(total), 0];
  for (; index < values.length; index++) {
    const value = toNumber(numeric(values[index]));
    const next = sum + value;
    if (Number.isFinite(next)) lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return float(sum + lost);
}

export function mapList(list: unknown[], block: Block): unknown[] {
  const mapped = [];
  for (let index = 0; index < list.length; index++) mapped.push(block(list[index]));
  return mapped;
}

const mapAll = (self: unknown, block: Block) =>
  Array.isArray(self) ? mapList(self, block) : gather(mapping(items(self), (item) => block(item)));

export function selectWhere(self: unknown, block: Block, wanted: boolean): unknown[] {
  const kept: unknown[] = [];
  for (const item of items(self)) if (truthy(block(item)) === wanted) allowedSize(kept.push(item));
  return kept;
}

/** The test of `any?` and its kin: a pattern, a block, or the item's own truth. */
function testOf(block: Block | undefined, pattern: unknown[]): (item: unknown) => boolean {
  if (pattern.length > 0) return (item) => matches(pattern[0], item);
  return block ? (item) => truthy(block(item)) : truthy;
}

function indexWhere(self: unknown, test: (item: unknown) => boolean): number {
  // `list.any?`, which the first item most often answers.
  if (test === truthy && Array.isArray(self) && truthy(self[0])) return 0;
  if (test === truthy && !Array.isArray(self) && isHash(self)) return isEmpty(self) ? -1 : 0;
  let index = 0;
  for (const item of items(self)) {
    if (test(item)) return index;
    index++;
  }
  return -1;
}

export const finderOf = (block: Block | undefined, sought: unknown[]) =>
  sought.length > 0 ? (item: unknown) => equal(item, sought[0]) : (item: unknown) => !block || truthy(block(item));

function extreme(list: unknown[], order: typeof compare, direction: number, count?: unknown): unknown {
  if (count != null) {
    const size = nonNegative(count, 'negative size');
    return size === 0 ? [] : sortWith(list, (a, b) => -direction * order(a, b)).slice(0, size);
  }
  let best = list[0] ?? null;
  for (let index = 1; index < list.length; index++)
    if (order(list[index], best) * direction > 0) best = list[index] ?? null;
  return best;
}

function extremeBy(list: unknown[], keys: unknown[], direction: number, count?: unknown): unknown {
  if (count == null) {
    let best = 0;
    for (let index = 1; index < keys.length; index++)
      if (compare(keys[index], keys[best]) * direction > 0) best = index;
    return list[best];
  }
  const positions = keys.map((_, index) => index);
  const found = extreme(positions, (a, b) => compare(keys[a as number], keys[b as number]), direction, count);
  return (found as number[]).map((index) => list[index]);
}

const pickBy = (direction: number) => ({
  loop: 'values' as const,
  ofValues: (list: unknown[], keys: unknown[]) => extremeBy(list, keys, direction),
  run: (self: unknown, block: Block, count?: unknown) => {
    const list = listOf(self);
    return extremeBy(list, mapList(list, block), direction, count);
  },
});

function inject(self: unknown, block: Block | undefined, ...args: unknown[]): unknown {
  const name = args.length < (block ? 2 : 1) ? undefined : str(args.pop());
  const combine =
    name === undefined
      ? (left: unknown, right: unknown) => yieldTo(block)(left, right)
      : (left: unknown, right: unknown) =>
          name === '+' && typeof left === 'number' ? add(left, right) : sendByName(left, name, [right]);
  let hasStarted = args.length > 0;
  let total = args[0];
  for (const item of items(self)) {
    total = hasStarted ? combine(total, item) : item;
    hasStarted = true;
  }
  return total;
}

export function asPair(given: unknown): Pair {
  const item = asNested(given) ?? raise('TypeError', `wrong element type ${classNameOf(given)} (expected array)`);
  return item.length === 2
    ? (item as Pair)
    : argumentError(`element has wrong array length (expected 2, was ${item.length})`);
}

/** An array is read again on each round. Anything else is walked once. */
function* cycling(self: unknown, rounds: number): Iterable<unknown> {
  const seen: unknown[] = Array.isArray(self) ? self : [];
  let turn = 0;
  for (let round = 0; round < rounds && (round === 0 || seen.length > 0); round++) {
    for (const item of round === 0 ? items(self) : seen) {
      if (round === 0 && seen !== self) append(seen, item);
      countEndlessStep(rounds === Infinity ? turn++ : 0);
      yield item;
    }
  }
}

/** Strings and numbers are equal only if they are the same, so a list of them needs no hash codes. */
function distinctPrimitives(self: unknown): unknown[] | undefined {
  if (!Array.isArray(self) || !self.every((item) => typeof item === 'string' || Number.isSafeInteger(item)))
    return undefined;
  return self.length > 16 ? [...new Set(self)] : self.filter((item, index) => self.indexOf(item) === index);
}

export const firstOf = (self: unknown, count?: unknown): unknown =>
  count === undefined ? [...taking(items(self), 1)][0] : gather(taking(items(self), nonNegative(count)));

export const enumerableMethods = (): Methods<unknown> => ({
  plain: {
    'to_a entries': toList,

    'first(0..1)': firstOf,
    'take(1)': (self, count) => firstOf(self, count ?? null),
    'drop(1)': (self, count) => listOf(self).slice(nonNegative(count, 'attempt to drop negative size')),
    'include? member?(1)': (self, sought) => indexWhere(self, (item) => equal(item, sought)) >= 0,
    compact: (self) => listOf(self).filter((item) => item != null),
    lazy: (self) => new Lazy(() => items(self), undefined, [self, '', []]),
    'chain(0..)': (...parts) => new Chain(parts),
  },
  withBlock: {
    'map collect': { loop: 'map', run: mapAll },
    'select filter find_all': { loop: 'select', run: (self, block) => selectWhere(self, block, true) },
    reject: { loop: 'reject', run: (self, block) => selectWhere(self, block, false) },
    filter_map: {
      loop: 'values',
      ofValues: (_, values) => values.filter(truthy),
      run: (self, block) => mapAll(self, block).filter(truthy),
    },
    'flat_map collect_concat': (self, block) => gather(flatMapping(items(self), block)),
    'find detect(0..1)': {
      loop: 'find',
      run: (self, block, ifNone) => {
        for (const item of items(self)) if (truthy(block(item))) return item;
        return ifNone == null ? null : send(ifNone, 'call', []);
      },
    },
    take_while: (self, block) => gather(takingWhile(items(self), block)),
    drop_while: (self, block) => gather(droppingWhile(items(self), block)),
    sort_by: {
      loop: 'values',
      ofValues: sortByKeys,
      run: (self, block) => {
        const list = listOf(self);
        return sortByKeys(list, mapList(list, block));
      },
    },
    'min_by(0..1)': pickBy(-1),
    'max_by(0..1)': pickBy(1),
    minmax_by: (self, block) => {
      const list = listOf(self);
      const keys = mapList(list, block);
      return [extremeBy(list, keys, -1), extremeBy(list, keys, 1)];
    },
  },
  maybeBlock: {
    'any?(0..1)': {
      loop: 'any',
      run: (self, block, ...pattern) =>
        indexWhere(self, testOf(block, pattern)) >= 0 && (Array.isArray(self) || !saysEmpty(self)),
    },
    'none?(0..1)': { loop: 'none', run: (self, block, ...pattern) => indexWhere(self, testOf(block, pattern)) < 0 },
    'one?(0..1)': (self, block, ...pattern) =>
      [...taking(filtering(items(self), testOf(block, pattern)), 2)].length === 1,
    'all?(0..1)': {
      loop: 'all',
      run: (self, block, ...pattern) => {
        const test = testOf(block, pattern);
        return indexWhere(self, (item) => !test(item)) < 0;
      },
    },
    'count(0..1)': {
      loop: 'count',
      run: (self, block, ...sought) =>
        (block || sought.length > 0 ? selectWhere(self, finderOf(block, sought), true) : listOf(self)).length,
    },
    'find_index(0..1)': (self, block, ...sought) => {
      const run = (test?: Block) => orNil(indexWhere(self, finderOf(test, sought)));
      return block || sought.length > 0 ? run(block) : enumeratorOf([self, 'find_index', []], () => items(self), run);
    },
    'sum(0..1)': {
      loop: 'sum',
      ofValues: (_, values) => sumOf(values, 0),
      run: (self, block, start = 0) => sumOf(block ? mapAll(self, block) : listOf(self), start),
    },
    'inject reduce(0..2)': inject,
    sort: (self, block) => (block ? sortWith(listOf(self), comparator(block)) : sortByKeys(listOf(self))),
    'min(0..1)': (self, block, count) => extreme(listOf(self), comparator(block), -1, count),
    'max(0..1)': (self, block, count) => extreme(listOf(self), comparator(block), 1, count),
    minmax: (self, block) => {
      const list = listOf(self);
      return [-1, 1].map((direction) => extreme(list, comparator(block), direction));
    },
    to_set: (self, block) => new ValueSet(block ? mapAll(self, block) : items(self)),
    uniq: (self, block) => (!block && distinctPrimitives(self)) || gather(distinct(items(self), block)),
    'grep(1)': (self, block, pattern) => gather(grepping(items(self), pattern, true, block)),
    'grep_v(1)': (self, block, pattern) => gather(grepping(items(self), pattern, false, block)),
    to_h: (self, block) => written(Hash.of((block ? mapAll(self, block) : listOf(self)).map(asPair), self)),
    'zip(0..)': (self, block, ...others) => {
      const rows = gather(zipping(items(self), others));
      if (block) mapList(rows, block);
      return block ? null : rows;
    },
    each_with_index: (self, block) => {
      const run = (later: Block) => {
        let index = 0;
        for (const item of items(self)) later(item, index++);
        return self;
      };
      if (block) return run(block);
      return enumeratorOf(
        [self, 'each_with_index', []],
        () => mapping(items(self), (item, index) => [item, index]),
        run,
      );
    },
    'each_with_object(1)': (self, block, memo) => {
      const run = (later: Block) => {
        for (const item of items(self)) later(item, memo);
        return memo;
      };
      return block
        ? run(block)
        : enumeratorOf([self, 'each_with_object', [memo]], () => mapping(items(self), (item) => [item, memo]), run);
    },
    'cycle(0..1)': (self, block, ...args) => {
      const cycled = enumeratorOf([self, 'cycle', args], () =>
        cycling(self, args[0] == null ? Infinity : int(args[0])),
      );
      return block ? cycled.run(block) : cycled;
    },
  },
  sequences: {
    'each each_entry': items,
    reverse_each: (self) => toList(self).reverse(),
  },
});
