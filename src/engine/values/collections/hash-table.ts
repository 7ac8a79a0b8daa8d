// Tables keyed by value.

import type { Block } from '../block.js';
import { integer } from '../numbers.js';
import { SafeHtml, unmarked } from '../safe-html.js';
import { addToBucket, eql, hashCode } from './hash-key.js';

interface Table {
  /** The keys that are objects, by their hash codes. */
  pool?: Map<number, unknown[]>;
  /** Whether this very value is a key. */
  holds(key: unknown): boolean;
}

/** The one key that stands for all equal keys in a table. */
function canonical(table: Table, key: unknown, keep: boolean): unknown {
  if (typeof key === 'string' || typeof key === 'number') return key;
  if (typeof key === 'bigint') return integer(key);
  if (typeof key !== 'object' || key === null) return key ?? null;
  if (key instanceof SafeHtml) return key.html;
  if (table.holds(key)) return key;
  const code = hashCode(key);
  const found = table.pool?.get(code)?.find((other) => eql(other, key));
  if (keep && found === undefined) {
    table.pool ??= new Map();
    addToBucket(table.pool, code, key);
  }
  return found ?? key;
}

/** A Hash that a template built. */
export class Hash extends Map<unknown, unknown> {
  declare pool?: Table['pool'];
  declare fallback?: unknown;
  declare fallbackBlock?: Block;
  /** The keys that were written as symbols, which only `inspect` needs to know. */
  declare symbolKeys?: readonly string[];
  /** Whether a call wrote this as keyword arguments. */
  declare isKeywords?: boolean;

  static of(pairs: Iterable<readonly [unknown, unknown]>, ...origins: unknown[]): Hash {
    const hash = new Hash();
    for (const [key, value] of pairs) hash.set(key, value);
    for (const origin of origins) hash.adoptSymbols(origin);
    return hash;
  }
  get $ruby() {
    return true;
  }
  adoptSymbols(origin: unknown): void {
    if (!(origin instanceof Hash && origin.symbolKeys)) return;
    this.symbolKeys = this.symbolKeys ? [...new Set([...this.symbolKeys, ...origin.symbolKeys])] : origin.symbolKeys;
  }
  holds(key: unknown) {
    return super.has(key);
  }
  override get(key: unknown) {
    return super.get(canonical(this, key, false));
  }
  override has(key: unknown) {
    return super.has(canonical(this, key, false));
  }
  override set(key: unknown, value: unknown) {
    return super.set(canonical(this, key, true), value ?? null);
  }
  override delete(key: unknown) {
    return super.delete(canonical(this, key, false));
  }
}

export class ValueSet extends Set<unknown> {
  declare pool?: Table['pool'];
  get $ruby() {
    return true;
  }
  holds(item: unknown) {
    return super.has(item);
  }
  override has(item: unknown) {
    return super.has(canonical(this, item, false));
  }
  override add(item: unknown) {
    return super.add(canonical(this, item, true));
  }
  override delete(item: unknown) {
    return super.delete(canonical(this, item, false));
  }
}

/** The key of a table from JavaScript that equals this one by value. */
export function keyIn(table: Map<unknown, unknown> | Set<unknown>, key: unknown): unknown {
  if (typeof key !== 'object' || '$ruby' in table || table.has(key)) return key;
  const code = hashCode(key);
  for (const candidate of table.keys()) if (hashCode(candidate) === code && eql(candidate, key)) return candidate;
  return unmarked(key);
}

export const setHas = (set: Set<unknown>, item: unknown): boolean => set.has(keyIn(set, item));
