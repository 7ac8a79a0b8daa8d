// The text of a template joined into one, with a letter in place of each output tag.

import { firstIndexWhere } from '../../base/binary-search.js';
import type { Body, Detour, Outline, Output } from './outline.js';
import { printsData } from './outline.js';

export interface Piece extends Output {
  /** Its place in the joined text. */
  start: number;
  end: number;
  index: number;
  /** The index of the last piece that never runs without this one having run. */
  reach: number;
}

/** A tag, in the text that `before` gives. */
export const TAG = '\0';
const PLACEHOLDER = 'z';
const LOOK_BACK = 400;

export const holdsData = ({ arms }: Output): boolean => arms?.some(printsData) ?? false;

/** The file, or a body whose text goes elsewhere. */
export class Document {
  readonly html: string;
  readonly pieces: Piece[] = [];
  /** The first and the last piece of each body. */
  readonly branches: [Piece, Piece][] = [];
  readonly detours: Detour[];
  private readonly edges: number[];

  constructor(
    readonly body: Body,
    { outputs, bodies, detours }: Outline,
  ) {
    const { opening = '' } = body;
    this.detours = detours;
    const texts = [opening];
    let start = opening.length;
    for (const [index, output] of outputs.entries()) {
      // In `<script<%= ' async' if a %>>`, the tag is no part of the element's name.
      const isUnseen = output.arms && !holdsData(output) && /<[a-z][\w-]*$/i.test((texts.at(-1) as string).slice(-40));
      const tagText = isUnseen ? '' : PLACEHOLDER;
      const text = output.arms ? tagText : output.segment.value;
      this.pieces.push({ ...output, start, end: start + text.length, index, reach: outputs.length });
      texts.push(text);
      start += text.length;
    }
    this.html = `${texts.join('')}\n`;
    for (const branch of bodies) {
      const inside = this.pieces.slice(this.indexAt(branch.start), this.indexAt(branch.end));
      const [first, last] = [inside[0], inside.at(-1)];
      if (!first || !last) continue;
      this.branches.push([first, last]);
      for (const piece of inside) piece.reach = Math.min(piece.reach, last.index);
    }
    this.edges = this.branches.flatMap(([first, last]) => [first.start, last.end]).sort((a, b) => a - b);
  }

  private firstWhere(test: (piece: Piece) => boolean): number {
    const { pieces } = this;
    return firstIndexWhere(pieces.length, (index) => test(pieces[index] as Piece)) ?? pieces.length;
  }

  private indexAt(at: number): number {
    return this.firstWhere((piece) => piece.at >= at);
  }

  /** The position in the joined text of a position in the program. */
  positionOf(at: number): number {
    return this.pieces[this.indexAt(at)]?.start ?? this.html.length - 1;
  }

  /** The piece that holds a character. */
  pieceAt(position: number): Piece | undefined {
    return this.pieces[this.firstWhere((piece) => piece.end > position)];
  }

  piecesIn(start: number, end: number): Piece[] {
    return this.pieces.slice(
      this.firstWhere((piece) => piece.end > start),
      this.firstWhere((piece) => piece.start >= end),
    );
  }

  tagsIn(start: number, end: number): Piece[] {
    return this.piecesIn(start, end).filter(({ arms }) => arms);
  }

  /** The first place from `start` on where a body starts or ends. */
  edgeFrom(start: number): number {
    const { edges } = this;
    return edges[firstIndexWhere(edges.length, (index) => (edges[index] as number) >= start) ?? -1] ?? Infinity;
  }

  /** The end of the text since `start` that is sure to come before a tag: that of other branches is left out. */
  before(tag: Piece, start: number, length = LOOK_BACK): string {
    let text = '';
    for (let index = tag.index - 1; index >= Math.max(0, tag.index - LOOK_BACK) && text.length < length; index--) {
      const piece = this.pieces[index] as Piece;
      if (piece.end <= start) break;
      if (piece.reach < tag.index) continue;
      text = (piece.arms ? TAG : this.html.slice(Math.max(start, piece.start, piece.end - length), piece.end)) + text;
    }
    return text;
  }

  /** The start of the text that follows a tag in its own branch. */
  after(tag: Piece, end: number): string {
    const next = this.pieces[tag.index + 1];
    return next && !next.arms && tag.reach > tag.index ? this.html.slice(tag.end, Math.min(end, tag.end + 40)) : '';
  }
}

export function documentsOf({ outputs, bodies, detours }: Outline): Document[] {
  const file: Body = { start: -1, end: Infinity, opening: '' };
  const parts = new Map(
    [file, ...bodies.filter(({ opening }) => opening !== undefined)]
      .sort((a, b) => a.start - b.start)
      .map((body): [Body, Outline] => [body, { outputs: [], bodies: [], detours: [] }]),
  );
  const apart = [...parts.keys()];
  const ownerOf = (at: number) => {
    let index = (firstIndexWhere(apart.length, (index) => (apart[index] as Body).start > at) ?? apart.length) - 1;
    while ((apart[index] as Body).end <= at) index--;
    return parts.get(apart[index] as Body) as Outline;
  };
  for (const output of outputs) ownerOf(output.at).outputs.push(output);
  for (const body of bodies) if (body.opening === undefined) ownerOf(body.start).bodies.push(body);
  for (const detour of detours) ownerOf(detour.at).detours.push(detour);
  return Array.from(parts, ([body, own]) => new Document(body, own));
}
