// Tables keyed by value, and one way to read a Hash whether it is a Map or a record.

import { classNameOf } from './classes.js';
import { noConversion, unfrozen } from './coerce.js';
import { digest } from './equality.js';
import { type Block, integer, isInteger, isPromise, isString, SafeHtml, unmarked } from './ruby-object.js';
import { refusePromise, toS } from './text.js';

export type Pair = [unknown, unknown];
export type HashLike = Map<unknown, unknown> | Record<string, unknown>;
type KeyPool = { pool?: Map<string, unknown> };

/** The one key that stands for all equal keys in a table. */
function canonical(table: KeyPool, key: unknown, keep: boolean): unknown {
  if (typeof key === 'string' || typeof key === 'number') return key;
  if (typeof key === 'bigint') return integer(key);
  if (typeof key !== 'object' || key === null) return key ?? null;
  if (key instanceof SafeHtml) return key.html;
  const text = digest(key);
  table.pool ??= new Map();
  if (keep && !table.pool.has(text)) table.pool.set(text, key);
  return table.pool.get(text) ?? key;
}

/** A Hash that a template built. */
export class Hash extends Map<unknown, unknown> {
  declare pool?: Map<string, unknown>;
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
  declare pool?: Map<string, unknown>;
  get $ruby() {
    return true;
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
  const text = digest(key);
  for (const candidate of table.keys()) if (digest(candidate) === text) return candidate;
  return unmarked(key);
}

export const setHas = (set: Set<unknown>, item: unknown): boolean => set.has(keyIn(set, item));

export const isHash = (value: unknown): value is HashLike => classNameOf(value) === 'Hash';
export const hashLike = (value: unknown): HashLike => (isHash(value) ? value : noConversion(value, 'Hash'));

export function isRecord(value: unknown): value is Record<string, unknown> {
  const name = classNameOf(value);
  return name === 'Iterable' || (name === 'Hash' && !(value instanceof Map));
}

const propertyName = (key: unknown) => (isString(key) || isInteger(key) ? toS(key) : undefined);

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
  return (hash instanceof Map ? hash.get(keyIn(hash, key)) : hash[toS(key)]) ?? null;
}

/** Ruby's `hash[key]`. */
export function valueAt(hash: HashLike, key: unknown): unknown {
  const value = lookup(hash, key);
  if (value !== undefined) return value;
  if (!(hash instanceof Hash)) return isPromise(hash) ? refusePromise() : null;
  return hash.fallbackBlock ? hash.fallbackBlock(hash, key) : (hash.fallback ?? null);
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

export function pairsOf(hash: HashLike): Pair[] {
  if (hash instanceof Map) return [...hash];
  return isPromise(hash) ? refusePromise() : Object.entries(hash);
}

export const sizeOf = (hash: HashLike): number => (hash instanceof Map ? hash.size : pairsOf(hash).length);
