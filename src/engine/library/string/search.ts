// The String methods that find a part of the text, by position, substring or pattern.

import { unitsAt } from '../../base/code-points.js';
import { checkArity, raise } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { linkMethod } from '../../dispatch/linked-calls.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { describeType, int, str } from '../../values/coerce.js';
import { enumeratorOf } from '../../values/collections/enumerator-value.js';
import { isHash, valueAt } from '../../values/collections/hash-access.js';
import { listOrEach } from '../../values/collections/iteration.js';
import { native } from '../../values/foreign/stand-ins.js';
import { allowedSize, countStep } from '../../values/growth.js';
import { isRegexp } from '../../values/js-objects.js';
import type { Methods } from '../../values/method-lookup.js';
import { isString } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { spanOf } from '../collections/indexing.js';
import { mapping } from '../collections/lazy-steps.js';
import { Range } from '../collections/range-value.js';
import { type MatchData, remember, rememberLater, search } from '../regexp/matching.js';
import { copyOf, makeRegexp, patternOf } from '../regexp/patterns.js';
import { charCount, charIndex, endsWith, hasSurrogates, sliceUnits, unitIndex } from './characters.js';
import { replaceText, splitAt, wordsOf } from './plain-text.js';

function asPattern(pattern: unknown): RegExp | string {
  if (isRegexp(pattern)) return pattern;
  return isString(native(pattern))
    ? str(pattern)
    : raise('TypeError', `wrong argument type ${describeType(pattern)} (expected Regexp)`);
}

/** The part that the arguments of `[]` name, in UTF-16 units. */
export function locate(text: string, key: unknown, extra?: unknown): [number, number] | null {
  if (isRegexp(key)) return remember(search(key, text))?.span(extra === undefined ? 0 : extra) ?? null;
  if (isString(native(key)) && extra === undefined) return search(str(key), text)?.span(0) ?? null;
  if (extra !== undefined) int(key);
  const size = charCount(text);
  const span = spanOf(size, key, extra);
  if (!span || (span[0] === size && extra === undefined && !(key instanceof Range))) return null;
  return size === text.length ? span : [unitIndex(text, span[0]), unitIndex(text, span[1])];
}

export function substring(text: string, key: unknown, extra?: unknown): string | null {
  const span = locate(text, key, extra);
  return span && sliceUnits(text, span[0], span[1]);
}

function nextMatch({ pattern, input, start, end }: MatchData): MatchData | null {
  countStep();
  return search(pattern, input, end > start ? end : end + unitsAt(input, end));
}

function* allMatches(pattern: RegExp | string, text: string): Iterable<MatchData> {
  for (let match = search(pattern, text); match; match = nextMatch(match)) yield match;
}

