// Values in JavaScript and JSON.

import { escapeMarkup } from '../../base/escape-markup.js';
import { isHash } from '../../values/collections/hash-access.js';
import { SafeHtml } from '../../values/safe-html.js';
import type { Site } from './place.js';

const unicodeEscape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it escapes
const NOT_IN_STRINGS = /[\\'"`${<>&*/%\0-\x1f\x7f-\x9f\u2028\u2029]/g;

/** For a string of any quote, or a comment. */
export function scriptString(value: unknown, site: Site): string {
  const text = site.text(value);
  const isMarkup = site.isMarkup && !(value instanceof SafeHtml);
  return (isMarkup ? escapeMarkup(text) : text).replace(NOT_IN_STRINGS, unicodeEscape);
}

/** The space keeps a minus from joining one before it. */
export const jsonInScript = (json: string): string =>
  json.replace(/[<>&%\u2028\u2029]/g, unicodeEscape).replace(/^-/, ' -');

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const isBare = (text: string) => NUMBER.test(text) || text === 'true' || text === 'false' || text === 'null';
const isNumberList = (text: string) => text === '' || text.split(',').every((item) => NUMBER.test(item.trim()));

export function scriptValue(value: unknown, site: Site): string {
  // A record may have no text at all.
  const text = isHash(value) ? '{}' : site.text(value);
  if ((site.isList && isNumberList(text)) || (!Array.isArray(value) && isBare(text))) return jsonInScript(text);
  if (typeof value !== 'string') return jsonInScript(site.json(value));
  if (site.startsStatement && value !== '')
    site.warn('text was quoted where a statement starts. If it is code that you trust, print it raw');
  return jsonInScript(JSON.stringify(site.isMarkup ? escapeMarkup(value) : value));
}

/** `json_escape` takes any text, and only JSON may stay unquoted. */
export function maybeJson(value: unknown, site: Site): string {
  const text = site.text(value);
  try {
    JSON.parse(text);
  } catch {
    return jsonInScript(JSON.stringify(text));
  }
  return jsonInScript(text);
}

export const scriptName = (value: unknown, site: Site): string => site.text(value).replace(/[^\w$]/g, '_');

export const keepInScript = (code: string): string => code.replace(/<(?=\/?script|!--)/gi, unicodeEscape);
