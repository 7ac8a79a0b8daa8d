// Hash's methods. They serve a Map and a record alike.

import { argumentError, raise, unsupported } from '../../base/errors.js';
import { didYouMean } from '../../base/suggest.js';
import { toBlock } from '../../dispatch/to-block.js';
import { type Block, makeProc } from '../../values/block.js';
import { array, str } from '../../values/coerce.js';
import { remove, store, unfrozen } from '../../values/collections/changes.js';
import { hashLike, hasKey, lookup, valueAt } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { listOf } from '../../values/collections/iteration.js';
import {
  type HashLike,
  isEmpty,
  keysOf,
  type Pair,
  pairsOf,
  sizeOf,
  valuesOf,
} from '../../values/collections/pairs.js';
import { equal, hasPair } from '../../values/equality.js';
import { isMap, kindOf } from '../../values/foreign/kinds.js';
import { fieldsOf } from '../../values/foreign/models.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';
import { asPair } from './enumerable.js';
import { slicesOf } from './grouping.js';
import { dig, flatten } from './nesting.js';

export function copyHash(hash: HashLike): Hash {
  const copy = Hash.of(pairsOf(hash), hash);
  return hash instanceof Hash
    ? Object.assign(copy, { fallback: hash.fallback, fallbackBlock: hash.fallbackBlock })
    : copy;
}

function replacePairs(hash: HashLike, pairs: Pair[]): HashLike {
  for (const [key] of pairsOf(unfrozen(hash))) remove(hash, key);
  for (const [key, value] of pairs) store(hash, key, value);
  return hash;
}

export function update(hash: HashLike, block: Block | undefined, ...others: unknown[]): HashLike {
  for (const other of others) {
    for (const [key, value] of pairsOf(hashLike(other))) {
      store(hash, key, block && hasKey(hash, key) ? block(key, lookup(hash, key), value) : value);
    }
    if (hash instanceof Hash) hash.adoptSymbols(other);
  }
  return hash;
}

/** What a template asks for by name need not be among a model's fields. */
const canRead = (hash: HashLike, key: unknown) =>
  hasKey(hash, key) || (!isMap(hash) && lookup(hash, key) !== undefined);

/** Only a Map and a record are a Hash as they stand. */
function toHash(hash: HashLike): HashLike {
  if (kindOf(hash) === 'model') return { ...fieldsOf(hash) };
  return kindOf(hash) === 'map' ? copyHash(hash) : hash;
}

function fetch(hash: HashLike, block: Block | undefined, key: unknown, ...fallback: unknown[]): unknown {
  const value = lookup(hash, key);
  if (value !== undefined || hasKey(hash, key)) return value;
  if (block || fallback.length > 0) return block ? block(key) : fallback[0];
  return raise(
    'KeyError',
    `key not found: ${brief(key)}${isString(key) ? didYouMean(str(key), keysOf(hash).map(toS)) : ''}`,
  );
}

export const filterHash = (hash: HashLike, block: Block, wanted = true): Hash =>
  Hash.of(
    pairsOf(hash).filter(([key, value]) => truthy(block(key, value)) === wanted),
    hash,
  );

/** Removes the pairs for which the block's answer is `unwanted`; nil when there were none. */
function prune(hash: HashLike, block: Block, unwanted: boolean): HashLike | null {
  const doomed = filterHash(hash, block, unwanted);
  for (const key of doomed.keys()) remove(hash, key);
  return doomed.size > 0 ? hash : null;
}

export const mapValues = (hash: HashLike, block: Block): Hash =>
  Hash.of(
    pairsOf(hash).map(([key, value]): Pair => [key, block(value)]),
    hash,
  );

function mapKeys(hash: HashLike, block: Block | undefined, renames?: unknown): Pair[] {
  if (!block && renames === undefined) unsupported('Hash#transform_keys without a block');
  const rename = (key: unknown) => {
    if (renames !== undefined && hasKey(hashLike(renames), key)) return lookup(hashLike(renames), key);
    return block ? block(key) : key;
  };
  return pairsOf(hash).map(([key, value]) => [rename(key), value]);
}

const isWithin = (part: unknown, whole: unknown) =>
  pairsOf(hashLike(part)).every((pair) => hasPair(hashLike(whole), pair));
const built = (hash: HashLike, method: string) =>
  hash instanceof Hash ? hash : unsupported(`Hash#${method} on JavaScript data`);

