// What each kind of tag means, and which white space goes with it, in Erubis, ERB and EJS.

import type { SourceFile } from '../base/positions.js';
import type { EjsOptions, TrimMode } from './options.js';
import { blanksBefore, isLineStart, LINE_REST, matchAt, newlinesOf, type Segment, textSegment } from './segments.js';
import { delimitersOf, findTags, refuseUnclosed, type Tag } from './tags.js';

export function expression({ sign, code, codeStart }: Tag, escapes: boolean): Segment[] {
  if (sign.length > 3) return [];
  if (sign === '===') return [{ kind: 'debug', value: code, start: codeStart }];
  const isEscaped = (sign === '=') === escapes;
  return [{ kind: isEscaped ? 'escaped' : 'raw', value: code, start: codeStart }];
}

/** A comment leaves its line ends, so that generated source keeps its line numbers. */
const statement = ({ sign, code, codeStart }: Tag): Segment => ({
  kind: 'statement',
  value: sign === '#' ? newlinesOf(code) : code,
  start: codeStart,
});

const between = (source: string, start: number, end: number) => textSegment(source.slice(start, end), start);

export function* erubisSegments(
  origin: SourceFile,
  pattern: string,
  trim: boolean | 'simplify',
  escapes: boolean,
): Iterable<Segment> {
  const { source } = origin;
  const [open, close] = delimitersOf(pattern);
  let copied = 0;
  for (const tag of findTags(source, { open, close, signs: '=+|[-#%]?', endSigns: '[-=]?' }, refuseUnclosed(origin))) {
    const blanks = blanksBefore(source, tag.start, copied);
    const startsLine = trim !== 'simplify' && isLineStart(source, blanks);
    const indent = between(source, startsLine ? blanks : tag.start, tag.start);
    const lineRest = textSegment(trim === 'simplify' ? '' : matchAt(LINE_REST, source, tag.end), tag.end);
    yield between(source, copied, indent.start);
    copied = tag.end + lineRest.value.length;
    if (tag.sign[0] === '=') {
      yield* [indent, ...expression(tag, escapes), ...(tag.endSign ? [] : [lineRest])];
    } else if (tag.sign === '%') {
      yield* [between(source, indent.start, tag.codeStart - 1), between(source, tag.codeStart, copied)];
    } else if (trim && startsLine && lineRest.value) {
      const isComment = tag.sign === '#';
      yield { ...statement(tag), before: isComment ? '' : indent.value, after: isComment ? '\n' : lineRest.value };
    } else {
      yield* [indent, statement(tag), lineRest];
    }
  }
  yield between(source, copied, source.length);
}

/** A line that starts with `%`. After `%%`, the rest is text. */
const PERCENT_LINE = '(?<![^\\n])%(?:%|[^\\n]*\\n?)';

/** `ERB.new(source, trim_mode: mode)`, where `<%%` and `%%>` each stand alone. */
export function* erbSegments(origin: SourceFile, pattern: string, mode: TrimMode, escapes: boolean): Iterable<Segment> {
  const { source } = origin;
  const [open, close] = delimitersOf(pattern);
  const hasDashes = mode.endsWith('-');
  const syntax = {
    open,
    close: `(?<!%)(?:${close})|(?<=${open})(?:${close})`,
    signs: hasDashes ? '=+|[-#]?' : '=+|#?',
    endSigns: hasDashes ? '-?' : '',
    literals: `(?:${open})%${mode.startsWith('%') ? `|${PERCENT_LINE}` : ''}`,
  };
  const opening = new RegExp(`(?:${open})(?!%)`, 'y');
  const startsWithTag = (at: number) => matchAt(opening, source, source.lastIndexOf('\n', at - 1) + 1) !== '';
  /** Where the text goes on after a closing delimiter. A CRLF that `<>` keeps loses its CR. */
  const afterClosing = (end: number, hasDash = false) => {
    if (!hasDash && !mode.endsWith('>')) return end;
    const keepsLine = mode.endsWith('<>') && !startsWithTag(end);
    return end + matchAt(keepsLine ? /\r(?=\n)/y : /\r?\n/y, source, end).length;
  };
  // ERB also trims after a closing delimiter in text, such as the one that ends a `<%%`.
  const closings = new RegExp(close, 'g');
  function* text(from: number, to: number): Iterable<Segment> {
    let rest = from;
    for (const { 0: closing, index } of mode.endsWith('>') ? source.slice(from, to).matchAll(closings) : []) {
      const end = from + index + closing.length;
      yield between(source, rest, end);
      rest = afterClosing(end);
    }
    yield between(source, rest, to);
  }
  let copied = 0;
  for (const tag of findTags(source, syntax, refuseUnclosed(origin))) {
    const blanks = blanksBefore(source, tag.start, copied);
    const trims = tag.sign === '-' && ((mode === '-' && blanks === copied) || isLineStart(source, blanks));
    yield* text(copied, trims ? blanks : tag.start);
    copied = tag.sign === 'literal' ? tag.end : afterClosing(tag.end, tag.endSign !== '');
    const coded = { ...tag, code: tag.code.replaceAll('%%>', '%>') };
    const isCodeLine = mode.startsWith('%') && /^%(?!%)/.test(tag.code);
    if (tag.sign !== 'literal') yield* tag.sign[0] === '=' ? expression(coded, escapes) : [statement(coded)];
    else if (isCodeLine) yield { kind: 'statement', value: tag.code.slice(1), start: tag.start + 1 };
    else yield between(source, tag.start, tag.end - 1);
  }
  yield* text(copied, source.length);
}

