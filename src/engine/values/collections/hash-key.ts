// What makes two values the same key.

import { nanosecondsOf } from '../instants.js';
import { isPlainObject } from '../js-objects.js';
import { callOwn } from '../method-lookup.js';
import { integerToS } from '../number-text.js';
import { isInteger } from '../numbers.js';
import { RubyObject } from '../ruby-object.js';
import { isString } from '../safe-html.js';
import { pairsOf } from './pairs.js';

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
  if (value instanceof RegExp) return callOwn('Regexp', 'inspect', value) as string;
  if (value instanceof Set) return `Set[${Array.from(value, digest).sort()}]`;
  if (value instanceof Map || isPlainObject(value)) return `{${pairsOf(value).map(digest).sort()}}`;
  const identity = value instanceof RubyObject && value.identity();
  return identity ? value.className + digest(identity) : `#${objectId(value)}`;
}
