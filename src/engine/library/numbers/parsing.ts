// Numbers from text.

import { argumentError, raise } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { describeType, int, str } from '../../values/coerce.js';
import { native } from '../../values/foreign/stand-ins.js';
import {
  checkFraction,
  float,
  integer,
  isNumeric,
  powerOfTen,
  Rational,
  toNumber,
  toRational,
  type WholeFloat,
} from '../../values/numbers/numbers.js';
import { isString } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';

export function radix(value: unknown): number {
  return int(value) < 2 || int(value) > 36 ? argumentError(`invalid radix ${toS(value)}`) : int(value);
}

const PREFIXES: Record<string, number> = { x: 16, b: 2, o: 8, d: 10 };

/** By halves, as a digit at a time is slow for a long number. */
function fromDigits(digits: string, base: number): bigint {
  if (digits.length <= 10) return BigInt(Number.parseInt(digits || '0', base));
  const low = digits.length >> 1;
  return fromDigits(digits.slice(0, -low), base) * BigInt(base) ** BigInt(low) + fromDigits(digits.slice(-low), base);
}

/** Reads the integer at the start of a text. `detects` lets a prefix such as `0x` change the base. */
export function readInteger(
  text: string,
  given: number,
  detects: boolean,
): { value: number | bigint; isWhole: boolean } {
  const [head, minus] = /^[ \t-\r]*(?:(-)|\+)?/.exec(text) as RegExpExecArray;
  let rest = text.slice(head.length).toLowerCase();
  const named = rest[0] === '0' ? PREFIXES[rest[1] ?? ''] : undefined;
  const hasPrefix = named !== undefined && (detects || named === given);
  const isOctal = detects && given === 10 && rest[0] === '0';
  const unprefixed = isOctal ? 8 : given;
  const base = hasPrefix ? named : unprefixed;
  if (hasPrefix) rest = rest.slice(2);
  const isDigit = (index: number) => Number.parseInt(rest[index] ?? '', 36) < base;
  let end = 0;
  while (isDigit(end) || (end > 0 && rest[end] === '_' && isDigit(end + 1))) end++;
  const value = fromDigits(rest.slice(0, end).replaceAll('_', ''), base);
  return { value: integer(minus ? -value : value), isWhole: end > 0 && /^[ \t-\r]*$/.test(rest.slice(end)) };
}

const DIGITS = String.raw`\d+(?:_\d+)*`;
const DECIMAL = String.raw`^[ \t-\r]*([+-]?)(?=\.?\d)(${DIGITS})?(?:\.(${DIGITS}))?(?:e([+-]?${DIGITS}))?`;
const FLOAT = new RegExp(DECIMAL, 'i');
const FRACTION = new RegExp(`${DECIMAL}(?:/(${DIGITS}))?`, 'i');
const HEX_FLOAT = /^\s*([+-]?)0x([\da-f]+(?:_[\da-f]+)*)(?:\.([\da-f]+))?(?:p([+-]?\d+(?:_\d+)*))?$/i;

const partsOf = (form: RegExp, text: string) => form.exec(text)?.map((part) => part?.replaceAll('_', '')) ?? [];

export const readFloat = (text: string) => float(Number(FLOAT.exec(text)?.[0].replaceAll('_', '') ?? 0));

export function readRational(text: string): Rational {
  const [, sign = '', units = '0', fraction = '', exponent = '0', bottom = '1'] = partsOf(FRACTION, text);
  const shift = Number(exponent) - fraction.length;
  if (shift < 0 || bottom !== '1') checkFraction(units + fraction);
  return new Rational(
    BigInt(sign + units + fraction) * powerOfTen(Math.max(0, shift)),
    BigInt(bottom) * powerOfTen(Math.max(0, -shift)),
  );
}

/** One argument of Kernel#Rational. */
export function strictRational(given: unknown): Rational {
  const value = native(given);
  if (isNumeric(value)) return toRational(value);
  if (!isString(value)) return cannotConvert(value, 'Rational');
  const text = str(value).trimEnd();
  return FRACTION.exec(text)?.[0] === text
    ? readRational(text)
    : argumentError(`invalid value for convert(): ${brief(value)}`);
}

function readHexFloat(text: string): number | undefined {
  const [all, sign, units, fraction = '', exponent = '0'] = partsOf(HEX_FLOAT, text);
  const size = Number(`0x${units}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length) || 0;
  return all === undefined ? undefined : size * (sign === '-' ? -1 : 1);
}

export const cannotConvert = (value: unknown, into: string) =>
  raise('TypeError', `can't convert ${describeType(value)} into ${into}`);

/** Kernel#Integer. */
export function strictInteger(given: unknown, base?: unknown): number | bigint {
  const value = native(given);
  if (isString(value)) {
    // A base of 0 or less lets a prefix decide.
    const wanted = isNumeric(base) ? int(base) : 0;
    const read = readInteger(str(value), wanted > 0 || wanted < -1 ? radix(Math.abs(wanted)) : 10, wanted <= 0);
    return read.isWhole ? read.value : argumentError(`invalid value for Integer(): ${brief(value)}`);
  }
  if (base != null) argumentError('base specified for non string value');
  return (
    isNumeric(value) || value instanceof Date ? send(value, 'to_i', []) : cannotConvert(value, 'Integer')
  ) as number;
}

/** Kernel#Float. */
export function strictFloat(given: unknown): number | WholeFloat {
  const value = native(given);
  if (isNumeric(value)) return float(toNumber(value));
  if (!isString(value)) return value instanceof Date ? float(value.getTime() / 1000) : cannotConvert(value, 'Float');
  const text = str(value).trimEnd();
  const hex = readHexFloat(text);
  if (hex !== undefined) return float(hex);
  return FLOAT.exec(text)?.[0] === text ? readFloat(text) : argumentError(`invalid value for Float(): ${brief(value)}`);
}
