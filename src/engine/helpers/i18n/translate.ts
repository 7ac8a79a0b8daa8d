// `t` and `l`, as a view and as `I18n` have them.

import { raise } from '../../base/errors.js';
import { afterLast } from '../../base/text-ends.js';
import { titleize } from '../../library/active-support/inflections.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { join } from '../../library/collections/nesting.js';
import type { Data } from '../../render/data.js';
import { currentRender, type RenderState } from '../../render/render-state.js';
import { textAt } from '../../render/settings/locales.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import { type Block, yieldTo } from '../../values/block.js';
import { isHash, lookup } from '../../values/collections/hash-access.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { SymbolText } from '../../values/symbol-text.js';
import { toS } from '../../values/text.js';
import { element } from '../markup.js';
import { byCatalog, catalogOf, localeOf, localesOf } from './catalog.js';
import { englishTexts } from './english.js';
import { localize, localizeForm } from './localize.js';
import { dataOf, findText, isHtmlKey } from './texts.js';
import { translateForm } from './translate-form.js';
import { Translation } from './translation.js';
import { transliterate } from './transliterate.js';

function scoped({ render, template }: ViewContext, key: string): string {
  if (!key.startsWith('.')) return key;
  // The key of a Ruby helper belongs to the view that is rendering.
  const own = template.path === undefined ? (render.views?.[render.depth] ?? template) : template;
  const { shortName } = render.blockTaker?.depth === render.depth ? render.blockTaker.template : own;
  return shortName
    ? shortName.replaceAll('/', '.') + key
    : raise('RuntimeError', `t('${key}') needs a view that is a file`);
}

function viewTranslate(view: ViewContext, block: Block | undefined, name: unknown, keywords?: unknown): unknown {
  if (Array.isArray(name)) return name.map((one) => viewTranslate(view, block, one, keywords));
  const key = name == null ? null : scoped(view, toS(name));
  const given = dataOf(keywords);
  const lazily = (fallback: unknown) =>
    fallback instanceof SymbolText ? new SymbolText(scoped(view, fallback.name)) : fallback;
  if (given.default != null)
    given.default = Array.isArray(given.default) ? given.default.map(lazily) : lazily(given.default);
  const translation = new Translation(view.render, key, given);
  const details = () => Object.entries(translation.values).map(([label, value]) => `, ${label}: ${htmlOf(value)}`);
  const missing = () =>
    element('span', htmlOf(titleize(afterLast(toS(key), '.'))), {
      class: 'translation_missing',
      title: `translation missing: ${translation.fullKey}${details().join('')}`,
    });
  const text = translation.text(isHtmlKey);
  const result = text === undefined ? missing() : text;
  return block ? view.render.capture(block, [result, key]) : result;
}

function i18nTranslate(key: unknown, given: Data): unknown {
  if (Array.isArray(key)) return key.map((one) => i18nTranslate(one, given));
  const translation = new Translation(currentRender(), key == null ? null : toS(key), given);
  const text = translation.text(() => false);
  return text === undefined ? `Translation missing: ${translation.fullKey}` : text;
}

export const translationHelpers = (): HelperTable => ({
  plain: {
    locale: ({ render }) => localeOf(render),
    'l localize(1..2)': {
      form: localizeForm,
      run: ({ render }, moment, keywords) => localize(render, moment, keywords),
    },
  },
  maybeBlock: {
    't translate(1..2)': {
      roles: ['textKey'],
      keywordRoles: { default: 'fallback' },
      form: translateForm,
      run: viewTranslate,
    },
  },
});

function setLocale(render: RenderState, locale: unknown): void {
  render.catalog = catalogOf(render, localeOf(render, locale));
  if (truthy(locale)) render.chosenLocale = toS(locale);
}

function withLocale(_: unknown, block: Block | undefined, locale: unknown): unknown {
  const render = currentRender();
  const { catalog, chosenLocale } = render;
  setLocale(render, locale);
  try {
    return yieldTo(block)();
  } finally {
    Object.assign(render, { catalog, chosenLocale });
  }
}

export const i18nFunctions = (): Methods<unknown> => ({
  plain: {
    't translate(1..2)': {
      keywordRoles: { default: 'fallback' },
      run: (_, key, keywords) => i18nTranslate(key, dataOf(keywords)),
    },
    't! translate!(1..2)': {
      keywordRoles: { default: 'fallback' },
      run: (_, key, keywords) => i18nTranslate(key, { ...dataOf(keywords), raise: true }),
    },
    'l localize(1..2)': (_, moment, keywords) => localize(currentRender(), moment, keywords),
    'exists?(1..2)': (_, key, locale) =>
      findText(currentRender(), toS(key), { locale: isHash(locale) ? lookup(locale, 'locale') : locale }) !== undefined,
    'transliterate(1..2)': transliterate,
    locale: () => localeOf(currentRender()),
    'locale=(1)': (_, locale) => setLocale(currentRender(), locale),
    default_locale: () => currentRender().settings.defaultLocale,
    available_locales: () => [...new Set(['en', ...Object.keys(localesOf(currentRender()))])],
  },
  maybeBlock: { 'with_locale(1)': withLocale },
});

/** The options of `to_sentence`, over those of the locale. */
export const connectorsOf = (keywords: unknown): Data =>
  keywords === undefined ? usualConnectors(currentRender()) : connectorsWith(keywords);

const usualConnectors = byCatalog(() => connectorsWith(undefined));

function connectorsWith(keywords: unknown): Data {
  const { locale, ...given } = options(
    keywords,
    'words_connector',
    'two_words_connector',
    'last_word_connector',
    'locale',
  );
  const own = findText(currentRender(), 'support.array', { locale });
  return { ...(textAt(englishTexts(), ['support', 'array']) as Data), ...(own as Data), ...given };
}

export function sentenceOf(parts: string[], connectors: Data, text: (connector: unknown) => string): string {
  if (parts.length < 3) return join(parts, text(connectors.two_words_connector));
  return (
    join(parts.slice(0, -1), text(connectors.words_connector)) + text(connectors.last_word_connector) + parts.at(-1)
  );
}

export const sentenceMethods = (): Methods<unknown[]> => ({
  plain: { 'to_sentence(0..1)': (list, keywords) => sentenceOf(list.map(toS), connectorsOf(keywords), toS) },
});
