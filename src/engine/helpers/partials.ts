// `render` in the forms that the compiler does not write out, `cache`, and Sinatra's `erb`.

import { argumentError, raise } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { afterLast } from '../base/text-ends.js';
import { words } from '../base/words.js';
import { fieldNamed } from '../dispatch/attributes.js';
import { Instance } from '../dispatch/objects/instance.js';
import { respondsTo, send } from '../dispatch/send.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import { splat } from '../library/collections/splat.js';
import type { Data } from '../render/data.js';
import { PartialCall } from '../render/partial-call.js';
import type { Template } from '../render/template.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import { type Block, yieldTo } from '../values/block.js';
import { str } from '../values/coerce.js';
import { setProperty } from '../values/collections/changes.js';
import { hashLike } from '../values/collections/hash-access.js';
import { listOf } from '../values/collections/iteration.js';
import { pairsOf } from '../values/collections/pairs.js';
import { type Foreign, isForeign, isRecord, kindOf } from '../values/foreign/kinds.js';
import { asModel, isNewEntity, isRow, modelOfRow } from '../values/foreign/rows.js';
import { isPlainObject } from '../values/js-objects.js';
import { options } from '../values/keywords.js';
import { RubyObject, truthy } from '../values/ruby-object.js';
import { isString, RenderedHtml, type SafeHtml } from '../values/safe-html.js';
import { brief, toS } from '../values/text.js';
import { isOptions } from './roles.js';
import { nameOf, partialPathOf } from './rows/naming.js';

function localsFrom(hash: unknown): Data {
  const locals: Data = {};
  for (const [key, value] of hash == null ? [] : pairsOf(hashLike(hash))) setProperty(locals, toS(key), value ?? null);
  return locals;
}

const OPTIONS = words(
  'partial template layout locals collection object as spacer_template formats variants cached handlers html',
);

const namesOwnPartial = (row: Foreign) =>
  'to_partial_path' in row || 'toPartialPath' in row || row.has !== undefined || !isRecord(row);

function partialFor(subject: unknown): string {
  const value = asModel(subject);
  const model = isRow(value) && !namesOwnPartial(value) ? modelOfRow(value) : undefined;
  if (model !== undefined) return partialPathOf(model);
  if (value instanceof RubyObject && respondsTo(value, 'to_partial_path'))
    return str(send(value, 'to_partial_path', []));
  const own = isForeign(value) ? fieldNamed(value, 'to_partial_path') : undefined;
  if (own) return str(send(value, own, []));
  if (!isRow(value) && !(isNewEntity(value) && !isPlainObject(value)))
    raise('TypeError', `the name of a partial must be a string, not ${brief(value)}`);
  return partialPathOf(nameOf(value));
}

const rendersItself = (subject: unknown): subject is Instance =>
  subject instanceof Instance && subject.knows('render_in');

const isList = (subject: unknown) => Array.isArray(subject) || subject instanceof Set || kindOf(subject) === 'list';

/** `render post` and `render posts` say what `object:` and `collection:` do. */
function withSubject(given: Data): Data {
  const { partial } = given;
  if (partial == null || isString(partial)) return given;
  given.partial = undefined;
  given[isList(partial) ? 'collection' : 'object'] = partial;
  return given;
}

/** For each template, the call that renders its partials in each format. */
const knownCalls = new WeakMap<Template, Memo<string | undefined, PartialCall>>();

function callOf(template: Template, format: string | undefined): PartialCall {
  let byFormat = knownCalls.get(template);
  if (!byFormat) {
    byFormat = new Memo((own) => new PartialCall(template, 'partial', 0, false, own), 10);
    knownCalls.set(template, byFormat);
  }
  return byFormat.get(format);
}

/** The local that a partial gets its row as. */
export const variableOfPartial = (name: string): string => afterLast(name, '/').replace(/\..*/s, '').replace(/^_/, '');

const namesByVariable = new Memo((variable: string) => ({
  variable,
  isPlain: !(variable in Object.prototype),
  counter: `${variable}_counter`,
  iteration: `${variable}_iteration`,
}));
const namesByPartial = new Memo((name: string) => namesByVariable.get(variableOfPartial(name)));

export const collectionOf = (given: unknown): unknown[] => listOf(given ?? []);

