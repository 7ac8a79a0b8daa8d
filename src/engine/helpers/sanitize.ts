// Rails's sanitisers, on the `sanitize-html` package.

import { raise } from '../base/errors.js';
import { words } from '../base/words.js';
import type { ViewContext } from '../render/view-context.js';
import { listOf } from '../values/collections/iteration.js';
import { options } from '../values/keywords.js';
import type { Methods } from '../values/method-lookup.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

const TAGS =
  words(`a abbr acronym address b big blockquote br cite code dd del dfn div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins kbd
  li mark ol p pre samp small span strong sub sup time tt ul var`);
const ATTRIBUTES = words('abbr alt cite class datetime height href lang name src title width xml:lang');
const SCHEMES = words('http https ftp mailto tel sms callto irc news nntp sftp ssh webcal xmpp feed urn');

function cleaned({ template }: ViewContext, html: unknown, rules: object): string {
  const { sanitizeHtml } = template.settings;
  if (!sanitizeHtml)
    return raise(
      'LoadError',
      'sanitising needs the package sanitize-html. Pass it to loadViews as the option sanitizeHtml',
    );
  // The package escapes every other `>`, so this changes only the ends of its tags.
  return sanitizeHtml(toS(html), { allowedSchemes: SCHEMES, ...rules })
    .replaceAll(' />', '>')
    .replaceAll('\xa0', '&nbsp;');
}

export function sanitize(view: ViewContext, html: unknown, keywords?: unknown): SafeHtml | null {
  const given = options(keywords, 'tags', 'attributes');
  const list = (names: unknown, usual: string[]) => (names == null ? usual : listOf(names).map(toS));
  const rules = { allowedTags: list(given.tags, TAGS), allowedAttributes: { '*': list(given.attributes, ATTRIBUTES) } };
  return html == null ? null : new SafeHtml(cleaned(view, html, rules));
}

export const sanitizeHelpers = (): Methods<ViewContext> => ({
  plain: {
    'sanitize(1..2)': sanitize,
    'strip_tags(1)': (view, html) => (html == null ? null : new SafeHtml(cleaned(view, html, { allowedTags: [] }))),
    // As in Rails, the result is not marked safe.
    'strip_links(1)': (view, html) =>
      html == null
        ? null
        : cleaned(view, html, {
            allowedTags: TAGS.filter((tag) => tag !== 'a'),
            allowedAttributes: { '*': ATTRIBUTES },
          }),
  },
});
