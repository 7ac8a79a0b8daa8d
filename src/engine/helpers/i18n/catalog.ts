// The texts that a locale sees, with those that it falls back to.

import { Memo } from '../../base/memo.js';
import type { RenderState } from '../../render/render-state.js';
import type { Locales } from '../../render/settings/locales.js';
import { linkedPath, parentsOf, textAt } from '../../render/settings/locales.js';
import { isPlainObject } from '../../values/js-objects.js';
import { truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { englishTexts } from './english.js';

const NO_LOCALES: Locales = {};
export const localesOf = (render: RenderState): Locales => render.settings.locales?.(render.epoch) ?? NO_LOCALES;

/** A locale often comes from a header or a query. One for which there are no texts is the default. */
function knownLocale(locales: Locales, given: string): string | undefined {
  const names = ['en', ...Object.keys(locales)];
  const spelt = (tag: string) => names.find((name) => name.toLowerCase() === tag.toLowerCase());
  const parts = given.replaceAll('_', '-');
  const isTag = /^[a-z]{2,8}(-[a-z\d]{1,8}){0,4}$/i.test(parts);
  return spelt(given) ?? spelt(parts) ?? (isTag && parentsOf(parts).some(spelt) ? parts : undefined);
}

/** A text, with the locale and the key that it was found under. */
export interface Found {
  text: unknown;
  locale: string;
  key: string;
}

/** The texts that one locale sees, and what has been worked out from them. */
export class Catalog {
  readonly found = new Memo((key: string) => this.search(key.split('.')), 5000);
  private readonly notes = new Memo((_: unknown): { value?: unknown } => ({}), 2000);

  constructor(
    private readonly locales: Locales,
    readonly locale: string,
    private readonly fallbacks: string[],
  ) {}

  search(parts: string[], links = 0): Found | null {
    const path = parts.filter(Boolean);
    for (const locale of this.fallbacks) {
      const linked = linkedPath(this.locales[locale], path);
      if (linked) return links < 20 ? this.search(linked, links + 1) : null;
      const own = textAt(this.locales, [locale, ...path]);
      const builtIn = locale === 'en' ? textAt(englishTexts(), path) : undefined;
      const text = isPlainObject(own) && isPlainObject(builtIn) ? { ...builtIn, ...own } : (own ?? builtIn);
      if (text !== undefined) return { text, locale, key: path.join('.') };
    }
    return null;
  }

  noted<Value>(key: unknown, work: () => Value): Value {
    const note = this.notes.get(key);
    note.value ??= work();
    return note.value as Value;
  }
}

/** For each engine, until its locale files change. */
const catalogs = new WeakMap<object, { locales: Locales; byName: Memo<string, Catalog> }>();

function catalogNamed(render: RenderState, name: unknown): Catalog {
  const { settings } = render;
  const locales = localesOf(render);
  let known = catalogs.get(settings);
  if (known?.locales !== locales) {
    const catalogFor = (given: string) => {
      const locale = knownLocale(locales, given) ?? settings.defaultLocale;
      return new Catalog(locales, locale, [...new Set([...[locale, settings.defaultLocale].flatMap(parentsOf), 'en'])]);
    };
    known = { locales, byName: new Memo(catalogFor, 100) };
    catalogs.set(settings, known);
  }
  return known.byName.get(typeof name === 'string' ? name : '');
}

/** With no locale files, the request is not asked for its locale. */
export function catalogOf(render: RenderState, given?: unknown): Catalog {
  if (given !== undefined && truthy(given)) return catalogNamed(render, toS(given));
  if (render.catalog || render.settings.locales) return requestCatalog(render);
  render.builtInCatalog ??= catalogNamed(render, '');
  return render.builtInCatalog as Catalog;
}

/** What `work` makes of the texts of the render's locale. It is worked out once for each locale. */
export function byCatalog<Value>(work: (catalog: Catalog) => Value): (render: RenderState) => Value {
  const known = new WeakMap<Catalog, { value: Value }>();
  let lastCatalog: Catalog | undefined;
  let last: Value;
  return (render) => {
    const catalog = catalogOf(render);
    if (catalog !== lastCatalog) {
      let note = known.get(catalog);
      if (!note) {
        note = { value: work(catalog) };
        known.set(catalog, note);
      }
      last = note.value;
      lastCatalog = catalog;
    }
    return last;
  };
}

function requestCatalog(render: RenderState): Catalog {
  render.catalog ??= catalogNamed(render, render.requestFacts.locale);
  return render.catalog as Catalog;
}

export const localeOf = (render: RenderState, given?: unknown): string =>
  (truthy(given) ? catalogOf(render, given) : requestCatalog(render)).locale;