/** V8 takes microseconds to add a key to an object that a spread made. */
function copyOf(locals: Data): Data {
  const copy: Data = {};
  for (const name of Object.keys(locals)) setProperty(copy, name, locals[name]);
  return copy;
}

/** Adds a row to the locals, with its place if it is one of a list. */
function withItem(
  locals: Data,
  names: ReturnType<typeof namesByVariable.get>,
  item: unknown,
  index?: number,
  size = 0,
): Data {
  if (names.isPlain) locals[names.variable] = item ?? null;
  else setProperty(locals, names.variable, item ?? null);
  if (index === undefined) return locals;
  locals[names.counter] = index;
  locals[names.iteration] = { index, size, 'first?': index === 0, 'last?': index === size - 1 };
  return locals;
}

/** `render subject, key: value`, where the subject is a name, a row or a list of rows. `locals` is its own to change. */
export function renderSubject(view: ViewContext, call: PartialCall, subject: unknown, locals: Data, block?: Block) {
  const { render } = view;
  if (rendersItself(subject)) return subject.call('render_in', [view], block);
  if (isString(subject)) return new RenderedHtml(call.render(render, subject, locals, block));
  if (!isList(subject)) {
    const name = partialFor(subject);
    return new RenderedHtml(call.render(render, name, withItem(locals, namesByPartial.get(name), subject), block));
  }
  const list = listOf(subject);
  const size = list.length;
  const hasShared = Object.keys(locals).length > 0;
  let html = '';
  for (let index = 0; index < size; index++) {
    const name = partialFor(list[index]);
    const own = withItem(hasShared ? copyOf(locals) : {}, namesByPartial.get(name), list[index], index, size);
    html += call.render(render, name, own, block);
  }
  return size === 0 ? null : new RenderedHtml(html);
}

/** `_card.html+phone.erb` is the partial `card` in the variant `phone`. With no such file, the name stays as it is. */
function inVariant({ render: { page }, template }: ViewContext, name: unknown, { variants, formats }: Data): unknown {
  if (variants == null || !isString(name)) return name;
  const format = toS(splat(formats)[0] ?? template.format ?? page?.format ?? 'html');
  const files = splat(variants)
    .filter((variant) => /^[\w-]+$/.test(toS(variant)))
    .map((variant) => `${name}.${format}+${variant}.erb`);
  return (
    files.find((file) => template.store.has({ name: file, kind: 'partial', from: template.path, page: page?.path })) ??
    name
  );
}

function renderWith(view: ViewContext, block: Block | undefined, given: Data): unknown {
  if ('html' in given) return new RenderedHtml(htmlOf(given.html));
  const { render, template } = view;
  const [format] = splat(given.formats).map(toS);
  const partial = (name: unknown, locals: Data, inner?: Block) =>
    callOf(template, format).render(render, inVariant(view, name, given), locals, inner);
  const shared = localsFrom(given.locals);
  const hasSubject = 'object' in given || 'collection' in given;
  const named = given.partial ?? given.template ?? (hasSubject && !block ? undefined : given.layout);
  const layout = given.layout === named ? undefined : given.layout;
  if (named == null && !hasSubject) argumentError('render needs the name of a partial');
  const one = (subject: unknown, index?: number, size?: number) => {
    const name = named ?? partialFor(subject);
    const names = given.as == null ? namesByPartial.get(str(name)) : namesByVariable.get(toS(given.as));
    const locals = hasSubject ? withItem(copyOf(shared), names, subject, index, size) : shared;
    const html = partial(name, locals, block);
    return truthy(layout) ? partial(layout, locals, () => new RenderedHtml(html)) : html;
  };
  if (!('collection' in given)) return new RenderedHtml(one(given.object));
  const texts = collectionOf(given.collection).map((item, index, list) => one(item, index, list.length));
  if (texts.length === 0) return null;
  const spacer = given.spacer_template ? partial(given.spacer_template, shared) : '';
  return new RenderedHtml(texts.reduce((html, text) => html + spacer + text));
}

function renderPartial(view: ViewContext, block: Block | undefined, first: unknown, locals?: unknown): unknown {
  if (first == null) partialFor(first);
  if (rendersItself(first)) return first.call('render_in', [view], block);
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
