// The steps of pattern matching.

import { raise } from '../../base/errors.js';
import { Instance } from '../../dispatch/objects/instance.js';
import { Struct } from '../../library/collections/struct-value.js';
import { hasKey, isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { asNested } from '../../values/foreign/lists.js';
import { brief } from '../../values/text.js';

/** What an array pattern matches against, or null. */
export function deconstruct(value: unknown): unknown {
  const own = value instanceof Instance ? value.ask('deconstruct') : undefined;
  return own ?? (value instanceof Struct ? value.values : (asNested(value) ?? null));
}

/** What a hash pattern matches against, or null. */
export function deconstructKeys(value: unknown): unknown {
  const own = value instanceof Instance ? value.ask('deconstruct_keys', [null]) : undefined;
  if (own !== undefined) return own;
  if (value instanceof Struct) return Hash.of(value.pairs);
  return isHash(value) ? value : null;
}

export function noPattern(value: unknown, wantsKeys: string[]): never {
  const lacksKey = isHash(value) && wantsKeys.some((key) => !hasKey(value, key));
  return raise(lacksKey ? 'NoMatchingPatternKeyError' : 'NoMatchingPatternError', brief(value));
}
