// The helpers that put a page together.

import { argumentError, raise, unsupported } from '../base/errors.js';
import { isBlank } from '../library/active-support/string.js';
import { urlEncode } from '../library/standard/url-encoding.js';
import type { View } from '../link/name-slot.js';
import { capturedHtml, escapeToSafe, outputOf, raw } from '../render/output.js';
import type { Data, Render } from '../render/render-state.js';
import { addToSection, sectionOf } from '../render/sections.js';
import type { Template } from '../render/template.js';
import { type Block, yieldTo } from '../values/block.js';
import { str } from '../values/coerce.js';
import { hashLike } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import { listOf } from '../values/collections/iteration.js';
import { pairsOf } from '../values/collections/pairs.js';
import { options, popOptions } from '../values/keywords.js';
import type { Methods } from '../values/method-lookup.js';
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { brief, toS } from '../values/text.js';

export function chooseLayout(render: Render, template: Template, name: unknown, offset: number): null {
  if (name != null && name !== false && !isString(name))
    raise('TypeError', `a layout is a name or false, not ${brief(name)}`);
  // A page that is rendered as a partial must not change the layout of the page around it.
  if (render.depth === 0) {
    render.layout = { name: truthy(name) ? str(name) : false, from: template };
    render.table('layout').set(template, offset);
  }
  return null;
}

const localsFrom = (hash: unknown): Data =>
  Object.fromEntries(pairsOf(hashLike(hash ?? {})).map(([key, value]) => [toS(key), value ?? null]));

function renderPartial(
  { render, template }: View,
  block: Block | undefined,
  first: unknown,
  locals?: unknown,
): unknown {
  const site = template.site('partial', 0, false);
  if (!(first instanceof Hash)) return new SafeHtml(site.render(render, first, localsFrom(locals), block));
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
  const one = (own: Data) => site.render(render, name, { ...shared, ...own }, block);
  if (given.layout && given.layout !== name) unsupported('render with both a partial and a layout');
  if (!('collection' in given)) return new SafeHtml(one('object' in given ? { [variable]: given.object } : {}));
  const texts = listOf(given.collection ?? []).map((item, index) =>
    one({ [variable]: item ?? null, [`${variable}_counter`]: index }),
  );
  if (texts.length === 0) return null;
  return new SafeHtml(texts.join(given.spacer_template ? site.render(render, given.spacer_template, shared) : ''));
}

function contentFor({ render }: View, block: Block | undefined, name: unknown, ...args: unknown[]): unknown {
  const replaces = truthy(popOptions(args, 'flush').flush);
  if (!block && args[0] == null) return isBlank(sectionOf(render, name)) ? null : sectionOf(render, name);
  return addToSection(render, name, block ? capturedHtml(render, block, []) : outputOf(render, args[0]), replaces);
}

export const viewHelpers = (): Methods<View> => ({
  plain: {
    'raw(1)': (_, value) => raw(value),
    'h html_escape(1)': (_, value) => escapeToSafe(value),
    'u url_encode(1)': (_, value) => urlEncode(value),
    'layout(1)': ({ render, template }, name) => chooseLayout(render, template, name, 0),
    'content_for?(1)': ({ render }, name) => !isBlank(sectionOf(render, name)),
    'concat(1)': ({ render }, value) => render.write(outputOf(render, value)),
    'safe_concat(1)': ({ render }, value) => render.write(toS(value)),
  },
  maybeBlock: {
    'render(1..2)': renderPartial,
    'content_for provide(1..3)': contentFor,
    'capture(0..)': ({ render }, block, ...args) => new SafeHtml(capturedHtml(render, yieldTo(block), args)),
  },
});
