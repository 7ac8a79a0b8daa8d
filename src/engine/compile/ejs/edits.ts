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

  apply(source: string): string {
    let result = '';
    let copied = 0;
    for (const { start, end, text } of this.edits.sort((a, b) => a.start - b.start || a.rank - b.rank)) {
      result += source.slice(copied, start) + text;
      copied = Math.max(copied, end);
    }
    return result + source.slice(copied);
  }
}
