// The Enumerable methods that put items into groups.

import { argumentError, checkArity } from '../../base/errors.js';
import { matches } from '../../dispatch/case-equality.js';
import type { Block } from '../../values/block.js';
import { int } from '../../values/coerce.js';
import { store } from '../../values/collections/changes.js';
import { Enumerator, Lazy } from '../../values/collections/enumerator-value.js';
import { hashLike, lookup } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { items } from '../../values/collections/iteration.js';
import type { Pair } from '../../values/collections/pairs.js';
import { equal } from '../../values/equality.js';
import { allowedSize, append } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { integer, isInteger } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { big } from '../numbers/arithmetic.js';
import { mapping } from './lazy-steps.js';

/** Runs of items, with a new one wherever `breaks` says so of two neighbours. */
function* runs(self: unknown, breaks: (before: unknown, after: unknown) => boolean): Iterable<unknown[]> {
  let run: unknown[] = [];
  for (const item of items(self)) {
    if (run.length > 0 && breaks(run.at(-1), item)) {
      yield run;
      run = [];
    }
    append(run, item);
  }
  if (run.length > 0) yield run;
}

const generated = (self: unknown, values: () => Iterable<unknown>) =>
  new (self instanceof Lazy ? Lazy : Enumerator)(values);
const sliced = (self: unknown, breaks: (before: unknown, after: unknown) => boolean) =>
  generated(self, () => runs(self, breaks));
const needed = (): Block => argumentError('tried to create Proc object without a block');

function tester(block: Block | undefined, pattern: unknown[]): (item: unknown) => boolean {
  checkArity(pattern.length, block ? 0 : 1, block ? 0 : 1);
  return (item) => (block ? truthy(block(item)) : matches(pattern[0], item));
}

function* slicesAt(self: unknown, test: (item: unknown) => boolean, side: 'before' | 'after'): Iterable<unknown[]> {
  const run: unknown[] = [];
  for (const item of items(self)) {
    if (side === 'after') append(run, item);
    if (test(item) && run.length > 0) yield run.splice(0);
    if (side === 'before') append(run, item);
  }
  if (run.length > 0) yield run;
}

function* windows(self: unknown, size: number, overlaps: boolean): Iterable<unknown[]> {
  let window: unknown[] = [];
  for (const item of items(self)) {
    append(window, item);
    if (window.length < size) continue;
    const next = overlaps ? window.slice(1) : [];
    yield window;
    window = next;
  }
  if (!overlaps && window.length > 0) yield window;
}

export function groupBy(self: unknown, block: Block): Hash {
  const groups = new Hash();
  for (const item of items(self)) addToGroup(groups, block(item), item);
  return groups;
}

function addToGroup(groups: Hash, key: unknown, item: unknown): void {
  const group = groups.get(key) as unknown[] | undefined;
  if (group) allowedSize(group.push(item));
  else groups.set(key, [item]);
}

function groupsOf(list: unknown[], keys: unknown[]): Hash {
  const groups = new Hash();
  for (let index = 0; index < keys.length; index++) addToGroup(groups, keys[index], list[index]);
  return groups;
}

function* slicesOfList(list: unknown[], size: number): Iterable<unknown[]> {
  for (let start = 0; start < list.length; start += size) yield list.slice(start, start + size);
}

export function slicesOf(self: unknown, given: unknown): Iterable<unknown[]> {
  const size = int(given) > 0 ? int(given) : argumentError('invalid slice size');
  return Array.isArray(self) ? slicesOfList(self, size) : windows(self, size, false);
}

const oneMore = (count: unknown) =>
  typeof count === 'number' && isInteger(count) ? count + 1 : integer(big(count) + 1n);

export const groupingMethods = (): Methods<unknown> => ({
  plain: {
    'tally(0..1)': (self, into = new Hash()) => {
      const counts = hashLike(into);
      for (const item of items(self)) store(counts, item, oneMore(lookup(counts, item) ?? 0));
      return counts;
    },
  },
  withBlock: {
    group_by: { loop: 'values', ofValues: groupsOf, run: groupBy },
    partition: {
      loop: 'values',
      ofValues: (list, tests) => [true, false].map((side) => list.filter((_, index) => truthy(tests[index]) === side)),
      run: (self, block) => {
        const groups = groupBy(self, (item) => truthy(block(item)));
        return [groups.get(true) ?? [], groups.get(false) ?? []];
      },
    },
    chunk: (self, block) =>
      generated(self, function* () {
        const keyed = new Lazy(() => mapping(items(self), (item) => [block(item), item]));
        const differ = (a: unknown, b: unknown) =>
          (a as Pair)[0] === '_alone' || !equal((a as Pair)[0], (b as Pair)[0]);
        for (const run of runs(keyed, differ) as Iterable<Pair[]>) {
          const key = run[0]?.[0];
          if (key != null && key !== '_separator') yield [key, run.map((pair) => pair[1])];
        }
      }),
  },
  maybeBlock: {
    chunk_while: (self, block = needed()) => sliced(self, (a, b) => !truthy(block(a, b))),
    slice_when: (self, block = needed()) => sliced(self, (a, b) => truthy(block(a, b))),
    'slice_before(0..1)': (self, block, ...pattern) => {
      const test = tester(block, pattern);
      return generated(self, () => slicesAt(self, test, 'before'));
    },
    'slice_after(0..1)': (self, block, ...pattern) => {
      const test = tester(block, pattern);
      return generated(self, () => slicesAt(self, test, 'after'));
    },
  },
  sequences: {
    'each_slice(1)': slicesOf,
    'each_cons(1)': (self, size) => (int(size) > 0 ? windows(self, int(size), true) : argumentError('invalid size')),
  },
});
