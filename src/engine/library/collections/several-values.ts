// One `yield` of several values. As an item it is one array, but `map` and its kin hand the values to their block apart.

import { words } from '../../base/words.js';
import { invoke } from '../../dispatch/invoke.js';
import type { Block } from '../../values/block.js';
import { type Enumerator, Lazy } from '../../values/collections/enumerator-value.js';
import { type MethodEntry, type Methods, ownMethods } from '../../values/method-lookup.js';
import { mapping } from './lazy-steps.js';

/** The arrays that stand for several values. */
const packs = new WeakSet<unknown[]>();

export function packed(values: unknown[]): unknown {
  if (values.length > 1) packs.add(values);
  return values.length > 1 ? values : (values[0] ?? null);
}

export const unpacked = (item: unknown): unknown[] => (Array.isArray(item) && packs.has(item) ? item : [item]);

/** These yield two values each time, so their items need no mark. */
export const PAIRING = new Set(words('each_with_index with_index each_with_object with_object'));

const yieldsPairs = (self: Enumerator) => !(self instanceof Lazy) && PAIRING.has(self.origin?.[1] ?? '');

export const valuesOfYield = (self: Enumerator, item: unknown): unknown[] =>
  yieldsPairs(self) ? (item as unknown[]) : unpacked(item);

export function spreading(self: Enumerator, block: Block): Block {
  return yieldsPairs(self) ? (pair) => block(pair[0], pair[1]) : (item) => block(...unpacked(item));
}

const SPREADING =
  'map collect flat_map collect_concat filter_map take_while all? any? none? one? count find_index uniq to_h';

export const spreadingMethods = (): Methods<Enumerator> => ({
  plain: {
    lazy: (self) =>
      new Lazy(() => mapping(self, (item) => packed(valuesOfYield(self, item))), undefined, [self, '', []]),
  },
  maybeBlock: Object.fromEntries(
    words(SPREADING).map((name) => [
      `${name}(0..)`,
      (self: Enumerator, block: Block | undefined, ...args: unknown[]) =>
        invoke(ownMethods('Enumerable').get(name) as MethodEntry, name, self, args, block && spreading(self, block)),
    ]),
  ),
});
