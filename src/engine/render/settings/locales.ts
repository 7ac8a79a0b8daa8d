import { isPlainObject } from '../../values/js-objects.js';

/**
 * The texts of one locale, as its files nest them. `{ $link }` is a YAML symbol, which names another key. A group with
 * keys such as `5` or `true` lists its keys in `$keys`, since an object loses their order and their kinds.
 */
export type Texts = { [key: string]: unknown };
export type Locales = Record<string, Texts>;

/** Gives the locales as they are in an epoch of the store. */
export type LocaleSource = (epoch: number) => Locales;

export function textAt(texts: Texts | undefined, path: string[]): unknown {
  let found: unknown = texts;
  for (const key of path) found = isPlainObject(found) && Object.hasOwn(found, key) ? found[key] : undefined;
  return found ?? undefined;
}

/** Where a path leads if it ends at a link or goes through one. */
export function linkedPath(texts: Texts | undefined, path: string[]): string[] | undefined {
  let found: unknown = texts;
  for (let at = 0; at < path.length && isPlainObject(found); at++) {
    found = textAt(found, [path[at] as string]);
    if (isPlainObject(found) && typeof found.$link === 'string')
      return [...found.$link.split('.'), ...path.slice(at + 1)];
  }
  return undefined;
}

export const keysOfGroup = (group: Texts): unknown[] => (Array.isArray(group.$keys) ? group.$keys : Object.keys(group));

/** `de-AT`, then `de`. */
export const parentsOf = (locale: string): string[] =>
  locale.split('-').map((_, index, parts) => parts.slice(0, parts.length - index).join('-'));
