// `link_to` and its kin.

import { words } from '../base/words.js';
import { isBlank } from '../library/active-support/object.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { urlEncode } from '../library/standard/url-encoding.js';
import { capturedHtml } from '../render/output.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { remove } from '../values/collections/changes.js';
import { Hash } from '../values/collections/hash-table.js';
import { isWrittenHash } from '../values/collections/written.js';
import { isRow } from '../values/foreign/rows.js';
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { SymbolText } from '../values/symbol-text.js';
import { toS } from '../values/text.js';
import { element, optionsOf } from './markup.js';
import { popAttributes } from './roles.js';
import { hasHoleAt, stenciled } from './stencils.js';
import { isCurrentPage, takeUrlOption, urlFor } from './urls.js';

type LinkHelper = (view: ViewContext, block: Block | undefined, ...args: unknown[]) => SafeHtml;

/** With a block, the block is the label and the other arguments move up. */
export const withLabel = ({ render }: ViewContext, block: Block | undefined, args: unknown[]): unknown[] =>
  block ? [new SafeHtml(capturedHtml(render, block, [])), ...args] : args;

const linkTo: LinkHelper = (view, block, ...args) => {
  const [label, given, html] = withLabel(view, block, args);
  const target = isWrittenHash(given) ? optionsOf(given) : given;
  const all = optionsOf(html);
  if (truthy(remove(all, 'remote') ?? (isWrittenHash(target) && takeUrlOption(view, target, 'remote'))))
    all.set('data-remote', 'true');
  const method = remove(all, 'method');
  if (truthy(method) && toS(method).toLowerCase() !== 'get' && !toS(all.get('rel')).includes('nofollow'))
    all.set('rel', `${toS(all.get('rel'))} nofollow`.trim());
  if (truthy(method)) all.set('data-method', method);
  const url = urlFor(view, target ?? (isRow(label) ? label : null));
  return element('a', htmlOf(label ?? url), all.set('href', all.get('href') ?? url));
};

const linkToIf: LinkHelper = (view, block, condition, label, target, html) => {
  if (truthy(condition)) return linkTo(view, undefined, label, target, html);
  const args = [label, target instanceof SymbolText ? target.name : target, html ?? new Hash()];
  return new SafeHtml(block ? capturedHtml(view.render, block, args) : htmlOf(label));
};

/** A link to an address. `href` takes the options that belong in the URL. */
const contactLink =
  (href: (address: string, take: (option: string, prefix: string) => string) => string): LinkHelper =>
  ({ render }, block, address, ...rest) => {
    const all = rest.length > 1 ? optionsOf(rest.pop()) : popAttributes(rest, block);
    const [label] = rest;
    const take = (option: string, prefix: string) => {
      const value = remove(all, option);
      return isBlank(value) ? '' : prefix + urlEncode(value);
    };
    all.set('href', href(urlEncode(address), take));
    return element('a', block ? capturedHtml(render, block, []) : htmlOf(label ?? address), all);
  };

const linkForm = stenciled((args, hasBlock) => {
  const [target, html] = hasBlock ? args : args.slice(1);
  return isString(target) && !hasHoleAt(html, ['method', 'rel']);
}, true);

const MAIL_FIELDS = words('cc bcc body subject reply_to');

export const linkHelpers = (): HelperTable => ({
  maybeBlock: {
    'link_to(1..3)': {
      isDefined: true,
      roles: ['text', 'url', 'options'],
      block: 'label',
      form: linkForm,
      run: linkTo,
    },
    'link_to_if(2..4)': { roles: ['text', 'text', 'url', 'options'], run: linkToIf },
    'link_to_unless(2..4)': {
      roles: ['text', 'text', 'url', 'options'],
      run: (view, block, condition, ...rest) => linkToIf(view, block, !truthy(condition), ...rest),
    },
    'link_to_unless_current(1..3)': {
      roles: ['text', 'url', 'options'],
      run: (view, block, label, target, html) =>
        linkToIf(view, block, !isCurrentPage(view, target), label, target, html),
    },
    'mail_to(1..3)': contactLink((address, take) => {
      const fields = MAIL_FIELDS.map((name) => take(name, `&${name.replace('_', '-')}=`));
      return `mailto:${address.replaceAll('%40', '@')}${fields.join('').replace('&', '?')}`;
    }),
    'phone_to(1..3)': contactLink((number, take) => `tel:${take('country_code', '+')}${number}`),
    'sms_to(1..3)': contactLink(
      (number, take) => `sms:${take('country_code', '+')}${number};${take('body', '?&body=')}`,
    ),
  },
});
