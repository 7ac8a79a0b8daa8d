// What Rails adds to Enumerable.

import { fieldNamed, isData, isPlainRecord } from '../../dispatch/attributes.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { Hash } from '../../values/collections/hash-table.js';
import { items, listOf } from '../../values/collections/iteration.js';
import type { Pair } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { index } from '../collections/indexing.js';
import { isBlank } from './object.js';

function column(row: unknown, key: unknown): unknown {
  if (typeof key === 'string' && isPlainRecord(row) && Object.hasOwn(row, key)) return row[key] ?? null;
  return index(row, (isData(row) && typeof key === 'string' && fieldNamed(row, key)) || key);
}

function hasMany(self: unknown, block: Block | undefined): boolean {
  let count = 0;
  for (const item of items(self)) if ((!block || truthy(block(item))) && ++count > 1) return true;
  return false;
}

export const railsEnumerableMethods = (): Methods<unknown> => ({
  plain: {
    'exclude?(1)': (self, item) => !truthy(send(self, 'include?', [item])),
    'pluck(1..)': (self, ...keys) =>
      listOf(self).map((row) => (keys.length > 1 ? keys.map((key) => column(row, key)) : column(row, keys[0]))),
    compact_blank: (self) => listOf(self).filter((item) => !isBlank(item)),
  },
  withBlock: {
    index_by: (self, block) => Hash.of(listOf(self).map((item): Pair => [block(item), item])),
    index_with: (self, block) => written(Hash.of(listOf(self).map((item): Pair => [item, block(item)]))),
  },
  maybeBlock: { 'many?': hasMany },
});
