// The contents of a Hash, whether it is a Map or a record.

import { isPromise, refusePromise } from '../js-objects.js';

export type Pair = [unknown, unknown];
export type HashLike = Map<unknown, unknown> | Record<string, unknown>;

export function pairsOf(hash: HashLike): Pair[] {
  if (hash instanceof Map) return [...hash];
  return isPromise(hash) ? refusePromise() : Object.entries(hash);
}

export const sizeOf = (hash: HashLike): number => (hash instanceof Map ? hash.size : pairsOf(hash).length);

export const keysOf = (hash: HashLike) => pairsOf(hash).map((pair) => pair[0]);
export const valuesOf = (hash: HashLike) => pairsOf(hash).map((pair) => pair[1]);
