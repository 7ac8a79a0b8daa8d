// "Did you mean …?"

/** Edits between two words, where swapping neighbours is one edit. */
export function distance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const replace = (previous[j - 1] as number) + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const edit = Math.min(previous[j] as number, row[j - 1] as number, swap ? (older[j - 2] as number) : Infinity);
      row.push(Math.min(replace, edit + 1));
    }
    [older, previous] = [previous, row];
  }
  return previous[to.length] as number;
}

/** A sentence that names the nearest candidate, or nothing when none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  let best = '';
  let limit = Math.min(3, Math.max(1, Math.floor((name.length + 1) / 3))) + 1;
  if (name.length > 100) return '';
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= limit) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < limit && edits < name.length) [best, limit] = [candidate, edits];
  }
  return best && `. Did you mean '${best}'?`;
}
