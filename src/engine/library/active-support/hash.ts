// What Rails adds to Hash.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { hashLike, isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { type HashLike, type Pair, pairsOf } from '../../values/collections/pairs.js';
import { isWrittenHash, written } from '../../values/collections/written.js';
import { asNested } from '../../values/foreign/lists.js';
import { isRow } from '../../values/foreign/rows.js';
import type { Methods } from '../../values/method-lookup.js';
import { inspectSymbol, toS } from '../../values/text.js';
import { copyHash, filterHash, mapKeys, refill, update } from '../collections/hash.js';
import { cgiEscape } from '../standard/url-encoding.js';
import { isBlank } from './object.js';
import { toParam } from './to-param.js';

function queryPairs(key: string, value: unknown): string[] {
  const list = asNested(value);
  if (list) return list.flatMap((item) => queryPairs(`${key}[]`, item));
  if (!isHash(value)) return [`${cgiEscape(key)}=${cgiEscape(toS(value))}`];
  const fields = pairsOf(value)
    .map(([name, item]) => queryPairs(key ? `${key}[${toS(name)}]` : toS(name), item).join('&'))
    .filter(Boolean);
  return key.includes('[]') ? fields : fields.sort();
}

export const toQuery = (hash: HashLike, namespace?: unknown): string => queryPairs(toS(namespace), hash).join('&');

function deepMerge(hash: HashLike, block: Block | undefined, other: unknown): HashLike {
  const choose = (key: unknown, old: unknown, fresh: unknown) => {
    if (isHash(old) && isHash(fresh)) return deepMerge(old, block, fresh);
    return block ? block(key, old, fresh) : fresh;
  };
  return update(copyHash(hash), choose, other);
}

/** A copy of nested Hashes and Arrays, with each key and each value at the end changed. A row is such a value. */
function deeply(value: unknown, key: Block, leaf: Block): unknown {
  if (Array.isArray(value)) return value.map((item) => (isRow(item) ? leaf(item) : deeply(item, key, leaf)));
  if (!isHash(value)) return leaf(value);
  const pairs = pairsOf(value).map(
    ([name, item]): Pair => [key(name), isRow(item) ? leaf(item) : deeply(item, key, leaf)],
  );
  // A copy of a visitor's Hash must not pass for one that the view wrote.
  return Object.assign(Hash.of(pairs, value), { isData: !isWrittenHash(value) });
}

const same = (value: unknown) => value;

function assertValidKeys(hash: HashLike, ...given: unknown[]): HashLike {
  const valid = given.flat();
  const [unknown] = pairsOf(hash).find(([key]) => !valid.includes(key)) ?? [];
  const show = (key: unknown) => inspectSymbol(toS(key));
  return unknown === undefined
    ? hash
    : argumentError(`Unknown key: ${show(unknown)}. Valid keys are: ${valid.map(show).join(', ')}`);
}

/** Leaves the receiver with what one method gives, and gives what the other does. */
const splitting =
  (kept: string, given: string) =>
  (hash: HashLike, ...keys: unknown[]) => {
    const [rest, result] = [kept, given].map((name) => send(hash, name, keys));
    refill(hash, rest);
    return result;
  };

const WITH_BANG = words(`symbolize_keys deep_symbolize_keys stringify_keys deep_stringify_keys deep_transform_keys
  deep_transform_values reverse_merge with_defaults compact_blank deep_merge except`);

const inPlace =
  (name: string) =>
  (hash: HashLike, block: Block | undefined, ...args: unknown[]) =>
    refill(hash, send(hash, name, args, block));

export const railsHashMethods = (): Methods<HashLike> => ({
  plain: {
    'symbolize_keys deep_symbolize_keys with_indifferent_access to_options': (hash) => written(copyHash(hash)),
    stringify_keys: (hash) => mapKeys(hash, toS),
    deep_stringify_keys: (hash) => deeply(hash, toS, same),
    'reverse_merge with_defaults(1)': (hash, other) => update(written(copyHash(hashLike(other))), undefined, hash),
    compact_blank: (hash) => filterHash(hash, (_, value) => !isBlank(value)),
    'without excluding(0..)': (hash, ...keys) => send(hash, 'except', keys.flat()),
    'assert_valid_keys(0..)': assertValidKeys,
    'extract!(0..)': splitting('except', 'slice'),
    'slice!(0..)': splitting('slice', 'except'),
    'to_query(0..1)': { gives: 'encoded', run: toQuery },
    to_param: (hash) => (isRow(hash) ? toParam(hash) : toQuery(hash)),
  },
  withBlock: {
    deep_transform_keys: (hash, block) => deeply(hash, block, same),
    deep_transform_values: (hash, block) => deeply(hash, same, block),
  },
  maybeBlock: {
    'deep_merge(1)': (hash, block, other) => written(deepMerge(hash, block, other)),
    'reverse_update(1)': inPlace('reverse_merge'),
    ...Object.fromEntries(WITH_BANG.map((name) => [`${name}!(0..)`, inPlace(name)])),
  },
});

export const deepCopyMethods = (): Methods<unknown> => ({ plain: { deep_dup: (value) => deeply(value, same, same) } });
