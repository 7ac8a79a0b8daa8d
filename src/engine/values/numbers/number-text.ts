// Numbers as Ruby prints them.

export function floatToS(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && (size < 1e15 || (size < 1e16 && !Number.isInteger(value))))
    return Number.isInteger(value) ? `${value}.0` : `${value}`;
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (!Number.isFinite(value)) return `${value}`;
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

export const integerToS = (value: number | bigint): string =>
  Number.isSafeInteger(value) ? `${value}` : BigInt(value).toString();

let hundredths: string[] | undefined;

/** As `String(value)`. V8 is slow to find the shortest digits of a fraction, and a price has only two to find. */
export function shortestDigits(value: number): string {
  const size = Math.abs(value);
  const cents = Math.round(size * 100);
  if (Number.isInteger(value) || !(size < 1e7) || cents / 100 !== size) return `${value}`;
  hundredths ??= Array.from({ length: 100 }, (_, count) => `${count / 100}`.slice(1));
  const units = Math.floor(size);
  return (value < 0 ? `-${units}` : `${units}`) + hundredths[cents - units * 100];
}

export function numberToS(value: number): string {
  if ((value | 0) === value) return `${value}`;
  const size = Math.abs(value);
  if (size < 1e15 && (size >= 1e-4 || value === 0)) return shortestDigits(value);
  return Number.isInteger(value) ? integerToS(value) : floatToS(value);
}
