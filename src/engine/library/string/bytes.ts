// The String methods that see bytes. Every string is UTF-8, so a result that would be binary is refused.

import { hexOf } from '../../base/code-points.js';
import { argumentError, raise, unsupported } from '../../base/errors.js';
import { int, str } from '../../values/coerce.js';
import { isHash } from '../../values/collections/hash-access.js';
import { listOrEach } from '../../values/collections/iteration.js';
import { allowedSize } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { inspect, quoteWith, toS } from '../../values/text.js';
import { arrayAt } from '../collections/indexing.js';
import { charsOf } from './characters.js';
import { Encoding } from './encoding.js';

export function bytesOf(text: string): number[] {
  const bytes = new TextEncoder().encode(text);
  allowedSize(bytes.length);
  return [...bytes];
}

export function textOf(bytes: Iterable<number>, method: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes));
  } catch {
    return unsupported(`${method} with a result that is not UTF-8`);
  }
}

export const toBase64 = (text: string): string =>
  btoa(
    bytesOf(text)
      .map((byte) => String.fromCharCode(byte))
      .join(''),
  );
export const wrapBase64 = (text: string): string => toBase64(text).replace(/.{1,60}/g, '$&\n');

export function fromBase64(text: string, method: string): string {
  const clean = text.replace(/=[\s\S]*|[^A-Za-z\d+/]/g, '');
  return textOf(
    Array.from(atob(clean.length % 4 === 1 ? clean.slice(0, -1) : clean), (char) => char.charCodeAt(0)),
    method,
  );
}

export const fromStrictBase64 = (text: string, method: string): string =>
  /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/][AQgw]==|[A-Za-z\d+/]{2}[AEIMQUYcgkosw048]=)?$/.test(text)
    ? fromBase64(text, method)
    : argumentError('invalid base64');

/** The character of a code point. */
export function characterAt(code: number | bigint): string {
  const isValid = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isValid ? String.fromCodePoint(Number(code)) : raise('RangeError', `${code} out of char range`);
}

const isAscii = (text: string) => /^[\0-\x7f]*$/.test(text);
const LONE_SURROGATES = /\p{Cs}/gu;

const recode =
  (method: string) =>
  (text: string, ...args: unknown[]) => {
    const names = args.filter((arg) => !isHash(arg)).map(toS);
    const keeps = (name: string) => /^utf-?8$/i.test(name) || (isAscii(text) && !/^utf/i.test(name));
    return names.every(keeps) ? text : unsupported(`String#${method} to an encoding other than UTF-8`);
  };

function unpack(text: string, layout: unknown): unknown[] {
  if (layout === 'C*') return bytesOf(text);
  if (layout === 'U*') return charsOf(text).map((char) => char.codePointAt(0));
  if (layout === 'H*')
    return [
      bytesOf(text)
        .map((byte) => hexOf(byte, 2).toLowerCase())
        .join(''),
    ];
  if (layout === 'm' || layout === 'm0')
    return [(layout === 'm' ? fromBase64 : fromStrictBase64)(text, 'String#unpack')];
  return unsupported(`String#unpack with ${inspect(layout)}`);
}

export function pack(list: unknown[], layout: unknown): string {
  if (layout === 'C*' || layout === 'c*') return textOf(list.map(int), 'Array#pack');
  if (layout === 'U*' || layout === 'U')
    return list
      .slice(0, layout === 'U' ? 1 : undefined)
      .map((code) => String.fromCodePoint(int(code)))
      .join('');
  if (layout === 'H*')
    return textOf(
      (str(list[0]).match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16)),
      'Array#pack',
    );
  if (layout === 'm' || layout === 'm0') return (layout === 'm' ? wrapBase64 : toBase64)(str(list[0]));
  return unsupported(`Array#pack with ${inspect(layout)}`);
}

export const stringBytesMethods = (): Methods<string> => ({
  plain: {
    bytesize: (text) => bytesOf(text).length,
    'getbyte(1)': (text, index) => bytesOf(text).at(int(index)),
    'byteslice(1..2)': (text, from, count) => {
      const part = arrayAt(bytesOf(text), from, count) as number | number[] | null;
      return part == null ? null : textOf([part].flat(), 'String#byteslice');
    },
    'sum(0..1)': (text, bits = 16) =>
      bytesOf(text).reduce((total, byte) => total + byte, 0) % (int(bits) > 0 ? 2 ** int(bits) : Infinity),
    'ascii_only?': isAscii,
    'valid_encoding?': (text) => text.search(LONE_SURROGATES) < 0,
    'scrub(0..1)': (text, by = '\ufffd') => text.replace(LONE_SURROGATES, () => str(by)),
    encoding: () => new Encoding(),
    'encode(0..3)': recode('encode'),
    'force_encoding(1)': recode('force_encoding'),
    b: (text) => recode('b')(text, 'binary'),
    dump: (text) => quoteWith(text, /["\\]|[^ -~]|#(?=[{$@])/gu, (code) => code < 128),
    'unpack(1)': unpack,
    'unpack1(1)': (text, layout) => unpack(text, layout)[0],
  },
  maybeBlock: { bytes: (text, block) => listOrEach(bytesOf)(text, block) },
  sequences: { each_byte: bytesOf },
});
