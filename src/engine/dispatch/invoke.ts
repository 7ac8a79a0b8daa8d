// Calls a table's method in the way that its style asks for.

import { checkArity } from '../base/errors.js';
import type { Block } from '../values/block.js';
import { enumeratorOf } from '../values/collections/enumerator-value.js';
import { items } from '../values/collections/iteration.js';
import { type HashLike, valuesOf } from '../values/collections/pairs.js';
import type { MethodEntry } from '../values/method-lookup.js';

export function invoke(entry: MethodEntry, name: string, self: unknown, args: unknown[], block?: Block): unknown {
  checkArity(args.length, entry.min, entry.max, name);
  if (entry.style === 'plain') return entry.run(self, ...args);
  if (entry.style === 'maybeBlock') return entry.run(self, block, ...args);
  if (entry.style === 'withBlock') {
    if (block) return entry.run(self, block, ...args);
    const handed = () => (name.startsWith('transform_values') ? valuesOf(self as HashLike) : items(self));
    return enumeratorOf([self, name, args], handed, (later) => entry.run(self, later, ...args));
  }
  const values = () => entry.run(self, ...args) as Iterable<unknown>;
  const run = (later: Block) => {
    for (const value of values()) later(value);
    return self;
  };
  if (block) return run(block);
  values();
  return enumeratorOf([self, name, args], values, run);
}