function expand(template: string, match: MatchData): string {
  return template.replace(/\\(?:k<(\w+)>|([\d&`'\\+]))/g, (_, name: string | undefined, sign: string) => {
    if (name) return match.group(name) ?? '';
    if (sign === '`') return match.before;
    if (sign === "'") return match.after;
    if (sign === '+') return match.captures.findLast((group) => group !== null) ?? '';
    if (match.names.size > 0 && sign > '0' && sign <= '9') return '';
    return sign === '\\' ? sign : (match.group(sign === '&' ? 0 : Number(sign)) ?? '');
  });
}

function replacer(replacement: unknown, block: Block | undefined): (match: MatchData) => string {
  if (replacement === undefined && block) return (match) => toS(block(match.text));
  if (isHash(replacement)) return (match) => toS(valueAt(replacement, match.text));
  if (replacement === undefined) checkArity(1, 2, 2);
  const template = str(replacement);
  return template.includes('\\') ? (match) => expand(template, match) : () => template;
}

function substitute(text: string, pattern: unknown, replace: (match: MatchData) => string, all: boolean): string {
  let result = '';
  let last: MatchData | null = null;
  for (let match = search(asPattern(pattern), text); match; match = nextMatch(match)) {
    result += text.slice(last?.end ?? 0, match.start) + replace(remember(match));
    last = match;
    if (!all) break;
  }
  return result + text.slice(remember(last)?.end ?? 0);
}

/** `gsub` with a text that means nothing to either language. */
function replaceAll(text: string, pattern: RegExp | string, by: string): string {
  rememberLater(() => [...allMatches(pattern, text)].at(-1) ?? null);
  return typeof pattern === 'string' ? replaceText(text, pattern, by) : text.replace(copyOf(pattern, 'g'), by);
}

function withoutEmptyEnd(fields: string[]): string[] {
  while (fields.length > 0 && fields[fields.length - 1] === '') fields.pop();
  return fields;
}

/** A possessive repeat has a group only once it is translated. */
const CAPTURING_GROUP = /\((?!\?(?:[:=!]|<[=!]))/;

/** Whether JavaScript's own methods find what Ruby's do: the pattern has no group, and each character is one unit. */
const isSimple = (pattern: RegExp, text: string) =>
  !patternOf(pattern).source.includes('(') &&
  !CAPTURING_GROUP.test(pattern.source) &&
  text.length < 10_000 &&
  !hasSurrogates(text);

const BLANKS = /[ \t-\r]+/;

export function split(text: string, separator?: unknown, limit: unknown = 0): string[] {
  const most = int(limit);
  if (Math.abs(most) >= 2 ** 31) raise('RangeError', `integer ${most} too big to convert to 'int'`);
  const onBlanks = separator == null || separator === ' ';
  if (most === 0 && text.length < LIMITS.items) {
    if (onBlanks) return wordsOf(text);
    if (typeof separator === 'string' && separator !== '') return withoutEmptyEnd(splitAt(text, separator));
    if (isRegexp(separator) && isSimple(separator, text)) return withoutEmptyEnd(text.split(copyOf(separator, '')));
  }
  const source = onBlanks && most !== 1 ? text.replace(/^[ \t-\r]+/, '') : text;
  const fields: string[] = [];
  let copied = 0;
  let count = 1;
  for (let match = search(onBlanks ? BLANKS : asPattern(separator), source); match; match = nextMatch(match)) {
    if (most > 0 && count >= most) break;
    if (match.end === copied) continue;
    allowedSize(fields.push(source.slice(copied, match.start)));
    if (match.groups.length > 1) allowedSize(fields.push(...match.captures.filter((group) => group !== null)));
    copied = match.end;
    count++;
  }
  if (text !== '') fields.push(source.slice(copied));
  return most === 0 ? withoutEmptyEnd(fields) : fields;
}

function lastMatchOf(pattern: RegExp | string, text: string, from: number): MatchData | null {
  for (let start = from; start >= 0; start--) {
    const match = search(pattern, text, start, true);
    if (match) return match;
  }
  return null;
}

/** A character offset, which may count from the end, in UTF-16 units; -1 when it is before the start. */
export function offsetIn(text: string, offset: unknown): number {
  if (offset === 0) return 0;
  const size = charCount(text);
  const at = int(offset) < 0 ? int(offset) + size : int(offset);
  return at < 0 ? -1 : unitIndex(text, at) + Math.max(0, at - size);
}

const noted = (pattern: unknown, match: MatchData | null) => (isRegexp(pattern) ? remember(match) : match);
const positionOf = (match: MatchData | null) => match && charIndex(match.input, match.start);
const asRegexp = (pattern: unknown) => (isRegexp(pattern) ? pattern : makeRegexp(str(asPattern(pattern)), ''));

const matchPosition = linkMethod('=~', 1, false);

export const stringSearchMethods = (): Methods<string> => ({
  plain: {
    '[] slice(1..2)': substring,
    'include?(1)': (text, part) => text.includes(str(part)),
    'start_with?(0..)': (text, ...starts) =>
      starts.some((start) => (isRegexp(start) ? remember(search(start, text, 0, true)) : text.startsWith(str(start)))),
    'end_with?(0..)': (text, ...ends) => ends.some((end) => endsWith(text, str(end))),
    'index(1..2)': (text, part, from = 0) =>
      positionOf(noted(part, search(asPattern(part), text, offsetIn(text, from)))),
    'rindex(1..2)': (text, part, from = text.length) =>
      positionOf(noted(part, lastMatchOf(asPattern(part), text, Math.min(text.length, offsetIn(text, from))))),
    'partition(1)': (text, part) => {
      const match = noted(part, search(asPattern(part), text));
      return match ? [match.before, match.text, match.after] : [text, '', ''];
    },
    'rpartition(1)': (text, part) => {
      const match = noted(part, lastMatchOf(asPattern(part), text, text.length));
      return match ? [match.before, match.text, match.after] : ['', '', text];
    },
    '=~(1)': (text, pattern) =>
      isString(pattern)
        ? raise('TypeError', 'wrong argument type String (expected Regexp)')
        : matchPosition(pattern, text),
    'match?(1..2)': (text, pattern, from = 0) => search(asRegexp(pattern), text, offsetIn(text, from)) !== null,
  },
  maybeBlock: {
    'match(1..2)': (text, block, pattern, from = 0) => send(asRegexp(pattern), 'match', [text, from], block),
    'split(0..2)': listOrEach(split),
    'sub(1..2)': (text, block, pattern, by) => {
      if (typeof pattern !== 'string' || typeof by !== 'string' || by.includes('\\'))
        return substitute(text, pattern, replacer(by, block), false);
      const match = remember(search(pattern, text));
      return match ? match.before + by + match.after : text;
    },
    'gsub(1..2)': (text, block, pattern, by) => {
      const isPlain = typeof by === 'string' && !/[\\$]/.test(by) && text.length < 10_000 && !hasSurrogates(text);
      if (isPlain) return replaceAll(text, asPattern(pattern), by);
      const run = (later?: Block) => substitute(text, pattern, replacer(by, later), true);
      if (block || by !== undefined) return run(block);
      return enumeratorOf(
        [text, 'gsub', [pattern]],
        () => mapping(allMatches(asPattern(pattern), text), (match) => remember(match as MatchData).text),
        run,
      );
    },
    'scan(1)': (text, block, pattern) => {
      if (!block && isRegexp(pattern) && isSimple(pattern, text)) {
        rememberLater(() => [...allMatches(pattern, text)].at(-1) ?? null);
        return text.match(copyOf(pattern, 'g')) ?? [];
      }
      remember(null);
      const found: unknown[] = [];
      for (let match = search(asPattern(pattern), text); match; match = nextMatch(match)) {
        const { captures } = remember(match);
        const item = captures.length > 0 ? captures : match.text;
        if (block) block(item);
        else allowedSize(found.push(item));
        remember(match);
      }
      return block ? text : found;
    },
  },
});
