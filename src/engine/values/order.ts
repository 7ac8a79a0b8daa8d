// Ruby's `<=>`.

import { compareStrings } from '../base/code-points.js';
import { argumentError } from '../base/errors.js';
import type { Block } from './block.js';
import { classNameOf } from './classes.js';
import { describeType, str } from './coerce.js';
import { equal } from './equality.js';
import { compareNumbers, isNumeric } from './numbers.js';
import { RubyObject } from './ruby-object.js';
import { isString } from './safe-html.js';
import { inspect } from './text.js';
import { nanosecondsOf } from './time/instants.js';

/** Null when the values have no order. */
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
  if (left instanceof RubyObject && left.compareTo) return left.compareTo(right);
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
