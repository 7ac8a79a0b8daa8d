// URLs in attributes.

import type { Site } from './place.js';

export const BLOCKED_URL = 'about:invalid#blocked';
export const BLOCKED_URL_WARNING = 'blocked a URL that could run a script';

const URL_ATTRIBUTE =
  /^(href|src|action|formaction|poster|cite|xlink:href|(data-)?(hx-(get|post|put|patch|delete|query|action|push-url|replace-url)(:\w+)*|(hx-)?(ws|sse)[-:]connect))$/i;
const SHOWS_MEDIA = /^(img|source|video|audio|track|input)$/i;
const NAMED_CHARACTERS: Record<string, string> = { colon: ':', Tab: '\t', NewLine: '\n' };

export const isUrlAttribute = (element: string, name: string): boolean =>
  URL_ATTRIBUTE.test(name) || (name.toLowerCase() === 'data' && element.toLowerCase() === 'object');

/** Only the entities that can spell a scheme. */
const decoded = (html: string) =>
  html.replace(/&#(x[\da-f]+|\d+);?|&(colon|Tab|NewLine);/gi, (entity, number, name) =>
    number ? String.fromCharCode(Math.min(Number(`0${number}`), 0xfffd)) : (NAMED_CHARACTERS[name] ?? entity),
  );

/** A URL as a browser reads its scheme. */
export const asBrowserReads = (url: string): string => url.replace(/^[\0- ]+|[\t\n\r]/g, '');

/** `html` is the value as it stands in the attribute. */
export function runsScript(html: string, element: string): boolean {
  const first = html[0];
  if (first === '/' || first === 'h' || first === '#') return false;
  const url = asBrowserReads(decoded(html));
  // htmx runs a URL that starts with `js:`.
  if (!/^data:/i.test(url)) return /^((java|vb)script|js):/i.test(url);
  return !SHOWS_MEDIA.test(element) && !/^data:image\/(png|gif|jpeg|webp|avif)[;,]/i.test(url);
}

/** The part of a meta refresh before its URL. */
export const REFRESH_DELAY = /^[\s\d.]*[;,]?\s*(url\s*=\s*)?('|"|&#3[49];|&quot;)?/i;

/** A lone surrogate has no encoding. */
export const queryValue = (value: unknown, site: Site): string =>
  encodeURIComponent(site.text(value).replace(/[\ud800-\udfff]/gu, '\ufffd'));
