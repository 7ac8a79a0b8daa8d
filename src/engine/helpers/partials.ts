// The `render` helper, in the forms that the compiler does not write out.

import { argumentError, unsupported } from '../base/errors.js';
import type { Data } from '../render/data.js';
import { PartialCall } from '../render/partial-call.js';
import type { ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { str } from '../values/coerce.js';
import { hashLike } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { listOf } from '../values/collections/iteration.js';
import { pairsOf } from '../values/collections/pairs.js';
import { options } from '../values/keywords.js';
import type { Methods } from '../values/method-lookup.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

const localsFrom = (hash: unknown): Data =>
  Object.fromEntries(pairsOf(hashLike(hash ?? {})).map(([key, value]) => [toS(key), value ?? null]));

function renderPartial(
  { render, template }: ViewContext,
  block: Block | undefined,
  first: unknown,
  locals?: unknown,
): unknown {
  const partial = new PartialCall(template, 'partial', 0, false);
  if (!(first instanceof Hash)) return new SafeHtml(partial.render(render, first, localsFrom(locals), block));
  const given = options(
    first,
    'partial',
    'template',
    'layout',
    'locals',
    'collection',
    'object',
    'as',
    'spacer_template',
  );
  const name = given.partial ?? given.template ?? given.layout ?? argumentError('render needs the name of a partial');
  const shared = localsFrom(given.locals);
  const variable = toS(
    given.as ??
      str(name)
        .replace(/^.*\/|\..*$/g, '')
        .replace(/^_/, ''),
  );
  const one = (own: Data) => partial.render(render, name, { ...shared, ...own }, block);
  if (given.layout && given.layout !== name) unsupported('render with both a partial and a layout');
  if (!('collection' in given)) return new SafeHtml(one('object' in given ? { [variable]: given.object } : {}));
  const texts = listOf(given.collection ?? []).map((item, index) =>
    one({ [variable]: item ?? null, [`${variable}_counter`]: index }),
  );
  if (texts.length === 0) return null;
  return new SafeHtml(texts.join(given.spacer_template ? partial.render(render, given.spacer_template, shared) : ''));
}

export const partialHelpers = (): Methods<ViewContext> => ({ maybeBlock: { 'render(1..2)': renderPartial } });
