// Finds the block or tag that a template left open, in either language.

import type { SourceFile } from '../base/positions.js';
import { failAt } from '../base/tracing.js';
import { matchAt, type Segment } from '../scan/segments.js';

export interface Opening {
  offset: number;
  word: string;
  /** Where it is closed, if it is. */
  closedAt?: number;
}

/** A closer ends the nearest block, so a parser blames the outermost. Indentation shows which one was meant. */
export function blockLeftOpen(source: string, openings: Opening[]): Opening | undefined {
  const indent = (offset: number) => matchAt(/[ \t]*/y, source, source.lastIndexOf('\n', offset - 1) + 1).length;
  const unclosed = openings.findLast(({ closedAt }) => closedAt === undefined);
  const inside = openings.filter(({ offset }) => unclosed && offset > unclosed.offset);
  const tookOuterEnd = inside.filter(({ offset, closedAt = offset }) => indent(closedAt) < indent(offset));
  return tookOuterEnd.sort((a, b) => (a.closedAt ?? 0) - (b.closedAt ?? 0))[0] ?? unclosed;
}

export const refuseOpenBlock = (origin: SourceFile, { offset, word }: Opening, closer: string): never =>
  failAt(origin, offset, 'SyntaxError', `this \`${word}\` is never closed: its \`${closer}\` is missing`);

/** A tag that was left open has swallowed the next one, which shows as a syntax error in its code. */
export function checkSwallowedTag(origin: SourceFile, tag: Segment | undefined): void {
  const opened = tag?.value.includes('<%') ? origin.source.lastIndexOf('<%', tag.start - 1) : -1;
  if (opened >= 0) failAt(origin, opened, 'SyntaxError', 'this <% is not closed before the next one');
}

/** A tag ends at the first `%>`, even inside a string. Its code then has an odd quote, and the text after it a `%>`. */
export function checkEndInString(origin: SourceFile, tag: Segment | undefined): void {
  if (!tag) return;
  const outsideStrings = tag.value.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`/gs, '');
  const quote = /["'`]/.exec(outsideStrings)?.[0];
  const end = origin.source.indexOf('%>', tag.start + tag.value.length);
  const [text = ''] = origin.source.slice(end + 2).split('<%', 1);
  if (quote && end >= 0 && text.slice(0, Math.max(0, text.indexOf('%>'))).includes(quote))
    failAt(
      origin,
      end,
      'SyntaxError',
      `this %> ends the tag, though it is inside a string. Write ${quote}%${quote} + ${quote}>${quote}`,
    );
}
