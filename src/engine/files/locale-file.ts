// One file of translations, in YAML or JSON. It is parsed when one of its locales is first needed.

import type { SourceFile } from '../base/positions.js';
import { failAt } from '../base/tracing.js';
import { toJs } from '../dispatch/interop.js';
import type { Locales, Texts } from '../render/settings/locales.js';
import { Hash } from '../values/collections/hash-table.js';
import type { Pair } from '../values/collections/pairs.js';
import { isPlainObject } from '../values/js-objects.js';
import { toS } from '../values/text.js';
import { isMoment } from '../values/time/moments.js';
import { parseYaml, withLineFeeds } from './yaml.js';

const keyOf = (key: unknown) => (isPlainObject(key) ? key.$link : key);

function plain(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map((item) => (isPlainObject(item) ? item.$link : plain(item))));
  if (!(value instanceof Hash)) return isMoment(value) ? toS(value) : toJs(value);
  const group = Object.fromEntries(Array.from(value, ([key, item]) => [toS(keyOf(key)), plain(item)]));
  const keys = Array.from(value.keys(), (key) => (typeof key === 'object' ? toS(keyOf(key)) : plain(key)));
  return Object.keys(group).every((key, index) => key === keys[index]) ? group : { ...group, $keys: keys };
}

function readYaml(origin: SourceFile): Locales {
  const top = parseYaml(origin, { symbol: (name) => ({ $link: name }) }) ?? new Hash();
  const isLocale = ([, texts]: Pair) => texts == null || texts instanceof Hash;
  if (!(top instanceof Hash && [...top].every(isLocale)))
    return failAt(
      origin,
      0,
      'SyntaxError',
      'a locale file must start with the name of a locale, such as `en:`, with its texts below it',
    );
  // YAML reads Norwegian's `no` as false.
  return Object.fromEntries(
    Array.from(top, ([name, texts]) => [name === false ? 'no' : toS(keyOf(name)), plain(texts ?? new Hash()) as Texts]),
  );
}

/** As in Rails, the locale's name may be the one key at the top. Node's libraries leave it out. */
function readJson(origin: SourceFile, locale: string): Locales {
  let top: unknown;
  try {
    top = JSON.parse(origin.source);
  } catch (error) {
    const { message } = error as Error;
    failAt(origin, Number(/at position (\d+)/.exec(message)?.[1] ?? 0), 'SyntaxError', message);
  }
  if (!isPlainObject(top)) return failAt(origin, 0, 'SyntaxError', 'a locale file must hold one object of texts');
  const own = top[locale];
  return { [locale]: Object.keys(top).length === 1 && isPlainObject(own) ? own : top };
}

/** The `de` of `de.json` or `shop.de.json`. Other JSON files may be anything. */
export function localeOfJson(file: string): string | undefined {
  const [, locale, language] = /[/.](([a-z]{2,3})(?:[-_]\w+)*)\.json$/.exec(file) ?? [];
  return language && Intl.PluralRules.supportedLocalesOf(language).length > 0 ? locale : undefined;
}

const AT_MARGIN = /^(?!(?:---|\.\.\.)\s*$)[^\s#].*/gm;
const LOCALE_LINE = /^(?:(["'])([\w@-]+)\1|:?([a-z]{2}[\w@-]*)): *(?:&\S+\s*)?(?:#.*)?$/;

/** The locales of a YAML file, if its lines at the margin leave no doubt. */
function localesAtMargin(source: string): string[] | undefined {
  const names = Array.from(withLineFeeds(source).matchAll(AT_MARGIN), ([line]) => {
    const [, , quoted, bare] = LOCALE_LINE.exec(line) ?? [];
    return quoted ?? bare;
  });
  return names.length > 0 && names.every((name) => name !== undefined) ? names : undefined;
}

export class LocaleFile implements SourceFile {
  readonly localeNames: string[];
  private readonly jsonLocale: string | undefined;
  private parsed: Locales | undefined = undefined;

  constructor(
    readonly file: string,
    readonly source: string,
    public stamp: string,
  ) {
    this.jsonLocale = localeOfJson(file);
    this.localeNames = this.jsonLocale ? [this.jsonLocale] : (localesAtMargin(source) ?? Object.keys(this.locales));
  }

  get locales(): Locales {
    this.parsed ??= this.jsonLocale ? readJson(this, this.jsonLocale) : readYaml(this);
    return this.parsed;
  }
}
