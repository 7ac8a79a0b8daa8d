// Range's methods.

import { argumentError, raise, unsupported } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { int, nonNegative } from '../../values/coerce.js';
import { toList } from '../../values/collections/iteration.js';
import { equal } from '../../values/equality.js';
import type { Methods } from '../../values/method-lookup.js';
import { isInteger, isNumeric } from '../../values/numbers.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { add, divide, multiply, subtract } from '../numbers/arithmetic.js';
import { steps } from '../numbers/numeric.js';
import { bisect } from './array.js';
import { firstOf } from './enumerable.js';
import { filtering } from './lazy-steps.js';
import { Range, rangeSize } from './range-value.js';

const isEmpty = ({ begin, end, excludesEnd }: Range) =>
  begin != null && end != null && compare(begin, end) > (excludesEnd ? -1 : 0);
const walked = (range: Range, name: string, args: unknown[], block?: Block) => send(toList(range), name, args, block);

function min(range: Range, block?: Block, ...count: unknown[]): unknown {
  if (range.begin == null) raise('RangeError', 'cannot get the minimum of beginless range');
  if (block) return walked(range, 'min', count, block);
  if (count.length > 0) return firstOf(range, count[0]);
  return isEmpty(range) ? null : range.begin;
}

function max(range: Range, block?: Block, ...count: unknown[]): unknown {
  if (range.end == null) raise('RangeError', 'cannot get the maximum of endless range');
  if (block || count.length > 0 || (range.excludesEnd && !isNumeric(range.end)))
    return walked(range, 'max', count, block);
  if (isEmpty(range)) return null;
  if (range.excludesEnd && !isInteger(range.end)) raise('TypeError', 'cannot exclude non Integer end value');
  return range.excludesEnd ? subtract(range.end, 1) : range.end;
}

function lastOf(range: Range, count: unknown): unknown {
  if (!isInteger(range.begin) || !isInteger(range.end)) return walked(range, 'last', [count]);
  const first = subtract(range.end, nonNegative(count) - Number(!range.excludesEnd));
  return toList(new Range(compare(first, range.begin) > 0 ? first : range.begin, range.end, range.excludesEnd));
}

function coversRange(range: Range, inner: Range): boolean {
  if (isEmpty(inner) || (inner.begin == null ? range.begin != null : !range.covers(inner.begin))) return false;
  if (inner.end == null || range.end == null) return range.end == null;
  if (range.covers(inner.end)) return true;
  return (
    inner.excludesEnd && (equal(inner.end, range.end) || (isInteger(inner.end) && range.covers(subtract(inner.end, 1))))
  );
}

function step(range: Range, by: unknown = 1): Iterable<unknown> {
  if (equal(by, 0)) argumentError("step can't be 0");
  if (isNumeric(range.begin)) return steps(range.begin, range.end, by, range.excludesEnd);
  let index = 0;
  return filtering(range, () => index++ % nonNegative(by, "step can't be negative") === 0);
}

export const rangeMethods = (): Methods<Range> => ({
  plain: {
    begin: (range) => range.begin,
    end: (range) => range.end,
    'exclude_end?': (range) => range.excludesEnd,
    size: rangeSize,
    'first(0..1)': (range, count) =>
      count === undefined
        ? (range.begin ?? raise('RangeError', 'cannot get the first element of beginless range'))
        : firstOf(range, count),
    'last(0..1)': (range, count) =>
      count === undefined
        ? (range.end ?? raise('RangeError', 'cannot get the last element of endless range'))
        : lastOf(range, count),
    'cover?(1)': (range, value) => (value instanceof Range ? coversRange(range, value) : range.covers(value)),
    'include? member?(1)': (range, value) =>
      isString(range.begin) && isString(range.end) ? walked(range, 'include?', [value]) : range.covers(value),
  },
  withBlock: {
    bsearch: (range, block) => {
      if (!isInteger(range.begin) || !isInteger(range.end))
        unsupported('Range#bsearch between values that are not Integers');
      const found = bisect(int(rangeSize(range)), (offset) => block(add(range.begin, offset)));
      return found === null ? null : add(range.begin, found);
    },
  },
  maybeBlock: {
    'min(0..1)': min,
    'max(0..1)': max,
    minmax: (range, block) => (block ? walked(range, 'minmax', [], block) : [min(range), max(range)]),
    'count(0..1)': (range, block, ...args) =>
      !block && args.length === 0 && (isInteger(range.begin) || range.end == null)
        ? (rangeSize(range) ?? Infinity)
        : walked(range, 'count', args, block),
    'sum(0..1)': (range, block, start = 0) => {
      if (block || !isInteger(range.begin) || !isInteger(range.end)) return walked(range, 'sum', [start], block);
      return isEmpty(range) ? start : add(start, divide(multiply(add(range.begin, max(range)), rangeSize(range)), 2));
    },
  },
  sequences: { 'step(0..1)': step, '%(1)': step },
});

export const rangeConstructors = (): Methods<unknown> => ({
  plain: { 'new(2..3)': (_, begin, end, excludesEnd) => new Range(begin, end, truthy(excludesEnd)) },
});
