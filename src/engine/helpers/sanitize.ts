// Rails's sanitisers, on the `sanitize-html` package.

import { raise } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { words } from '../base/words.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import { listOf } from '../values/collections/iteration.js';
import { options } from '../values/keywords.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

const TAGS =
  words(`a abbr acronym address b big blockquote br cite code dd del dfn div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins kbd
  li mark ol p pre samp small span strong sub sup time tt ul var`);
/** `strip_links` leaves all that cannot run or load anything. */
const BESIDE_LINKS = [
  ...TAGS.filter((tag) => tag !== 'a'),
  ...words(`article aside bdi bdo caption center col colgroup details figcaption figure font footer header label main nav
  q rp rt ruby s section strike summary table tbody td tfoot th thead tr u wbr`),
];
const ATTRIBUTES = words('abbr alt cite class datetime height href lang name src title width xml:lang');
const SCHEMES = words('http https ftp mailto tel sms callto irc news nntp sftp ssh webcal xmpp feed urn');

/** The properties that cannot move an element out of its place, with values that load nothing. */
function allowedStyles(): Record<string, RegExp[]> {
  const sides = (name: string, ...parts: string[]) =>
    ['', '-top', '-right', '-bottom', '-left'].flatMap((side) => ['', ...parts].map((part) => name + side + part));
  const names = [
    ...words(`align-content align-items align-self aspect-ratio background background-color background-image
    background-position background-repeat background-size border-collapse border-radius border-spacing clear color cursor
    direction display fill fill-opacity fill-rule flex flex-basis flex-direction flex-flow flex-grow flex-shrink flex-wrap
    float font font-family font-size font-style font-variant font-weight height justify-content letter-spacing line-height
    list-style list-style-type max-height max-width min-height min-width order overflow overflow-x overflow-y
    page-break-after page-break-before page-break-inside stroke stroke-linecap stroke-linejoin stroke-opacity stroke-width
    text-align text-decoration text-indent unicode-bidi vertical-align white-space width`),
    ...sides('margin'),
    ...sides('padding'),
    ...sides('border', '-color', '-style', '-width'),
  ];
  const value =
    /^(?!.*(?<![\w-])(?!(?:rgba?|hsla?|hwb|calc|(?:repeating-)?(?:linear|radial)-gradient)\()[\w-]+\()[^\\<>{}@:;&=]*$/is;
  return Object.fromEntries(names.map((name) => [name, [value]]));
}

/** The package takes quadratic time on tags that stay open, and on comments in a URL. */
function limits(): object {
  let open = 0;
  const refuse = (what: string) => raise('RangeError', `this HTML is not sanitised, as it has over ${what}`);
  return {
    onOpenTag(_: string, attributes: Record<string, string>) {
      if (++open > LIMITS.openTags) refuse(`${LIMITS.openTags} tags open at once`);
      for (const value of Object.values(attributes))
        if (value.split('<!--', LIMITS.commentsInValue + 2).length > LIMITS.commentsInValue + 1)
          refuse(`${LIMITS.commentsInValue} comments in one attribute`);
    },
    onCloseTag: () => open--,
  };
}

/**
 * The package leaves the text of these as it is, though inside svg a browser reads it as markup. It escapes the text of
 * any other element, so they go through it under other names.
 */
const HOLD_RAW_TEXT = words('style textarea xmp');
const ALIAS = 'eruby-raw-';

/** Text with none of these is the same after any sanitising, and most text has none. */
const MAY_CHANGE = /[<>&\xa0]/;

/** As in Rails, an image may be given as data only in a format that holds no script. */
function withoutOtherData(tagName: string, attributes: Record<string, string>) {
  const isKept = ([name, value]: [string, string]) =>
    !/^data:/i.test(value.replace(/[\0- ]|<!--.*?-->/gs, '')) ||
    (name === 'src' && /^data:image\/(gif|jpeg|png)[;,]/i.test(value)) ||
    !/^(src|srcset|href|cite)$/.test(name);
  return { tagName, attribs: Object.fromEntries(Object.entries(attributes).filter(isKept)) };
}

function cleaned({ template }: ViewContext, html: unknown, tags: string[], attributes: string[]): string {
  const { sanitizeHtml } = template.settings;
  if (!sanitizeHtml)
    return raise(
      'LoadError',
      'this helper needs the package sanitize-html. Import it, and pass it as the option sanitizeHtml',
    );
  const text = toS(html);
  if (!MAY_CHANGE.test(text)) return text;
  const aliased = tags.filter((tag) => HOLD_RAW_TEXT.includes(tag));
  const hasStyles = attributes.some((name) => name === 'style' || name.includes('*'));
  const clean = sanitizeHtml(text, {
    ...limits(),
    allowedSchemes: SCHEMES,
    allowedSchemesByTag: { img: [...SCHEMES, 'data'] },
    nonTextTags: ['script', 'style'],
    allowedTags: tags.map((tag) => (aliased.includes(tag) ? ALIAS + tag : tag)),
    allowedAttributes: { '*': attributes },
    transformTags: {
      img: withoutOtherData,
      ...Object.fromEntries(
        HOLD_RAW_TEXT.filter((tag) => tag !== 'style' || aliased.includes(tag)).map((tag) => [tag, ALIAS + tag]),
      ),
    },
    // It has not decoded the entities of a textarea.
    textFilter: (part: string, tag: string) => (tag === 'textarea' ? part.replace(/&amp;(?=#?\w+;)/g, '&') : part),
    ...(hasStyles && { allowedStyles: { '*': allowedStyles() } }),
  });
  // The package escapes every other `<` and `>`, so this changes only its tags, to the form that Rails gives them.
  const asInRails = (tag: string) =>
    tag
      .replace(`<${ALIAS}`, '<')
      .replace(`</${ALIAS}`, '</')
      .replace(' />', '>')
      .replace(/ ([^ =]+)="[^"]*/g, (attribute, name) => (name === 'style' ? `${attribute};` : attribute));
  return clean.replace(/<[^>]*>/g, asInRails).replaceAll('\xa0', '&nbsp;');
}

export function sanitize(view: ViewContext, html: unknown, keywords?: unknown): SafeHtml | null {
  const given = options(keywords, 'tags', 'attributes');
  const list = (names: unknown, usual: string[]) => (names == null ? usual : listOf(names).map(toS));
  return html == null
    ? null
    : new SafeHtml(cleaned(view, html, list(given.tags, TAGS), list(given.attributes, ATTRIBUTES)));
}

export const sanitizeHelpers = (): HelperTable => ({
  plain: {
    'sanitize(1..2)': sanitize,
    'strip_tags(1)': (view, html) => (html == null ? null : new SafeHtml(cleaned(view, html, [], []))),
    // As in Rails, the result is not marked safe.
    'strip_links(1)': (view, html) =>
      html == null ? null : cleaned(view, html, BESIDE_LINKS, [...ATTRIBUTES, 'colspan', 'rowspan', 'id']),
  },
});
