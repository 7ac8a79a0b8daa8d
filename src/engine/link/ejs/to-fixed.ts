// `x.toFixed(n)` of a JavaScript view. V8's own is most of the cost of a page of prices.

import { POWERS_OF_TEN } from '../../library/numbers/rounding.js';
import { scaledToText } from '../../library/string/number-formats.js';

const builtIn = /\[native code\]/.test(`${Number.prototype.toFixed}`) ? Number.prototype.toFixed : undefined;

export const MOST_FIXED_DIGITS = 6;

export function ejsToFixed(value: unknown, digits: number, receiver: string): unknown {
  const toFixed = (value as number).toFixed;
  if (typeof toFixed !== 'function') throw new TypeError(`${receiver}.toFixed is not a function`);
  if (typeof value === 'number' && toFixed === builtIn) {
    const scaled = Math.abs(value) * (POWERS_OF_TEN[digits] as number);
    const rounded = Math.round(scaled);
    // Below 2^31 the product is off by less than 1e-6, which only matters near a tie.
    if (scaled < 2 ** 31 && Math.abs(scaled - rounded) < 0.4999) {
      const text = scaledToText(rounded, digits);
      return value < 0 ? `-${text}` : text;
    }
  }
  return toFixed.call(value, digits);
}
