import { Instance } from '../../dispatch/objects/instance.js';
import { isHash } from '../../values/collections/hash-access.js';
import { listOf } from '../../values/collections/iteration.js';
import { isPlainObject } from '../../values/js-objects.js';
import { MatchData } from '../regexp/matching.js';

/** Ruby's `*value` and `Array(value)`. */
export function splat(value: unknown): unknown[] {
  if (value == null) return [];
  if (value instanceof MatchData) return value.groups;
  const own = value instanceof Instance ? value.ask('to_a') : undefined;
  if (Array.isArray(own)) return own;
  const isCollection =
    typeof value === 'object' && ((isPlainObject(value) && isHash(value)) || Symbol.iterator in value);
  return isCollection ? listOf(value) : [value];
}
