// JavaScript clears a repeated part's groups at each turn. Ruby keeps what an earlier turn put in them.

import { execute, patternOf } from './patterns.js';
import type { Repeat } from './translate.js';

export type Span = [start: number, end: number];

/** The last span of each group in the turns, by Ruby's number. Empty if the match had to back up inside them. */
function replay({ turn, numbers }: Repeat, text: string, [start, end]: Span): [number, Span][] {
  const found: [number, Span][] = [];
  for (let at = start; at < end; at = turn.lastIndex) {
    turn.lastIndex = at;
    const spans = turn.exec(text)?.indices;
    if (!spans || turn.lastIndex === at || turn.lastIndex > end) return [];
    for (const [index, number] of numbers.entries()) {
      const span = spans[index + 1];
      if (span && number > 0) found.push([number, span]);
    }
  }
  return found;
}

/** Where each group of the match at `start` stands, by Ruby's numbers. */
export function spansOf(regexp: RegExp, text: string, start: number): (Span | undefined)[] {
  const { groups, repeats = [] } = patternOf(regexp);
  const indices = execute(regexp, 'dy', text, start)?.indices ?? [];
  const earlier = new Map(
    repeats.flatMap((repeat) => {
      const around = indices[repeat.around];
      return around ? replay(repeat, text, around) : [];
    }),
  );
  return groups?.map((index, number) => indices[index] ?? earlier.get(number)) ?? indices;
}
