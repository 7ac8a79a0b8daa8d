// `link_to` and its kin.

import { words } from '../base/words.js';
import { isBlank } from '../library/active-support/object.js';
import { urlEncode } from '../library/standard/url-encoding.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { Hash } from '../values/collections/hash-table.js';
import { isRow } from '../values/foreign/rows.js';
import { truthy } from '../values/ruby-object.js';
import { SafeHtml } from '../values/safe-html.js';
import { SymbolText } from '../values/symbol-text.js';
import { toS } from '../values/text.js';
import { either, isHole, step, take, taken } from './holes.js';
import { blockHtml, contentOf, element, optionsOf } from './markup.js';
import { isUrlHash, popAttributes } from './roles.js';
import { isCurrentPage, takeUrlOption, targetUrl } from './urls.js';

type LinkHelper = (view: ViewContext, block: Block | undefined, ...args: unknown[]) => SafeHtml;

/** With a block, the block is the label and the other arguments move up. */
export const withLabel = ({ render }: ViewContext, block: Block | undefined, args: unknown[]): unknown[] =>
  block ? [new SafeHtml(blockHtml(render, block, [])), ...args] : args;

export const remoteMark = step((isRemote: unknown) => (truthy(isRemote) ? 'true' : null));

const linkTo: LinkHelper = (view, block, ...args) => {
  const [label, given, html] = withLabel(view, block, args);
  const own = isUrlHash(given) ? optionsOf(given) : undefined;
  const all = optionsOf(html);
  const remote =
    (own || all.has('data-remote') ? take : taken)(all, 'remote') ?? (own && takeUrlOption(view, own, 'remote'));
  if (isHole(remote) || truthy(remote)) all.set('data-remote', remoteMark(remote));
  const method = take(all, 'method');
  if (truthy(method) && toS(method).toLowerCase() !== 'get' && !toS(all.get('rel')).includes('nofollow'))
    all.set('rel', `${toS(all.get('rel'))} nofollow`.trim());
  if (truthy(method)) all.set('data-method', method);
  const url = targetUrl(view, own ?? given ?? (isRow(label) ? label : null));
  return element('a', contentOf(label ?? url), all.set('href', all.get('href') ?? url));
};

/** `links` is whether a condition that holds gives the link. */
const linkBy =
  (links: boolean): LinkHelper =>
  (view, block, condition, label, target, html) => {
    const link = () => linkTo(view, undefined, label, target, html).html;
    const text = () => {
      if (!block) return contentOf(label);
      return blockHtml(view.render, block, [
        label,
        target instanceof SymbolText ? target.name : target,
        html ?? new Hash(),
      ]);
    };
    return new SafeHtml(links ? either(condition, link, text) : either(condition, text, link));
  };

const field = (prefix: string, value: unknown) => (isBlank(value) ? '' : prefix + urlEncode(value));

const MAIL_FIELDS = words('cc bcc body subject reply_to');

/** For each scheme, the options that belong in the URL. */
const URL_OPTIONS = { mailto: MAIL_FIELDS, tel: ['country_code'], sms: ['country_code', 'body'] };

const PLAIN_ADDRESS = /^[\w.@-]*$/;

export const contactUrl = step(
  (scheme: keyof typeof URL_OPTIONS, given: unknown, values: unknown[]): string => {
    if (scheme === 'tel') return `tel:${field('+', values[0])}${urlEncode(given)}`;
    if (scheme === 'sms') return `sms:${field('+', values[0])}${urlEncode(given)};${field('?&body=', values[1])}`;
    const address =
      typeof given === 'string' && PLAIN_ADDRESS.test(given) ? given : urlEncode(given).replaceAll('%40', '@');
    if (values.every((value) => value === undefined)) return `mailto:${address}`;
    const fields = MAIL_FIELDS.map((name, index) => field(`&${name.replace('_', '-')}=`, values[index]));
    return `mailto:${address}${fields.join('').replace('&', '?')}`;
  },
  { gives: 'string' },
);

const contactLink = (scheme: keyof typeof URL_OPTIONS) => {
  const run: LinkHelper = ({ render }, block, address, ...rest) => {
    const all = rest.length > 1 ? optionsOf(rest.pop()) : popAttributes(rest, block);
    const values = URL_OPTIONS[scheme].map((name) => taken(all, name));
    all.set('href', contactUrl(scheme, address, values));
    return element('a', block ? blockHtml(render, block, []) : contentOf(rest[0] ?? address), all);
  };
  return { hasStencil: true, run };
};

export const isHere = step((view: ViewContext, target: unknown) => isCurrentPage(view, target), { gives: 'boolean' });

export const linkHelpers = (): HelperTable => ({
  maybeBlock: {
    'link_to(1..3)': {
      isDefined: true,
      roles: ['text', 'url', 'options'],
      block: 'label',
      hasStencil: true,
      run: linkTo,
    },
    'link_to_if(2..4)': { roles: ['value', 'text', 'url', 'options'], hasStencil: true, run: linkBy(true) },
    'link_to_unless(2..4)': { roles: ['value', 'text', 'url', 'options'], hasStencil: true, run: linkBy(false) },
    'link_to_unless_current(1..3)': {
      roles: ['text', 'url', 'options'],
      hasStencil: true,
      run: (view, block, label, target, html) => linkBy(false)(view, block, isHere(view, target), label, target, html),
    },
    'mail_to(1..3)': contactLink('mailto'),
    'phone_to(1..3)': contactLink('tel'),
    'sms_to(1..3)': contactLink('sms'),
  },
});
