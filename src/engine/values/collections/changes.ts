// Changing a collection, which may be frozen or be JavaScript data.

import { raise } from '../../base/errors.js';
import { forgetFacts, knownFacts } from '../ambient.js';
import { classNameOf } from '../classes.js';
import { noConversion } from '../coerce.js';
import { ask, isMap, kindOf, offers } from '../foreign/kinds.js';
import { noteAddedField } from '../foreign/models.js';
import { brief } from '../text.js';
import { hasKey, lookup, propertyName } from './hash-access.js';
import { keyIn } from './hash-table.js';
import type { HashLike } from './pairs.js';

const frozen = (value: unknown): never =>
  raise('FrozenError', `can't modify frozen ${classNameOf(value)}: ${brief(value)}`);

export function unfrozen<T>(value: T): T {
  // The facts about other values may rest on this one.
  if (knownFacts(value as object)) forgetFacts();
  // V8 answers the first test in compiled code, and the second only outside it.
  return !Object.isExtensible(value) && Object.isFrozen(value) ? frozen(value) : value;
}

/** Sets a property with no way to reach a prototype. */
export function setProperty(record: Record<string, unknown>, name: string, value: unknown): void {
  if (name in Object.prototype) {
    Object.defineProperty(record, name, { value, writable: true, enumerable: true, configurable: true });
  } else {
    record[name] = value;
  }
}

/** A map that cannot change has no method for it, or answers with another map. */
function changeMap(map: Map<unknown, unknown>, answer: unknown): void {
  forgetFacts();
  if (!offers(map, 'set') || (answer !== map && isMap(answer))) frozen(map);
}

function storeInRecord(record: Record<string, unknown>, key: unknown, value: unknown): void {
  const name = propertyName(key) ?? noConversion(key, 'the name of a JavaScript property');
  if (!(name in record) && kindOf(record) === 'model') noteAddedField(record, name);
  setProperty(record, name, value);
}

/** Counts every change to a Hash, so that a walk can tell that its copy of the pairs still holds. */
export const hashChanges = { count: 0 };

export function store(hash: HashLike, key: unknown, value: unknown): unknown {
  unfrozen(hash);
  hashChanges.count++;
  if (hash instanceof Map) hash.set(keyIn(hash, key), value);
  else if (isMap(hash)) changeMap(hash, ask(hash, 'set', keyIn(hash, key), value));
  else storeInRecord(hash, key, value);
  return value;
}

export function remove(hash: HashLike, key: unknown): unknown {
  const value = lookup(unfrozen(hash), key);
  if (value === undefined) return undefined;
  hashChanges.count++;
  if (hash instanceof Map) hash.delete(keyIn(hash, key));
  else if (isMap(hash)) changeMap(hash, ask(hash, 'delete', keyIn(hash, key)));
  else delete hash[propertyName(key) as string];
  if (kindOf(hash) === 'model' && hasKey(unfrozen(hash), key))
    raise('TypeError', `cannot take ${brief(key)} out of a model. Use except, or change a copy from to_h`);
  return value;
}
