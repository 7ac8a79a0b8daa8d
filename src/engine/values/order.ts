// Ruby's `<=>`.

import { compareStrings } from '../base/code-points.js';
import { argumentError } from '../base/errors.js';
import type { Block } from './block.js';
import { classNameOf } from './classes.js';
import { describeType, str } from './coerce.js';
import { equal } from './equality.js';
import { asArray } from './foreign/lists.js';
import { native, ownOrder } from './foreign/stand-ins.js';
import { callOwn } from './method-lookup.js';
import { compareNumbers, isNumeric } from './numbers/numbers.js';
import { RubyObject } from './ruby-object.js';
import { isString } from './safe-html.js';
import { inspect } from './text.js';
import { CalendarDate } from './time/date-value.js';
import { compareMoments, isMoment } from './time/moments.js';
import { Visits } from './visits.js';

/** As in Rails, a Time can be compared with the text of one. */
const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/** Null when the values have no order. */
export function spaceship(one: unknown, other: unknown): number | null {
  if (typeof one === 'string' && typeof other === 'string') return compareStrings(one, other);
  if (Array.isArray(one) && Array.isArray(other)) return compareLists(one, other);
  if (typeof one === 'number' && typeof other === 'number' && one !== other && !Number.isNaN(one - other))
    return one < other ? -1 : 1;
  if (one instanceof Date && other instanceof Date) return compareMoments(one, other);
  if (one instanceof RubyObject && one.compareWith) return one.compareWith(other);
  const left = native(one);
  const right = native(other);
  if (isString(left) && isString(right)) return ownOrder(one, other) ?? compareStrings(str(left), str(right));
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  if (isMoment(left) && isMoment(right)) return compareMoments(left, right);
  if (left instanceof Date && isString(right) && ISO_DAY.test(str(right)))
    return compareMoments(left, callOwn('String', 'to_time', str(right), 'utc') as Date);
  if (left instanceof CalendarDate && isNumeric(right)) return compareNumbers(left.astronomicalDay, right);
  const [list, others] = [asArray(left), asArray(right)];
  if (list && others) return compareLists(list, others);
  return ownOrder(one, other) ?? (equal(left, right) ? 0 : null);
}

function compareLists(left: unknown[], right: unknown[], visits?: Visits): number | null {
  const isRepeat = left === right || visits?.isRepeat(left, right);
  for (let index = 0; !isRepeat && index < Math.min(left.length, right.length); index++) {
    const [one, other] = [left[index], right[index]];
    const isNested = Array.isArray(one) && Array.isArray(other);
    const order = isNested ? compareLists(one, other, visits ?? new Visits()) : spaceship(one, other);
    if (order !== 0) return order;
  }
  return Math.sign(left.length - right.length);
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
