// What Rails adds to String.

import { afterLast } from '../../base/text-ends.js';
import { send } from '../../dispatch/send.js';
import { int, nonNegative, str } from '../../values/coerce.js';
import { equal } from '../../values/equality.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { charCount, hasSurrogates, sliceChars } from '../string/characters.js';
import { downcase } from '../string/letter-case.js';
import { replaceText } from '../string/plain-text.js';
import { camelize, humanize, pluralize, singularize, tableize, titleize, underscore } from './inflections.js';
import { raw } from './output-safety.js';

export function truncate(
  text: string,
  length: number,
  { omission = '...', separator }: Record<string, unknown>,
): string {
  if (text.length <= length || charCount(text) <= length) return text;
  const room = length - charCount(str(omission));
  if (room >= 0 && !hasSurrogates(text) && (separator == null || typeof separator === 'string')) {
    const at = separator == null ? room : text.lastIndexOf(separator, room);
    return text.slice(0, at < 0 ? room : at) + str(omission);
  }
  const stop = (separator == null ? null : send(text, 'rindex', [separator, room])) ?? room;
  return (int(stop) < 0 ? '' : sliceChars(text, 0, int(stop))) + str(omission);
}

function truncateWords(text: string, count: unknown, keywords?: unknown): string {
  const { omission = '...', separator } = options(keywords, 'omission', 'separator');
  if (separator == null) {
    const kept = new RegExp(`^(?:\\s*\\S+(?=\\s)){${nonNegative(count)}}`).exec(text);
    return kept ? kept[0] + str(omission ?? '...') : text;
  }
  let [kept, between, rest] = ['', '', text];
  for (let left = nonNegative(count); left > 0; left--) {
    const [word = '', next = '', after = ''] = send(rest, 'partition', [separator]) as string[];
    if (next === '') return text;
    [kept, between, rest] = [kept + between + word, next, after];
  }
  return kept + str(omission ?? '...');
}

const keepsId = ({ keep_id_suffix }: Record<string, unknown>, text: string) =>
  truthy(keep_id_suffix) && /[^_]_id$/.test(text);

export const railsStringMethods = (): Methods<string> => ({
  plain: {
    html_safe: { gives: 'raw', run: raw },
    squish: (text) => text.replace(/\p{White_Space}+/gu, ' ').replace(/^ | $/g, ''),
    'truncate(1..2)': (text, length, keywords) =>
      truncate(text, int(length), options(keywords, 'omission', 'separator')),
    'truncate_words(1..2)': truncateWords,
    'at(1)': (text, position) => send(text, '[]', [position]),
    'titleize titlecase(0..1)': (text, keywords) =>
      titleize(text) +
      (keywords !== undefined && keepsId(options(keywords, 'keep_id_suffix'), underscore(text)) ? ' Id' : ''),
    'humanize(0..1)': (text, keywords) => {
      if (keywords === undefined) return humanize(text);
      const given = options(keywords, 'capitalize', 'keep_id_suffix');
      return humanize(text, given.capitalize !== false) + (keepsId(given, text) ? ' id' : '');
    },
    'pluralize(0..1)': {
      run: (text, count) => (equal(count, 1) ? text : pluralize(text)),
      ofLiteral: (text: string) => {
        const plural = pluralize(text);
        return (count) => (equal(count, 1) ? text : plural);
      },
    },
    singularize,
    underscore,
    'camelize camelcase(0..1)': (text, first) =>
      first === 'lower' ? camelize(text).replace(/^\w/, downcase) : camelize(text),
    classify: (text) => camelize(singularize(afterLast(text, '.'))),
    tableize,
    dasherize: (text) => replaceText(text, '_', '-'),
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
