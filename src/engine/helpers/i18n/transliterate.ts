// `parameterize` and `I18n.transliterate`, by the locale's `i18n.transliterate.rule`.

import { parameterize, withPlainLetters } from '../../library/active-support/inflections.js';
import { downcase } from '../../library/string/letter-case.js';
import { currentRender } from '../../render/render-state.js';
import { textAt } from '../../render/settings/locales.js';
import { str } from '../../values/coerce.js';
import { isPlainObject } from '../../values/js-objects.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { catalogOf } from './catalog.js';

const NOT_ASCII = /\P{ASCII}/gu;

function byLocale(text: string, locale?: unknown): string {
  const render = currentRender();
  if (!render.settings.locales || text.search(NOT_ASCII) < 0) return text;
  const rule = catalogOf(render, locale).found.get('i18n.transliterate.rule')?.text;
  return isPlainObject(rule)
    ? text.normalize('NFC').replace(NOT_ASCII, (char) => toS(textAt(rule, [char]) ?? char))
    : text;
}

export function transliterate(_: unknown, text: unknown, keywords?: unknown): string {
  const { locale, replacement } = options(keywords, 'locale', 'replacement');
  return withPlainLetters(byLocale(str(text), locale)).replace(NOT_ASCII, () => toS(replacement ?? '?'));
}

export const slugMethods = (): Methods<string> => ({
  plain: {
    'parameterize(0..1)': (text, keywords) => {
      if (keywords === undefined) return parameterize(byLocale(text), '-').toLowerCase();
      const { separator = '-', preserve_case, locale } = options(keywords, 'separator', 'preserve_case', 'locale');
      const slug = parameterize(byLocale(text, locale), str(separator));
      return truthy(preserve_case) ? slug : downcase(slug);
    },
  },
});
