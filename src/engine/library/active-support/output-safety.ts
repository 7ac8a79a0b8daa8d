// Making safe HTML, and the methods that keep its mark.

import { Instance } from '../../dispatch/objects/instance.js';
import { ambient } from '../../values/ambient.js';
import { str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { callOwn } from '../../values/method-lookup.js';
import { isInteger } from '../../values/numbers/numbers.js';
import { isString, joinedFrom, RawHtml, SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { isKindOf } from '../kernel/module.js';
import { escapeForScript } from '../standard/json.js';
import { characterAt } from '../string/bytes.js';
import { become } from '../string/changes.js';
import { format } from '../string/format.js';
import { isBlank } from './object.js';

/** Marks text as safe HTML, which templates never escape. */
export const raw = (html: unknown): SafeHtml => (html instanceof RawHtml ? html : new RawHtml(toS(html)));

/** A value as part of safe HTML. */
export function htmlOf(value: unknown): string {
  if (value instanceof SafeHtml) return value.html;
  return value instanceof Instance ? htmlOf(value.shown) : ambient.current.escapeText(toS(value));
}

export const escapeToSafe = (value: unknown): SafeHtml =>
  value instanceof SafeHtml ? joinedFrom(value.html, [value]) : new SafeHtml(htmlOf(value));

export const keepingMark = (value: unknown, text: string) =>
  value instanceof SafeHtml ? joinedFrom(text, [value]) : text;

export const jsonEscape = (value: unknown): unknown => keepingMark(value, escapeForScript(toS(value)));

const joined = (safe: SafeHtml, other: unknown) =>
  joinedFrom(safe.html + htmlOf(isString(other) ? other : str(other)), [safe, other]);

function formatted(safe: SafeHtml, given: unknown): SafeHtml {
  const parts: unknown[] = [safe];
  const html = format(safe.html, Array.isArray(given) ? given : [given], (text, value) => {
    parts.push(value);
    return value instanceof SafeHtml ? text : htmlOf(text);
  });
  return joinedFrom(html, parts);
}

/** A method that puts its last argument into the text, which is escaped first. */
const putting =
  (name: string) =>
  (safe: SafeHtml, ...args: unknown[]) => {
    const added = args.pop();
    callOwn('String', name, safe.html, ...args, htmlOf(isString(added) ? added : str(added)));
    return become(joinedFrom(ambient.current.edited as string, [safe, added]));
  };

/** A method that gives a piece of the text. A piece of raw HTML may end inside a tag, so it is no longer trusted as code. */
const piece =
  (name: string) =>
  (safe: SafeHtml, ...args: unknown[]) => {
    const text = callOwn('String', name, safe.html, ...args);
    return typeof text === 'string' ? joinedFrom(text, [safe, text]) : null;
  };

function takePiece(safe: SafeHtml, ...args: unknown[]): SafeHtml | null {
  const taken = piece('slice!')(safe, ...args);
  become(joinedFrom(ambient.current.edited as string, [safe, ambient.current.edited]));
  return taken;
}

export const safeHtmlMethods = (): Methods<SafeHtml> => ({
  plain: {
    '+(1)': joined,
    '<< concat(1)': (safe, other) => become(joined(safe, isInteger(other) ? characterAt(other) : other)),
    'safe_concat(1)': (safe, other) => become(joined(safe, raw(other))),
    '%(1)': formatted,
    '*(1)': (safe, count) => joinedFrom(callOwn('String', '*', safe.html, count) as string, [safe]),
    'prepend(1)': putting('prepend'),
    'replace(1)': putting('replace'),
    'insert(2)': putting('insert'),
    '[]=(2..3)': putting('[]='),
    '[] slice(1..2)': piece('[]'),
    'slice!(1..2)': takePiece,
    chr: piece('chr'),
    'is_a? kind_of?(1)': isKindOf,
    html_safe: raw,
    'to_s dup clone itself freeze +@ -@': (safe) => safe,
    'html_safe?': () => true,
    presence: (safe) => (isBlank(safe) ? null : safe),
  },
});

export const safeBufferConstructors = (): Methods<unknown> => ({
  plain: { 'new(0..1)': (_, html) => (html === undefined ? new SafeHtml('') : raw(str(html))) },
});
