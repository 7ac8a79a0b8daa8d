// The contents of a Hash, whether it is a Map or a record.

import { factsOf, knownFacts, WORTH_NOTING } from '../ambient.js';
import { isPromise, refusePromise } from '../js-objects.js';

export type Pair = [unknown, unknown];
export type HashLike = Map<unknown, unknown> | Record<string, unknown>;

export function pairsOf(hash: HashLike): Pair[] {
  if (hash instanceof Map) return [...hash];
  return isPromise(hash) ? refusePromise() : Object.entries(hash);
}

export function sizeOf(hash: HashLike): number {
  if (hash instanceof Map) return hash.size;
  const size = knownFacts(hash)?.size ?? pairsOf(hash).length;
  if (size >= WORTH_NOTING) factsOf(hash).size = size;
  return size;
}

export const keysOf = (hash: HashLike) => pairsOf(hash).map((pair) => pair[0]);
export const valuesOf = (hash: HashLike) => pairsOf(hash).map((pair) => pair[1]);
