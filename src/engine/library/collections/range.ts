import { argumentError, raise, unsupported } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { classNameOf } from '../../values/classes.js';
import { int, nonNegative, str } from '../../values/coerce.js';
import { toList } from '../../values/collections/iteration.js';
import { equal } from '../../values/equality.js';
import type { Methods } from '../../values/method-lookup.js';
import { isInteger, isNumeric, type Numeric } from '../../values/numbers.js';
import { compare, spaceship } from '../../values/order.js';
import { RubyObject } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { add, divide, multiply, subtract } from '../numbers/arithmetic.js';
import { steps } from '../numbers/numeric.js';
import { round } from '../numbers/rounding.js';
import { stringsBetween, successor } from '../string/character-sets.js';
import { CalendarDate } from '../time/calendar.js';
import { bisect } from './array.js';
import { firstOf } from './enumerable.js';
import { filtering } from './lazy-steps.js';

export class Range extends RubyObject {
  constructor(
    readonly begin: unknown,
    readonly end: unknown,
    readonly excludesEnd: boolean,
  ) {
    super();
    if (begin != null && end != null && spaceship(begin, end) === null) argumentError('bad value for range');
  }
  get className() {
    return 'Range';
  }
  private show(text: (value: unknown) => string) {
    const side = (value: unknown) => (value == null ? '' : text(value));
    return side(this.begin) + (this.excludesEnd ? '...' : '..') + side(this.end);
  }
  inspect() {
    return this.show(inspect);
  }
  override toString() {
    return this.show(toS);
  }
  override identity() {
    return [this.begin, this.end, this.excludesEnd];
  }
  override checkFinite() {
    if (this.end == null || this.end === Infinity) raise('RangeError', 'cannot convert endless range to an array');
  }
  override covers(value: unknown): boolean {
    const startsBefore = this.begin == null || (spaceship(this.begin, value) ?? 1) <= 0;
    return startsBefore && (this.end == null || (spaceship(value, this.end) ?? 1) < (this.excludesEnd ? 0 : 1));
  }
  *[Symbol.iterator](): Iterator<unknown> {
    const { begin, end, excludesEnd } = this;
    if (Number.isSafeInteger(begin) && Number.isSafeInteger(end)) {
      for (let at = begin as number; at < (end as number) + (excludesEnd ? 0 : 1); at++) yield at;
    } else if (isString(begin)) {
      if (end != null) yield* stringsBetween(str(begin), str(end), excludesEnd);
      else for (let at = str(begin); ; at = successor(at)) yield at;
    } else {
      if (!isInteger(begin) && !(begin instanceof CalendarDate))
        raise('TypeError', `can't iterate from ${classNameOf(begin)}`);
      for (let at: unknown = begin; this.covers(at); at = add(at, 1)) yield at;
    }
  }
  override toJs() {
    return toJs(toList(this));
  }
}

export function rangeSize(range: Range): unknown {
  if (range.begin == null) return isNumeric(range.end) ? Infinity : null;
  if (!isNumeric(range.begin)) return null;
  if (range.end == null || range.end === Infinity) return Infinity;
  const span = subtract(range.end, range.begin) as Numeric;
  const size = range.excludesEnd ? round(span, 0, 'ceil') : add(round(span, 0, 'floor'), 1);
  return compare(size, 0) < 0 ? 0 : size;
}

const isEmpty = ({ begin, end, excludesEnd }: Range) =>
  begin != null && end != null && compare(begin, end) > (excludesEnd ? -1 : 0);
const walked = (range: Range, name: string, args: unknown[], block?: Block) => send(toList(range), name, args, block);

function min(range: Range, block?: Block, ...count: unknown[]): unknown {
  if (range.begin == null) raise('RangeError', 'cannot get the minimum of beginless range');
  if (block) return walked(range, 'min', count, block);
  return count.length > 0 ? firstOf(range, count[0]) : isEmpty(range) ? null : range.begin;
}

function max(range: Range, block?: Block, ...count: unknown[]): unknown {
  if (range.end == null) raise('RangeError', 'cannot get the maximum of endless range');
  if (block || count.length > 0 || (range.excludesEnd && !isNumeric(range.end)))
    return walked(range, 'max', count, block);
  if (isEmpty(range)) return null;
  if (range.excludesEnd && !isInteger(range.end)) raise('TypeError', 'cannot exclude non Integer end value');
  return range.excludesEnd ? subtract(range.end, 1) : range.end;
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
        : walked(range, 'last', [count]),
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
