// Ruby's `==`.

import type { Block } from './block.js';
import { classOf } from './classes.js';
import { hasKey, isHash, lookup } from './collections/hash-access.js';
import { eql } from './collections/hash-key.js';
import { type HashLike, type Pair, pairsOf, sizeOf } from './collections/pairs.js';
import { ask, type Foreign, isMap, isRecord, kindOf, offers } from './foreign/kinds.js';
import { asArray } from './foreign/lists.js';
import { railsIdentityOf } from './foreign/rows.js';
import { native } from './foreign/stand-ins.js';
import { isPlainObject, isPromise } from './js-objects.js';
import { NonFiniteDecimal } from './numbers/decimal.js';
import { compareNumbers, isNumeric } from './numbers/numbers.js';
import { isNil, RubyObject } from './ruby-object.js';
import { unmarked } from './safe-html.js';
import { compareMoments, isMoment } from './time/moments.js';
import { Visits } from './visits.js';

export const equal = (left: unknown, right: unknown): boolean => isEqual(left, right);

function isEqual(one: unknown, other: unknown, visits?: Visits): boolean {
  if (one === other) return !(one instanceof NonFiniteDecimal && Number.isNaN(one.value));
  if (typeof one === 'string' ? typeof other !== 'object' : typeof one === 'number' && typeof other === 'number')
    return false;
  const row = railsIdentityOf(one);
  if (row) return isSameRow(row, railsIdentityOf(other));
  if (areOtherRecords(one, other)) return false;
  const [oneIsNil, otherIsNil] = [isNil(one), isNil(other)];
  if (one == null || other == null) return oneIsNil && otherIsNil;
  const left = unmarked(native(one));
  const right = unmarked(native(other));
  const own = left instanceof RubyObject ? left.equals?.(right) : undefined;
  if (own !== undefined) return own;
  if (isNumeric(left)) return isNumeric(right) && compareNumbers(left, right) === 0;
  if (typeof left === 'function' && (left as Block).$proc) return (left as Block).$proc === (right as Block).$proc;
  if (typeof left !== 'object' || typeof right !== 'object') return left === right;
  if (isMoment(left) && isMoment(right)) return compareMoments(left, right) === 0;
  return haveEqualParts(left as object, right as object, visits ?? new Visits());
}

const isSameRow = ([type, id]: unknown[], other: unknown[] | undefined) =>
  other !== undefined && type === other[0] && isEqual(id, other[1]);

/** A quick way to tell two records apart. An instance equals only itself, and plain rows most often differ in their first field. */
function areOtherRecords(one: unknown, other: unknown): boolean {
  if (!isRecord(one) || !isRecord(other)) return false;
  const [left, right] = [one as Foreign, other as Foreign];
  if (left.equals !== undefined || isPromise(left) || isPromise(right)) return false;
  if (left.constructor !== Object || right.constructor !== Object) return !isPlainObject(left) || !isPlainObject(right);
  for (const key in left) {
    const [own, others] = [left[key], right[key]];
    return typeof own === typeof others && (typeof own === 'string' || typeof own === 'number') && own !== others;
  }
  return false;
}

/** Whether it is equal to any Hash with the same pairs. */
const isBareHash = (value: object): value is HashLike => isMap(value) || (isPlainObject(value) && isHash(value));

function haveEqualParts(left: object, right: object, visits: Visits): boolean {
  if (visits.isRepeat(left, right)) return true;
  const list = asArray(left);
  if (list) {
    const others = asArray(right);
    return list.length === others?.length && list.every((item, index) => isEqual(item, others[index], visits));
  }
  if (classOf(left) !== classOf(right)) return false;
  if (isBareHash(left) && isBareHash(right))
    return sizeOf(left) === sizeOf(right) && pairsOf(left).every((pair) => hasPair(right, pair, visits));
  if (kindOf(left) === 'record' && left.constructor === right.constructor && offers(left, 'equals'))
    return ask(left, 'equals', right) === true;
  const identity = left instanceof RubyObject && left.identity();
  return identity ? isEqual(identity, (right as RubyObject).identity(), visits) : eql(left, right);
}

export const hasPair = (hash: HashLike, [key, value]: Pair, visits?: Visits): boolean =>
  hasKey(hash, key) && isEqual(value, lookup(hash, key), visits);
