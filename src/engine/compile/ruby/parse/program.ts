import { firstIndexWhere } from '../../../base/binary-search.js';
import type { SourceFile } from '../../../base/positions.js';
import { failAt } from '../../../base/tracing.js';
import type { Segment } from '../../../scan/segments.js';
import type { Node } from './nodes.js';

/**
 * A template as one Ruby program. Code stands as it was written, and each text or expression gets a `nil` before it
 * as a marker. Nothing wraps an expression, so one that opens a block or ends in a comment needs no special case.
 */
export class Program {
  readonly bytes: Buffer;
  /** By the byte offset of its marker: each segment that writes, and the byte where its code ends. */
  readonly markers = new Map<number, { segment: Segment; end: number }>();
  private readonly markerOffsets: number[];
  /** For each byte, the offset in the template that it came from. */
  private readonly origins: Uint32Array;

  constructor(
    readonly origin: SourceFile,
    readonly segments: Segment[],
  ) {
    const pieces: { text: string; from: number; isCode: boolean }[] = [];
    let size = 0;
    const add = (text: string, from: number, isCode: boolean) => {
      pieces.push({ text, from, isCode });
      size += Buffer.byteLength(text);
    };
    // A first line of our own keeps Prism from reading a template's comment as a magic one.
    add(';\n;\n', 0, false);
    for (const segment of segments) {
      const { kind, value, start } = segment;
      const writes = kind === 'text' || kind === 'escaped' || kind === 'raw' || kind === 'debug';
      const marker = size + 1;
      // A file's `=begin` must stay at the start of its line.
      add(writes ? ';nil;' : ' '.repeat(Math.min(start, 1)), start, false);
      if (kind !== 'text') add(value, start, true);
      if (writes) this.markers.set(marker, { segment, end: size });
      // As in Erubis, an expression can go on from one trimmed statement line to the next.
      if (kind !== 'text')
        add(segment.after || (!writes && value.endsWith('\n')) ? '\n' : '\n;', start + value.trimEnd().length, false);
    }
    this.bytes = Buffer.from(pieces.map(({ text }) => text).join(''));
    this.markerOffsets = [...this.markers.keys()];
    this.origins = new Uint32Array(this.bytes.length + 1).fill(origin.source.trimEnd().length);
    let byte = 0;
    for (const { text, from, isCode } of pieces) {
      let offset = from;
      for (const char of text) {
        const width = char < '\x80' ? 1 : Buffer.byteLength(char);
        this.origins.fill(offset, byte, byte + width);
        byte += width;
        if (isCode) offset += char.length;
      }
    }
  }

  offsetAt(byte: number): number {
    return Math.min(this.origins[Math.min(byte, this.bytes.length)] as number, this.origin.source.length);
  }

  /** Where an error in a node is shown. For a call, that is its name. */
  offsetOf(node: Node): number {
    return this.offsetAt((('messageLoc' in node && node.messageLoc) || node.location).startOffset);
  }

  textOf({ startOffset, length }: { startOffset: number; length: number }): string {
    return this.bytes.toString('utf8', startOffset, startOffset + length);
  }

  /** The markers that stand between two bytes. */
  markersIn(start: number, end: number): number[] {
    const after = (byte: number) =>
      firstIndexWhere(this.markerOffsets.length, (index) => (this.markerOffsets[index] as number) >= byte) ??
      this.markerOffsets.length;
    return this.markerOffsets.slice(after(start), after(end));
  }

  fail(byte: number, name: string, message: string): never {
    return failAt(this.origin, this.offsetAt(byte), name, message);
  }
}
