// Positions in a string. Ruby counts characters, and JavaScript counts UTF-16 units.

import { firstIndexWhere } from '../../base/binary-search.js';
import { unitsAt } from '../../base/code-points.js';
import { LIMITS } from '../../base/limits.js';
import { ambient, type LongText } from '../../values/ambient.js';
import { allowedSize, append, countStep } from '../../values/growth.js';

const SURROGATE = /[\ud800-\udfff]/;
const PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;
const NO_PAIRS: number[] = [];

export const hasSurrogates = (text: string): boolean => SURROGATE.test(text);

const TAIL = 256;
/** Enough for a loop that walks a few strings side by side. */
const TEXTS_KEPT = 4;

/** Adds the pairs of a piece that starts at this unit of its string. */
function addPairs(pairs: number[], piece: string, start: number): number[] {
  for (const { index } of piece.matchAll(PAIR)) append(pairs, start + index - pairs.length);
  return pairs;
}

function noted(text: string): LongText | undefined {
  return text.length > TAIL ? ambient.current.texts?.find((known) => known.text === text) : undefined;
}

function note(text: string): LongText {
  const known = noted(text) ?? { text, tail: text.slice(-TAIL) };
  const others = ambient.current.texts ?? [];
  if (!others.includes(known)) ambient.current.texts = [known, ...others.slice(0, TEXTS_KEPT - 1)];
  return known;
}

function pairsIn(text: string): number[] {
  if (text.length <= TAIL) return SURROGATE.test(text) ? addPairs([], text, 0) : NO_PAIRS;
  const known = note(text);
  known.pairs ??= addPairs([], text, 0);
  return known.pairs;
}

/** `text + piece`. What is known of the text is carried over, since a loop may ask again. */
export function appended(text: string, piece: string): string {
  countStep();
  const known = noted(text);
  const whole = text + piece;
  if (!known || /^[\udc00-\udfff]/.test(piece)) return whole;
  if (known.pairs) addPairs(known.pairs, piece, text.length);
  Object.assign(known, { text: whole, tail: (known.tail + piece).slice(-TAIL) });
  return whole;
}

export const endsWith = (text: string, end: string): boolean =>
  (text.length > TAIL && end.length <= TAIL ? note(text).tail : text).endsWith(end);

export function sliceUnits(text: string, from: number, to: number): string {
  const start = text.length - TAIL;
  const tail = start > 0 && from >= start ? noted(text)?.tail : undefined;
  return tail === undefined ? text.slice(from, to) : tail.slice(from - start, Math.max(from, to) - start);
}

/** How many of the pairs pass a test that the first ones pass. */
const countWhile = (pairs: number[], passes: (pair: number, index: number) => boolean) =>
  firstIndexWhere(pairs.length, (index) => !passes(pairs[index] as number, index)) ?? pairs.length;

export const charCount = (text: string): number => text.length - pairsIn(text).length;

/** A negative position counts from the end, and one outside the text is taken for its nearest end. */
export function unitIndex(text: string, position: number): number {
  if (position === 0) return 0;
  const pairs = pairsIn(text);
  const at = position < 0 ? Math.max(0, position + text.length - pairs.length) : position;
  return Math.min(text.length, pairs.length === 0 ? at : at + countWhile(pairs, (pair) => pair < at));
}

export const charIndex = (text: string, unit: number): number =>
  unit - countWhile(pairsIn(text), (pair, index) => pair + index + 1 < unit);

export const sliceChars = (text: string, from: number, to = Infinity): string =>
  sliceUnits(text, unitIndex(text, from), unitIndex(text, to));

export function charsOf(text: string): string[] {
  if (text.length > LIMITS.items) allowedSize(charCount(text));
  return [...text];
}

/** A piece at a time, since `Intl.Segmenter` copies its whole text for each cluster. */
export function graphemesOf(text: string): string[] {
  const segmenter = new Intl.Segmenter();
  const clusters: string[] = [];
  let open = '';
  for (let start = 0; start < text.length; ) {
    const limit = start + Math.max(TAIL, open.length);
    const end = limit - 1 + unitsAt(text, limit - 1);
    const found = Array.from(segmenter.segment(open + text.slice(start, end)), ({ segment }) => segment);
    open = found.pop() as string;
    for (const cluster of found) append(clusters, cluster);
    start = end;
  }
  return open ? [...clusters, open] : clusters;
}
