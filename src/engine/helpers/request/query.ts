// Nests the fields of a query or a form by the brackets in their names, as Rack does.

import { Hash } from '../../values/collections/hash-table.js';

const DEEPEST = 32;

export const dataHash = (): Hash => Object.assign(new Hash(), { isData: true });

/** `a[][b]` is `a`, an empty key for "the next item", and `b`. A name of any other shape is one key. */
export function keysIn(name: string): string[] {
  const start = name.indexOf('[', 1);
  if (start < 0 || !name.endsWith(']')) return [name];
  const keys = name.slice(start + 1, -1).split('][', DEEPEST);
  return keys.length < DEEPEST && !keys.some((key) => key.includes(']')) ? [name.slice(0, start), ...keys] : [name];
}

const holds = (hash: Hash, keys: string[]) =>
  keys.reduce<unknown>((owner, key) => (owner instanceof Hash ? owner.get(key) : undefined), hash) !== undefined;

/** Where Rack refuses a name that is used for two kinds of value, the later one wins. */
function put(owner: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (key !== '') {
    const hash = owner instanceof Hash ? owner : dataHash();
    return hash.set(key, put(hash.get(key), rest, value));
  }
  const list = Array.isArray(owner) ? owner : [];
  const last = list.at(-1);
  // A row of a list ends when one of its fields comes again.
  if (rest[0] && last instanceof Hash && !holds(last, rest)) put(last, rest, value);
  else list.push(put(undefined, rest, value));
  return list;
}

/** `a[b]=1&c[]=2` as nested Hashes and Arrays. */
export function nestFields(fields: Iterable<[string, unknown]>): Hash {
  const all = dataHash();
  for (const [name, value] of fields) if (name !== '') put(all, keysIn(name), value);
  return all;
}