export const hashMethods = (): Methods<HashLike> => ({
  plain: {
    '[](1)': valueAt,
    '[]= store(2)': store,
    'dig(1..)': dig,
    keys: keysOf,
    values: valuesOf,
    'values_at(0..)': (hash, ...keys) => keys.map((key) => valueAt(hash, key)),
    'size length': sizeOf,
    'empty?': isEmpty,
    'key? has_key? include? member?(1)': hasKey,
    'value? has_value?(1)': (hash, sought) => valuesOf(hash).some((value) => equal(value, sought)),
    'key(1)': (hash, sought) => pairsOf(hash).find((pair) => equal(pair[1], sought))?.[0],
    'assoc(1)': (hash, key) => (hasKey(hash, key) ? [key, lookup(hash, key)] : null),
    'rassoc(1)': (hash, sought) => pairsOf(hash).find((pair) => equal(pair[1], sought)),
    to_hash: toHash,
    'deconstruct_keys(1)': (hash) => hash,
    to_proc: toBlock,
    invert: (hash) => Hash.of(pairsOf(hash).map(([key, value]): Pair => [value, key])),
    'flatten(0..1)': (hash, depth = 1) => flatten(pairsOf(hash), depth),
    'slice(0..)': (hash, ...keys) =>
      Hash.of(
        keys.filter((key) => canRead(hash, key)).map((key): Pair => [key, lookup(hash, key)]),
        hash,
      ),
    'except(0..)': (hash, ...keys) => filterHash(hash, (key) => keys.some((other) => equal(key, other)), false),
    compact: (hash) => filterHash(hash, (_, value) => value != null),
    'compact!': (hash) => prune(hash, (_, value) => value == null, true),
    clear: (hash) => replacePairs(hash, []),
    'replace(1)': (hash, other) => replacePairs(hash, pairsOf(hashLike(other))),
    rehash: (hash) => {
      if (hash instanceof Hash) {
        const pairs = pairsOf(unfrozen(hash));
        hash.clear();
        hash.pool = undefined;
        hash.aliases = undefined;
        replacePairs(hash, pairs);
      }
      return hash;
    },
    shift: (hash) => {
      const [pair] = pairsOf(hash);
      if (pair) remove(hash, pair[0]);
      return pair;
    },
    'default(0..1)': (hash, ...key) => {
      if (!(hash instanceof Hash)) return null;
      return hash.fallbackBlock && key.length > 0 ? hash.fallbackBlock(hash, key[0]) : hash.fallback;
    },
    'default=(1)': (hash, fallback) => Object.assign(built(hash, 'default='), { fallback, fallbackBlock: undefined }),
    default_proc: (hash) =>
      hash instanceof Hash && hash.fallbackBlock ? makeProc(hash.fallbackBlock, false, 2) : null,
    'default_proc=(1)': (hash, proc) =>
      Object.assign(built(hash, 'default_proc='), { fallback: null, fallbackBlock: toBlock(proc) }),
    'compare_by_identity?': () => false,
    '<=(1)': isWithin,
    '>=(1)': (hash, other) => isWithin(other, hash),
    '<(1)': (hash, other) => isWithin(hash, other) && !isWithin(other, hash),
    '>(1)': (hash, other) => isWithin(other, hash) && !isWithin(hash, other),
  },
  withBlock: {
    'select filter': (hash, block) => filterHash(hash, block),
    reject: (hash, block) => filterHash(hash, block, false),
    'select! filter!': (hash, block) => prune(hash, block, false),
    'reject!': (hash, block) => prune(hash, block, true),
    keep_if: (hash, block) => prune(hash, block, false) ?? hash,
    delete_if: (hash, block) => prune(hash, block, true) ?? hash,
    'map collect': (hash, block) =>
      pairsOf(hash).map((pair) => (block.$proc?.arity === 2 ? block(...pair) : block(pair))),
    transform_values: mapValues,
    'transform_values!': (hash, block) => update(hash, undefined, mapValues(hash, block)),
  },
  maybeBlock: {
    'fetch(1..2)': fetch,
    'fetch_values(0..)': (hash, block, ...keys) => keys.map((key) => fetch(hash, block, key)),
    'delete(1)': (hash, block, key) => (block && !hasKey(hash, key) ? block(key) : remove(hash, key)),
    'merge(0..)': (hash, block, ...others) => update(copyHash(hash), block, ...others),
    'merge! update(0..)': update,
    to_h: (hash, block) =>
      block
        ? Hash.of(
            pairsOf(hash).map(([key, value]) => asPair(block(key, value))),
            hash,
          )
        : toHash(hash),
    'transform_keys(0..1)': (hash, block, renames) => Hash.of(mapKeys(hash, block, renames)),
    'transform_keys!(0..1)': (hash, block, renames) => replacePairs(hash, mapKeys(hash, block, renames)),
  },
  sequences: {
    'each each_pair': pairsOf,
    each_key: keysOf,
    each_value: valuesOf,
  },
});

function hashFrom(_: unknown, ...args: unknown[]): Hash {
  if (args.length === 1)
    return Hash.of(
      listOf(args[0]).map((pair): Pair => [array(pair)[0], array(pair)[1]]),
      args[0],
    );
  return args.length % 2
    ? argumentError('odd number of arguments for Hash')
    : Hash.of(slicesOf(args, 2) as Iterable<Pair>);
}

export const hashConstructors = (): Methods<unknown> => ({
  maybeBlock: { 'new(0..1)': (_, fallbackBlock, fallback) => Object.assign(new Hash(), { fallback, fallbackBlock }) },
  plain: { '[](0..)': hashFrom },
});
