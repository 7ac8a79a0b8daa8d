// Which Hashes and Arrays a template made on purpose. No parser can make one, so a helper may obey them.
// `helpers/roles.ts` has the rule that uses this.

import { Hash } from './hash-table.js';

const NO_KEYS: readonly string[] = [];

/**
 * Marks a Hash literal, or the result of a method that only a Hash has, such as `merge`. `dup` and `select` mark
 * nothing, since a template that expects a string or a list calls those too.
 */
export function written<Value>(hash: Value, keys = NO_KEYS): Value {
  if (hash instanceof Hash && hash.writtenKeys === undefined && Object.isExtensible(hash)) hash.writtenKeys = keys;
  return hash;
}

export const isWrittenHash = (value: unknown): value is Hash =>
  value instanceof Hash && (value.writtenKeys !== undefined || value.isKeywords === true);

const writtenLists = new WeakSet<unknown[]>();

export function writtenList<Value>(list: Value): Value {
  if (Array.isArray(list)) writtenLists.add(list);
  return list;
}

export const isWrittenList = (list: unknown[]): boolean => writtenLists.has(list);
