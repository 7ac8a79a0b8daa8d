import { raise } from './errors.js';

/** Each is far above real use. docs/security.md states them. */
export const LIMITS = {
  /** Characters in one template. */
  templateSize: 16 * 1024 * 1024,
  /** Levels of code inside code. Prism's stack holds about 95. */
  nesting: 64,
  /** Partials inside partials, and layouts around layouts. */
  depth: 256,
  /** Items in one Array that a template makes. */
  items: 50_000_000,
  /** Digits before or after the point of a decimal. */
  digits: 100_000,
} as const;

export const tooManyItems = (): never =>
  raise('RangeError', `the result would have over ${LIMITS.items} items. Is it endless?`);

/** A new array of the items. If they never end that is an error, where Ruby would run out of memory. */
export function gather<Item>(items: Iterable<Item>): Item[] {
  const list = [];
  for (const item of items) if (list.push(item) > LIMITS.items) tooManyItems();
  return list;
}

export const tooManyDigits = (): never => raise('RangeError', `the number would have over ${LIMITS.digits} digits`);
