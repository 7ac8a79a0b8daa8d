// The names of a model and its attributes, in the locale.

import { humanize, underscore } from '../../library/active-support/inflections.js';
import { currentRender } from '../../render/render-state.js';
import { firstText } from '../i18n/texts.js';
import { elementOf } from './naming.js';

const textKeys = (model: string, kind: string, last = '') =>
  ['activerecord', 'activemodel'].map((scope) => `${scope}.${kind}.${underscore(model)}${last}`);

export const humanName = (model: string, count: unknown = 1): string =>
  firstText(currentRender(), textKeys(model, 'models'), { count }) ?? humanize(elementOf(model));

export function humanAttributeName(model: string | undefined, attribute: string): string {
  const keys =
    model === undefined ? [] : [...textKeys(model, 'attributes', `.${attribute}`), `attributes.${attribute}`];
  return firstText(currentRender(), keys, { count: 1 }) ?? humanize(underscore(attribute).replaceAll('.', '_'));
}
