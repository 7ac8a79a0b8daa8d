// Erubis's enhancers, each a step from segments to segments.

import { didYouMean } from '../base/suggest.js';
import { expression } from './dialects.js';
import type { Enhancer, EnhancerContext } from './options.js';
import { blanksBefore, isLineStart, LINE_REST, matchAt, newlinesOf, type Segment, textSegment } from './segments.js';
import { delimitersOf, findTags, refuseUnclosed } from './tags.js';

/** An enhancer's step that works on each piece of text alone. */
const inText =
  (rewrite: (text: Segment, context: EnhancerContext) => Iterable<Segment>) =>
  (segments: Segment[], context: EnhancerContext) =>
    segments.flatMap((segment) => (segment.kind === 'text' ? [...rewrite(segment, context)] : [segment]));

const part = ({ value, start }: Segment, from: number, to?: number) => textSegment(value.slice(from, to), start + from);

/** Formatters put spaces inside a comment. One that starts so is a header only if it also ends as one. */
const HEADER_SYNTAX = {
  open: String.raw`<!--(?:\s+(?=#(?:header|footer):(?:(?!-->)[^]){0,2000}#\s*-->))?#`,
  signs: 'header:|footer:',
  endSigns: '',
  close: String.raw`#\s*-->`,
};

function* headersAndFooters(text: Segment, context: EnhancerContext): Iterable<Segment> {
  const unclosed = (start: number, opening: string) => refuseUnclosed(context)(text.start + start, opening);
  let copied = 0;
  for (const tag of findTags(text.value, HEADER_SYNTAX, unclosed)) {
    const blanks = blanksBefore(text.value, tag.start, copied);
    const after = matchAt(LINE_REST, text.value, tag.end);
    const trims = context.options.trim !== false && after !== '' && isLineStart(context.source, text.start + blanks);
    yield part(text, copied, trims ? blanks : tag.start);
    const trimmed = trims ? { before: text.value.slice(blanks, tag.start), after } : {};
    yield {
      kind: tag.sign === 'header:' ? 'header' : 'footer',
      value: tag.code,
      start: text.start + tag.codeStart,
      ...trimmed,
    };
    copied = tag.end + (trims ? after.length : 0);
  }
  yield part(text, copied);
}

function* percentLines(text: Segment, { source }: EnhancerContext): Iterable<Segment> {
  let copied = 0;
  for (const { 0: line, index } of text.value.matchAll(/(?<![^\n])%[^\n]*\n/g)) {
    if (!isLineStart(source, text.start + index)) continue;
    yield part(text, copied, index);
    copied = index + 1;
    if (line[1] === '%') continue;
    yield { kind: 'statement', value: line.slice(1), start: text.start + copied };
    copied = index + line.length;
  }
  yield part(text, copied);
}

function* bracketExpressions(text: Segment, { options }: EnhancerContext): Iterable<Segment> {
  const [open, close] = delimitersOf(options.bipattern ?? '\\[= =\\]');
  let copied = 0;
  // Brackets are common in text, so one that is not closed stays text.
  for (const tag of findTags(text.value, { open, close, signs: '=*', endSigns: '' }, () => {})) {
    yield part(text, copied, tag.start);
    yield* expression({ ...tag, sign: `=${tag.sign}`, codeStart: text.start + tag.codeStart }, options.escape ?? false);
    copied = tag.end;
  }
  yield part(text, copied);
}

const forRuby = (name: string, description: string): Enhancer => ({ name, description, languages: ['ruby'] });

/** In the order that they apply, whatever order they are given in. */
export const ENHANCERS: readonly Enhancer[] = [
  { name: 'Escape', description: 'make <%= %> escape and <%== %> raw' },
  { name: 'Simplify', description: 'never trim the white space around tags' },
  {
    name: 'HeaderFooter',
    description: 'move <!--#header: #--> and <!--#footer: #--> around the code',
    segments: inText(headersAndFooters),
  },
  {
    name: 'PercentLine',
    description: 'take a line that starts with % for a statement',
    segments: inText(percentLines),
  },
  { name: 'BiPattern', description: 'add [= =] as a second expression tag', segments: inText(bracketExpressions) },
  {
    name: 'NoText',
    description: 'drop the text and keep the code',
    segments: inText((text) => [{ ...text, kind: 'statement', value: newlinesOf(text.value), replacesText: true }]),
  },
  forRuby('Stdout', 'write to standard output through $stdout'),
  forRuby('PrintOut', 'write to standard output through print'),
  forRuby('PrintEnabled', 'make print write to the page'),
  forRuby('Array', 'give the page as an array of strings'),
  forRuby('ArrayBuffer', 'collect the page in an array, then join it (the default)'),
  forRuby('StringBuffer', 'collect the page in a string'),
];

export function resolveEnhancers(given: (string | Enhancer)[], lang: string): Enhancer[] {
  const names = ENHANCERS.map(({ name }) => name);
  const chosen = given.map((item) => {
    const enhancer =
      typeof item === 'string' ? ENHANCERS.find(({ name }) => name === item.replace(/Enhancer$/, '')) : item;
    if (!enhancer) throw new TypeError(`unknown enhancer '${item}'${didYouMean(item as string, names)}`);
    if (enhancer.languages?.includes(lang) === false)
      throw new TypeError(`the ${enhancer.name} enhancer is for ${enhancer.languages.join(' and ')}, not ${lang}`);
    return enhancer;
  });
  // The user's own come after those that find code in text, and before NoText drops the text.
  const rank = (enhancer: Enhancer) =>
    ENHANCERS.includes(enhancer) ? ENHANCERS.indexOf(enhancer) : names.indexOf('NoText') - 0.5;
  return [...new Set(chosen)].sort((a, b) => rank(a) - rank(b));
}

export const hasEnhancer = (enhancers: Enhancer[], name: string): boolean =>
  enhancers.some((enhancer) => enhancer.name === name);
