// Writes the attributes of an element.

import { escapeMarkup } from '../base/escape-markup.js';
import { Memo } from '../base/memo.js';
import { unicodePattern } from '../base/unicode-pattern.js';
import { words } from '../base/words.js';
import { send } from '../dispatch/send.js';
import { isBlank } from '../library/active-support/object.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { flatten } from '../library/collections/nesting.js';
import { jsonForBrowser } from '../library/standard/json.js';
import { BLOCKED_URL, isUrlAttribute, runsScript } from '../render/escapers/url.js';
import { currentRender } from '../render/render-state.js';
import { hashLike, isHash } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { type HashLike, pairsOf } from '../values/collections/pairs.js';
import { asNested } from '../values/foreign/lists.js';
import { native } from '../values/foreign/stand-ins.js';
import { Decimal } from '../values/numbers/decimal.js';
import { numberToS } from '../values/numbers/number-text.js';
import { truthy } from '../values/ruby-object.js';
import { isString } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { around, either, holdsHole, isHole, step } from './holes.js';

const BOOLEAN_ATTRIBUTES = new Set(
  words(`allowfullscreen allowpaymentrequest async autofocus autoplay checked compact controls declare default
  defaultchecked defaultmuted defaultselected defer disabled enabled formnovalidate hidden indeterminate inert ismap
  itemscope loop multiple muted nohref nomodule noresize noshade novalidate nowrap open pauseonexit playsinline readonly
  required reversed scoped seamless selected sortable truespeed typemustmatch visible`),
);

const NOT_IN_NAMES = unicodePattern(String.raw`[^\p{L}\d_:.@-]`, 'g');

const safeNames = new Memo((name: string) => name.replace(NOT_IN_NAMES(), '_'));

/** Names can come from data, and no escape exists for them. */
export const safeName = (name: unknown): string => safeNames.get(toS(name));

/** The value of an attribute that is ready to stand between quotes. */
export class AttributeHtml {
  constructor(readonly html: string) {}
}

export function tokensOf(value: unknown, tokens: unknown[] = []): unknown[] {
  const list = asNested(value);
  if (list) for (const item of list) tokensOf(item, tokens);
  else if (isHash(value)) {
    for (const [key, on] of pairsOf(value)) if (truthy(on) && !isBlank(key)) tokens.push(key);
  } else if (!isBlank(value)) tokens.push(value);
  return tokens;
}

/** They do nothing, or come from `:back`. */
const HARMLESS_SCRIPT = /^javascript:(void\(0\);?|;|history\.back\(\))$/;

export const checkedUrl = step(
  (html: string, element: string): string => {
    if (!runsScript(html, element) || HARMLESS_SCRIPT.test(html)) return html;
    currentRender().hasBlockedUrl = true;
    return BLOCKED_URL;
  },
  { gives: 'html' },
);

/** Rails would write Ruby's notation for a Hash here, which htmx and Alpine cannot read. */
const HOLDS_JSON = /^(data-)?hx-|^x-data$/;

function valueHtml(name: string, value: unknown): string {
  if (typeof value !== 'object') return htmlOf(value);
  if (isHash(value) && HOLDS_JSON.test(name)) return htmlOf(jsonForBrowser(value));
  const list = name === 'class' && (asNested(value) || isHash(value)) ? tokensOf(value) : asNested(value);
  return list
    ? flatten(list).map(htmlOf).join(htmlOf(' '))
    : htmlOf(value instanceof RegExp ? send(value, 'source', []) : value);
}

export function quotable(name: string, value: unknown): string {
  const { escaper } = currentRender().settings;
  if (escaper === undefined && typeof value === 'string') return escapeMarkup(value);
  if (escaper === undefined && typeof value === 'number') return numberToS(value);
  const html = valueHtml(name, value);
  return html.includes('"') ? html.replaceAll('"', '&quot;') : html;
}

