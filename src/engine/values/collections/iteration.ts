// One way to walk any Enumerable.

import type { Block } from '../block.js';
import { walk } from '../foreign/lists.js';
import { gather } from '../growth.js';
import { noMethod } from '../missing/no-method.js';
import { RubyObject } from '../ruby-object.js';
import { isHash } from './hash-access.js';
import { pairsOf } from './pairs.js';

export function items(value: unknown): Iterable<unknown> {
  if (Array.isArray(value)) return value;
  if (isHash(value)) return pairsOf(value);
  return typeof value === 'object' && value !== null && Symbol.iterator in value
    ? walk(value as Iterable<unknown>)
    : noMethod(value, 'each');
}

/** A new array of the items. */
export function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.slice();
  if (value instanceof RubyObject) value.checkFinite?.();
  return gather(items(value));
}

/** The items for reading only, with no copy of an array. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : toList(value));

/** A method that gives a list, or hands its items to a block. */
export const listOrEach =
  <Self>(list: (self: Self, ...args: unknown[]) => unknown[]) =>
  (self: Self, block: Block | undefined, ...args: unknown[]): unknown => {
    if (!block) return list(self, ...args);
    for (const item of list(self, ...args)) block(item);
    return self;
  };
