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
import { splitAt } from '../library/string/plain-text.js';
import { split } from '../library/string/search.js';
import type { Data } from '../render/data.js';
import { argumentsFrom, isFixed, readerOf, type SpecialForm } from '../render/special-form.js';
import { type HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { int, str } from '../values/coerce.js';
import { listOf } from '../values/collections/iteration.js';
import { native } from '../values/foreign/stand-ins.js';
import { isRegexp } from '../values/js-objects.js';
import { options } from '../values/keywords.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { connectorsOf, sentenceOf } from './i18n/translate.js';
import { element } from './markup.js';
import { sanitize } from './sanitize.js';

const formatOptions = (keywords: unknown) => options(keywords, 'sanitize', 'sanitize_options', 'wrapper_tag');

function simpleFormat(view: ViewContext, text: unknown, html?: unknown, keywords?: unknown): SafeHtml {
  const given = formatOptions(keywords);
  return paragraphsOf(view, text, given, wrapperOf(given, html));
}

/** The tags around each paragraph. */
function wrapperOf({ wrapper_tag }: Data, html: unknown): [start: string, end: string] {
  if (wrapper_tag == null && html == null) return ['<p>', '</p>'];
  const empty = element(wrapper_tag ?? 'p', '', html).html;
  const middle = empty.lastIndexOf('</');
  return [empty.slice(0, middle), empty.slice(middle)];
}

function paragraphsOf(view: ViewContext, text: unknown, given: Data, [start, end]: [string, string]): SafeHtml {
  const clean = given.sanitize === false ? text : sanitize(view, text, given.sanitize_options);
  const whole = isBlank(clean) ? '' : toS(clean);
  if (!whole.includes('\n') && !whole.includes('\r')) return new SafeHtml(start + whole + end);
  const paragraphs = splitAt(whole.includes('\r') ? whole.replace(/\r\n?/g, '\n') : whole, '\n\n');
  let html = '';
  for (const [index, piece] of paragraphs.entries()) {
    // Of a longer run of line ends, the rest is at the start of the next piece.
    const part = index > 0 && piece[0] === '\n' ? piece.slice(1) : piece;
    if (index > 0 && part === '') continue;
    html += (index > 0 ? '\n\n' : '') + start + withBreaks(part) + end;
  }
  return new SafeHtml(html);
}

/** A line end between two lines is also a break. */
function withBreaks(paragraph: string): string {
  let html = '';
  let copied = 0;
  for (let at = paragraph.indexOf('\n', 1); at > 0 && at < paragraph.length - 1; at = paragraph.indexOf('\n', at + 1)) {
    html += `${paragraph.slice(copied, at + 1)}<br />`;
    copied = at + 1;
  }
  return html + paragraph.slice(copied);
}

const simpleFormatForm: SpecialForm = ({ template, parts: [text, ...rest], hasBlock }) => {
  if (!text || hasBlock || !rest.every(isFixed)) return undefined;
  const [read, [html, keywords]] = [readerOf(text), argumentsFrom(rest, [])];
  let given: Data | undefined;
  let wrapper: [string, string] | undefined;
  return (render, _, leaves) => {
    given ??= formatOptions(keywords);
    wrapper ??= wrapperOf(given, html);
    return paragraphsOf(new ViewContext(render, template), read(leaves), given, wrapper);
  };
};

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
  return cut(before) + kept.filter(Boolean).join(between).trim() + cut(after);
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
    'simple_format(1..3)': { form: simpleFormatForm, run: simpleFormat },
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
