// String's methods, but for those that search, see bytes or change the string.

import { compareStrings } from '../../base/code-points.js';
import { argumentError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { toBlock } from '../../dispatch/to-block.js';
import { int, nonNegative, str } from '../../values/coerce.js';
import { listOrEach } from '../../values/collections/iteration.js';
import { native } from '../../values/foreign/stand-ins.js';
import { allowedSize } from '../../values/growth.js';
import { popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { radix, readFloat, readInteger, readRational } from '../numbers/parsing.js';
import { charTest, isNegated, listedChars } from './character-sets.js';
import { charCount, charsOf, graphemesOf, sliceChars } from './characters.js';
import { formatWith } from './format.js';
import { caseMapping, downcase, foldCase } from './letter-case.js';
import { replaceText } from './plain-text.js';
import { stringsBetween, successor } from './succession.js';

const isBlankCode = (code: number) => code === 32 || (code >= 9 && code <= 13) || code === 0;

function stripStart(text: string): string {
  let start = 0;
  while (isBlankCode(text.charCodeAt(start))) start++;
  return text.slice(start);
}

function stripEnd(text: string): string {
  let end = text.length;
  while (isBlankCode(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

function withoutLineEnds(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end -= text[end - 2] === '\r' ? 2 : 1;
  return text.slice(0, end);
}

function chomp(text: string, suffix: unknown = '\n'): string {
  const end = suffix === null ? '' : str(suffix);
  if (suffix === '') return withoutLineEnds(text);
  if (end === '\n') return text.replace(/(?:\r?\n|\r)$/, '');
  return text.endsWith(end) ? text.slice(0, text.length - end.length) : text;
}

function padding(count: number, filler: unknown = ' '): string {
  const pad = str(filler);
  if (pad === '') argumentError('zero width padding');
  if (pad.length === 1) return pad.repeat(Math.max(0, count));
  return count > 0 ? sliceChars(pad.repeat(Math.ceil(count / charCount(pad))), 0, count) : '';
}

const isOneChar = (set: unknown): set is string => typeof set === 'string' && set.length === 1 && set < '\ud800';

const translator = (squeezes: boolean) => (text: string, from: unknown, to: unknown) => {
  if (!squeezes && isOneChar(from) && isOneChar(to)) return replaceText(text, from, to);
  const targets = listedChars(str(to));
  const isListed = charTest([from]);
  const sources = isNegated(str(from)) ? [] : listedChars(str(from));
  let previous: string | undefined;
  let result = '';
  for (const char of charsOf(text)) {
    const next = isListed(char) ? (targets[sources.lastIndexOf(char)] ?? targets.at(-1) ?? '') : undefined;
    if (!squeezes || next === undefined || next !== previous) result += next ?? char;
    previous = next;
  }
  return result;
};

function lines(text: string, ...args: unknown[]): string[] {
  const chomps = truthy(popOptions(args, 'chomp').chomp);
  if (args[0] === null) return [text];
  const separator = str(args[0] ?? '\n');
  const pieces = text.split(separator === '' ? /(?<=\n\n)\n*(?!\n)/ : separator, LIMITS.items + 1);
  allowedSize(pieces.length);
  const last = pieces.pop() as string;
  const trim = (line: string) => {
    if (separator === '') return line.slice(0, -2);
    return separator === '\n' ? line.replace(/\r$/, '') : line;
  };
  return [...pieces.map((line) => (chomps ? trim(line) : line + separator)), ...(last ? [last] : [])];
}

const codepoints = (text: string) => charsOf(text).map((char) => char.codePointAt(0));

const normalize = (text: string, form: unknown = 'nfc') =>
  /^nfk?[cd]$/.test(toS(form))
    ? text.normalize(str(form).toUpperCase())
    : argumentError(`Invalid normalization form ${toS(form)}.`);
const asciiLower = (text: string) => text.replace(/[A-Z]+/g, downcase);

export const stringMethods = (): Methods<string> => ({
  plain: {
    '+(1)': (text, other) => text + str(other),
    '*(1)': (text, times) => {
      const count = nonNegative(times, 'negative argument');
      return text.length * count >= 2 ** 63
        ? argumentError('argument too big')
        : text.repeat(text && count ? count : 0);
    },
    '%(1)': formatWith,
    '+@ -@ to_s to_str to_sym intern id2name': (text) => text,
    to_proc: toBlock,
    'size length': charCount,
    'empty?': (text) => text === '',
    'upcase(0..2)': caseMapping('upcase'),
    'downcase(0..2)': caseMapping('downcase'),
    'capitalize(0..2)': caseMapping('capitalize'),
    'swapcase(0..2)': caseMapping('swapcase'),
    'casecmp(1)': (text, other) =>
      isString(native(other)) ? compareStrings(asciiLower(text), asciiLower(str(other))) : null,
    'casecmp?(1)': (text, other) => (isString(native(other)) ? foldCase(text) === foldCase(str(other)) : null),
    strip: (text) => stripStart(stripEnd(text)),
    lstrip: stripStart,
    rstrip: stripEnd,
    'chomp(0..1)': chomp,
    chop: (text) => (text.endsWith('\r\n') ? text.slice(0, -2) : sliceChars(text, 0, -1)),
    chr: (text) => sliceChars(text, 0, 1),
    ord: (text) => text.codePointAt(0) ?? argumentError('empty string'),
    reverse: (text) => charsOf(text).reverse().join(''),
    'delete_prefix(1)': (text, prefix) => (text.startsWith(str(prefix)) ? text.slice(str(prefix).length) : text),
    'delete_suffix(1)': (text, suffix) =>
      text.endsWith(str(suffix)) ? text.slice(0, text.length - str(suffix).length) : text,
    'ljust(1..2)': (text, width, pad) => text + padding(int(width) - charCount(text), pad),
    'rjust(1..2)': (text, width, pad) => padding(int(width) - charCount(text), pad) + text,
    'center(1..2)': (text, width, pad) => {
      const half = (int(width) - charCount(text)) / 2;
      return padding(Math.floor(half), pad) + text + padding(Math.ceil(half), pad);
    },
    'tr(2)': translator(false),
    'tr_s(2)': translator(true),
    'count(1..)': (text, ...sets) => charsOf(text).filter(charTest(sets)).length,
    'delete(1..)': (text, ...sets) => {
      if (sets.length === 1 && isOneChar(sets[0])) return replaceText(text, sets[0], '');
      const isListed = charTest(sets);
      return charsOf(text)
        .filter((char) => !isListed(char))
        .join('');
    },
    'squeeze(0..)': (text, ...sets) => {
      const isListed = charTest(sets);
      return text.replace(/(.)\1+/gsu, (run, char) => (isListed(char) ? char : run));
    },
    'succ next': successor,
    'to_i(0..1)': (text, base = 10) => readInteger(text, radix(int(base) || 10), base === 0).value,
    hex: (text) => readInteger(text, 16, false).value,
    oct: (text) => readInteger(text, 8, true).value,
    to_f: readFloat,
    to_r: readRational,
    'unicode_normalize(0..1)': normalize,
    'unicode_normalized?(0..1)': (text, form) => normalize(text, form) === text,
  },
  maybeBlock: {
    chars: listOrEach((text) => charsOf(text)),
    codepoints: listOrEach(codepoints),
    grapheme_clusters: listOrEach(graphemesOf),
    'lines(0..2)': listOrEach(lines),
  },
  sequences: {
    each_char: (text) => text,
    each_codepoint: codepoints,
    each_grapheme_cluster: graphemesOf,
    'each_line(0..2)': lines,
    'upto(1..2)': (text, to, excludesEnd) => stringsBetween(text, str(to), truthy(excludesEnd)),
  },
});

export const stringConstructors = (): Methods<unknown> => ({
  plain: {
    'try_convert(1)': (_, value) => (isString(native(value)) ? value : null),
    'new(0..2)': (_, ...args) => (popOptions(args, 'capacity', 'encoding') && args.length > 0 ? str(args[0]) : ''),
  },
});