export const attributeHtml = step((name: string, value: unknown) => (value == null ? null : quotable(name, value)), {
  gives: 'htmlOrNil',
  string: 'escaped',
});

/** The classes in a value, each after a space. */
export const spacedClasses = step(
  (value: unknown): string => {
    if (typeof value === 'string') return isBlank(value) ? '' : ` ${quotable('', value)}`;
    const tokens = tokensOf(value);
    return tokens.length > 0 ? ` ${quotable('', tokens)}` : '';
  },
  { gives: 'html' },
);

/** As `spacedClasses`, but it opens a list that is written out, so that its literals become text. */
function openedClasses(value: unknown): string {
  if (isHole(value) || !holdsHole(value)) return spacedClasses(value);
  if (Array.isArray(value)) return value.map(openedClasses).join('');
  return Array.from(value as Hash, ([name, test]) => either(test, () => spacedClasses(name))).join('');
}

export const withoutFirst = step((html: string) => html.slice(1), { gives: 'html' });

/** Takes the space off the start of such classes. */
export const trimmedFirst = (spaced: string): string => (spaced[0] === ' ' ? spaced.slice(1) : withoutFirst(spaced));

function htmlFor(name: string, value: unknown): string | null {
  if (typeof value === 'string' || isHole(value)) return attributeHtml(name, value);
  if (value instanceof AttributeHtml) return value.html;
  const isClassList = name === 'class' && (Array.isArray(value) || value instanceof Hash);
  return isClassList && holdsHole(value) ? trimmedFirst(openedClasses(value)) : attributeHtml(name, value);
}

/** How an attribute starts, up to its value. */
const starts = new Memo((name: string) => [' ', safeName(name), '="'].join(''));

export function optionalAttribute(name: string, value: unknown, element = ''): string {
  const isChecked = currentRender().settings.checksUrls && isUrlAttribute(element, name);
  return around(htmlFor(name, value), (html) => `${starts.get(name)}${isChecked ? checkedUrl(html, element) : html}"`);
}

/** The value of a `data-` attribute. */
export const dataValue = step(
  (value: unknown): unknown => {
    if (value == null || isString(native(value)) || native(value) instanceof Decimal) return value;
    return typeof value === 'boolean' || Number.isSafeInteger(value) ? `${value}` : jsonForBrowser(value);
  },
  { string: 'kept' },
);

export const ariaValue = step(
  (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || isString(native(value)) || native(value) instanceof Decimal)
      return value;
    const tokens = tokensOf(value);
    return tokens.length === 0 && (asNested(value) || isHash(value)) ? null : tokens;
  },
  { string: 'kept' },
);

function prefixedAttributes(prefix: 'data' | 'aria', values: HashLike): string {
  const shown = prefix === 'data' ? dataValue : ariaValue;
  let html = '';
  for (const [key, value] of pairsOf(values))
    html += optionalAttribute(`${prefix}-${toS(key).replaceAll('_', '-')}`, shown(value));
  return html;
}

/** `data:` with a value that may be a Hash, or the address of an `<object>`. */
export const dataAttributes = step(
  (prefix: 'data' | 'aria', value: unknown, element: string): string =>
    isHash(value) ? prefixedAttributes(prefix, value) : optionalAttribute(prefix, value, element),
  { gives: 'html' },
);

function anyAttribute(name: string, value: unknown, element: string): string {
  if (value == null) return '';
  if (name === 'data' || name === 'aria')
    return !isHole(value) && value instanceof Hash
      ? prefixedAttributes(name, value)
      : dataAttributes(name, value, element);
  if (BOOLEAN_ATTRIBUTES.has(name)) return either(value, () => optionalAttribute(name, name));
  return optionalAttribute(name, value, element);
}

export function attributes(given: unknown, element = ''): string {
  let html = '';
  if (given == null) return html;
  for (const [key, value] of given instanceof Hash ? given : pairsOf(hashLike(given)))
    html += anyAttribute(toS(key), value, element);
  return html;
}
