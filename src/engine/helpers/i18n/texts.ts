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
import { isPlainObject } from '../../values/js-objects.js';
import { toNumber } from '../../values/numbers/numbers.js';
import { isString } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';
import { catalogOf } from './catalog.js';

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

function inPlural(forms: Texts, locale: string, key: string, count: unknown): unknown {
  const number = typeof count === 'number' ? count : toNumber(strictFloat(count));
  const form = number === 0 && forms.zero !== undefined ? 'zero' : pluralForms.get(locale).get(number);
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
export function findText(render: RenderState, key: string, sought?: Sought): unknown {
  const found = catalogOf(render, sought?.locale).found.get(key);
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

/** As in Rails, a text that is given no values at all keeps its placeholders. */
export function interpolate(text: unknown, values: Data): unknown {
  if (Array.isArray(text)) return text.map((item) => interpolate(item, values));
  if (!isString(text) || Object.keys(values).length === 0) return text;
  return keepingMark(text, fillText(str(text), values));
}

/** The first of the keys that has a text, with its values put in. */
export function firstText(render: RenderState, keys: string[], values: Data = {}): string | undefined {
  for (const key of keys) {
    const text = findText(render, key, values);
    if (typeof text === 'string') return interpolate(text, values) as string;
  }
  return undefined;
}
