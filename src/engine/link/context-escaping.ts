// What compiled code calls under `escape: 'context'`: a function for each place, put together from the escapers.

import { isProduction } from '../base/environment.js';
import { raise } from '../base/errors.js';
import { escapeMarkup } from '../base/escape-markup.js';
import type { SourceFile } from '../base/positions.js';
import { lineAndColumn } from '../base/positions.js';
import { jsonForBrowser } from '../library/standard/json.js';
import { DefinitionText } from '../render/callables.js';
import { cssDeclarations, cssString, cssValue, keepInStyle } from '../render/escapers/css.js';
import { attributeName, attributeNames, headingLevel, keepInComment, keepInQuotes } from '../render/escapers/markup.js';
import type { EscaperName, Site, TagPlace } from '../render/escapers/place.js';
import {
  jsonInScript,
  keepInScript,
  maybeJson,
  scriptName,
  scriptString,
  scriptValue,
} from '../render/escapers/script.js';
import { BLOCKED_URL, BLOCKED_URL_WARNING, queryValue, REFRESH_DELAY, runsScript } from '../render/escapers/url.js';
import { outputEscaper } from '../render/output.js';
import type { RenderState } from '../render/render-state.js';
import type { Template } from '../render/template.js';
import { RawHtml, RenderedHtml, SafeHtml } from '../values/safe-html.js';

type Write = (value: unknown) => string;

/** Each gives text in the language of its place, which is then escaped for the attribute around it, if any. */
const ESCAPERS: Record<
  Exclude<EscaperName, 'attribute' | 'comment' | 'raw'>,
  (value: unknown, site: Site) => string
> = {
  attributeText: (value, site) => site.text(value),
  names: attributeNames,
  attributeName,
  heading: headingLevel,
  query: queryValue,
  queryText: queryValue,
  code: scriptValue,
  json: (value, site) => jsonInScript(site.text(value)),
  maybeJson,
  name: scriptName,
  string: scriptString,
  css: cssValue,
  declarations: cssDeclarations,
  cssString,
  refused: () =>
    raise('TypeError', "this calls the app's own function, whose result is data, and data cannot stand here"),
};

/** The places that take raw HTML as it is. In every other, the source of any safe HTML is a value like any. */
const TAKE_RAW_HTML: EscaperName[] = ['names', 'query', 'code', 'css', 'declarations'];

const MISPLACED_DEFINITION =
  'the text of a definition was escaped as HTML, so it cannot go here. If you trust all that is in it, print it raw';

const MISPLACED_HTML =
  'this HTML was escaped as text, which is not enough here. If you trust all that is in it, print it raw';

const CHARACTERS: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#39': "'",
  '#34': '"',
  nbsp: '\xa0',
};
const unescaped = (html: string) =>
  html.replace(/&(amp|lt|gt|quot|#3[49]|nbsp);/g, (_, name) => CHARACTERS[name] as string);

/** Prints the first warning of a place, outside production. */
export function warnerAt(template: SourceFile, offset: number): (message: string) => void {
  let isSilent = isProduction();
  return (message) => {
    if (isSilent) return;
    isSilent = true;
    const { line, column } = lineAndColumn(template.source, offset);
    console.warn(`eruby: ${template.file}:${line}:${column}: ${message}`);
  };
}

function keeperOf({ quote, within }: TagPlace, quotes = quote): (html: string) => string {
  if (quote) return (html) => keepInQuotes(html, quotes as string);
  if (within === 'script') return keepInScript;
  return within === 'style' ? keepInStyle : (html) => html;
}

export function escaperAt(template: Template, place: TagPlace, offset = 0): Write {
  const { escaper, quote } = place;
  const asToday = template.escape;
  const keep = keeperOf(place, `"'`);
  if (escaper === 'raw') return keeperOf(place) as Write;
  if (escaper === 'comment') return (value) => keepInComment(asToday(value));
  if (escaper === 'attribute')
    return (value) => (typeof value === 'object' && value instanceof SafeHtml ? keep(value.html) : asToday(value));
  const site: Site = {
    ...place,
    text: outputEscaper(template.lang, (text) => text),
    json: template.lang === 'js' ? (value) => JSON.stringify(value) ?? 'null' : jsonForBrowser,
    warn: warnerAt(template, offset),
  };
  const escapeValue = ESCAPERS[escaper];
  const asData: Write = quote ? (value) => escapeMarkup(escapeValue(value, site)) : (value) => escapeValue(value, site);
  if (!TAKE_RAW_HTML.includes(escaper)) return asData;
  return (value) => {
    if (!(value instanceof SafeHtml)) return asData(value);
    if (value instanceof RawHtml || (value instanceof RenderedHtml && escaper === 'query')) return keep(value.html);
    if (value instanceof DefinitionText || (value instanceof RenderedHtml && value.html !== ''))
      return value instanceof DefinitionText ? misplacedDefinition() : raise('TypeError', MISPLACED_HTML);
    // A script gets the HTML itself, as it does in a string, since it may well put that into the page.
    return asData(escaper === 'code' ? value : unescaped(value.html));
  };
}

export const misplacedDefinition = (): never => raise('TypeError', MISPLACED_DEFINITION);

/** Checks the whole value of a URL attribute. For `meta`, that is a refresh. */
export function urlCheckerAt(template: Template, element: string, offset: number): (html: string) => string {
  const warn = warnerAt(template, offset);
  const check = (html: string) => {
    if (!runsScript(html, element)) return html;
    warn(BLOCKED_URL_WARNING);
    return BLOCKED_URL;
  };
  if (element !== 'meta') return check;
  return (html) => {
    const [delay] = REFRESH_DELAY.exec(html) as RegExpExecArray;
    return delay + check(html.slice(delay.length));
  };
}

/** A helper does not know its place, so the code that called it tells of what it blocked. */
export function blockedUrlReporter(template: Template, offset: number): (render: RenderState) => void {
  const warn = warnerAt(template, offset);
  return (render) => {
    render.hasBlockedUrl = false;
    warn(BLOCKED_URL_WARNING);
  };
}
