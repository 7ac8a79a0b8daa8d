// One way to read a key of a Hash, whether it is a Map or a record.

import { classNameOf } from '../classes.js';
import { noConversion, str } from '../coerce.js';
import { isPromise, refusePromise } from '../js-objects.js';
import { integerToS } from '../number-text.js';
import { isInteger } from '../numbers.js';
import { isString } from '../safe-html.js';
import { Hash, keyIn } from './hash-table.js';
import type { HashLike } from './pairs.js';

export const isHash = (value: unknown): value is HashLike => classNameOf(value) === 'Hash';
export const hashLike = (value: unknown): HashLike => (isHash(value) ? value : noConversion(value, 'Hash'));

export function isRecord(value: unknown): value is Record<string, unknown> {
  const name = classNameOf(value);
  return name === 'Iterable' || (name === 'Hash' && !(value instanceof Map));
}

/** The property of a record that a key names. */
export function propertyName(key: unknown): string | undefined {
  if (isString(key)) return str(key);
  return isInteger(key) ? integerToS(key) : undefined;
}

/** Whether a record has this as data: an own property or a getter of its class, never a method or Object's own. */
function hasField(record: object, name: string): boolean {
  if (Object.hasOwn(record, name)) return true;
  if (name in Object.prototype || !(name in record)) return false;
  for (let owner = Object.getPrototypeOf(record); owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor.get !== undefined;
  }
  return true;
}

export function hasKey(hash: HashLike, key: unknown): boolean {
  if (hash instanceof Map) return hash.has(keyIn(hash, key));
  const name = propertyName(key);
  return name !== undefined && hasField(hash, name);
}

/** The stored value, or undefined when the key is absent. */
export function lookup(hash: HashLike, key: unknown): unknown {
  if (hash instanceof Hash) return hash.get(key);
  if (!hasKey(hash, key)) return undefined;
  return (hash instanceof Map ? hash.get(keyIn(hash, key)) : hash[propertyName(key) as string]) ?? null;
}

/** Ruby's `hash[key]`. */
export function valueAt(hash: HashLike, key: unknown): unknown {
  const value = lookup(hash, key);
  if (value !== undefined) return value;
  if (!(hash instanceof Hash)) return isPromise(hash) ? refusePromise() : null;
  return hash.fallbackBlock ? hash.fallbackBlock(hash, key) : (hash.fallback ?? null);
}
