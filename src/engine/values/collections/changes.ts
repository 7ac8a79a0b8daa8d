// Changing a collection, which may be frozen or be JavaScript data.

import { raise } from '../../base/errors.js';
import { forgetFacts, knownFacts } from '../ambient.js';
import { classNameOf } from '../classes.js';
import { noConversion } from '../coerce.js';
import { brief, toS } from '../text.js';
import { lookup, propertyName } from './hash-access.js';
import { keyIn } from './hash-table.js';
import type { HashLike } from './pairs.js';

export function unfrozen<T>(value: T): T {
  // The facts about other values may rest on this one.
  if (knownFacts(value as object)) forgetFacts();
  if (!Object.isFrozen(value)) return value;
  return raise('FrozenError', `can't modify frozen ${classNameOf(value)}: ${brief(value)}`);
}

/** Sets a property with no way to reach a prototype. */
export function setProperty(record: Record<string, unknown>, name: string, value: unknown): void {
  if (name in Object.prototype) {
    Object.defineProperty(record, name, { value, writable: true, enumerable: true, configurable: true });
  } else {
    record[name] = value;
  }
}

export function store(hash: HashLike, key: unknown, value: unknown): unknown {
  unfrozen(hash);
  if (hash instanceof Map) hash.set(keyIn(hash, key), value);
  else setProperty(hash, propertyName(key) ?? noConversion(key, 'the name of a JavaScript property'), value);
  return value;
}

export function remove(hash: HashLike, key: unknown): unknown {
  const value = lookup(unfrozen(hash), key);
  if (hash instanceof Map) hash.delete(keyIn(hash, key));
  else if (value !== undefined) delete hash[toS(key)];
  return value;
}
