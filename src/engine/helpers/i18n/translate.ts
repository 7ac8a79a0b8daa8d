// `t` and `l`, as a view and as `I18n` have them.

import { argumentError, raise } from '../../base/errors.js';
import { Memo } from '../../base/memo.js';
import { afterLast } from '../../base/text-ends.js';
import { titleize } from '../../library/active-support/inflections.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { splat } from '../../library/collections/splat.js';
import { wallClock } from '../../library/time/calendar.js';
import { strftime } from '../../library/time/strftime.js';
import type { Data } from '../../render/data.js';
import { currentRender, type RenderState } from '../../render/render-state.js';
import { textAt } from '../../render/settings/locales.js';
import type { KnownCall, Run } from '../../render/special-form.js';
import { argumentOf, pairsOfPart, textOfPart } from '../../render/special-form.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import { type Block, yieldTo } from '../../values/block.js';
import { hashLike, isHash, lookup } from '../../values/collections/hash-access.js';
import { pairsOf } from '../../values/collections/pairs.js';
import { native } from '../../values/foreign/stand-ins.js';
import { isPlainObject } from '../../values/js-objects.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { isNumeric } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { SymbolText } from '../../values/symbol-text.js';
import { brief, toS } from '../../values/text.js';
import { isMoment } from '../../values/time/moments.js';
import { element } from '../markup.js';
import { catalogOf, localeOf, localesOf } from './catalog.js';
import { englishTexts } from './english.js';
import { fillText, findText, firstText, interpolate, type Sought } from './texts.js';

const dataOf = (keywords: unknown): Data =>
  Object.fromEntries(pairsOf(hashLike(keywords ?? {})).map(([key, value]) => [toS(key), value]));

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
  const { text, fullKey, values } = translate(view.render, key, given, /(?:_|\b)html$/.test(key));
  const details = () => Object.entries(values).map(([label, value]) => `, ${label}: ${htmlOf(value)}`);
  const missing = () =>
    element('span', htmlOf(titleize(afterLast(key, '.'))), {
      class: 'translation_missing',
      title: `translation missing: ${fullKey()}${details().join('')}`,
    });
  const result = text === undefined ? missing() : text;
  return block ? view.render.capture(block, [result, key]) : result;
}

const NAME_LISTS: Record<string, string> = {
  a: 'abbr_day_names',
  A: 'day_names',
  b: 'abbr_month_names',
  B: 'month_names',
};

export function localize(render: RenderState, given: unknown, keywords?: unknown): unknown {
  const { format = 'default', locale, default: fallback, ...values } = dataOf(keywords);
  const moment = native(given);
  if (moment == null && fallback !== undefined) return fallback;
  if (!isMoment(moment)) return argumentError(`Object must be a Date, DateTime or Time object. ${brief(given)} given.`);
  const key = `${moment instanceof Date ? 'time' : 'date'}.formats.${toS(format)}`;
  const layout = /^\w+$/.test(toS(format))
    ? (firstText(render, [key], { ...values, ...(truthy(locale) && { locale }) }) ??
      argumentError(`Translation missing: ${localeOf(render, locale)}.${key}`))
    : toS(format);
  const wall = wallClock(moment);
  const named = layout.replace(/%%|%(\^?)([aAbBpP])/g, (all, upper, letter: string) => {
    if (all === '%%') return all;
    if (/p/i.test(letter)) {
      const half = toS(findText(render, wall.getUTCHours() < 12 ? 'time.am' : 'time.pm', { locale }));
      return letter === 'p' ? half.toUpperCase() : half.toLowerCase();
    }
    const names = findText(render, `date.${NAME_LISTS[letter]}`, { locale }) as unknown[];
    const name = toS(names[/a/i.test(letter) ? wall.getUTCDay() : wall.getUTCMonth() + 1]);
    return upper ? name.toUpperCase() : name;
  });
  return strftime(moment, named);
}

export const translationHelpers = (): HelperTable => ({
  plain: { 'l localize(1..2)': ({ render }, moment, keywords) => localize(render, moment, keywords) },
  maybeBlock: {
    't translate(1..2)': {
      roles: ['textKey'],
      keywordRoles: { default: 'fallback' },
      form: translateForm,
      run: viewTranslate,
    },
  },
});

/** A text that is found, is not HTML, and has no default or locale of its own. */
function translateForm({ template, parts: [keyPart, keywords], hasBlock, general }: KnownCall): Run | undefined {
  const pairs = pairsOfPart(keywords);
  const scopePart = pairs.findLast(([name]) => name === 'scope')?.[1];
  const scope = scopePart ? textOfPart(scopePart) : '';
  const fallback = textOfPart(pairs.findLast(([name]) => name === 'default')?.[1]);
  const given = pairs.filter(([name]) => name !== 'scope' && (name !== 'default' || fallback === undefined));
  const isPlain =
    (!keywords || 'pairs' in keywords) && !given.some(([name]) => /^(default|locale|raise|__proto__)$/.test(name));
  if (!keyPart || hasBlock || scope === undefined || !isPlain) return undefined;
  const folder = template.shortName.replaceAll('/', '.');
  const fullKeys = new Memo((key: string) => {
    const isUsable = !key.endsWith('html') && (key[0] !== '.' || folder !== '');
    return isUsable ? `${scope}.${key[0] === '.' ? folder : ''}${key}` : '';
  }, 100);
  const fixedKey = textOfPart(keyPart) && fullKeys.get(textOfPart(keyPart) as string);
  return (render, self, leaves, block) => {
    const key = fixedKey ?? argumentOf(keyPart, leaves);
    const fullKey = fixedKey ?? (typeof key === 'string' && fullKeys.get(key));
    if (!fullKey || render.blockTaker?.depth === render.depth) return general(render, self, leaves, block);
    let values: Data | undefined;
    for (const [name, part] of given) {
      values ??= {};
      values[name] = argumentOf(part, leaves);
    }
    const text = findText(render, fullKey, values) ?? fallback;
    if (typeof text !== 'string') return general(render, self, leaves, block);
    return values ? fillText(text, values) : text;
  };
}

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
export function connectorsOf(keywords: unknown): Data {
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
  if (parts.length < 3) return parts.join(text(connectors.two_words_connector));
  return (
    parts.slice(0, -1).join(text(connectors.words_connector)) + text(connectors.last_word_connector) + parts.at(-1)
  );
}

export const sentenceMethods = (): Methods<unknown[]> => ({
  plain: { 'to_sentence(0..1)': (list, keywords) => sentenceOf(list.map(toS), connectorsOf(keywords), toS) },
});
