// The names of a model and its attributes, in the locale.

import { humanize, underscore } from '../../library/active-support/inflections.js';
import { currentRender } from '../../render/render-state.js';
import { catalogOf } from '../i18n/catalog.js';
import { firstText } from '../i18n/texts.js';
import { elementOf } from './naming.js';

const textKeys = (model: string, kind: string, last = '') =>
  ['activerecord', 'activemodel'].map((scope) => `${scope}.${kind}.${underscore(model)}${last}`);

export const humanName = (model: string, count: unknown = 1): string =>
  firstText(currentRender(), textKeys(model, 'models'), { count }) ?? humanize(elementOf(model));

/** `links.url` is the attribute of a nested row. Only an error's message keeps the whole of such a name. */
export const humanAttributeName = (model: string | undefined, path: string, fallback?: string): string =>
  catalogOf(currentRender()).noted(`attribute ${model} ${path} ${fallback}`, () =>
    findAttributeName(model, path, fallback),
  );

function findAttributeName(model: string | undefined, path: string, fallback: string | undefined): string {
  const [, owner, attribute = path] = /^(.+)\.([^.]+)$/.exec(path) ?? [];
  const nested = owner?.replaceAll('.', '/');
  const own = (name: string) =>
    nested
      ? [...textKeys(name, 'attributes', `/${nested}.${attribute}`), ...textKeys(nested, 'attributes', `.${attribute}`)]
      : textKeys(name, 'attributes', `.${attribute}`);
  const keys = model === undefined ? [] : [...own(model), `attributes.${attribute}`];
  return firstText(currentRender(), keys, { count: 1 }) ?? humanize(underscore(fallback ?? attribute));
}
