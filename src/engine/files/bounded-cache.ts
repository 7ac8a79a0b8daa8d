import type * as Lru from 'lru-cache';
import { LIMITS } from '../base/limits.js';
import { loadPackage } from '../base/packages.js';

/** An LRU cache of things that each hold the source of a template. */
export const boundedCache = <Value extends object>(sourceOf: (value: Value) => string): Lru.LRUCache<string, Value> =>
  new (loadPackage('lru-cache') as typeof Lru).LRUCache<string, Value>({
    max: 2000,
    maxSize: 2 * LIMITS.templateSize,
    sizeCalculation: (value) => sourceOf(value).length + 1,
  });
