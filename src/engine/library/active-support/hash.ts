// What Rails adds to Hash.

import type { Block } from '../../values/block.js';
import { hashLike, isHash } from '../../values/collections/hash-access.js';
import { type HashLike, pairsOf } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import { asNested } from '../../values/foreign/lists.js';
import { isRow } from '../../values/foreign/rows.js';
import type { Methods } from '../../values/method-lookup.js';
import { toS } from '../../values/text.js';
import { copyHash, filterHash, mapKeys, update } from '../collections/hash.js';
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

export const railsHashMethods = (): Methods<HashLike> => ({
  plain: {
    'symbolize_keys deep_symbolize_keys with_indifferent_access': (hash) => written(copyHash(hash)),
    stringify_keys: (hash) => mapKeys(hash, toS),
    'reverse_merge with_defaults(1)': (hash, other) => update(written(copyHash(hashLike(other))), undefined, hash),
    compact_blank: (hash) => filterHash(hash, (_, value) => !isBlank(value)),
    'to_query(0..1)': { gives: 'encoded', run: toQuery },
    to_param: (hash) => (isRow(hash) ? toParam(hash) : toQuery(hash)),
  },
  maybeBlock: { 'deep_merge(1)': (hash, block, other) => written(deepMerge(hash, block, other)) },
});
