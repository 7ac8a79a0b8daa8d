// One way to read a key of a Hash, whether it is a Map or a record.

import { classNameOf } from '../classes.js';
import { noConversion, str } from '../coerce.js';
import { ask, type Foreign, isMap, isRecord, kindOf, offers } from '../foreign/kinds.js';
import { fieldsOf } from '../foreign/models.js';
import { native } from '../foreign/stand-ins.js';
import { isPromise, refusePromise } from '../js-objects.js';
import { integerToS } from '../numbers/number-text.js';
import { isInteger } from '../numbers/numbers.js';
import { isString } from '../safe-html.js';
import { Hash, holds, keyIn } from './hash-table.js';
import type { HashLike } from './pairs.js';

type Table = Map<unknown, unknown>;

export const isHash = (value: unknown): value is HashLike => classNameOf(value) === 'Hash';
export const hashLike = (value: unknown): HashLike => (isHash(value) ? value : noConversion(value, 'Hash'));

/** The property of a record that a key names. */
export function propertyName(given: unknown): string | undefined {
  if (typeof given === 'string') return given;
  const key = native(given);
  if (isString(key)) return str(key);
  return isInteger(key) ? integerToS(key) : undefined;
}

/** Whether a record has this as data: an own property or a getter of its class, never a method or Object's own. */
export function hasField(record: object, name: string): boolean {
  if (Object.hasOwn(record, name)) return true;
  if (name in Object.prototype || !(name in record)) return false;
  for (let owner = Object.getPrototypeOf(record); owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor.get !== undefined;
  }
  return true;
}

export function hasKey(hash: HashLike, key: unknown): boolean {
  const kind = kindOf(hash);
  if (kind === 'map' || hash instanceof Map) return holds(hash as Table, keyIn(hash as Table, key));
  const name = propertyName(key);
  return name !== undefined && hasField(kind === 'model' ? fieldsOf(hash) : hash, name);
}

/** A model's attribute need not be among its fields, and an object may have keys that cannot be listed. */
function lookupFurther(record: Record<string, unknown>, name: string): unknown {
  if (typeof record.has === 'function' && offers(record, 'get') && kindOf(record) === 'record')
    return ask(record, 'has', name) === true ? (ask(record, 'get', name) ?? null) : undefined;
  return kindOf(record) === 'model' ? lookup(fieldsOf(record), name) : undefined;
}

/** The stored value, or undefined when the key is absent. */
export function lookup(hash: HashLike, key: unknown): unknown {
  if (hash instanceof Hash) return hash.get(key);
  if (typeof key === 'string' && isRecord(hash) && Object.hasOwn(hash, key)) return (hash as Foreign)[key] ?? null;
  if (isMap(hash)) return hasKey(hash, key) ? (hash.get(keyIn(hash, key)) ?? null) : undefined;
  const name = propertyName(key);
  if (name === undefined) return undefined;
  return hasField(hash, name) ? (hash[name] ?? null) : lookupFurther(hash, name);
}

/** Ruby's `hash[key]`. */
export function valueAt(hash: HashLike, key: unknown): unknown {
  const value = lookup(hash, key);
  if (value !== undefined) return value;
  if (!(hash instanceof Hash)) return isPromise(hash) ? refusePromise(hash) : null;
  return hash.fallbackBlock ? hash.fallbackBlock(hash, key) : (hash.fallback ?? null);
}
