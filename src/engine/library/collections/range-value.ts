import { argumentError, raise } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import { classNameOf } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import { toList } from '../../values/collections/iteration.js';
import { native } from '../../values/foreign/stand-ins.js';
import { allowedSize, countEndlessStep } from '../../values/growth.js';
import { isInteger, isNumeric } from '../../values/numbers/numbers.js';
import { spaceship } from '../../values/order.js';
import { RubyObject } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { CalendarDate } from '../../values/time/date-value.js';
import { add } from '../numbers/arithmetic.js';
import { Steps } from '../numbers/steps.js';
import { stringsBetween, successor } from '../string/succession.js';

export class Range extends RubyObject {
  readonly begin: unknown;
  readonly end: unknown;

  constructor(
    begin: unknown,
    end: unknown,
    readonly excludesEnd: boolean,
  ) {
    super();
    this.begin = native(begin);
    this.end = native(end);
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
    return (this.begin ?? this.end) == null ? `nil${this}nil` : this.show(inspect);
  }
  override toString() {
    return this.show(toS);
  }
  override identity() {
    return [this.begin, this.end, this.excludesEnd];
  }
  override checkFinite() {
    if (this.isEndless) raise('RangeError', 'cannot convert endless range to an array');
    if (isInteger(this.begin)) allowedSize(Number(rangeSize(this)));
  }
  override covers(value: unknown): boolean {
    const startsBefore = this.begin == null || (spaceship(this.begin, value) ?? 1) <= 0;
    return startsBefore && (this.end == null || (spaceship(value, this.end) ?? 1) < (this.excludesEnd ? 0 : 1));
  }
  private get isEndless(): boolean {
    return this.end == null || this.end === Infinity;
  }
  *[Symbol.iterator](): Iterator<unknown> {
    const { begin, end, excludesEnd, isEndless } = this;
    if (Number.isSafeInteger(begin) && (isEndless || Number.isSafeInteger(end)) && (begin as number) < 2 ** 52) {
      const last = isEndless ? Infinity : (end as number) - Number(excludesEnd);
      for (let at = begin as number; at <= last; at++) {
        countEndlessStep(isEndless ? at - (begin as number) : 0);
        yield at;
      }
      return;
    }
    let turn = 0;
    for (const item of this.successors()) {
      countEndlessStep(isEndless ? turn++ : 0);
      yield item;
    }
  }
  private *successors(): Iterable<unknown> {
    const { begin, end } = this;
    if (isString(begin)) {
      if (end != null) yield* stringsBetween(str(begin), str(end), this.excludesEnd);
      else for (let at = str(begin); ; at = successor(at)) yield at;
    } else if (begin instanceof RubyObject && begin.successor) {
      for (let at = begin; this.covers(at); at = at.successor?.() as RubyObject) {
        yield at;
        if (spaceship(at, end) === 0) return;
      }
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
  if (range.begin == null) return Infinity;
  if (!isNumeric(range.begin)) return null;
  if (range.end == null || range.end === Infinity) return Infinity;
  return new Steps(range.begin, range.end, 1, range.excludesEnd).size;
}
