// Range's methods.

import { argumentError, raise } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { int, noConversion, nonNegative } from '../../values/coerce.js';
import { toList } from '../../values/collections/iteration.js';
import { equal } from '../../values/equality.js';
import { native } from '../../values/foreign/stand-ins.js';
import type { Methods } from '../../values/method-lookup.js';
import type { Numeric } from '../../values/numbers/numbers.js';
import { isInteger, isNumeric } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { add, divide, multiply, numeric, subtract } from '../numbers/arithmetic.js';
import { Steps, stepping } from '../numbers/steps.js';
import { searchRange } from './binary-search.js';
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
  const walks = block || count.length > 0 || (range.excludesEnd && !isNumeric(range.end));
  if (walks && range.begin == null) raise('RangeError', 'cannot get the maximum of beginless range by walking it');
  if (walks) return walked(range, 'max', count, block);
  if (isEmpty(range)) return null;
  if (range.excludesEnd && !isInteger(range.end)) raise('TypeError', 'cannot exclude non Integer end value');
  if (range.excludesEnd && !isInteger(range.begin))
    raise('TypeError', 'cannot exclude end value with non Integer begin value');
  return range.excludesEnd ? subtract(range.end, 1) : range.end;
}

function lastOf(range: Range, count: unknown): unknown {
  if (!isInteger(range.begin) || !isInteger(range.end)) return walked(range, 'last', [count]);
  const first = subtract(range.end, nonNegative(count) - Number(!range.excludesEnd));
  return toList(new Range(compare(first, range.begin) > 0 ? first : range.begin, range.end, range.excludesEnd));
}

const isMember = (range: Range, value: unknown) =>
  isString(range.begin) && isString(range.end) ? walked(range, 'include?', [value]) : range.covers(value);

function coversRange(range: Range, inner: Range): boolean {
  if (isEmpty(inner) || (inner.begin == null ? range.begin != null : !range.covers(inner.begin))) return false;
  if (inner.end == null || range.end == null) return range.end == null;
  if (range.covers(inner.end)) return true;
  return (
    inner.excludesEnd && (equal(inner.end, range.end) || (isInteger(inner.end) && range.covers(subtract(inner.end, 1))))
  );
}

function everyNth(range: Range, by: unknown): Iterable<unknown> {
  const count = isInteger(by) ? nonNegative(by, "step can't be negative") : noConversion(by, 'Integer');
  let index = 0;
  return filtering(range, () => index++ % count === 0);
}

const stepper =
  (name: string) =>
  (range: Range, block: Block | undefined, ...args: unknown[]): unknown => {
    const { begin, end, excludesEnd } = range;
    const by = native(args[0] ?? 1);
    if (equal(by, 0)) argumentError("step can't be 0");
    if (block && compare(isNumeric(by) ? by : int(args[0]), 0) < 0) argumentError("step can't be negative");
    if (block && begin == null) argumentError('#step iteration for beginless ranges is meaningless');
    const isArithmetic = isNumeric(begin ?? end) && isNumeric(by);
    const values = () =>
      isNumeric(begin ?? end) ? new Steps(begin as Numeric, end, numeric(by), excludesEnd) : everyNth(range, by);
    return stepping([range, name, args], block, values, isArithmetic);
  };

export const rangeMethods = (): Methods<Range> => ({
  plain: {
    begin: (range) => range.begin,
    end: (range) => range.end,
    'exclude_end?': (range) => range.excludesEnd,
    size: rangeSize,
    'first(0..1)': (range, count) => {
      if (range.begin == null) raise('RangeError', 'cannot get the first element of beginless range');
      return count === undefined ? range.begin : firstOf(range, count);
    },
    'last(0..1)': (range, count) =>
      count === undefined
        ? (range.end ?? raise('RangeError', 'cannot get the last element of endless range'))
        : lastOf(range, count),
    'cover?(1)': (range, value) => (value instanceof Range ? coversRange(range, value) : range.covers(value)),
    // Active Support lets `include?` take a Range, and leaves `member?` alone.
    'include?(1)': (range, value) => (value instanceof Range ? coversRange(range, value) : isMember(range, value)),
    'member?(1)': isMember,
  },
  withBlock: { bsearch: searchRange },
  maybeBlock: {
    'min(0..1)': min,
    'max(0..1)': max,
    minmax: (range, block) => (block ? walked(range, 'minmax', [], block) : [min(range), max(range)]),
    'count(0..1)': (range, block, ...args) =>
      !block && args.length === 0 && (isInteger(range.begin) || range.begin == null || range.end == null)
        ? (rangeSize(range) ?? Infinity)
        : walked(range, 'count', args, block),
    'sum(0..1)': (range, block, start = 0) => {
      if (block || !isInteger(range.begin) || !isInteger(range.end)) return walked(range, 'sum', [start], block);
      return isEmpty(range) ? start : add(start, divide(multiply(add(range.begin, max(range)), rangeSize(range)), 2));
    },
    'step(0..1)': stepper('step'),
    '%(1)': stepper('%'),
  },
});

export const rangeConstructors = (): Methods<unknown> => ({
  plain: { 'new(2..3)': (_, begin, end, excludesEnd) => new Range(begin, end, truthy(excludesEnd)) },
});
