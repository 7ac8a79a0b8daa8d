// Rails's helpers that lay out, mark and cut longer text.

import { raise } from '../base/errors.js';
import { escapeMarkup } from '../base/escape-markup.js';
import { LIMITS } from '../base/limits.js';
import { send } from '../dispatch/send.js';
import { isBlank } from '../library/active-support/object.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { splat } from '../library/collections/splat.js';
import { search } from '../library/regexp/matching.js';
import { escapeRegexp, makeRegexp } from '../library/regexp/patterns.js';
import { charsOf } from '../library/string/characters.js';
import { split } from '../library/string/search.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { int, str } from '../values/coerce.js';
import { listOf } from '../values/collections/iteration.js';
import { native } from '../values/foreign/stand-ins.js';
import { isRegexp } from '../values/js-objects.js';
import { options } from '../values/keywords.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { connectorsOf, sentenceOf } from './i18n/translate.js';
import { element, joinHtml } from './markup.js';
import { sanitize } from './sanitize.js';

const BETWEEN_PARAGRAPHS = /\n\n+/;

function simpleFormat(view: ViewContext, text: unknown, html?: unknown, keywords?: unknown): SafeHtml {
  const given = options(keywords, 'sanitize', 'sanitize_options', 'wrapper_tag');
  const clean = given.sanitize === false ? text : sanitize(view, text, given.sanitize_options);
  const paragraphs = isBlank(clean) ? [''] : split(toS(clean).replace(/\r\n?/g, '\n'), BETWEEN_PARAGRAPHS);
  const wrapped = paragraphs.map((part) =>
    element(given.wrapper_tag ?? 'p', part.replace(/([^\n]\n)(?=[^\n])/g, '$1<br />'), html),
  );
  return joinHtml(wrapped, '\n\n');
}

/** Undefined if every phrase is longer than the text. A search takes time in step with the two lengths multiplied. */
function patternFor(given: unknown[], text: string): RegExp | undefined {
  const phrases = given.filter((phrase) => isRegexp(phrase) || toS(phrase).length <= text.length);
  if (
    phrases
      .filter((phrase) => !isRegexp(phrase))
      .map(toS)
      .join('').length > LIMITS.phrases
  )
    raise('RangeError', `the phrases to look for have over ${LIMITS.phrases} characters`);
  const sources = phrases.map((phrase) => (isRegexp(phrase) ? toS(native(phrase)) : escapeRegexp(toS(phrase))));
  return phrases.length > 0 ? makeRegexp(sources.join('|'), 'i') : undefined;
}

function highlight(
  view: ViewContext,
  block: Block | undefined,
  text: unknown,
  phrases: unknown,
  keywords?: unknown,
): SafeHtml {
  const { sanitize: cleans, highlighter = '<mark>\\1</mark>' } = options(keywords, 'sanitize', 'highlighter');
  const html = toS(cleans === false ? text : sanitize(view, text));
  const pattern = isBlank(html) || isBlank(phrases) ? undefined : patternFor(splat(phrases), html);
  if (!pattern) return new SafeHtml(html);
  const mark = (found: string) =>
    block ? toS(view.render.capture(block, [found])) : toS(highlighter).replace(/\\[01]/g, () => found);
  return new SafeHtml(
    html.replace(/<[^>]*|[^<]+?(?=<|$)/gs, (part) => {
      const [, end = '', rest = ''] = /^(>?)(.*)/s.exec(part) ?? [];
      return part[0] === '<' ? part : end + send(rest, 'gsub', [pattern], mark);
    }),
  );
}

function excerpt(_: ViewContext, given: unknown, phrase: unknown, keywords?: unknown): string | null {
  const { radius = 100, omission = '...', separator = '' } = options(keywords, 'radius', 'omission', 'separator');
  if (given == null || phrase == null) return null;
  const [text, between] = [toS(given), toS(separator)];
  const pattern = patternFor([phrase], text);
  if (!pattern) return null;
  const found = between ? split(text, between).find((part) => search(pattern, part)) : undefined;
  const match = search(found ?? pattern, text);
  if (!match) return null;
  const [before, after] = [match.before, match.after].map((side) =>
    between ? split(side, between).filter(Boolean) : charsOf(side),
  ) as [string[], string[]];
  const count = int(radius);
  const kept = [
    before.slice(Math.max(0, before.length - count)).join(between),
    match.text,
    after.slice(0, count).join(between),
  ];
  const cut = (side: string[]) => (side.length > count ? toS(omission) : '');
  return cut(before) + kept.join(between).trim() + cut(after);
}

function wordWrap(_: ViewContext, text: unknown, keywords?: unknown): string {
  const { line_width = 80, break_sequence = '\n' } = options(keywords, 'line_width', 'break_sequence');
  const lines = new RegExp(`(.{1,${int(line_width)}})(?:[^\\S\\n]+\\n?|\\n*$|\\n)|\\n`, 'gu');
  const end = toS(break_sequence);
  const wrapped = str(text).replace(lines, (_all, line = '') => line + end);
  return wrapped.endsWith(end) ? wrapped.slice(0, wrapped.length - end.length) : wrapped;
}

export const proseHelpers = (): HelperTable => ({
  maybeBlock: { 'highlight(2..3)': highlight },
  plain: {
    'simple_format(1..3)': simpleFormat,
    'excerpt(2..3)': excerpt,
    'word_wrap(1..2)': wordWrap,
    'to_sentence(1..2)': (_, list, keywords) =>
      new SafeHtml(sentenceOf(listOf(list).map(htmlOf), connectorsOf(keywords), htmlOf)),
    'current_cycle(0..1)': ({ render }, name = 'default') => {
      const state = render.cycles?.get(name);
      return state && toS(state.values[(state.turn - 1) % state.values.length]);
    },
    'escape_once html_escape_once(1)': (_, text) =>
      new SafeHtml(toS(text).replace(/["'<>]|&(?!(?:[a-z]+|#\d+|#x[\da-f]+);)/gi, (char) => escapeMarkup(char))),
  },
});
