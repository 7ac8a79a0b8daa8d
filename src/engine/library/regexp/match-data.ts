// MatchData's methods.

import { raise } from '../../base/errors.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import type { Methods } from '../../values/method-lookup.js';
import { isInteger } from '../../values/numbers.js';
import { isString } from '../../values/safe-html.js';
import { arrayAt } from '../collections/indexing.js';
import { charCount, charIndex } from '../string/characters.js';
import type { MatchData } from './matching.js';
import { escapeRegexp, makeRegexp } from './patterns.js';

function offsets(match: MatchData, key: unknown): (number | null)[] {
  if (isInteger(key) && (key < 0 || key >= match.groups.length)) raise('IndexError', `index ${key} out of matches`);
  return match.span(key)?.map((unit) => charIndex(match.input, unit)) ?? [null, null];
}

const namedCaptures = (match: MatchData) =>
  Hash.of(Array.from(match.names.keys(), (name): Pair => [name, match.group(name)]));

export const matchMethods = (): Methods<MatchData> => ({
  plain: {
    '[](1..2)': (match, key, count) => (isString(key) ? match.group(key) : arrayAt(match.groups, key, count)),
    'match(1)': (match, key) => match.group(key),
    'match_length(1)': (match, key) => (match.group(key) === null ? null : charCount(match.group(key) as string)),
    'values_at(0..)': (match, ...keys) => keys.map((key) => match.group(key)),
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
