// Kernel#format. Each format string is parsed once.

import { argumentError, raise } from '../../base/errors.js';
import { Memo } from '../../base/memo.js';
import { int, str } from '../../values/coerce.js';
import { hasKey, isHash, lookup, valueAt } from '../../values/collections/hash-access.js';
import { native } from '../../values/foreign/stand-ins.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { charCount, sliceChars } from './characters.js';
import type { Directive, Source } from './format-directives.js';
import { parseFormat } from './format-directives.js';
import { fixed, formatNumber } from './number-formats.js';

const parsed = new Memo(parseFormat);

/** `%.Nf` alone, which compiled code calls directly. */
export function formatFixed(value: unknown, digits: number): string {
  if (typeof value !== 'number' || !(Math.abs(value) < 1e15)) return formatWith(`%.${digits}f`, value);
  return value < 0 ? `-${fixed(-value, digits)}` : fixed(value, digits);
}

function argumentFrom(source: Source, args: unknown[]): unknown {
  if (typeof source === 'number') return source < args.length ? args[source] : argumentError('too few arguments');
  const hash = args.length === 1 && isHash(args[0]) ? args[0] : argumentError('one hash required');
  if (hasKey(hash, source)) return lookup(hash, source);
  return valueAt(hash, source) ?? raise('KeyError', `key<${source}> not found`);
}

const amountOf = (amount: Directive['width'], args: unknown[]) =>
  typeof amount === 'object' ? int(argumentFrom(amount.from, args)) : amount;

function characterOf(value: unknown): string {
  if (isString(value)) return charCount(str(value)) === 1 ? str(value) : argumentError('%c requires a character');
  const code = int(value);
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : argumentError('invalid character');
}

/** `escaped` gives the text of a value as it goes into the result. */
export function format(template: string, args: unknown[], escaped?: (text: string, value: unknown) => string): string {
  let result = '';
  for (const part of parsed.get(template)) {
    if (typeof part === 'string') {
      result += part;
      continue;
    }
    const bare =
      part.width === undefined && part.precision === undefined && part.flags === '' && typeof part.source === 'number'
        ? args[part.source]
        : null;
    if (part.type === 's' ? typeof bare === 'string' && !escaped : part.type === 'd' && Number.isSafeInteger(bare)) {
      result += bare;
      continue;
    }
    const width = amountOf(part.width, args) ?? 0;
    const wanted = amountOf(part.precision, args);
    const precision = wanted !== undefined && wanted < 0 ? undefined : wanted;
    const value = argumentFrom(part.source, args);
    let text: string;
    if (part.type === 'c') text = characterOf(value);
    else if (part.type === 's' || part.type === 'p')
      text = sliceChars(part.type === 's' ? toS(value) : inspect(value), 0, precision);
    else text = formatNumber(native(value), part.type, part.flags, width, precision);
    if (escaped) text = escaped(text, value);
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