/** EJS's `rmWhitespace`, for one piece of text between tags. */
function withoutWhitespace(text: string, isFirst: boolean, isLast: boolean): string {
  const joined = text.replace(/\s+/g, (run) => (/[\r\n]/.test(run) ? '\n' : run));
  const start = isFirst ? joined.trimStart() : joined;
  return isLast ? start.trimEnd() : start;
}

const EJS_OUTPUT = new Map(Object.entries({ '=': 'escaped', '-': 'raw' } as const));

export function* ejsSegments(origin: SourceFile, options: EjsOptions): Iterable<Segment> {
  const { source } = origin;
  const { openDelimiter = '<', delimiter = '%', closeDelimiter = '>' } = options;
  const [left, sign, right] = [openDelimiter, delimiter, closeDelimiter].map((part) => part.replace(/\W/g, '\\$&'));
  const [open, close] = [`${left}${sign}`, `${sign}${right}`];
  const syntax = {
    open,
    close,
    signs: '[-=_#]?',
    endSigns: '[-_]?',
    literals: `${open}${sign}|${sign}${close}|[-_]?${close}`,
  };
  let [copied, trimmedBy, isQuoting] = [0, '', false];
  const text = (end: number, slurps: boolean) => {
    let value = source.slice(copied, slurps ? blanksBefore(source, end, copied) : end);
    if (options.rmWhitespace) value = withoutWhitespace(value, copied === 0, end === source.length);
    if (trimmedBy === '_') value = value.replace(/^[ \t]+/, '');
    return textSegment(trimmedBy ? value.replace(/^(?:\r\n|\r|\n)/, '') : value, copied);
  };
  for (const tag of findTags(source, syntax, refuseUnclosed(origin))) {
    yield text(tag.start, tag.sign === '_');
    // In EJS a pending trim waits for the next text, and a literal delimiter is not that.
    const waits =
      tag.sign === 'literal' &&
      trimmedBy !== '' &&
      (trimmedBy === '_' ? blanksBefore(source, tag.start, copied) : tag.start) === copied;
    [copied, trimmedBy] = [tag.end, waits ? '-' : tag.endSign];
    if (tag.sign !== 'literal') {
      const kind = EJS_OUTPUT.get(tag.sign) ?? 'statement';
      if (tag.sign !== '#') yield { kind, value: tag.code, start: tag.codeStart };
      isQuoting = false;
    } else if (tag.code.includes(delimiter + delimiter)) {
      yield textSegment(tag.code.replace(delimiter, ''), tag.start);
      isQuoting = true;
    } else {
      // EJS prints a closing delimiter only after a literal opening one. Any other it drops.
      if (isQuoting) yield textSegment(tag.code, tag.start);
      [trimmedBy, isQuoting] = [/^[-_]?/.exec(tag.code)?.[0] ?? '', false];
    }
  }
  yield text(source.length, false);
}
