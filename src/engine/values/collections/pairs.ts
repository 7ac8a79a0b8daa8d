// The contents of a Hash, whether it is a Map or a record.

import { factsOf, knownFacts, WORTH_NOTING } from '../ambient.js';
import { isMap, kindOf, saysEmpty } from '../foreign/kinds.js';
import { fieldsOf } from '../foreign/models.js';
import { isPromise, refusePromise } from '../js-objects.js';

export type Pair = [unknown, unknown];
export type HashLike = Map<unknown, unknown> | Record<string, unknown>;

export function pairsOf(hash: HashLike): Pair[] {
  if (hash instanceof Map) {
    // V8 spreads a subclass of Map several times more slowly.
    const pairs: Pair[] = [];
    for (const pair of hash) pairs.push(pair);
    return pairs;
  }
  const kind = kindOf(hash);
  if (kind === 'map') return [...(hash as unknown as Iterable<Pair>)];
  if (isPromise(hash)) refusePromise(hash);
  const fields = kind === 'model' ? fieldsOf(hash) : hash;
  // `Object.entries` leaves compiled code, and takes twice as long.
  return Object.keys(fields).map((key) => [key, fields[key]]);
}

const hasOwnKeys = (hash: HashLike) => kindOf(hash) === 'record' && !isPromise(hash);

export function sizeOf(hash: HashLike): number {
  if (hash instanceof Map) return hash.size;
  const isRecord = hasOwnKeys(hash);
  if (!isRecord && isMap(hash) && Number.isInteger(hash.size)) return hash.size;
  const size = knownFacts(hash)?.size ?? (isRecord ? Object.keys(hash) : pairsOf(hash)).length;
  if (size >= WORTH_NOTING) factsOf(hash).size = size;
  return size;
}

/** A key that each large record was seen to have. While it is still there, the record is not empty. */
const witnesses = new WeakMap<object, string>();

export function isEmpty(hash: HashLike): boolean {
  if (!hasOwnKeys(hash)) return sizeOf(hash) === 0;
  if (saysEmpty(hash)) return true;
  const witness = witnesses.get(hash);
  if (witness !== undefined && Object.hasOwn(hash, witness)) return false;
  const keys = Object.keys(hash);
  if (keys.length >= WORTH_NOTING) witnesses.set(hash, keys.at(-1) as string);
  return keys.length === 0;
}

export function keysOf(hash: HashLike): unknown[] {
  if (!(hash instanceof Map)) return hasOwnKeys(hash) ? Object.keys(hash) : pairsOf(hash).map((pair) => pair[0]);
  const keys: unknown[] = [];
  for (const pair of hash) keys.push(pair[0]);
  return keys;
}

export const valuesOf = (hash: HashLike): unknown[] =>
  hasOwnKeys(hash)
    ? Object.keys(hash).map((key) => (hash as Record<string, unknown>)[key])
    : pairsOf(hash).map((pair) => pair[1]);
