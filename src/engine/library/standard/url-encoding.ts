// Percent-encoding, in the three ways of ERB, CGI and URI.

import { hexOf } from '../../base/code-points.js';
import { str } from '../../values/coerce.js';
import { toS } from '../../values/text.js';
import { bytesOf, textOf } from '../string/bytes.js';

const encodeByte = (byte: number) => `%${hexOf(byte, 2)}`;

export const encodeEveryByte = (text: string): string => Array.from(bytesOf(text), encodeByte).join('');

/** `unsafe` has the characters that JavaScript leaves as they are, and this way does not. */
function percentEncode(text: string, unsafe: RegExp): string {
  if (!/[!'()*~\ud800-\udfff]/.test(text)) return encodeURIComponent(text);
  const encoded = encodeURIComponent(/[\ud800-\udfff]/.test(text) ? textOf(bytesOf(text), 'encode') : text);
  return encoded.replace(unsafe, (char) => encodeByte(char.charCodeAt(0)));
}

export const urlEncode = (value: unknown): string => percentEncode(toS(value), /[!'()*]/g);
export const cgiEscape = (text: string): string => percentEncode(text, /[!'()*]/g).replaceAll('%20', '+');
export const formEncode = (value: unknown) => percentEncode(toS(value), /[!'()~]/g).replaceAll('%20', '+');

export const percentDecode = (text: string) =>
  text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    textOf(
      run
        .split('%')
        .slice(1)
        .map((pair) => Number.parseInt(pair, 16)),
      'unescape',
    ),
  );

export const formDecode = (text: unknown) => percentDecode(str(text).replaceAll('+', ' '));
