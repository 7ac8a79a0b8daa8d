// Kernel#format. Each format string is parsed once.

import { argumentError, raise, unsupported } from '../../base/errors.js';
import { Memo } from '../../base/memo.js';
import { int, str } from '../../values/coerce.js';
import { hasKey, isHash, lookup, valueAt } from '../../values/collections/hash-access.js';
import { Decimal } from '../../values/decimal.js';
import { native } from '../../values/foreign/stand-ins.js';
import { isInteger, magnitude, Rational, toNumber } from '../../values/numbers.js';
import { compare } from '../../values/order.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { strictFloat, strictInteger } from '../numbers/parsing.js';
import { printedDigits, scaledExactly } from '../numbers/rounding.js';
import { charCount, sliceChars } from './characters.js';

interface Directive {
  flags: string;
  width?: number | '*';
  precision?: number | '*';
  position?: number;
  name?: string;
  type: string;
}

const DIRECTIVE = /%((?:[-+ #0]|[1-9]\d*\$?|\*|\.(?:\*|\d*)|<\w+>)*)(\{\w+\}|[\s\S]?)/g;
const parsed = new Memo(parseFormat);

function parseFormat(template: string): (string | Directive)[] {
  const parts: (string | Directive)[] = [];
  let copied = 0;
  for (const { 0: all, 1: settings = '', 2: type = '', index } of template.matchAll(DIRECTIVE)) {
    if (index > copied) parts.push(template.slice(copied, index));
    copied = index + all.length;
    const directive: Directive =
      type[0] === '{' && type[1] ? { flags: '', type: 's', name: type.slice(1, -1) } : { flags: '', type };
    for (const [part] of settings.matchAll(/[1-9]\d*\$?|\.(?:\*|\d*)|<\w+>|./g)) {
      if (part[0] === '<') directive.name = part.slice(1, -1);
      else if (part[0] === '.') directive.precision = part === '.*' ? '*' : Number(part.slice(1));
      else if (part.endsWith('$')) directive.position = Number.parseInt(part, 10);
      else if (part === '*' || Number(part) > 0) directive.width = part === '*' ? part : Number(part);
      else directive.flags += part;
    }
    if (type === '') argumentError('incomplete format specifier; use %% (double %) instead');
    if (all !== '%%' && !'diuxXobBfeEgGspc'.includes(directive.type))
      argumentError(`malformed format string - %${type}`);
    parts.push(all === '%%' ? '%' : directive);
  }
  if (copied < template.length) parts.push(template.slice(copied));
  return parts;
}

export function withPoint(scaled: number | bigint, digits: number): string {
  const text = `${scaled}`.padStart(digits + 1, '0');
  return digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

const FRACTIONS = [1, 2].map((digits) =>
  Array.from({ length: 10 ** digits }, (_, n) => `.${`${n}`.padStart(digits, '0')}`),
);

const fixed = (size: number, digits: number) => scaledToText(size === 0 ? 0 : printedDigits(size, digits), digits);

/** As `withPoint`, and quicker for one or two digits. */
export function scaledToText(scaled: number | bigint, digits: number): string {
  const fractions = FRACTIONS[digits - 1];
  if (typeof scaled !== 'number' || !fractions) return withPoint(scaled, digits);
  const units = Math.floor(scaled / fractions.length);
  return units + (fractions[scaled - units * fractions.length] as string);
}

/** `%.Nf` alone, which compiled code calls directly. */
export function formatFixed(value: unknown, digits: number): string {
  if (typeof value !== 'number' || !(Math.abs(value) < 1e15)) return formatWith(`%.${digits}f`, value);
  return value < 0 ? `-${fixed(-value, digits)}` : fixed(value, digits);
}

function scientific(size: number, digits: number): [string, number] {
  const exponent = Number(size.toExponential().split('e')[1]);
  const scaled = `${printedDigits(size, digits - exponent)}`;
  return [withPoint(BigInt(scaled.slice(0, digits + 1)), digits), scaled.length > digits + 1 ? exponent + 1 : exponent];
}

function floatBody(size: number, type: string, precision: number, keepsZeros: boolean): string {
  if (type === 'f') return fixed(size, precision) + (keepsZeros && precision === 0 ? '.' : '');
  const digits = type === 'g' ? Math.max(precision, 1) - 1 : precision;
  const [mantissa, exponent] = scientific(size, digits);
  const trim = (text: string) =>
    type === 'g' && !keepsZeros && text.includes('.') ? text.replace(/\.?0*$/, '') : text;
  if (type === 'g' && exponent >= -4 && exponent <= digits) return trim(fixed(size, digits - exponent));
  return `${trim(mantissa)}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

function formatNumber(value: unknown, type: string, flags: string, width: number, precision?: number): string {
  const isPlainCount = type === 'd' && precision === undefined && Number.isSafeInteger(value) && (value as number) >= 0;
  if (isPlainCount && (flags === '' || flags === '0')) return flags ? `${value}`.padStart(width, '0') : `${value}`;
  const lower = type.toLowerCase();
  let sign = ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
  let padsWithZeros = flags.includes('0') && !flags.includes('-');
  let body: string;
  if (lower === 'f' && (isInteger(value) || value instanceof Rational)) {
    if (compare(value, 0) < 0) sign = '-';
    // Ruby prints a BigDecimal as a Float, whose ties go to the even side.
    const tie = value instanceof Decimal ? 'even' : 'up';
    body = withPoint(magnitude(scaledExactly(value, precision ?? 6, tie)), precision ?? 6);
  } else if ('feg'.includes(lower)) {
    const number = toNumber(strictFloat(value));
    if (number < 0 || Object.is(number, -0)) sign = '-';
    if (!Number.isFinite(number)) return sign + (Number.isNaN(number) ? 'NaN' : 'Inf');
    body = floatBody(Math.abs(number), lower, precision ?? 6, flags.includes('#'));
  } else {
    const number = BigInt(strictInteger(value));
    const base = { x: 16, o: 8, b: 2 }[lower] ?? 10;
    if (number < 0n && base !== 10 && !sign)
      unsupported(`format's %${type} of a negative number, without a sign flag,`);
    if (number < 0n) sign = '-';
    if (flags.includes('#') && base !== 10 && number !== 0n) sign += base === 8 ? '0' : `0${type}`;
    body =
      number === 0n && precision === 0
        ? ''
        : magnitude(number)
            .toString(base)
            .padStart(precision ?? 0, '0');
    padsWithZeros &&= precision === undefined;
  }
  if (type !== lower) body = body.toUpperCase();
  return sign + (padsWithZeros ? body.padStart(width - sign.length, '0') : body);
}

export function format(template: string, args: unknown[]): string {
  let next = 0;
  const argumentAt = (index: number) => (index < args.length ? args[index] : argumentError('too few arguments'));
  const named = (name: string) => {
    const hash = args.length === 1 && isHash(args[0]) ? args[0] : argumentError('one hash required');
    return hasKey(hash, name)
      ? lookup(hash, name)
      : (valueAt(hash, name) ?? raise('KeyError', `key<${name}> not found`));
  };
  let result = '';
  for (const part of parsed.get(template)) {
    if (typeof part === 'string') {
      result += part;
      continue;
    }
    const width = part.width === '*' ? int(argumentAt(next++)) : (part.width ?? 0);
    const precision = part.precision === '*' ? int(argumentAt(next++)) : part.precision;
    const value = part.name ? named(part.name) : argumentAt(part.position ? part.position - 1 : next++);
    let text: string;
    if (part.type === 'c') text = isString(value) ? sliceChars(str(value), 0, 1) : String.fromCodePoint(int(value));
    else if (part.type === 's' || part.type === 'p')
      text = sliceChars(part.type === 's' ? toS(value) : inspect(value), 0, precision);
    else text = formatNumber(native(value), part.type, part.flags, width, precision);
    const padding =
      width === 0 || (text.length === width && part.type === 'd')
        ? ''
        : ' '.repeat(Math.max(0, Math.abs(width) - charCount(text)));
    result += width < 0 || part.flags.includes('-') ? text + padding : padding + text;
  }
  return result;
}

/** String#%. */
export const formatWith = (template: string, args: unknown): string =>
  format(template, Array.isArray(args) ? args : [args]);
