// Making safe HTML, and the methods that keep its mark.

import { ambient } from '../../values/ambient.js';
import { str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { isString, joinedFrom, RawHtml, SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { escapeForScript } from '../standard/json.js';
import { become } from '../string/changes.js';
import { isBlank } from './object.js';

/** Marks text as safe HTML, which templates never escape. */
export const raw = (html: unknown): SafeHtml => (html instanceof RawHtml ? html : new RawHtml(toS(html)));

/** A value as part of safe HTML. */
export const htmlOf = (value: unknown): string =>
  value instanceof SafeHtml ? value.html : ambient.current.escapeText(toS(value));

export const escapeToSafe = (value: unknown): SafeHtml =>
  value instanceof SafeHtml ? joinedFrom(value.html, [value]) : new SafeHtml(htmlOf(value));

export const keepingMark = (value: unknown, text: string) =>
  value instanceof SafeHtml ? joinedFrom(text, [value]) : text;

export const jsonEscape = (value: unknown): unknown => keepingMark(value, escapeForScript(toS(value)));

const joined = (safe: SafeHtml, other: unknown) =>
  joinedFrom(safe.html + htmlOf(isString(other) ? other : str(other)), [safe, other]);

export const safeHtmlMethods = (): Methods<SafeHtml> => ({
  plain: {
    '+(1)': joined,
    '<< concat(1)': (safe, other) => become(joined(safe, other)),
    html_safe: raw,
    'to_s dup clone itself freeze +@ -@': (safe) => safe,
    'html_safe?': () => true,
    presence: (safe) => (isBlank(safe) ? null : safe),
  },
});
