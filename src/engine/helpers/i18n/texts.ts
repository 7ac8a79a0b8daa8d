// Finds the text of a key: in the locale and those that it falls back to, in its plural form, with its values put in.

import { argumentError } from '../../base/errors.js';
import { keepingMark } from '../../library/active-support/output-safety.js';
import { strictFloat } from '../../library/numbers/parsing.js';
import { formatWith } from '../../library/string/format.js';
import type { Data } from '../../render/data.js';
import { type Locales, type Texts, textAt } from '../../render/locales.js';
import type { RenderState } from '../../render/render-state.js';
import { str } from '../../values/coerce.js';
import { isPlainObject } from '../../values/js-objects.js';
import { toNumber } from '../../values/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';
import { englishTexts } from './english.js';

/** `de-AT`, then `de`. */
export const parentsOf = (locale: string): string[] =>
  locale.split('-').map((_, index, parts) => parts.slice(0, parts.length - index).join('-'));

export const localesOf = (render: RenderState): Locales => render.settings.locales?.(render.epoch) ?? {};

/** A locale often comes from a header or a query. One for which there are no texts is the default. */
export function knownLocale(render: RenderState, given: unknown): string {
  const names = ['en', ...Object.keys(localesOf(render))];
  const spelt = (tag: string) => names.find((name) => name.toLowerCase() === tag.toLowerCase());
  const tag = typeof given === 'string' && /^[a-z]{2,8}([-_][a-z\d]{1,8}){0,4}$/i.test(given) ? given : '';
  const parts = tag.replaceAll('_', '-');
  return spelt(tag) ?? spelt(parts) ?? (parentsOf(parts).some(spelt) ? parts : render.settings.defaultLocale);
}

export function localeOf(render: RenderState, given?: unknown): string {
  if (truthy(given)) return knownLocale(render, toS(given));
  render.locale ??= knownLocale(render, render.requestFacts.locale);
  return render.locale;
}

const rules = new Map<string, Intl.PluralRules>();

function pluralForm(locale: string, count: number): string {
  try {
    if (!rules.has(locale))
      rules.set(locale, new Intl.PluralRules(Intl.PluralRules.supportedLocalesOf(locale)[0] ?? 'en'));
    return (rules.get(locale) as Intl.PluralRules).select(count);
  } catch {
    // A file may name its locale anything.
    return count === 1 ? 'one' : 'other';
  }
}

function inPlural(forms: Texts, locale: string, key: string, count: unknown): unknown {
  const number = toNumber(strictFloat(count));
  const form = number === 0 && forms.zero !== undefined ? 'zero' : pluralForm(locale, number);
  return (
    forms[form] ??
    forms.other ??
    argumentError(`the text '${locale}.${key}' has no form '${form}' for the count ${number}`)
  );
}

export interface Sought {
  locale?: unknown;
  count?: unknown;
}

/** Undefined when no locale has the key. */
export function findText(render: RenderState, key: string, sought: Sought = {}, links = 0): unknown {
  const locales = localesOf(render);
  const path = key.split('.').filter(Boolean);
  const wanted = render.settings.locales ? [localeOf(render, sought.locale), render.settings.defaultLocale] : [];
  for (const locale of new Set([...wanted.flatMap(parentsOf), 'en'])) {
    const own = textAt(locales, [locale, ...path]);
    const builtIn = locale === 'en' ? textAt(englishTexts(), path) : undefined;
    const found =
      isPlainObject(own) && isPlainObject(builtIn) && !own.$link ? { ...builtIn, ...own } : (own ?? builtIn);
    if (found === undefined) continue;
    if (!isPlainObject(found)) return found;
    if (typeof found.$link === 'string')
      return links < 20 ? findText(render, found.$link, sought, links + 1) : undefined;
    return sought.count == null ? found : inPlural(found, locale, key, sought.count);
  }
  return undefined;
}

/** As in Rails, a text that is given no values at all keeps its placeholders. */
export function interpolate(text: unknown, values: Data): unknown {
  if (Array.isArray(text)) return text.map((item) => interpolate(item, values));
  if (!isString(text) || Object.keys(values).length === 0) return text;
  const filled = str(text).replace(
    /%%|%\{([\w|]+)\}|%<(\w+)>([^\d]*?\d*\.?\d*[bBdiouxXeEfgGcps])/g,
    (all, plain, named, layout) => {
      const name = plain ?? named;
      if (all === '%%') return '%';
      if (!Object.hasOwn(values, name)) argumentError(`missing interpolation argument :${name} in ${brief(text)}`);
      return layout ? formatWith(`%${layout}`, [values[name]]) : toS(values[name]);
    },
  );
  return keepingMark(text, filled);
}

/** The first of the keys that has a text, with its values put in. */
export function firstText(render: RenderState, keys: string[], values: Data = {}): string | undefined {
  for (const key of keys) {
    const text = findText(render, key, values);
    if (typeof text === 'string') return interpolate(text, values) as string;
  }
  return undefined;
}
