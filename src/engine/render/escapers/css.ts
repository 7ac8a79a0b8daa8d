// Values in CSS.

import { unicodePattern } from '../../base/unicode-pattern.js';
import type { Site } from './place.js';

const QUOTED_WORDS = unicodePattern(String.raw`"[\p{L}\p{M}\d _.,-]*"|'[\p{L}\p{M}\d _.,-]*'`, 'g');
const VALUE = unicodePattern(String.raw`^[\p{L}\p{M}\d\s#%.,+*/_!()[\]-]*$`);
const LOADS_OR_HIDES = /\/\*|\/$|(url|src|image-set)\(/i;

function isBalanced(text: string): boolean {
  const closers: string[] = [];
  for (const char of text) {
    if (char === '(' || char === '[') closers.push(char === '(' ? ')' : ']');
    else if ((char === ')' || char === ']') && closers.pop() !== char) return false;
  }
  return closers.length === 0;
}

const isPlainValue = (text: string) =>
  VALUE().test(text.replace(QUOTED_WORDS(), ' ')) && !LOADS_OR_HIDES.test(text) && isBalanced(text);

/** The space keeps the start from making a comment or a function of the text before it. */
const apart = (text: string) => text.replace(/^[*(]/, ' $&');

export function cssValue(value: unknown, site: Site): string {
  const text = site.text(value);
  if (isPlainValue(text)) return apart(text);
  site.warn('blocked a value that is not plain CSS');
  return 'unset';
}

export function cssDeclarations(value: unknown, site: Site): string {
  const text = site.text(value);
  if (text.split(/[:;]/).every(isPlainValue)) return apart(text);
  site.warn('blocked declarations that are not plain CSS');
  return '';
}

const hexEscape = (char: string) => `\\${char.charCodeAt(0).toString(16).padStart(2, '0')} `;

export const cssString = (value: unknown, site: Site): string =>
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it escapes
  site.text(value).replace(/[\\'"()<>&*\s\0-\x1f\x7f]/g, hexEscape);

export const keepInStyle = (css: string): string => css.replace(/<(?=\/style)/gi, hexEscape);
