// A marker stands in the text of a page for a part that is not there yet.

import { raise } from '../../base/errors.js';

/** Whatever escapes, cleans or reformats a text changes some of this, and the page then fails. */
const GUARD = `<a "'&\n>`;

const INDEX = /^\.(\d+)/;

export class Markers<Part> {
  private readonly parts: Part[] = [];
  /** Random, so that data cannot hold a marker. */
  private readonly key = `\ue004${crypto.getRandomValues(new BigUint64Array(1))[0]?.toString().padStart(20, '0')}`;

  markerFor(part: Part): string {
    return `${this.key}.${this.parts.push(part) - 1}${GUARD}\ue005`;
  }

  isMarker(text: string): boolean {
    return text.startsWith(this.key);
  }

  /** The texts and the parts in turn. `refuse` is given a part whose marker was changed. */
  split(html: string, refuse: (part: Part | undefined) => never): (string | Part)[] {
    // An escaper may spell the first character otherwise, and a cut may leave only the start.
    const [keyStart, keyEnd] = [this.key.slice(1, 13), this.key.slice(13)];
    const [first = '', ...rest] = html.split(keyStart);
    const pieces: (string | Part)[] = [first];
    for (const piece of rest) {
      const index = piece.startsWith(keyEnd) ? INDEX.exec(piece.slice(keyEnd.length))?.[1] : undefined;
      const [before, tail] = [pieces.pop() as string, `${keyEnd}.${index}${GUARD}\ue005`];
      const part = this.parts[Number(index)];
      if (!part || !before.endsWith('\ue004') || !piece.startsWith(tail)) refuse(part);
      pieces.push(before.slice(0, -1), part, piece.slice(tail.length));
    }
    return pieces;
  }
}

export const refuseChangedText = (): never =>
  raise(
    'TypeError',
    'the text of this `await` is not there yet, so it cannot be escaped, cut or passed to a helper as a value. Move that code into the block',
  );
