// The sets of characters that `tr`, `count`, `delete` and `squeeze` take.

import { argumentError } from '../../base/errors.js';
import { str } from '../../values/coerce.js';

/** The characters that a `tr` pattern lists, with its ranges written out. */
export function listedChars(pattern: string): string[] {
  if (!/.-.|\\/s.test(pattern)) return [...pattern];
  const chars: string[] = [];
  for (const [, first = '', last] of pattern.matchAll(/(?:\\(?=[-\\^]))?(.)(?:-(.))?/gsu)) {
    const [from, to] = [first.codePointAt(0), (last ?? first).codePointAt(0)] as [number, number];
    if (from > to) argumentError(`invalid range "${first}-${last}" in string transliteration`);
    for (let code = from; code <= to; code++) chars.push(String.fromCodePoint(code));
  }
  return chars;
}

export const isNegated = (pattern: string): boolean => pattern.length > 1 && pattern[0] === '^';

/** Whether a character is in every one of the patterns of `count`, `delete` or `squeeze`. */
export function charTest(patterns: unknown[]): (char: string) => boolean {
  const sets = patterns.map(str).map((pattern) => {
    const negated = isNegated(pattern);
    return { negated, chars: new Set(listedChars(pattern.slice(negated ? 1 : 0))) };
  });
  return (char) => sets.every(({ negated, chars }) => chars.has(char) !== negated);
}
