// The numeric directives of Kernel#format.

import { Decimal } from '../../values/numbers/decimal.js';
import { isInteger, magnitude, Rational, toNumber, toRational } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';
import { strictFloat, strictInteger } from '../numbers/parsing.js';
import { printedDigits, scaledExactly } from '../numbers/rounding.js';

export function withPoint(scaled: number | bigint, digits: number): string {
  const text = `${scaled}`.padStart(digits + 1, '0');
  return digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

const FRACTIONS = [1, 2].map((digits) =>
  Array.from({ length: 10 ** digits }, (_, n) => `.${`${n}`.padStart(digits, '0')}`),
);

export const fixed = (size: number, digits: number) =>
  scaledToText(size === 0 ? 0 : printedDigits(size, digits), digits);

/** As `withPoint`, and quicker for one or two digits. */
export function scaledToText(scaled: number | bigint, digits: number): string {
  const fractions = FRACTIONS[digits - 1];
  if (typeof scaled !== 'number' || !fractions) return withPoint(scaled, digits);
  const units = Math.floor(scaled / fractions.length);
  return units + (fractions[scaled - units * fractions.length] as string);
}

function scientific(size: number, digits: number): [string, number] {
  const exponent = Number(size.toExponential().split('e')[1]);
  const scaled = `${printedDigits(size, digits - exponent)}`;
  return [withPoint(BigInt(scaled.slice(0, digits + 1)), digits), scaled.length > digits + 1 ? exponent + 1 : exponent];
}

function decimalDigits(size: number, type: string, precision: number, isAlternative: boolean): string {
  const digits = type === 'g' ? Math.max(precision, 1) - 1 : precision;
  const finished = (text: string) => {
    if (!text.includes('.')) return isAlternative ? `${text}.` : text;
    return type === 'g' && !isAlternative ? text.replace(/\.?0*$/, '') : text;
  };
  if (type === 'f') return finished(fixed(size, precision));
  const [mantissa, exponent] = scientific(size, digits);
  if (type === 'g' && exponent >= -4 && exponent <= digits) return finished(fixed(size, digits - exponent));
  return `${finished(mantissa)}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

/** `%a`, without its `0x`. */
function hexDigits(size: number, precision: number | undefined, isAlternative: boolean): string {
  const { top, bottom } = toRational(size);
  const [bits, places] = [top.toString(2).length, precision ?? 13];
  const mantissa = new Rational(top << BigInt(places * 4), 1n << BigInt(bits - 1));
  const rounded = scaledExactly(mantissa, 0, 'even');
  const carry = rounded >> BigInt(places * 4 + 1);
  const exponent = size === 0 ? 0 : bits - bottom.toString(2).length + Number(carry);
  const digits = (rounded >> carry).toString(16).padStart(places + 1, '0');
  const fraction = precision === undefined ? digits.slice(1).replace(/0+$/, '') : digits.slice(1);
  return `${digits[0]}${fraction || isAlternative ? '.' : ''}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`;
}

/** A number in three parts. Padding with `filler` goes between the head and the digits. */
interface Numeral {
  head: string;
  digits: string;
  filler?: string;
}

const signOf = (isNegative: boolean, flags: string) =>
  isNegative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');

function floatNumeral(value: unknown, type: string, flags: string, precision?: number): Numeral {
  if (type === 'f' && (isInteger(value) || value instanceof Rational)) {
    // Ruby prints a BigDecimal as a Float, whose ties go to the even side.
    const scaled = scaledExactly(value, precision ?? 6, value instanceof Decimal ? 'even' : 'up');
    return {
      head: signOf(compare(value, 0) < 0, flags),
      digits: withPoint(magnitude(scaled), precision ?? 6),
      filler: '0',
    };
  }
  const number = toNumber(strictFloat(value));
  const [head, size] = [signOf(number < 0 || Object.is(number, -0), flags), Math.abs(number)];
  if (!Number.isFinite(number)) return { head, digits: Number.isNaN(number) ? 'NaN' : 'Inf' };
  if (type === 'a') return { head: `${head}0x`, digits: hexDigits(size, precision, flags.includes('#')), filler: '0' };
  return { head, digits: decimalDigits(size, type, precision ?? 6, flags.includes('#')), filler: '0' };
}

const BASES: Record<string, number> = { x: 16, o: 8, b: 2 };

function integerNumeral(value: unknown, type: string, flags: string, precision?: number): Numeral {
  const number = BigInt(strictInteger(value));
  const base = BASES[type] ?? 10;
  const isPrefixed = flags.includes('#') && base !== 10;
  const prefix = isPrefixed && base !== 8 && number !== 0n ? `0${type}` : '';
  if (number < 0n && base !== 10 && !signOf(false, flags)) {
    // Two's complement, where `..f` stands for the endless leading ones.
    const filler = (base - 1).toString(base);
    const complement = (BigInt(base) ** BigInt(number.toString(base).length) + number).toString(base);
    const digits = complement.replace(new RegExp(`^${filler}+`), filler);
    return { head: `${prefix}..`, digits: digits.padStart((precision ?? 0) - 2, filler), filler };
  }
  const bare = number === 0n && precision === 0 ? '' : magnitude(number).toString(base);
  const digits = bare.padStart(precision ?? 0, '0');
  const needsZero = isPrefixed && base === 8 && digits[0] !== '0';
  return { head: signOf(number < 0n, flags) + prefix, digits: needsZero ? `0${digits}` : digits, filler: '0' };
}

export function formatNumber(value: unknown, type: string, flags: string, width: number, precision?: number): string {
  const isPlainCount = type === 'd' && precision === undefined && Number.isSafeInteger(value) && (value as number) >= 0;
  if (isPlainCount && (flags === '' || flags === '0')) return flags ? `${value}`.padStart(width, '0') : `${value}`;
  const lower = type.toLowerCase();
  const isFloating = 'fega'.includes(lower);
  const { head, digits, filler } = (isFloating ? floatNumeral : integerNumeral)(value, lower, flags, precision);
  if (filler === undefined) return head + digits;
  const fills = flags.includes('0') && !flags.includes('-') && (isFloating || precision === undefined);
  const text = head + (fills ? digits.padStart(width - head.length, filler) : digits);
  return type === lower ? text : text.toUpperCase();
}
