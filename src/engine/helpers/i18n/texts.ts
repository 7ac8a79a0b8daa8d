// Finds the text of a key: in its plural form, with its values put in.

import { argumentError } from '../../base/errors.js';
import { Memo } from '../../base/memo.js';
import { keepingMark } from '../../library/active-support/output-safety.js';
import { strictFloat } from '../../library/numbers/parsing.js';
import { formatWith } from '../../library/string/format.js';
import type { Data } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';
import type { Texts } from '../../render/settings/locales.js';
import { str } from '../../values/coerce.js';
import { hashLike } from '../../values/collections/hash-access.js';
import { pairsOf } from '../../values/collections/pairs.js';
import { isPlainObject } from '../../values/js-objects.js';
import { toNumber } from '../../values/numbers/numbers.js';
import { isString } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';
import { catalogOf, type Found } from './catalog.js';

function pluralRule(locale: string): (count: number) => string {
  try {
    const rules = new Intl.PluralRules(Intl.PluralRules.supportedLocalesOf(locale)[0] ?? 'en');
    return (count) => rules.select(count);
  } catch {
    // A file may name its locale anything.
    return (count) => (count === 1 ? 'one' : 'other');
  }
}

const pluralForms = new Memo((locale: string) => new Memo(pluralRule(locale)));

const SPELT_COUNTS = new Map([
  ['zero', 0],
  ['one', 1],
  ['two', 2],
]);

const showsCount = (form: unknown) => typeof form === 'string' && /%[{<]count[}>]/.test(form);

/** A language may use `one` for 0 or 21 too, but a text that spells its number out, as "um item" does, would then lie. */
const statesAnother = (forms: Texts, form: string, count: number) =>
  (SPELT_COUNTS.get(form) ?? count) !== count && !showsCount(forms[form]) && showsCount(forms.other);

function formFor(forms: Texts, locale: string, count: unknown): string {
  // A formatted number, such as "1.000", may mean anything.
  if (isString(count) && !/^\s*-?\d+\s*$/.test(str(count))) return 'other';
  const number = typeof count === 'number' ? count : toNumber(strictFloat(count));
  if (number === 0 && forms.zero !== undefined) return 'zero';
  const form = pluralForms.get(locale).get(number);
  return statesAnother(forms, form, number) ? 'other' : form;
}

export function inPlural(forms: Texts, locale: string, key: string, count: unknown): unknown {
  const form = formFor(forms, locale, count);
  return (
    forms[form] ??
    forms.other ??
    argumentError(`the text '${locale}.${key}' has no form '${form}' for the count ${toS(count)}`)
  );
}

export interface Sought {
  locale?: unknown;
  count?: unknown;
  /** The parts of the key, if they may have dots in them. */
  path?: string[] | undefined;
}

/** Undefined when no locale has the key. */
export function findText(render: RenderState, key: string, sought?: Sought): unknown {
  const catalog = catalogOf(render, sought?.locale);
  const found = (sought?.path && catalog.search(sought.path)) || catalog.found.get(key);
  if (!found) return undefined;
  const { text } = found;
  return sought?.count != null && isPlainObject(text) ? inPlural(text, found.locale, found.key, sought.count) : text;
}

const PLACEHOLDER = /%%|%\{([\w|]+)\}|%<(\w+)>([^\d%]*?\d*(?:\.\d*)?[bBdiouxXeEfgGcps])/;

/** The first piece of a text, then for each placeholder: its plain name, its name and layout, and the next piece. */
const pieces = new Memo((text: string): (string | undefined)[] => text.split(PLACEHOLDER), 2000);

export function fillText(text: string, values: Data): string {
  const parts = pieces.get(text);
  let filled = parts[0] as string;
  for (let at = 1; at < parts.length; at += 4) {
    const name = parts[at] ?? parts[at + 1];
    const layout = parts[at + 2];
    if (name === undefined) filled += '%';
    else if (!Object.hasOwn(values, name)) argumentError(`missing interpolation argument :${name} in ${brief(text)}`);
    else filled += layout ? formatWith(`%${layout}`, [values[name]]) : toS(values[name]);
    filled += parts[at + 3];
  }
  return filled;
}

/** Gives a text with some values put in. */
export type Filler<Values> = (values: Values) => string;

/**
 * `fillText` for a text that is filled often. `readerOf` gives the way to a placeholder's text, and `fixed` changes the
 * rest. Undefined if a placeholder has a layout or no value.
 */
function fillerOf<Values>(
  text: string,
  readerOf: (name: string) => Filler<Values> | undefined,
  fixed: (piece: string) => string,
): Filler<Values> | undefined {
  const [first = '', ...rest] = pieces.get(text);
  const start = fixed(first);
  const holes: { read: Filler<Values>; after: string }[] = [];
  for (let at = 0; at < rest.length; at += 4) {
    const name = rest[at];
    const read = name === undefined ? () => '%' : readerOf(name);
    if (!read || rest[at + 1] !== undefined) return undefined;
    holes.push({ read, after: fixed(rest[at + 3] as string) });
  }
  const [only] = holes;
  if (only && holes.length === 1) return (values) => start + only.read(values) + only.after;
  return (values) => {
    let filled = start;
    for (const { read, after } of holes) filled += read(values) + after;
    return filled;
  };
}

/** A text that is ready for its values, in each of its plural forms. Null if it needs the general way. */
export type Prepared<Values> = ((values: Values, count: unknown) => string | undefined) | null;

export function prepared<Values>(
  found: Found | null,
  readerOf: (name: string) => Filler<Values> | undefined,
  fixed: (piece: string) => string = (piece) => piece,
): Prepared<Values> {
  const text = found?.text;
  if (typeof text === 'string') return fillerOf(text, readerOf, fixed) ?? null;
  if (!found || !isPlainObject(text)) return null;
  const fillerFor = (form: unknown) => (typeof form === 'string' && fillerOf(form, readerOf, fixed)) || null;
  const fillers = new Map(Object.values(text).map((form) => [form, fillerFor(form)]));
  const forCount = (count: unknown) => fillers.get(inPlural(text, found.locale, found.key, count)) ?? null;
  const small: (Filler<Values> | null)[] = [];
  return (values, count) => {
    if (count == null) return undefined;
    if (typeof count !== 'number' || (count & 127) !== count) return forCount(count)?.(values);
    small[count] ??= forCount(count);
    return small[count]?.(values);
  };
}

/** As in Rails, a text that is given no values at all keeps its placeholders. */
export function interpolate(text: unknown, values: Data): unknown {
  if (Array.isArray(text)) return text.map((item) => interpolate(item, values));
  if (!isString(text) || Object.keys(values).length === 0) return text;
  return keepingMark(text, fillText(str(text), values));
}

/** The first of the keys that has a text, with its values put in. */
export function firstText(render: RenderState, keys: string[], values: Data = {}): string | undefined {
  for (const key of keys) {
    const text = findText(render, key, { locale: values.locale, count: values.count });
    if (typeof text === 'string') return interpolate(text, values) as string;
  }
  return undefined;
}

export const isHtmlKey = (key: string): boolean => /(?:_|\b)html$/.test(key);

export const dataOf = (keywords: unknown): Data =>
  Object.fromEntries(pairsOf(hashLike(keywords ?? {})).map(([key, value]) => [toS(key), value]));
