import { raise } from './errors.js';

/** Each is far above real use. docs/security.md states them. */
export const LIMITS = {
  /** Characters in one template. */
  templateSize: 16 * 1024 * 1024,
  /** Levels of code inside code. Prism's stack holds about 95. */
  nesting: 64,
  /** Partials inside partials, and layouts around layouts. */
  depth: 256,
  /** Items in one Array that a template makes, and steps through a sequence that has no end. */
  items: 50_000_000,
  /** Digits before or after the point of a decimal. */
  digits: 100_000,
  /** Significant digits in the text of a fraction. To reduce it takes quadratic time. */
  fractionDigits: 2000,
  /** Elements that are open at once in HTML that is sanitised. */
  openTags: 2000,
  /** Comments in one attribute of HTML that is sanitised. */
  commentsInValue: 100,
  /** Characters in all the phrases that `highlight` or `excerpt` looks for. */
  phrases: 2000,
  /** Characters that the widths in one format of `strftime` ask for. */
  timeWidths: 100_000,
} as const;

export const tooManyItems = (): never =>
  raise('RangeError', `the result would have over ${LIMITS.items} items. Is it endless?`);

export const tooManyDigits = (): never => raise('RangeError', `the number would have over ${LIMITS.digits} digits`);
