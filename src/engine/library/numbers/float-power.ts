// V8's `**` is often one unit off in the last place, which shows when a Float is printed. C's, which Ruby uses,
// rounds correctly. This works in fixed point, with far more bits than a double has.

import { floorDivide, magnitude, toRational } from '../../values/numbers/numbers.js';

const BITS = 160n;
const ONE = 1n << BITS;

/** The logarithm of a fixed-point number from 1 to 2. */
function logarithm(value: bigint): bigint {
  const ratio = ((value - ONE) << BITS) / (value + ONE);
  const square = (ratio * ratio) >> BITS;
  let sum = 0n;
  for (let [term, odd] = [ratio, 1n]; term > 0n; [term, odd] = [(term * square) >> BITS, odd + 2n]) sum += term / odd;
  return sum * 2n;
}

let logOfTwo: bigint | undefined;

export function floatPower(base: number, exponent: number): number {
  if (exponent === 2 || base === 1) return base * base;
  const rough = base ** exponent;
  if (!(Math.abs(rough) > 1e-290 && Math.abs(rough) < 1e290) || !Number.isFinite(base + exponent) || base === 0)
    return rough;
  logOfTwo ??= logarithm(2n * ONE);
  const [size, times] = [toRational(Math.abs(base)), toRational(exponent)];
  const [topBits, bottomBits] = [size.top, size.bottom].map((part) => BigInt(part.toString(2).length - 1)) as [
    bigint,
    bigint,
  ];
  const log =
    (((topBits - bottomBits) * logOfTwo + logarithm((size.top << BITS) >> topBits)) * times.top) / times.bottom;
  const doublings = floorDivide(log, logOfTwo);
  const rest = log - doublings * logOfTwo;
  let sum = 0n;
  for (let [term, count] = [ONE, 1n]; term > 0n; [term, count] = [((term * rest) >> BITS) / count, count + 1n])
    sum += term;
  const scale = Number(1n << magnitude(doublings));
  const fraction = (Math.sign(rough) * Number(sum)) / Number(ONE);
  return doublings < 0n ? fraction / scale : fraction * scale;
}
