import { unsupported } from '../base/errors.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { copyHash } from '../library/collections/hash.js';
import { capturedHtml } from '../render/output.js';
import type { ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { describeType } from '../values/coerce.js';
import { remove } from '../values/collections/changes.js';
import { hashLike } from '../values/collections/hash-access.js';
import { native } from '../values/foreign/stand-ins.js';
import type { Methods } from '../values/method-lookup.js';
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { element } from './markup.js';

function linkTo({ render }: ViewContext, block: Block | undefined, ...args: unknown[]): SafeHtml {
  const [label, url, given = {}] = block ? [new SafeHtml(capturedHtml(render, block, [])), ...args] : args;
  if (!isString(native(url))) unsupported(`link_to with ${describeType(url)} for a URL, which needs Rails's routes,`);
  const all = copyHash(hashLike(given ?? {}));
  if (truthy(remove(all, 'remote'))) all.set('data-remote', 'true');
  const method = remove(all, 'method');
  if (method != null && toS(method).toLowerCase() !== 'get' && !toS(all.get('rel')).includes('nofollow'))
    all.set('rel', `${toS(all.get('rel'))} nofollow`.trim());
  if (method != null) all.set('data-method', method);
  return element('a', htmlOf(label ?? url), all.set('href', all.get('href') ?? url));
}

export const linkHelpers = (): Methods<ViewContext> => ({ maybeBlock: { 'link_to(1..3)': linkTo } });
