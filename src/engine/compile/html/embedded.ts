// Code in another language that stands in an element or an attribute.

import { firstIndexWhere } from '../../base/binary-search.js';
import type { Document, Piece } from './document.js';

/** A stretch of a document, as that language sees it. */
export class Embedded {
  code = '';
  readonly tags: Piece[];
  /** From each position where a piece starts or ends, to that in the code. */
  private readonly positions = new Map<number, number>();

  constructor(
    private readonly document: Document,
    private readonly start: number,
    private readonly end: number,
    private readonly decode: (text: string) => string = (text) => text,
  ) {
    this.tags = document.tagsIn(start, end);
    for (const piece of document.piecesIn(start, end)) {
      this.positions.set(piece.start, this.code.length);
      const text = document.html.slice(Math.max(start, piece.start), Math.min(end, piece.end));
      // A letter cannot follow the digits of a number.
      const isInNumber = piece.arms && /\d\.?$/.test(document.html.slice(Math.max(0, piece.start - 2), piece.start));
      this.code += isInNumber ? '0' : decode(text);
      this.positions.set(piece.end, this.code.length);
    }
  }

  positionOf(position: number): number {
    return this.positions.get(position) ?? 0;
  }

  before(tag: Piece): string {
    return this.decode(this.document.before(tag, this.start));
  }

  after(tag: Piece): string {
    return this.decode(this.document.after(tag, this.end));
  }

  /** Whether the code is one tag and nothing else. */
  get isOneTag(): boolean {
    return this.tags.length === 1 && /^\s*\w;?\s*$/.test(this.code);
  }
}

/** A string, a comment or the like. The range is that of its contents, and takes in both ends. */
export interface Span {
  state: string;
  start: number;
  end: number;
}

/** `spans` are in order. */
export function spanAt<Found extends { start: number; end: number }>(
  spans: Found[],
  position: number,
): Found | undefined {
  const span = spans[firstIndexWhere(spans.length, (index) => (spans[index] as Found).end >= position) ?? -1];
  return span && span.start <= position ? span : undefined;
}
