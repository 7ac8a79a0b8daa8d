// `String#succ`, and the ranges of strings that it makes.

import { compareStrings } from '../../base/code-points.js';
import { unicodePattern } from '../../base/unicode-pattern.js';
import { charsOf } from './characters.js';

const WRAPS: Record<string, [string, string]> = { z: ['a', 'a'], Z: ['A', 'A'], 9: ['0', '1'] };
const ALPHANUMERIC = unicodePattern(String.raw`[\p{L}\d]`);

const isAlphanumeric = (char: string) => ALPHANUMERIC().test(char);

/** String#succ. */
export function successor(text: string): string {
  const chars = charsOf(text);
  const bump = (index: number) =>
    chars.with(index, String.fromCodePoint(((chars[index] as string).codePointAt(0) as number) + 1)).join('');
  let index = chars.findLastIndex(isAlphanumeric);
  if (index < 0) return text && bump(chars.length - 1);
  for (;;) {
    const wrap = WRAPS[chars[index] as string];
    if (!wrap) return bump(index);
    chars[index] = wrap[0];
    let before = index - 1;
    while (before >= 0 && !isAlphanumeric(chars[before] as string)) before--;
    // A carry crosses punctuation only between two letters or two digits.
    const crosses = before === index - 1 || /\d/.test(chars[before] ?? '') === (wrap[0] === '0');
    if (before < 0 || !crosses) return chars.toSpliced(index, 0, wrap[1]).join('');
    index = before;
  }
}

export function* stringsBetween(from: string, to: string, excludesEnd: boolean): Iterable<string> {
  const extra = excludesEnd ? 0 : 1;
  if (from.length === 1 && to.length === 1 && from < '\x80' && to < '\x80') {
    for (let code = from.charCodeAt(0); code < to.charCodeAt(0) + extra; code++) yield String.fromCharCode(code);
  } else if (/^(0|[1-9]\d*)$/.test(from) && /^(0|[1-9]\d*)$/.test(to)) {
    for (let number = Number(from); number < Number(to) + extra; number++) yield `${number}`;
  } else if (compareStrings(from, to) <= 0) {
    const after = successor(to);
    for (let at = from; at !== after; ) {
      if (at !== to || !excludesEnd) yield at;
      if (at === to) return;
      at = successor(at);
      if (at.length > to.length || at === '') return;
    }
  }
}
