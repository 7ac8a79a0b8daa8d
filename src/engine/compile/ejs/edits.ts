import type { MappedCode } from '../module-writer.js';

/** Changes to a text, all given by its first positions. */
export class Edits {
  private readonly edits: { start: number; end: number; text: string; rank: number }[] = [];

  replace({ start, end }: { start: number; end: number }, text: string): void {
    this.edits.push({ start, end, text, rank: Infinity });
  }

  /** Outer nodes must be wrapped before the nodes inside them. */
  wrap({ start, end }: { start: number; end: number }, before: string, after = ''): void {
    const rank = this.edits.length + 1;
    this.edits.push({ start, end: start, text: before, rank }, { start: end, end, text: after, rank: -rank });
  }

  /** Each mark has a position in the result, and the one in `source` that it came from. */
  apply(source: string): MappedCode {
    const result: MappedCode = { code: '', marks: [] };
    let copied = 0;
    const add = (text: string, from: number) => {
      result.marks.push([result.code.length, from]);
      result.code += text;
    };
    const copyTo = (end: number) => {
      for (const line of source.slice(copied, end).split(/(?<=\n)/)) {
        add(line, copied);
        copied += line.length;
      }
    };
    for (const { start, end, text } of this.edits.sort((a, b) => a.start - b.start || a.rank - b.rank)) {
      copyTo(start);
      add(text, start);
      copied = Math.max(copied, end);
    }
    copyTo(source.length);
    return result;
  }
}
