// What Rails adds to Array.

import { argumentError } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { int } from '../../values/coerce.js';
import { unfrozen } from '../../values/collections/changes.js';
import { Hash } from '../../values/collections/hash-table.js';
import { listOrEach } from '../../values/collections/iteration.js';
import { isWrittenHash, written } from '../../values/collections/written.js';
import { asNested } from '../../values/foreign/lists.js';
import { filled } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { inspect } from '../../values/text.js';
import { slicesOf } from '../collections/grouping.js';

function groupsOf(list: unknown[], ...[size, filler = null]: unknown[]): unknown[] {
  if (int(size) <= 0) argumentError(`Group size must be a positive integer, was ${inspect(size)}`);
  return Array.from(slicesOf(list, size), (group) =>
    filler === false ? group : group.concat(filled(int(size) - group.length, () => filler)),
  );
}

function inGroups(list: unknown[], ...[count, filler = null]: unknown[]): unknown[] {
  if (int(count) <= 0) argumentError(`The number of groups must be a positive integer, was ${inspect(count)}`);
  const [size, longer] = [Math.floor(list.length / int(count)), list.length % int(count)];
  let [start, made] = [0, 0];
  return filled(int(count), () => {
    const group = list.slice(start, start + size + Number(made++ < longer));
    start += group.length;
    return filler === false || longer === 0 || group.length > size ? group : [...group, filler];
  });
}

export const railsArrayMethods = (): Methods<unknown[]> => ({
  plain: {
    second: (list) => list[1],
    third: (list) => list[2],
    fourth: (list) => list[3],
    fifth: (list) => list[4],
    // An object from the data may be a row, so only a Hash that Ruby code made is taken.
    'extract_options!': (list) => (isWrittenHash(list.at(-1)) ? unfrozen(list).pop() : written(new Hash())),
    'excluding without(0..)': (list, ...others) => send(list, '-', [others.flat()]),
  },
  maybeBlock: { 'in_groups_of(1..2)': listOrEach(groupsOf), 'in_groups(1..2)': listOrEach(inGroups) },
});

function wrap(_: unknown, value: unknown): unknown[] {
  if (value == null) return [];
  return asNested(value) ?? [value];
}

export const railsArrayConstructors = (): Methods<unknown> => ({ plain: { 'wrap(1)': wrap } });
