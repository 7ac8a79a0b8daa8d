// The contexts come from the joined text. That is right only if every way through the template agrees with it.

import type { SourceFile } from '../../base/positions.js';
import { failAt } from '../../base/tracing.js';
import type { Piece } from './document.js';
import { offsetOfTag } from './outline.js';
import type { PageReading } from './page.js';

const nameOf = ([state = '']: string[]) => state.split('\n')[0];

export function checkFlow(origin: SourceFile, page: PageReading): void {
  const { document, misreadScript } = page;
  const refuse = (offset: number, message: string) => failAt(origin, offset, 'SyntaxError', message);
  const offsetIn = (piece: Piece, position: number) =>
    piece.arms ? offsetOfTag(piece) : piece.segment.start + position - piece.start;
  const differ = (one: string[], other: string[]) => !one.some((state) => other.includes(state));
  const misread = misreadScript && document.pieceAt(misreadScript.position);
  if (misread) refuse(offsetIn(misread, misreadScript.position), misreadScript.refusal);

  const checkBody = (first: Piece, last: Piece, what: string, cure: string) => {
    const [start, end] = [page.statesAt(first.start), page.statesAt(last.end)];
    const place = nameOf(start) === nameOf(end) ? 'another part of it' : nameOf(end);
    if (differ(start, end))
      refuse(offsetIn(last, last.end - 1), `${what} starts in ${nameOf(start)} and ends in ${place}. ${cure}`);
  };
  const [first, last] = [document.pieces[0], document.pieces.at(-1)];
  const isWhole = (branch: Piece[]) => branch[0] === first && branch[1] === last;
  for (const branch of document.branches)
    if (!isWhole(branch)) checkBody(...branch, 'this branch', 'Open and close it in the same branch, or outside');
  if (first && last) checkBody(first, last, 'this text', 'A view, a def or a captured block must close what it opens');

  for (const { at, to, offset, name } of document.detours) {
    const here = page.statesAt(document.positionOf(at));
    const there = to === 'text' ? ['text'] : page.statesAt(document.positionOf(to));
    if (differ(here, there))
      refuse(offset, `\`${name}\` stands in ${nameOf(here)}, and belongs in ${nameOf(there)}. Move it there`);
  }
}
