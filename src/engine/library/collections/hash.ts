// Hash's methods. They serve a Map and a record alike.

import { argumentError, checkArity, raise, unsupported } from '../../base/errors.js';
import { didYouMean } from '../../base/suggest.js';
import { toBlock } from '../../dispatch/to-block.js';
import { type Block, makeProc } from '../../values/block.js';
import { classNameOf } from '../../values/classes.js';
import { int, str } from '../../values/coerce.js';
import { remove, store, unfrozen } from '../../values/collections/changes.js';
import { enumeratorOf } from '../../values/collections/enumerator-value.js';
import { hashLike, hasKey, isHash, lookup, valueAt } from '../../values/collections/hash-access.js';
import { Hash, ValueSet } from '../../values/collections/hash-table.js';
import { listOf } from '../../values/collections/iteration.js';
import { PairWalk } from '../../values/collections/pair-walk.js';
import {
  type HashLike,
  isEmpty,
  keysOf,
  type Pair,
  pairsOf,
  sizeOf,
  valuesOf,
} from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import { equal, hasPair } from '../../values/equality.js';
import { isMap, kindOf } from '../../values/foreign/kinds.js';
import { asArray } from '../../values/foreign/lists.js';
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
    ? Object.assign(
        copy,
        { fallback: hash.fallback, fallbackBlock: hash.fallbackBlock },
        hash.isData && { isData: true },
      )
    : copy;
}

function replacePairs(hash: HashLike, pairs: Pair[]): HashLike {
  for (const [key] of pairsOf(unfrozen(hash))) remove(hash, key);
  for (const [key, value] of pairs) store(hash, key, value);
  return hash;
}

/** Gives a Hash the pairs of another. It keeps its own default. */
export function refill(hash: HashLike, other: unknown): HashLike {
  replacePairs(hash, pairsOf(hashLike(other)));
  if (hash instanceof Hash) hash.adopt(other);
  return hash;
}

export function update(hash: HashLike, block: Block | undefined, ...others: unknown[]): HashLike {
  for (const other of others) {
    for (const [key, value] of pairsOf(hashLike(other))) {
      store(hash, key, block && hasKey(hash, key) ? block(key, lookup(hash, key), value) : value);
    }
    if (hash instanceof Hash) hash.adopt(other);
  }
  return hash;
}

/** What a template asks for by name need not be among a model's fields. */
const canRead = (hash: HashLike, key: unknown) =>
  hasKey(hash, key) || (!isMap(hash) && lookup(hash, key) !== undefined);

function slice(hash: HashLike, ...keys: unknown[]): Hash {
  const part = Hash.of(
    keys.filter((key) => canRead(hash, key)).map((key): Pair => [key, lookup(hash, key)]),
    hash,
  );
  // `slice(0, 20)` was meant for a string.
  return keys.every((key) => typeof key === 'string') ? written(part, keys) : part;
}

