// The steps of a Hash literal.

import { update } from '../../library/collections/hash.js';
import { Hash } from '../../values/collections/hash-table.js';

export function hash(symbolKeys: string[] | undefined, isKeywords: boolean): Hash {
  const made = new Hash();
  if (symbolKeys) made.symbolKeys = symbolKeys;
  if (isKeywords) made.isKeywords = true;
  return made;
}

export function mergeInto(target: Hash, other: unknown): void {
  if (other != null) update(target, undefined, other);
}
