// Writes elements and their attributes, for the helpers that give HTML.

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
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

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

export function tokensOf(value: unknown, tokens: unknown[] = []): unknown[] {
  const list = asNested(value);
  if (list) for (const item of list) tokensOf(item, tokens);
  else if (isHash(value)) {
    for (const [key, on] of pairsOf(value)) if (truthy(on) && !isBlank(key)) tokens.push(key);
  } else if (!isBlank(value)) tokens.push(value);
  return tokens;
}

export const safeJoin = (list: unknown[], separator: unknown) => joinHtml(flatten(list), htmlOf(separator)).html;

/** They do nothing, or come from `:back`. */
const HARMLESS_SCRIPT = /^javascript:(void\(0\);?|;|history\.back\(\))$/;

function checkedUrl(html: string, element: string): string {
  if (!runsScript(html, element) || HARMLESS_SCRIPT.test(html)) return html;
  currentRender().hasBlockedUrl = true;
  return BLOCKED_URL;
}

/** Rails would write Ruby's notation for a Hash here, which htmx and Alpine cannot read. */
const HOLDS_JSON = /^(data-)?hx-|^x-data$/;

function attributeHtml(name: string, value: unknown): string {
  if (typeof value === 'string') return htmlOf(value);
  if (isHash(value) && HOLDS_JSON.test(name)) return htmlOf(jsonForBrowser(value));
  const list = name === 'class' && (asNested(value) || isHash(value)) ? tokensOf(value) : asNested(value);
  return list ? safeJoin(list, ' ') : htmlOf(value instanceof RegExp ? send(value, 'source', []) : value);
}

function writeAttribute(name: string, value: unknown, element = ''): string {
  const given = attributeHtml(name, value);
  const html =
    currentRender().settings.checksUrls && isUrlAttribute(element, name) ? checkedUrl(given, element) : given;
  return ` ${safeName(name)}="${html.includes('"') ? html.replaceAll('"', '&quot;') : html}"`;
}

export const optionalAttribute = (name: string, value: unknown): string =>
  value == null ? '' : writeAttribute(name, value);

/** The value of a `data-` or `aria-` attribute. */
function prefixedValue(prefix: 'data' | 'aria', value: unknown): unknown {
  if (isString(native(value)) || native(value) instanceof Decimal) return value;
  if (prefix === 'data') return jsonForBrowser(value);
  return typeof value === 'object' ? tokensOf(value) : value;
}

const prefixedAttributes = (prefix: 'data' | 'aria', values: HashLike) =>
  pairsOf(values)
    .filter(([, value]) => value != null)
    .filter(([, value]) => prefix === 'data' || !(asNested(value) || isHash(value)) || tokensOf(value).length > 0)
    .map(([key, value]) => writeAttribute(`${prefix}-${toS(key).replaceAll('_', '-')}`, prefixedValue(prefix, value)))
    .join('');

function anyAttribute(name: string, value: unknown, element: string): string {
  if (value == null) return '';
  if ((name === 'data' || name === 'aria') && isHash(value)) return prefixedAttributes(name, value);
  if (BOOLEAN_ATTRIBUTES.has(name)) return truthy(value) ? writeAttribute(name, name) : '';
  return writeAttribute(name, value, element);
}

export function attributes(given: unknown, element = ''): string {
  let html = '';
  if (given == null) return html;
  for (const [key, value] of given instanceof Hash ? given : pairsOf(hashLike(given)))
    html += anyAttribute(toS(key), value, element);
  return html;
}

export function element(name: unknown, html: string, given: unknown): SafeHtml {
  const tag = safeName(name);
  return new SafeHtml(`<${tag}${attributes(given, tag)}>${tag === 'textarea' ? '\n' : ''}${html}</${tag}>`);
}

export const voidElement = (name: string, given: unknown): SafeHtml =>
  new SafeHtml(`<${name}${attributes(given, name)} />`);

/** A copy of a helper's options, to change on the way to a tag. Their order is the order of the attributes. */
export function optionsOf(...layers: unknown[]): Hash {
  const all = new Hash();
  for (const layer of layers) {
    if (layer == null) continue;
    for (const [key, value] of layer instanceof Hash ? layer : pairsOf(hashLike(layer))) all.set(key, value);
    all.adopt(layer);
  }
  return all;
}

export function joinHtml(parts: unknown[], separator = ''): SafeHtml {
  let html = htmlOf(parts[0]);
  for (let index = 1; index < parts.length; index++) html += separator + htmlOf(parts[index]);
  return new SafeHtml(parts.length > 0 ? html : '');
}
