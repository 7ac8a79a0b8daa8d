// MatchData's methods.

import { raise } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { int } from '../../values/coerce.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import type { Methods } from '../../values/method-lookup.js';
import { isInteger } from '../../values/numbers/numbers.js';
import { isString } from '../../values/safe-html.js';
import { arrayAt } from '../collections/indexing.js';
import { charCount, charIndex } from '../string/characters.js';
import type { MatchData } from './matching.js';
import { escapeRegexp, makeRegexp } from './patterns.js';

function existing(match: MatchData, key: unknown): unknown {
  const isOutside = !isString(key) && (int(key) < 0 || int(key) >= match.groups.length);
  return isOutside ? raise('IndexError', `index ${key} out of matches`) : key;
}

const offsets = (match: MatchData, key: unknown): (number | null)[] =>
  match.span(existing(match, key))?.map((unit) => charIndex(match.input, unit)) ?? [null, null];

const namedCaptures = (match: MatchData) =>
  Hash.of(Array.from(match.names.keys(), (name): Pair => [name, match.group(name)]));

export const matchMethods = (): Methods<MatchData> => ({
  plain: {
    '[](1..2)': (match, key, count) =>
      isString(key) || (isInteger(key) && count == null)
        ? match.group(key)
        : arrayAt(match.groups, key, count ?? undefined),
    'match(1)': (match, key) => match.group(existing(match, key)),
    'match_length(1)': (match, key) =>
      match.group(existing(match, key)) === null ? null : charCount(match.group(key) as string),
    'values_at(0..)': (match, ...keys) =>
      keys.flatMap((key) => (isString(key) ? [match.group(key)] : send(match.groups, 'values_at', [key]))),
    to_a: (match) => [...match.groups],
    'captures deconstruct': (match) => match.captures,
    named_captures: namedCaptures,
    'deconstruct_keys(1)': namedCaptures,
    names: (match) => [...match.names.keys()],
    pre_match: (match) => match.before,
    post_match: (match) => match.after,
    'offset(1)': offsets,
    'begin(1)': (match, key) => offsets(match, key)[0],
    'end(1)': (match, key) => offsets(match, key)[1],
    'size length': (match) => match.groups.length,
    string: (match) => match.input,
    regexp: ({ pattern }) => (typeof pattern === 'string' ? makeRegexp(escapeRegexp(pattern), '') : pattern),
  },
});
