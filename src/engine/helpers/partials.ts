// `render` in the forms that the compiler does not write out, `cache`, and Sinatra's `erb`.

import { argumentError, raise } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { afterLast } from '../base/text-ends.js';
import { words } from '../base/words.js';
import { fieldNamed } from '../dispatch/attributes.js';
import { send } from '../dispatch/send.js';
import { splat } from '../library/collections/splat.js';
import type { Data } from '../render/data.js';
import { PartialCall } from '../render/partial-call.js';
import type { Template } from '../render/template.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import { type Block, yieldTo } from '../values/block.js';
import { classOf } from '../values/classes.js';
import { str } from '../values/coerce.js';
import { setProperty } from '../values/collections/changes.js';
import { hashLike } from '../values/collections/hash-access.js';
import { listOf } from '../values/collections/iteration.js';
import { pairsOf } from '../values/collections/pairs.js';
import { isForeign, kindOf } from '../values/foreign/kinds.js';
import { isRow } from '../values/foreign/rows.js';
import { options } from '../values/keywords.js';
import { findMethod } from '../values/method-lookup.js';
import { truthy } from '../values/ruby-object.js';
import { isString, RenderedHtml, type SafeHtml } from '../values/safe-html.js';
import { brief, toS } from '../values/text.js';
import { isOptions } from './roles.js';
import { nameOf, partialPathOf } from './rows/naming.js';

const localsFrom = (hash: unknown): Data =>
  hash == null ? {} : Object.fromEntries(pairsOf(hashLike(hash)).map(([key, value]) => [toS(key), value ?? null]));

const OPTIONS = words('partial template layout locals collection object as spacer_template formats cached handlers');

function partialFor(value: unknown): string {
  if (findMethod(classOf(value), 'to_partial_path')) return str(send(value, 'to_partial_path', []));
  const own = isForeign(value) ? fieldNamed(value, 'to_partial_path') : undefined;
  if (own) return str(send(value, own, []));
  if (!isRow(value)) raise('TypeError', `the name of a partial must be a string, not ${brief(value)}`);
  return partialPathOf(nameOf(value));
}

/** `render post` and `render posts` say what `object:` and `collection:` do. */
function withSubject(given: Data): Data {
  const { partial } = given;
  if (partial == null || isString(partial)) return given;
  const isList = Array.isArray(partial) || partial instanceof Set || kindOf(partial) === 'list';
  given.partial = undefined;
  given[isList ? 'collection' : 'object'] = partial;
  return given;
}

/** For each template and format, the call of each partial that it names. */
const knownCalls = new WeakMap<Template, Memo<string | undefined, Memo<unknown, PartialCall>>>();

function callOf(template: Template, format: string | undefined, name: unknown): PartialCall {
  let byFormat = knownCalls.get(template);
  if (!byFormat) {
    byFormat = new Memo((own) => new Memo(() => new PartialCall(template, 'partial', 0, false, own), 50), 10);
    knownCalls.set(template, byFormat);
  }
  return byFormat.get(format).get(typeof name === 'string' ? name : null);
}

const variableOf = new Memo((name: string) => afterLast(name, '/').replace(/\..*/s, '').replace(/^_/, ''));
const companionsOf = new Memo((variable: string) => [`${variable}_counter`, `${variable}_iteration`] as const);

function renderWith({ render, template }: ViewContext, block: Block | undefined, given: Data): unknown {
  const [format] = splat(given.formats).map(toS);
  const partial = (name: unknown, locals: Data, inner?: Block) =>
    callOf(template, format, name).render(render, name, locals, inner);
  const shared = localsFrom(given.locals);
  const hasSubject = 'object' in given || 'collection' in given;
  const named = given.partial ?? given.template ?? (hasSubject && !block ? undefined : given.layout);
  const layout = given.layout === named ? undefined : given.layout;
  if (named == null && !hasSubject) argumentError('render needs the name of a partial');
  const one = (subject: unknown, index?: number, list: unknown[] = []) => {
    const name = named ?? partialFor(subject);
    const variable = toS(given.as ?? variableOf.get(str(name)));
    const locals = { ...shared };
    if (hasSubject) setProperty(locals, variable, subject ?? null);
    if (index !== undefined) {
      const [counter, iteration] = companionsOf.get(variable);
      locals[counter] = index;
      locals[iteration] = { index, size: list.length, 'first?': index === 0, 'last?': index === list.length - 1 };
    }
    const html = partial(name, locals, block);
    return truthy(layout) ? partial(layout, locals, () => new RenderedHtml(html)) : html;
  };
  if (!('collection' in given)) return new RenderedHtml(one(given.object));
  const texts = listOf(given.collection ?? []).map(one);
  if (texts.length === 0) return null;
  const spacer = given.spacer_template ? partial(given.spacer_template, shared) : '';
  return new RenderedHtml(texts.reduce((html, text) => html + spacer + text));
}

function renderPartial(view: ViewContext, block: Block | undefined, first: unknown, locals?: unknown): unknown {
  if (first == null) partialFor(first);
  return renderWith(
    view,
    block,
    withSubject(isOptions(first) ? options(first, ...OPTIONS) : { partial: first, locals }),
  );
}

/** Sinatra looks from the view folder, and not beside the file that asks. */
function erb({ render, template }: ViewContext, block: Block | undefined, name: unknown, ...rest: unknown[]): SafeHtml {
  const given = options(rest[0], 'layout', 'locals');
  const locals = { ...localsFrom(given.locals), ...localsFrom(rest[1]) };
  const call = () => new PartialCall(template, 'view', 0, false);
  const html = new RenderedHtml(call().render(render, name, locals, block));
  const layout = given.layout === true ? template.settings.layout || 'layout' : given.layout;
  return truthy(layout) ? new RenderedHtml(call().render(render, layout, locals, () => html)) : html;
}

export const partialHelpers = (): HelperTable => ({
  maybeBlock: {
    'render(1..2)': { isDefined: true, gives: 'rendered', intrinsic: 'partial', run: renderPartial },
    'erb(1..3)': { gives: 'rendered', run: erb },
    'cache cache_if cache_unless(0..3)': (_, block) => {
      yieldTo(block)();
      return null;
    },
  },
});
