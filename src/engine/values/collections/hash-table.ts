// Tables keyed by value.

import { factsOf } from '../ambient.js';
import type { Block } from '../block.js';
import { kindOf } from '../foreign/kinds.js';
import { native } from '../foreign/stand-ins.js';
import { integer } from '../numbers/numbers.js';
import { SafeHtml, unmarked } from '../safe-html.js';
import { addToBucket, eql, hashCode } from './hash-key.js';

interface Table {
  /** The keys that are objects, by their hash codes. */
  pool?: Map<number, unknown[]>;
  /** The keys that stand for a string or a number, as an id does, by that value. */
  aliases?: Map<unknown, unknown>;
  /** Whether this very value is a key. */
  holds(key: unknown): boolean;
}

function alias(table: Table, value: unknown, key: object, keep: boolean): unknown {
  if (keep && !table.aliases?.has(value)) {
    table.aliases ??= new Map();
    table.aliases.set(value, key);
  }
  return table.aliases?.get(value) ?? key;
}

/** The one key that stands for all equal keys in a table. */
function canonical(table: Table, key: unknown, keep: boolean): unknown {
  if (typeof key === 'string' || typeof key === 'number') return table.aliases?.get(key) ?? key;
  if (typeof key === 'bigint') return table.aliases?.get(integer(key)) ?? integer(key);
  if (typeof key !== 'object' || key === null) return key ?? null;
  if (key instanceof SafeHtml) return canonical(table, key.html, keep);
  if (table.holds(key)) return key;
  const value = native(key);
  if (typeof value !== 'object') return table.holds(value) ? value : alias(table, value, key, keep);
  const code = hashCode(key);
  const found = table.pool?.get(code)?.find((other) => eql(other, key));
  if (keep && found === undefined) {
    table.pool ??= new Map();
    addToBucket(table.pool, code, key);
  }
  return found ?? key;
}

function union(keys: readonly string[] | undefined, more: readonly string[]): readonly string[] {
  if (!keys?.length) return more;
  return more.length > 0 ? [...new Set([...keys, ...more])] : keys;
}

/** A Hash that a template built. */
export class Hash extends Map<unknown, unknown> {
  declare pool?: Table['pool'];
  declare aliases?: Table['aliases'];
  declare fallback?: unknown;
  declare fallbackBlock?: Block;
  /** The keys that were written as symbols, which only `inspect` needs to know. */
  declare symbolKeys?: readonly string[];
  /** Set if the template made this Hash on purpose: the keys that it spelt out. See `written.ts`. */
  declare writtenKeys?: readonly string[];
  /** Whether it holds a request's parameters, which a view may read as attributes, there or not. */
  declare isData?: boolean;
  /** Whether a call wrote this as keyword arguments. */
  declare isKeywords?: boolean;

  static of(pairs: Iterable<readonly [unknown, unknown]>, ...origins: unknown[]): Hash {
    const hash = new Hash();
    for (const [key, value] of pairs) hash.set(key, value);
    for (const origin of origins) hash.adopt(origin);
    return hash;
  }
  get $ruby() {
    return true;
  }
  /** Takes over what is known of the keys of a Hash that this one is made from. */
  adopt(origin: unknown): void {
    if (!(origin instanceof Hash)) return;
    // In a literal the two lists are one, and need joining only once.
    const areOne = this.writtenKeys === this.symbolKeys && origin.writtenKeys === origin.symbolKeys;
    if (origin.symbolKeys) this.symbolKeys = union(this.symbolKeys, origin.symbolKeys);
    if (origin.writtenKeys) this.writtenKeys = areOne ? this.symbolKeys : union(this.writtenKeys, origin.writtenKeys);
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
  declare aliases?: Table['aliases'];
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

/** Some maps throw at a key that they could not hold, as Headers does at a name with a space. */
export function holds(table: Map<unknown, unknown> | Set<unknown>, key: unknown): boolean {
  try {
    return table.has(key);
  } catch (error) {
    if (kindOf(table) === 'core') throw error;
    return false;
  }
}

/** Whether a key may be there in another form. A string is looked for among ids only if the first key is one. */
function hasObjectKeys(table: Map<unknown, unknown> | Set<unknown>, sought: unknown): boolean {
  if (typeof sought === 'object') return true;
  const [first] = table;
  return kindOf(table instanceof Set ? first : (first as unknown[] | undefined)?.[0]) === 'value';
}

/** The key of a table from JavaScript that equals this one by value. */
export function keyIn(table: Map<unknown, unknown> | Set<unknown>, key: unknown): unknown {
  if ('$ruby' in table || key === null) return key;
  const value = unmarked(native(key));
  if (typeof key === 'object' && typeof value !== 'object' && holds(table, value)) return value;
  if (holds(table, key) || !hasObjectKeys(table, value)) return typeof value === 'object' ? key : value;
  const facts = factsOf(table);
  facts.keys ??= Hash.of(
    Array.from(table instanceof Set ? table : Array.from(table, ([own]) => own), (own) => [own, own]),
  );
  return facts.keys.get(key) ?? unmarked(key);
}

export const setHas = (set: Set<unknown>, item: unknown): boolean => set.has(keyIn(set, item));
