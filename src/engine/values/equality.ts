// Ruby's `==`.

import { classOf } from './classes.js';
import { hasKey, lookup } from './collections/hash-access.js';
import { digest } from './collections/hash-key.js';
import { type HashLike, type Pair, pairsOf, sizeOf } from './collections/pairs.js';
import { isPlainObject } from './js-objects.js';
import { compareNumbers, isNumeric } from './numbers.js';
import { RubyObject } from './ruby-object.js';
import { isString, unmarked } from './safe-html.js';

export function equal(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left === 'string') return typeof right === 'object' && left === unmarked(right);
  if (typeof left === 'number' && typeof right === 'number') return false;
  if (left == null || right == null) return left == null && right == null;
  if (isNumeric(left)) return isNumeric(right) && compareNumbers(left, right) === 0;
  if (isString(left)) return unmarked(left) === unmarked(right);
  if (typeof left !== 'object' || typeof right !== 'object' || classOf(left) !== classOf(right)) return false;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => equal(item, right[index]));
  }
  if ((left instanceof Map || isPlainObject(left)) && (right instanceof Map || isPlainObject(right))) {
    return sizeOf(left) === sizeOf(right) && pairsOf(left).every((pair) => hasPair(right, pair));
  }
  const identity = left instanceof RubyObject && left.identity();
  return identity ? equal(identity, (right as RubyObject).identity()) : digest(left) === digest(right);
}

export const hasPair = (hash: HashLike, [key, value]: Pair): boolean =>
  hasKey(hash, key) && equal(lookup(hash, key), value);
