// The keyword arguments of built-in methods.

import { argumentError } from '../base/errors.js';
import { didYouMean } from '../base/suggest.js';
import { hashLike, isHash } from './collections/hash-access.js';
import { Hash } from './collections/hash-table.js';
import { pairsOf } from './collections/pairs.js';
import { toS } from './text.js';

/** Reads keyword arguments, and refuses any that the method does not know. */
export function options(value: unknown, ...known: string[]): Record<string, unknown> {
  const found: Record<string, unknown> = {};
  if (value == null) return found;
  for (const [key, item] of value instanceof Hash ? value : pairsOf(hashLike(value))) {
    const name = toS(key);
    if (!known.includes(name)) argumentError(`unknown keyword: :${name}${didYouMean(name, known)}`);
    found[name] = item;
  }
  return found;
}

/** Takes a last Hash argument off the list, as keyword arguments. */
export const popOptions = (args: unknown[], ...known: string[]): Record<string, unknown> =>
  options(isHash(args.at(-1)) ? args.pop() : null, ...known);

/** The keywords of a call with `**`, which passes nothing when it is empty. */
export const keywordsIfAny = (hash: Hash): Hash[] => (hash.size > 0 ? [hash] : []);
