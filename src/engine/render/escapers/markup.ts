// Values in tags and comments.

import { escapeMarkup } from '../../base/escape-markup.js';
import type { Site } from './place.js';

export function attributeNames(value: unknown, site: Site): string {
  const text = site.text(value);
  if (/^[\w\t\n\f\r -]*$/.test(text)) return text;
  site.warn('blocked text between attributes that is more than names. Write the attribute in the template');
  return 'data-blocked';
}

export const attributeName = (value: unknown, site: Site): string => site.text(value).replace(/[^\w-]/g, '_');

export function headingLevel(value: unknown, site: Site): string {
  const text = site.text(value);
  if (/^[1-6]$/.test(text)) return text;
  site.warn('blocked a heading level that is not from 1 to 6');
  return '6';
}

/** With the `>` of the template's own text, these could end the comment. */
export const keepInComment = (html: string): string => html.replace(/[-!]$/, (char) => `&#${char.charCodeAt(0)};`);

export const keepInQuotes = (html: string, quotes: string): string =>
  !/["']/.test(html) ? html : html.replace(/["']/g, (char) => (quotes.includes(char) ? escapeMarkup(char) : char));
