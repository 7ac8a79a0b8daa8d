import { argumentError } from '../base/errors.js';
import { callProc } from '../dispatch/interop.js';
import { Range } from '../library/collections/range.js';
import { compareNumbers, isNumeric } from '../library/numbers/arithmetic.js';
import { remember, search } from '../library/regexp/regexp.js';
import { CalendarDate, nanosecondsOf } from '../library/time/calendar.js';
import { classNameOf, classOf, isA, RubyClass } from './classes.js';
import { describeType, str } from './coerce.js';
import { type HashLike, hasKey, lookup, type Pair, pairsOf, setHas, sizeOf } from './hash-table.js';
import { type Block, isInteger, isPlainObject, isString, RubyObject, truthy, unmarked } from './ruby-object.js';
import { inspect, integerToS } from './text.js';

const objectIds = new WeakMap<object, number>();
let lastObjectId = 0;

export function objectId(value: object): number {
  if (!objectIds.has(value)) objectIds.set(value, ++lastObjectId);
  return objectIds.get(value) as number;
}

/** A text that is the same for two values just when Ruby's `eql?` holds. */
export function digest(value: unknown): string {
  if (value == null) return 'nil';
  if (isString(value)) return JSON.stringify(value);
  if (isInteger(value)) return integerToS(value);
  if (typeof value === 'function') return `#${objectId(value)}`;
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${Array.from(value, digest)}]`;
  if (value instanceof Date) return `Time${nanosecondsOf(value)}`;
  if (value instanceof RegExp) return inspect(value);
  if (value instanceof Set) return `Set[${Array.from(value, digest).sort()}]`;
  if (value instanceof Map || isPlainObject(value)) return `{${pairsOf(value).map(digest).sort()}}`;
  const identity = value instanceof RubyObject && value.identity();
  return identity ? value.className + digest(identity) : `#${objectId(value)}`;
}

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

/** Orders by code point, as Ruby's bytes do. JavaScript's own order puts emoji before U+E000 to U+FFFF. */
export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left.charCodeAt(index) === right.charCodeAt(index)) continue;
    return (left.codePointAt(index) as number) < (right.codePointAt(index) as number) ? -1 : 1;
  }
  return Math.sign(left.length - right.length);
}

/** Ruby's `<=>`. */
export function spaceship(left: unknown, right: unknown): number | null {
  if (isString(left) && isString(right)) return compareStrings(str(left), str(right));
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  if (Array.isArray(left) && Array.isArray(right)) {
    for (let index = 0; index < Math.min(left.length, right.length); index++) {
      const order = spaceship(left[index], right[index]);
      if (order !== 0) return order;
    }
    return Math.sign(left.length - right.length);
  }
  if (left instanceof Date && right instanceof Date)
    return Math.sign(Number(nanosecondsOf(left) - nanosecondsOf(right)));
  if (left instanceof CalendarDate && right instanceof CalendarDate) return Math.sign(left.days - right.days);
  return equal(left, right) ? 0 : null;
}

export function comparisonFailed(left: unknown, right: unknown): never {
  const other = typeof right === 'number' ? inspect(right) : describeType(right);
  return argumentError(`comparison of ${classNameOf(left)} with ${other} failed`);
}

export function compare(left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number') {
    if (left < right) return -1;
    if (left > right) return 1;
  }
  return spaceship(left, right) ?? comparisonFailed(left, right);
}

export const comparator = (block: Block | undefined): typeof compare =>
  block ? (left, right) => compare(block(left, right) ?? comparisonFailed(left, right), 0) : compare;

/** Ruby's `===`. */
export function matches(pattern: unknown, value: unknown): boolean {
  if (typeof pattern === 'function') return truthy(callProc(pattern as Block, value));
  if (typeof pattern !== 'object') return equal(pattern, value);
  if (pattern instanceof RubyClass) return isA(value, pattern);
  if (pattern instanceof RegExp) return remember(isString(value) ? search(pattern, str(value)) : null) !== null;
  if (pattern instanceof Range) return pattern.covers(value);
  return pattern instanceof Set ? setHas(pattern, value) : equal(pattern, value);
}
