// Ruby's `==`.

import { classOf } from './classes.js';
import { hasKey, lookup } from './collections/hash-access.js';
import { eql } from './collections/hash-key.js';
import { type HashLike, type Pair, pairsOf, sizeOf } from './collections/pairs.js';
import { isPlainObject } from './js-objects.js';
import { compareNumbers, isNumeric } from './numbers.js';
import { RubyObject } from './ruby-object.js';
import { isString, unmarked } from './safe-html.js';
import { Visits } from './visits.js';

export const equal = (left: unknown, right: unknown): boolean => isEqual(left, right);

function isEqual(left: unknown, right: unknown, visits?: Visits): boolean {
  if (left === right) return true;
  if (typeof left === 'string') return typeof right === 'object' && left === unmarked(right);
  if (typeof left === 'number' && typeof right === 'number') return false;
  if (left == null || right == null) return left == null && right == null;
  if (isNumeric(left)) return isNumeric(right) && compareNumbers(left, right) === 0;
  if (isString(left)) return unmarked(left) === unmarked(right);
  if (typeof left !== 'object' || typeof right !== 'object' || classOf(left) !== classOf(right)) return false;
  return haveEqualParts(left, right, visits ?? new Visits());
}

function haveEqualParts(left: object, right: object, visits: Visits): boolean {
  if (visits.isRepeat(left, right)) return true;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => isEqual(item, right[index], visits));
  }
  if ((left instanceof Map || isPlainObject(left)) && (right instanceof Map || isPlainObject(right))) {
    return sizeOf(left) === sizeOf(right) && pairsOf(left).every((pair) => hasPair(right, pair, visits));
  }
  const identity = left instanceof RubyObject && left.identity();
  return identity ? isEqual(identity, (right as RubyObject).identity(), visits) : eql(left, right);
}

export const hasPair = (hash: HashLike, [key, value]: Pair, visits?: Visits): boolean =>
  hasKey(hash, key) && isEqual(value, lookup(hash, key), visits);