/** Only a Map and a record are a Hash as they stand. */
function toHash(hash: HashLike): HashLike {
  if (kindOf(hash) === 'model') return { ...fieldsOf(hash) };
  return kindOf(hash) === 'map' ? written(copyHash(hash)) : hash;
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

export function filterHash(hash: HashLike, block: Block, wanted = true): Hash {
  const kept = new Hash();
  for (const pair of pairsOf(hash)) if (truthy(block(pair[0], pair[1])) === wanted) kept.set(pair[0], pair[1]);
  kept.adopt(hash);
  return kept;
}

/** Removes the pairs for which the block's answer is `unwanted`; nil when there were none. */
function prune(hash: HashLike, block: Block, unwanted: boolean): HashLike | null {
  const size = sizeOf(hash);
  for (const [key, value] of new PairWalk(hash) as Iterable<Pair>)
    if (truthy(block(key, value)) === unwanted) remove(hash, key);
  return sizeOf(hash) < size ? hash : null;
}

function mapPairs(hash: HashLike, block: Block): unknown[] {
  const takesTwo = block.$proc?.arity === 2;
  const mapped = [];
  for (const pair of new PairWalk(hash)) mapped.push(takesTwo ? block(...(pair as Pair)) : block(pair));
  return mapped;
}

export const mapValues = (hash: HashLike, block: Block): Hash =>
  written(
    Hash.of(
      pairsOf(hash).map(([key, value]): Pair => [key, block(value)]),
      hash,
    ),
  );

function mapValuesInPlace(hash: HashLike, block: Block): HashLike {
  for (const [key, value] of pairsOf(hash)) store(hash, key, block(value));
  return hash;
}

type Rename = (key: unknown) => unknown;

export const mapKeys = (hash: HashLike, rename: Rename) =>
  written(Hash.of(pairsOf(hash).map(([key, value]): Pair => [rename(key), value])));

function mapKeysInPlace(hash: HashLike, rename: Rename): HashLike {
  const renamed = new ValueSet();
  for (const [key, value] of pairsOf(unfrozen(hash))) {
    const name = rename(key);
    if (!renamed.has(key)) remove(hash, key);
    store(hash, name, value);
    renamed.add(name);
  }
  return hash;
}

const renaming =
  (name: string, apply: (hash: HashLike, rename: Rename) => unknown) =>
  (hash: HashLike, block: Block | undefined, given?: unknown): unknown => {
    const renames = given === undefined ? undefined : hashLike(given);
    const run = (later?: Block) =>
      apply(hash, (key) => {
        if (renames && hasKey(renames, key)) return lookup(renames, key);
        return later ? later(key) : key;
      });
    return block || renames ? run(block) : enumeratorOf([hash, name, []], () => keysOf(hash), run);
  };

function defaultProc(given: unknown): Block | undefined {
  if (given != null && typeof given !== 'function')
    raise('TypeError', `wrong default_proc type ${classNameOf(given)} (expected Proc/nil)`);
  const proc = toBlock(given);
  const { lambda = false, arity = 2 } = proc?.$proc ?? {};
  return lambda && arity !== 2 && (arity >= 0 || arity < -3)
    ? raise('TypeError', 'default_proc takes two arguments')
    : proc;
}

function isWithin(part: unknown, given: unknown): boolean {
  const whole = hashLike(given);
  return pairsOf(hashLike(part)).every((pair) => hasPair(whole, pair));
}

const built = (hash: HashLike, method: string) =>
  hash instanceof Hash ? hash : unsupported(`Hash#${method} on JavaScript data`);

export const hashMethods = (): Methods<HashLike> => ({
  plain: {
    '[](1)': valueAt,
    '[]= store(2)': (hash, key, value) => store(written(hash), key, value),
    'dig(1..)': dig,
    keys: keysOf,
    values: valuesOf,
    'values_at(0..)': (hash, ...keys) => keys.map((key) => valueAt(hash, key)),
    'size length': sizeOf,
    'empty?': isEmpty,
    'key? has_key? include? member?(1)': hasKey,
    'value? has_value?(1)': (hash, sought) => valuesOf(hash).some((value) => equal(value, sought)),
    'key(1)': (hash, sought) => pairsOf(hash).find((pair) => equal(pair[1], sought))?.[0],
    'assoc(1)': (hash, key) =>
      hasKey(hash, key) ? [key, lookup(hash, key)] : pairsOf(hash).find((pair) => equal(pair[0], key)),
    'rassoc(1)': (hash, sought) => pairsOf(hash).find((pair) => equal(pair[1], sought)),
    to_hash: toHash,
    'deconstruct_keys(1)': (hash) => hash,
    to_proc: toBlock,
    invert: (hash) => written(Hash.of(pairsOf(hash).map(([key, value]): Pair => [value, key]))),
    'flatten(0..1)': (hash, depth = 1) => flatten(pairsOf(hash), int(depth)),
    'slice(0..)': slice,
    'except(0..)': (hash, ...keys) => {
      const unwanted = new ValueSet(keys);
      return written(filterHash(hash, (key) => unwanted.has(key), false));
    },
    compact: (hash) => filterHash(hash, (_, value) => value != null),
    'compact!': (hash) => prune(hash, (_, value) => value == null, true),
    clear: (hash) => replacePairs(hash, []),
    'replace(1)': (hash, other) => {
      const { fallback, fallbackBlock } = copyHash(hashLike(other));
      refill(hash, other);
      if (hash instanceof Hash) Object.assign(hash, { fallback, fallbackBlock });
      return hash;
    },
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
      return pair ?? (hash instanceof Hash ? valueAt(hash, null) : null);
    },
    'default(0..1)': (hash, ...key) => {
      if (!(hash instanceof Hash)) return null;
      return hash.fallbackBlock && key.length > 0 ? hash.fallbackBlock(hash, key[0]) : hash.fallback;
    },
    'default=(1)': (hash, fallback) => Object.assign(built(hash, 'default='), { fallback, fallbackBlock: undefined }),
    default_proc: (hash) =>
      hash instanceof Hash && hash.fallbackBlock ? makeProc(hash.fallbackBlock, false, 2) : null,
    'default_proc=(1)': (hash, proc) =>
      Object.assign(built(hash, 'default_proc='), { fallback: null, fallbackBlock: defaultProc(proc) }),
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
    'map collect': mapPairs,
    transform_values: mapValues,
    'transform_values!': mapValuesInPlace,
  },
  maybeBlock: {
    'fetch(1..2)': fetch,
    'fetch_values(0..)': (hash, block, ...keys) => keys.map((key) => fetch(hash, block, key)),
    'delete(1)': (hash, block, key) => (block && !hasKey(hash, key) ? block(key) : remove(hash, key)),
    'merge(0..)': (hash, block, ...others) => update(written(copyHash(hash)), block, ...others),
    'merge! update(0..)': update,
    to_h: (hash, block) =>
      block
        ? written(
            Hash.of(
              pairsOf(hash).map(([key, value]) => asPair(block(key, value))),
              hash,
            ),
          )
        : toHash(hash),
    'transform_keys(0..1)': renaming('transform_keys', mapKeys),
    'transform_keys!(0..1)': renaming('transform_keys!', mapKeysInPlace),
  },
  sequences: {
    'each each_pair': (hash) => new PairWalk(hash),
    each_key: (hash) => new PairWalk(hash, 0),
    each_value: (hash) => new PairWalk(hash, 1),
  },
});

