// Percent-encoding, in the three ways of ERB, CGI and URI.

import { hexOf } from '../../base/code-points.js';
import { str } from '../../values/coerce.js';
import { toS } from '../../values/text.js';
import { bytesOf, textOf } from '../string/bytes.js';

const percentEncode = (text: string, unsafe: RegExp) =>
  text.replace(unsafe, (char) =>
    bytesOf(char)
      .map((byte) => `%${hexOf(byte, 2)}`)
      .join(''),
  );

export const urlEncode = (value: unknown): string => percentEncode(toS(value), /[^\w.~-]/gu);
export const cgiEscape = (text: string): string => percentEncode(text, /[^\w.~ -]/gu).replaceAll(' ', '+');
export const formEncode = (value: unknown) => percentEncode(toS(value), /[^\w.* -]/gu).replaceAll(' ', '+');

export const formDecode = (text: unknown) =>
  str(text)
    .replaceAll('+', ' ')
    .replace(/(?:%[\da-f]{2})+/gi, (run) =>
      textOf(
        run
          .split('%')
          .slice(1)
          .map((pair) => Number.parseInt(pair, 16)),
        'unescape',
      ),
    );
