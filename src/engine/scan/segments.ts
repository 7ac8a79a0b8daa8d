// The pieces that a template is cut into, and tests of the white space between them.

/** One piece of a template. */
export interface Segment {
  /** `escaped` and `raw` are expressions. `debug` is `<%=== %>`. */
  kind: 'text' | 'statement' | 'escaped' | 'raw' | 'debug' | 'header' | 'footer';
  /** The text, or the code without its tag. */
  value: string;
  /** The offset of the value in the source. */
  start: number;
  /** The indent and the line end that trimming took from around a statement. Generated source keeps them. */
  before?: string;
  after?: string;
  /** Marks the line ends that NoText left of some text. */
  replacesText?: boolean;
}

export const textSegment = (value: string, start: number): Segment => ({ kind: 'text', value, start });

export const newlinesOf = (text: string): string => text.replace(/[^\n]+/g, '');

export const isLineStart = (source: string, offset: number): boolean => offset === 0 || source[offset - 1] === '\n';

/** Where the spaces and tabs that end at `end` begin, looking no further back than `limit`. */
export function blanksBefore(source: string, end: number, limit: number): number {
  let start = end;
  while (start > limit && (source[start - 1] === ' ' || source[start - 1] === '\t')) start--;
  return start;
}

/** What a sticky pattern matches at an offset, or nothing. */
export function matchAt(pattern: RegExp, source: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0] ?? '';
}

export const LINE_REST = /[ \t]*\r?\n/y;
