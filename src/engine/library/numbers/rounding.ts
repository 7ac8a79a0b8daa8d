// Rounding to a number of digits, with the results that Ruby gives at a tie.

import { LIMITS } from '../../base/limits.js';
import {
  float,
  floorDivide,
  integer,
  isFloat,
  isInteger,
  type Numeric,
  powerOfTen,
  Rational,
  toNumber,
  toRational,
  whole,
} from '../../values/numbers/numbers.js';

/** The last three say only where a half goes. */
export type Rounding = 'floor' | 'ceil' | 'truncate' | 'away' | 'up' | 'even' | 'down';

function roundRatio(top: bigint, bottom: bigint, mode: Rounding): bigint {
  const floor = floorDivide(top, bottom);
  const twice = (top - floor * bottom) * 2n;
  if (twice === 0n || mode === 'floor') return floor;
  if (mode === 'ceil') return floor + 1n;
  if (mode === 'truncate') return top / bottom;
  if (mode === 'away') return top > 0n ? floor + 1n : floor;
  if (twice !== bottom) return twice > bottom ? floor + 1n : floor;
  const goesUp = mode === 'even' ? floor % 2n !== 0n : (mode === 'up') === top > 0n;
  return goesUp ? floor + 1n : floor;
}

/** The value times 10 ** digits, rounded exactly. */
export function scaledExactly(value: Numeric, digits: number, mode: Rounding): bigint {
  const { top, bottom } = toRational(value);
  const scale = powerOfTen(Math.abs(digits));
  return digits < 0 ? roundRatio(top, bottom * scale, mode) : roundRatio(top * scale, bottom, mode);
}

export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Ruby rounds the scaled double, then corrects for the error of the scaling, so 2.675 goes up as it reads. */
function roundFloat(value: number, digits: number, mode: Rounding): number {
  if (!Number.isFinite(value) || value === 0) return value;
  if (mode === 'truncate') return roundFloat(value, digits, value < 0 ? 'ceil' : 'floor');
  if (value < 0 && mode !== 'floor' && mode !== 'ceil') return -roundFloat(-value, digits, mode);
  const scale = POWERS_OF_TEN[digits] ?? Number(`1e${digits}`);
  const scaled = value * scale;
  if (Math.abs(scaled) >= 2 ** 53) return value;
  if (digits > 14) return Number(`${scaledExactly(value, digits, mode)}e-${digits}`);
  const floor = Math.floor(scaled);
  if (mode === 'floor') return ((floor + 1) / scale > value ? floor : floor + 1) / scale;
  if (mode === 'ceil') return Math.ceil(scaled) / scale;
  if (mode === 'even')
    return (
      (scaled - floor === 0.5 || (scaled - floor < 0.5 && (floor + 0.5) / scale <= value)
        ? floor + (floor % 2)
        : Math.round(scaled)) / scale
    );
  const nearest = Math.round(scaled);
  if (mode === 'up') return ((nearest + 0.5) / scale <= value ? nearest + 1 : nearest) / scale;
  return ((nearest - 0.5) / scale >= value ? nearest - 1 : nearest) / scale;
}

export function round(value: Numeric, digits: number, mode: Rounding): Numeric {
  if (digits >= 0 && isInteger(value)) return value;
  if (isFloat(value)) {
    const number = toNumber(value);
    if (digits > 0) return float(roundFloat(number, digits, mode));
    if (digits === 0) return whole(roundFloat(number, 0, mode));
  }
  const { top, bottom } = toRational(value);
  // A far place is known to change nothing, or to leave nothing, with no need of its power of ten.
  const places = bottom.toString(2).length;
  if (digits >= places && 10n ** BigInt(places) % bottom === 0n) return value;
  if (digits < -LIMITS.digits && -digits > top.toString(16).length * 2) return 0;
  if (digits > 0) return new Rational(scaledExactly(value, digits, mode), powerOfTen(digits));
  return integer(scaledExactly(value, digits, mode) * powerOfTen(-digits));
}

/** The digits that `%.Nf` prints, without the point. As in Ruby, what is a tie to 14 digits goes to the even side. */
export function printedDigits(size: number, digits: number): number | bigint {
  const scaled = digits < 0 ? size / (POWERS_OF_TEN[-digits] ?? NaN) : size * (POWERS_OF_TEN[digits] ?? NaN);
  if (!(scaled >= 1 && scaled < 1e14)) return scaledExactly(size, digits, 'even');
  const floor = Math.floor(scaled);
  const beyondHalf = scaled - floor - 0.5;
  if (Math.abs(beyondHalf) > scaled * 2e-15) return beyondHalf > 0 ? floor + 1 : floor;
  const tolerance = (2 * scaled + 7 * 10 ** Math.floor(Math.log10(scaled))) * 2 ** -52;
  return Math.abs(beyondHalf) <= tolerance ? floor + (floor % 2) : scaledExactly(size, digits, 'even');
}
