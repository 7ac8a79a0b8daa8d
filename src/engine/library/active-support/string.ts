// The methods that Rails adds to core classes and that need no Rails.

import { charCount, sliceChars } from '../../base/code-points.js';
import { argumentError } from '../../base/errors.js';
import { respondsTo, send, sendByName } from '../../dispatch/send.js';
import { index } from '../../link/ruby/operations.js';
import { raw } from '../../render/output.js';
import { yieldTo } from '../../values/block.js';
import { int, nonNegative, str } from '../../values/coerce.js';
import { hashLike, isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { listOf, listOrEach } from '../../values/collections/iteration.js';
import { type HashLike, type Pair, pairsOf, sizeOf } from '../../values/collections/pairs.js';
import { equal } from '../../values/equality.js';
import { isPlainObject, isPromise } from '../../values/js-objects.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { isNumeric } from '../../values/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { join } from '../collections/array.js';
import { selectWhere } from '../collections/enumerable.js';
import { slicesOf } from '../collections/grouping.js';
import { copyHash, filterHash, update } from '../collections/hash.js';
import { cgiEscape } from '../standard/url-encoding.js';
import { substring } from '../string/search.js';
import { downcase } from '../string/string.js';
import { camelize, humanize, parameterize, pluralize, singularize, titleize, underscore } from './inflections.js';

export function isBlank(value: unknown): boolean {
  if (isString(value)) return /^\p{White_Space}*$/u.test(str(value));
  if (Array.isArray(value)) return value.length === 0;
  if (value instanceof Map || value instanceof Set) return value.size === 0;
  return isPlainObject(value) || isPromise(value) ? sizeOf(value as HashLike) === 0 : !truthy(value);
}

export function truncate(
  text: string,
  length: number,
  { omission = '...', separator }: Record<string, unknown>,
): string {
  if (charCount(text) <= length) return text;
  const room = length - charCount(str(omission));
  const stop = (separator == null ? null : send(text, 'rindex', [separator, room])) ?? room;
  return (substring(text, 0, stop) ?? '') + str(omission);
}

export const railsObjectMethods = (): Methods<unknown> => ({
  plain: {
    'blank?': isBlank,
    'present?': (self) => !isBlank(self),
    presence: (self) => (isBlank(self) ? null : self),
    'html_safe?': isNumeric,
    'in?(1)': (self, list) =>
      respondsTo(list, 'include?')
        ? send(list, 'include?', [self])
        : argumentError('The parameter passed to #in? must respond to #include?'),
  },
  maybeBlock: {
    'try(0..)': (self, block, name, ...args) => {
      if (self == null || name === undefined) return self == null ? null : yieldTo(block)(self);
      return respondsTo(self, str(name)) ? sendByName(self, name, args, block) : null;
    },
    'try!(1..)': (self, block, name, ...args) => (self == null ? null : sendByName(self, name, args, block)),
  },
});

export const railsStringMethods = (): Methods<string> => ({
  plain: {
    html_safe: raw,
    squish: (text) => text.replace(/\p{White_Space}+/gu, ' ').replace(/^ | $/g, ''),
    'truncate(1..2)': (text, length, keywords) =>
      truncate(text, int(length), options(keywords, 'omission', 'separator')),
    'truncate_words(1..2)': (text, count, keywords) => {
      const kept = new RegExp(`^(?:\\s*\\S+(?=\\s)){${nonNegative(count)}}`).exec(text);
      return kept ? kept[0] + str(options(keywords, 'omission').omission ?? '...') : text;
    },
    'titleize titlecase': titleize,
    'humanize(0..1)': (text, keywords) => humanize(text, options(keywords, 'capitalize').capitalize !== false),
    'parameterize(0..1)': (text, keywords) => {
      const { separator = '-', preserve_case } = options(keywords, 'separator', 'preserve_case');
      return truthy(preserve_case) ? parameterize(text, str(separator)) : downcase(parameterize(text, str(separator)));
    },
    'pluralize(0..1)': (text, count) => (equal(count, 1) ? text : pluralize(text)),
    singularize,
    underscore,
    'camelize camelcase(0..1)': (text, first) =>
      first === 'lower' ? camelize(text).replace(/^\w/, downcase) : camelize(text),
    dasherize: (text) => text.replaceAll('_', '-'),
    demodulize: (text) => text.split('::').at(-1),
    upcase_first: (text) => text.replace(/^./su, (first) => first.toUpperCase()),
    'starts_with?(1..)': (text, ...starts) => send(text, 'start_with?', starts),
    'ends_with?(1..)': (text, ...ends) => send(text, 'end_with?', ends),
    'exclude?(1)': (text, part) => !text.includes(str(part)),
    'first(0..1)': (text, count = 1) => sliceChars(text, 0, nonNegative(count, 'negative limit')),
    'last(0..1)': (text, count = 1) =>
      sliceChars(text, Math.max(0, charCount(text) - nonNegative(count, 'negative limit'))),
  },
});

export const railsEnumerableMethods = (): Methods<unknown> => ({
  plain: {
    'exclude?(1)': (self, item) => !truthy(send(self, 'include?', [item])),
    'pluck(1..)': (self, ...keys) =>
      listOf(self).map((row) => (keys.length > 1 ? keys.map((key) => index(row, key)) : index(row, keys[0]))),
    compact_blank: (self) => listOf(self).filter((item) => !isBlank(item)),
  },
  withBlock: {
    index_by: (self, block) => Hash.of(listOf(self).map((item): Pair => [block(item), item])),
    index_with: (self, block) => Hash.of(listOf(self).map((item): Pair => [item, block(item)])),
  },
  maybeBlock: { 'many?': (self, block) => (block ? selectWhere(self, block, true) : listOf(self)).length > 1 },
});

function groupsOf(list: unknown[], ...[size, filler = null]: unknown[]): unknown[] {
  if (int(size) <= 0) argumentError(`Group size must be a positive integer, was ${inspect(size)}`);
  return Array.from(slicesOf(list, size), (group) =>
    filler === false ? group : group.concat(Array(int(size) - group.length).fill(filler)),
  );
}

export const railsArrayMethods = (): Methods<unknown[]> => ({
  plain: {
    second: (list) => list[1],
    third: (list) => list[2],
    'excluding without(0..)': (list, ...others) => send(list, '-', [others.flat()]),
    'to_sentence(0..1)': (list, keywords) => {
      const given = options(keywords, 'words_connector', 'two_words_connector', 'last_word_connector');
      if (list.length < 3) return list.map(toS).join(toS(given.two_words_connector ?? ' and '));
      return (
        join(list.slice(0, -1), given.words_connector ?? ', ') +
        toS(given.last_word_connector ?? ', and ') +
        toS(list.at(-1))
      );
    },
  },
  maybeBlock: { 'in_groups_of(1..2)': listOrEach(groupsOf) },
});

function queryPairs(key: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => queryPairs(`${key}[]`, item));
  if (!isHash(value)) return [`${cgiEscape(key)}=${cgiEscape(toS(value))}`];
  const fields = pairsOf(value)
    .map(([name, item]) => queryPairs(key ? `${key}[${toS(name)}]` : toS(name), item).join('&'))
    .filter(Boolean);
  return key.includes('[]') ? fields : fields.sort();
}

function deepMerge(hash: HashLike, other: unknown): HashLike {
  return update(
    copyHash(hash),
    (_, old, fresh) => (isHash(old) && isHash(fresh) ? deepMerge(old, fresh) : fresh),
    other,
  );
}

export const railsHashMethods = (): Methods<HashLike> => ({
  plain: {
    'symbolize_keys deep_symbolize_keys with_indifferent_access': copyHash,
    stringify_keys: (hash) => Hash.of(pairsOf(hash).map(([key, value]): Pair => [toS(key), value])),
    'reverse_merge with_defaults(1)': (hash, other) => update(copyHash(hashLike(other)), undefined, hash),
    'deep_merge(1)': deepMerge,
    compact_blank: (hash) => filterHash(hash, (_, value) => !isBlank(value)),
    'to_query to_param': (hash) => queryPairs('', hash).join('&'),
  },
});
