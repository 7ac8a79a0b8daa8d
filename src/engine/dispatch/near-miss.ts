// Tells a misspelt attribute from one that a row just lacks.

import { distance } from '../base/suggest.js';
import { type HashLike, keysOf } from '../values/collections/pairs.js';
import { isMap } from '../values/foreign/kinds.js';
import { isPlainObject } from '../values/js-objects.js';

const MOST_NAMES = 500;
const folded = (name: string) => name.replace(/[_?]/g, '').toLowerCase();
const withoutDigits = (name: string) => name.replace(/\d/g, '');

/** A model's `toJSON` may fail, and a hint must not fail in its place. */
function fieldNames(hash: HashLike): unknown[] {
  try {
    return keysOf(hash).slice(0, MOST_NAMES);
  } catch {
    return [];
  }
}

export function attributeNames(hash: HashLike): string[] {
  const names = fieldNames(hash).filter((key) => typeof key === 'string');
  const owner = isMap(hash) || isPlainObject(hash) ? null : Object.getPrototypeOf(hash);
  return owner ? [...names, ...Object.getOwnPropertyNames(owner).filter((name) => name !== 'constructor')] : names;
}

/** One slip away. `line1` and `line2` are two fields, and so are short names such as `id` and `ip`. */
function isNear(name: string, other: string): boolean {
  const [one, two] = [folded(name), folded(other)];
  if (one === two || (name.endsWith('?') && two === `is${one}`)) return true;
  if (one.length < 3 || Math.abs(one.length - two.length) > 1 || withoutDigits(one) === withoutDigits(two))
    return false;
  return distance(one, two) === 1;
}

export const nearMiss = (hash: HashLike, name: string): string | undefined =>
  attributeNames(hash).find((other) => isNear(name, other));
