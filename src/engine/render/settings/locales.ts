import { isPlainObject } from '../../values/js-objects.js';

/** The texts of one locale, as its files nest them. `{ $link }` is a YAML symbol, which names another key. */
export type Texts = { [key: string]: unknown };
export type Locales = Record<string, Texts>;

/** Gives the locales as they are in an epoch of the store. */
export type LocaleSource = (epoch: number) => Locales;

export function textAt(texts: Texts | undefined, path: string[]): unknown {
  let found: unknown = texts;
  for (const key of path) found = isPlainObject(found) && Object.hasOwn(found, key) ? found[key] : undefined;
  return found ?? undefined;
}
