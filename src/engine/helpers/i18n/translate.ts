// `t` and `l`, as a view and as `I18n` have them.

import { argumentError, raise } from '../../base/errors.js';
import { afterLast } from '../../base/text-ends.js';
import { titleize } from '../../library/active-support/inflections.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { join } from '../../library/collections/nesting.js';
import { splat } from '../../library/collections/splat.js';
import type { Data } from '../../render/data.js';
import { currentRender, type RenderState } from '../../render/render-state.js';
import { textAt } from '../../render/settings/locales.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import { type Block, yieldTo } from '../../values/block.js';
import { isHash, lookup } from '../../values/collections/hash-access.js';
import { isPlainObject } from '../../values/js-objects.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { isNumeric } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { SymbolText } from '../../values/symbol-text.js';
import { toS } from '../../values/text.js';
import { element } from '../markup.js';
import { byCatalog, catalogOf, localeOf, localesOf } from './catalog.js';
import { englishTexts } from './english.js';
import { localize, localizeForm } from './localize.js';
import { dataOf, findText, interpolate, isHtmlKey, type Sought } from './texts.js';
import { translateForm } from './translate-form.js';

/** A default that was written as a Symbol names another key. */
function fromDefaults(render: RenderState, defaults: unknown, scope: string, sought: Sought): unknown {
  for (const fallback of Array.isArray(defaults) ? defaults : [defaults]) {
    const text = fallback instanceof SymbolText ? findText(render, `${scope}.${fallback.name}`, sought) : fallback;
    if (text != null) return text;
  }
  return undefined;
}

/** The texts serve every request, and a view may change what it is given. */
function copyOf(text: unknown): unknown {
  if (Array.isArray(text)) return text.map(copyOf);
  return isPlainObject(text)
    ? Object.fromEntries(Object.entries(text).map(([key, inner]) => [key, copyOf(inner)]))
    : text;
}

function translate(render: RenderState, key: string, given: Data, isHtml: boolean) {
  const { scope: scopes, default: defaults, locale, raise: raises, ...values } = given;
  const scope = splat(scopes).map(toS).join('.');
  const sought = { locale, count: values.count };
  const inFiles = findText(render, `${scope}.${key}`, sought);
  const found = inFiles ?? fromDefaults(render, defaults, scope, sought);
  const localeName = localeOf(render, locale);
  const fullKey = () => `${localeName}.${scope}.${key}`.replace(/\.+/g, '.');
  if (found === undefined && truthy(raises)) argumentError(`Translation missing: ${fullKey()}`);
  if (found === undefined) return { text: 'default' in given && defaults == null ? null : undefined, fullKey, values };
  // A default may hold data, so only a text from the files is trusted.
  const isGiven = found !== inFiles && (Array.isArray(defaults) ? defaults : [defaults]).includes(found);
  const own = isGiven ? found : copyOf(found);
  if (!isHtml) return { text: interpolate(own, values), fullKey, values };
  const escaped = Object.entries(values).map(([name, value]) => [name, isNumeric(value) ? value : htmlOf(value)]);
  const asHtml = (text: unknown): unknown => {
    if (Array.isArray(text)) return text.map(asHtml);
    if (!isString(text)) return text;
    return new SafeHtml(toS(interpolate(isGiven ? htmlOf(text) : text, Object.fromEntries(escaped))));
  };
  return { text: asHtml(own), fullKey, values };
}

function scoped({ render, template }: ViewContext, key: string): string {
  if (!key.startsWith('.')) return key;
  const { shortName } = render.blockTaker?.depth === render.depth ? render.blockTaker.template : template;
  return shortName
    ? shortName.replaceAll('/', '.') + key
    : raise('RuntimeError', `t('${key}') needs a view that is a file`);
}

function viewTranslate(view: ViewContext, block: Block | undefined, name: unknown, keywords?: unknown): unknown {
  if (Array.isArray(name)) return name.map((one) => viewTranslate(view, block, one, keywords));
  const key = scoped(view, toS(name));
  const given = dataOf(keywords);
  const lazily = (fallback: unknown) =>
    fallback instanceof SymbolText ? new SymbolText(scoped(view, fallback.name)) : fallback;
  if (given.default != null)
    given.default = Array.isArray(given.default) ? given.default.map(lazily) : lazily(given.default);
  const { text, fullKey, values } = translate(view.render, key, given, isHtmlKey(key));
  const details = () => Object.entries(values).map(([label, value]) => `, ${label}: ${htmlOf(value)}`);
  const missing = () =>
    element('span', htmlOf(titleize(afterLast(key, '.'))), {
      class: 'translation_missing',
      title: `translation missing: ${fullKey()}${details().join('')}`,
    });
  const result = text === undefined ? missing() : text;
  return block ? view.render.capture(block, [result, key]) : result;
}

export const translationHelpers = (): HelperTable => ({
  plain: {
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

function withLocale(_: unknown, block: Block | undefined, locale: unknown): unknown {
  const render = currentRender();
  const outer = render.catalog;
  render.catalog = catalogOf(render, localeOf(render, locale));
  try {
    return yieldTo(block)();
  } finally {
    render.catalog = outer;
  }
}

export const i18nFunctions = (): Methods<unknown> => ({
  plain: {
    't translate(1..2)': {
      keywordRoles: { default: 'fallback' },
      run: (_, key, keywords) => {
        const { text, fullKey } = translate(currentRender(), toS(key), dataOf(keywords), false);
        return text === undefined ? `Translation missing: ${fullKey()}` : text;
      },
    },
    'l localize(1..2)': (_, moment, keywords) => localize(currentRender(), moment, keywords),
    'exists?(1..2)': (_, key, locale) =>
      findText(currentRender(), toS(key), { locale: isHash(locale) ? lookup(locale, 'locale') : locale }) !== undefined,
    locale: () => localeOf(currentRender()),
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
