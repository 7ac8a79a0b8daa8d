// Contexts in the value of an attribute.

import { asBrowserReads, isUrlAttribute, REFRESH_DELAY } from '../../render/escapers/url.js';
import type { Context, Reading } from './context.js';
import { readCss } from './css.js';
import type { Document } from './document.js';
import { holdsData, TAG } from './document.js';
import { Embedded } from './embedded.js';
import { readScript } from './script.js';
import type { Token } from './tokens.js';
import { decodeAttribute } from './tokens.js';

export interface ValueReading extends Reading {
  /** Whether data may choose the scheme of the URL, which is then checked as a whole. */
  isChecked?: boolean;
  /** Finds the end of a text that data after it could complete, as in `&` and `#39;`. */
  unfinished?: RegExp;
}

const HANDLER = /^(on|@|v-on:|x-on:|x-(init|effect)$|(data-)?hx-on)/;
const EXPRESSION =
  /^(:|v-|(data-)?hx-(vals|vars|headers)$|x-(data|show|bind|text|html|model|modelable|for|if|id|intersect|trap|resize|mask:dynamic)\b)/;
const ENTITY = /&[#\w]*$/;
const ENTITY_OR_PERCENT = /&[#\w]*$|%\w?$/;

const inOneContext = (context: Context): Reading => ({ contextOf: () => context, statesAt: () => [''] });

/** The text of an attribute, or undefined if it is absent. A tag in it makes it anything. */
export function attributeText(document: Document, { attributes }: Token, wanted: string): string | undefined {
  const value = attributes.find(({ name }) => name === wanted)?.value;
  if (!value) return undefined;
  const isFixed = document.tagsIn(value.start, value.end).length === 0 && document.edgeFrom(value.start) > value.end;
  return isFixed ? decodeAttribute(document.html.slice(value.start, value.end)).trim().toLowerCase() : TAG;
}

const percentDecoded = (text: string) =>
  decodeAttribute(text).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** `own` is the URL so far in a tag's own branch. Its `?` may be in another branch, or come with an earlier tag. */
const endsInQueryValue = (own: string, allBranches: string) =>
  (allBranches.includes('?') || own.includes(`${TAG}&`)) && /=[^&?]*$/.test(own) && !own.includes('#');

function readUrl(document: Document, start: number, end: number, isRefresh: boolean): ValueReading {
  const tags = document.tagsIn(start, end);
  const fixed = decodeAttribute(document.html.slice(start, Math.min(tags[0]?.start ?? end, document.edgeFrom(start))));
  const head = asBrowserReads(isRefresh ? fixed.replace(REFRESH_DELAY, '') : fixed);
  if (/^javascript:/i.test(head))
    return { ...readScript(new Embedded(document, start, end, percentDecoded), {}), unfinished: ENTITY_OR_PERCENT };
  return {
    isChecked: !/[:/?#]/.test(head) && tags.some(holdsData),
    contextOf(tag) {
      const before = decodeAttribute(document.before(tag, start, Infinity));
      const own = isRefresh ? before.replace(REFRESH_DELAY, '') : before;
      return { kind: endsInQueryValue(own, document.html.slice(start, tag.start)) ? 'query' : 'url' };
    },
    statesAt: () => [''],
  };
}

const lastWord = (text: string) => text.split(/\s/).at(-1) as string;

/** A list of images, each a URL and then a size. Its schemes need no check, since an image runs no script. */
const readSourceSet = (document: Document, start: number): ValueReading => ({
  contextOf(tag) {
    const own = lastWord(decodeAttribute(document.before(tag, start, Infinity)));
    return { kind: endsInQueryValue(own, lastWord(document.html.slice(start, tag.start))) ? 'query' : 'attribute' };
  },
  statesAt: () => [''],
});

const SRCDOC = 'srcdoc is a whole document. Build that elsewhere, and print it raw as all of the value';
const ANIMATED_LINK = 'this animation could set a link to a script. Write the href itself';

export function readValue(document: Document, tag: Token, name: string, start: number, end: number): ValueReading {
  const embedded = () => new Embedded(document, start, end, decodeAttribute);
  const other = (wanted: string) => attributeText(document, tag, wanted) ?? '';
  if (HANDLER.test(name) || EXPRESSION.test(name)) {
    const manner = { holdsStatements: HANDLER.test(name), isMarkup: /^[vx]-html$/.test(name) };
    return { ...readScript(embedded(), manner), unfinished: ENTITY };
  }
  if (name === 'style') return { ...readCss(embedded(), true), unfinished: ENTITY };
  if (name === 'srcdoc') return inOneContext({ kind: 'srcdoc', refusal: SRCDOC });
  if (name === 'srcset' || name === 'imagesrcset') return readSourceSet(document, start);
  if (isUrlAttribute(tag.name, name)) return readUrl(document, start, end, false);
  if (tag.name === 'meta' && name === 'content' && ['refresh', TAG].includes(other('http-equiv')))
    return readUrl(document, start, end, true);
  const isAnimated = /^(set|animate)$/.test(tag.name) && /^(to|from|by|values|attributename)$/.test(name);
  const setsLink = isAnimated && (other('attributename').endsWith('href') || other('attributename') === TAG);
  return inOneContext({ kind: 'attribute', refusal: setsLink ? ANIMATED_LINK : undefined });
}
