// `t` with its options written out: each key is looked up, and its text taken apart, once for each locale.

import { escapeMarkup } from '../../base/escape-markup.js';
import { Memo } from '../../base/memo.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { splat } from '../../library/collections/splat.js';
import {
  argumentOf,
  isFixed,
  type KnownCall,
  pairsOfPart,
  type Run,
  readerOf,
  textOfPart,
} from '../../render/special-form.js';
import { isNumeric } from '../../values/numbers/numbers.js';
import { SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { byCatalog, type Catalog } from './catalog.js';
import { isHtmlKey, prepared } from './texts.js';

/** Gives the result for the values of a call, or undefined if that takes the general way. */
type Entry = (leaves: unknown[]) => unknown;

const GENERAL: Entry = () => undefined;

const GENERAL_OPTIONS = ['locale', 'separator', 'skip_interpolation', 'deep_interpolation', '__proto__'];

const NOT_VALUES = ['scope', 'default', 'raise'];

const asHtml = (value: unknown) => (typeof value !== 'string' && isNumeric(value) ? toS(value) : htmlOf(value));
const asPrinted = (value: unknown) => (typeof value === 'number' ? toS(value) : escapeMarkup(toS(value)));

export function translateForm(call: KnownCall): Run | undefined {
  const { template, parts, hasBlock, isPrinted, general } = call;
  const [keyPart, keywords] = parts;
  const given = new Map(pairsOfPart(keywords));
  const scopePart = given.get('scope') ?? { value: null };
  const isPlain = (!keywords || 'pairs' in keywords) && !GENERAL_OPTIONS.some((name) => given.has(name));
  if (!keyPart || hasBlock || !isPlain || !isFixed(scopePart)) return undefined;
  const scope = splat(argumentOf(scopePart, [])).map(toS).join('.');
  const fallback = textOfPart(given.get('default'));
  const folder = template.shortName.replaceAll('/', '.');
  const readers = new Map(
    [...given].filter(([name]) => !NOT_VALUES.includes(name)).map(([name, part]) => [name, readerOf(part)]),
  );
  const readCount = readers.get('count');

  function entryOf(catalog: Catalog, key: string): Entry {
    if (key[0] === '.' && folder === '') return GENERAL;
    const isHtml = isHtmlKey(key);
    const inFiles = catalog.found.get(`${scope}.${key[0] === '.' ? folder : ''}${key}`);
    const found = inFiles ?? (fallback === undefined || isHtml ? null : { text: fallback, locale: '', key });
    const isEscaped = isPrinted && !isHtml;
    const fixed = (piece: string) => (isEscaped ? escapeMarkup(piece) : piece);
    const marked = (text: string) => (isHtml || isEscaped ? new SafeHtml(text) : text);
    if (readers.size === 0) {
      // As in Rails, a text that is given no values at all keeps its placeholders.
      const result = typeof found?.text === 'string' ? marked(fixed(found.text)) : undefined;
      return () => result;
    }
    const asText = isEscaped ? asPrinted : toS;
    const show = isHtml ? asHtml : asText;
    const shownBy = (read?: (leaves: unknown[]) => unknown) => read && ((leaves: unknown[]) => show(read(leaves)));
    const fill = prepared(found, (name) => shownBy(readers.get(name)), fixed);
    if (!fill) return GENERAL;
    return (leaves) => {
      const text = fill(leaves, readCount?.(leaves));
      return text === undefined ? text : marked(text);
    };
  }

  const fixedKey = textOfPart(keyPart);
  if (fixedKey !== undefined) {
    const entryIn = byCatalog((catalog) => entryOf(catalog, fixedKey));
    const isLazy = fixedKey[0] === '.';
    return (render, self, leaves, block) =>
      (isLazy && render.blockTaker?.depth === render.depth ? undefined : entryIn(render)(leaves)) ??
      general(render, self, leaves, block);
  }
  const entriesIn = byCatalog((catalog) => new Memo((key: string) => entryOf(catalog, key), 100));
  const readKey = readerOf(keyPart);
  return (render, self, leaves, block) => {
    const key = readKey(leaves);
    const isOwn = typeof key === 'string' && render.blockTaker?.depth !== render.depth;
    return (isOwn ? entriesIn(render).get(key)(leaves) : undefined) ?? general(render, self, leaves, block);
  };
}