function loosePair(given: unknown): Pair {
  const pair = asArray(given) ?? argumentError(`wrong element type ${classNameOf(given)} (expected array)`);
  const isPair = pair.length === 1 || pair.length === 2;
  return isPair ? [pair[0], pair[1] ?? null] : argumentError(`invalid number of elements (${pair.length} for 1..2)`);
}

function hashFrom(args: unknown[]): Hash {
  const [only] = args;
  if (args.length === 1 && (isHash(only) || kindOf(only) === 'list' || Array.isArray(only)))
    return Hash.of(listOf(only).map(loosePair), only);
  return args.length % 2
    ? argumentError('odd number of arguments for Hash')
    : Hash.of(slicesOf(args, 2) as Iterable<Pair>);
}

export const hashConstructors = (): Methods<unknown> => ({
  maybeBlock: {
    'new(0..1)': (_, block, ...fallback) => {
      if (block) checkArity(fallback.length, 0, 0, 'new');
      return Object.assign(written(new Hash()), {
        fallback: fallback[0],
        fallbackBlock: block?.$proc ? defaultProc(block) : block,
      });
    },
  },
  plain: {
    '[](0..)': (_, ...args) => written(hashFrom(args)),
    'try_convert(1)': (_, value) => (isHash(value) ? value : null),
  },
});
