// CGI, ERB::Util, URI and Base64.

import { hexOf } from '../../base/code-points.js';
import { argumentError } from '../../base/errors.js';
import { escapeMarkup } from '../../base/escape-markup.js';
import { jsonEscape } from '../../helpers/numbers.js';
import { escapeToSafe } from '../../render/output.js';
import { array, str } from '../../values/coerce.js';
import { listOf } from '../../values/collections/iteration.js';
import type { Pair } from '../../values/collections/pairs.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { toS } from '../../values/text.js';
import { bytesOf, fromBase64, textOf, toBase64, wrapBase64 } from '../string/bytes.js';
import { split } from '../string/search.js';

const percentEncode = (text: string, unsafe: RegExp) =>
  text.replace(unsafe, (char) =>
    bytesOf(char)
      .map((byte) => `%${hexOf(byte, 2)}`)
      .join(''),
  );

export const urlEncode = (value: unknown): string => percentEncode(toS(value), /[^\w.~-]/gu);
export const cgiEscape = (text: string): string => percentEncode(text, /[^\w.~ -]/gu).replaceAll(' ', '+');
const formEncode = (value: unknown) => percentEncode(toS(value), /[^\w.* -]/gu).replaceAll(' ', '+');

const formDecode = (text: unknown) =>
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

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescapeHtml = (text: unknown) =>
  str(text).replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|[xX][\da-fA-F]+));/g, (all, name?: string, code?: string) =>
    name ? (ENTITIES[name] as string) : Number(`0${code}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${code}`)) : all,
  );

function encodeForm(form: unknown): string {
  const field = (key: unknown, value: unknown) =>
    value == null ? formEncode(key) : `${formEncode(key)}=${formEncode(value)}`;
  return (listOf(form) as Pair[])
    .map(([key, value]) => (Array.isArray(value) ? value.map((item) => field(key, item)).join('&') : field(key, value)))
    .join('&');
}

function strictDecode(text: string): string {
  const isValid = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/.test(text);
  return isValid ? fromBase64(text, 'Base64') : argumentError('invalid base64');
}

const shellEscape = (value: unknown) =>
  toS(value)
    .replace(/[^\w.,:+/@\n-]/gu, '\\$&')
    .replaceAll('\n', "'\n'") || "''";

export const encodingFunctions = (): Record<string, Methods<unknown>> => ({
  'CGI.': {
    plain: {
      'escape(1)': (_, text) => cgiEscape(str(text)),
      'unescape(1)': (_, text) => formDecode(text),
      'escapeHTML escape_html h(1)': (_, text) => escapeMarkup(str(text)),
      'unescapeHTML unescape_html(1)': (_, text) => unescapeHtml(text),
    },
  },
  'ERB::Util.': {
    plain: {
      'html_escape h(1)': (_, value) => escapeToSafe(value),
      'url_encode u(1)': (_, value) => urlEncode(value),
      'json_escape(1)': (_, value) => jsonEscape(value),
    },
  },
  'Erubis::XmlHelper.': {
    plain: { 'escape_xml h(1)': (_, value) => escapeToSafe(value), 'url_encode u(1)': (_, value) => urlEncode(value) },
  },
  'URI.': {
    plain: {
      'encode_www_form(1)': (_, form) => encodeForm(form),
      'encode_www_form_component(1)': (_, value) => formEncode(value),
      'decode_www_form_component(1)': (_, text) => formDecode(text),
      'decode_www_form(1)': (_, text) =>
        split(str(text), '&').map((field) => [0, 1].map((side) => formDecode(split(field, '=', 2)[side] ?? ''))),
    },
  },
  'Base64.': {
    plain: {
      'encode64(1)': (_, text) => wrapBase64(str(text)),
      'strict_encode64(1)': (_, text) => toBase64(str(text)),
      'urlsafe_encode64(1..2)': (_, text, keywords) => {
        const encoded = toBase64(str(text)).replaceAll('+', '-').replaceAll('/', '_');
        return options(keywords, 'padding').padding === false ? encoded.replace(/=+$/, '') : encoded;
      },
      'decode64(1)': (_, text) => fromBase64(str(text), 'Base64'),
      'strict_decode64(1)': (_, text) => strictDecode(str(text)),
      'urlsafe_decode64(1)': (_, text) =>
        strictDecode(
          str(text)
            .replaceAll('-', '+')
            .replaceAll('_', '/')
            .padEnd(Math.ceil(str(text).length / 4) * 4, '='),
        ),
    },
  },
  'Shellwords.': {
    plain: {
      'escape shellescape(1)': (_, text) => shellEscape(text),
      'join shelljoin(1)': (_, list) => array(list).map(shellEscape).join(' '),
    },
  },
});
