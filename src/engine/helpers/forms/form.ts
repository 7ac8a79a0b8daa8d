// The `<form>` itself: `form_with`, `form_for`, `form_tag` and `button_to`.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { toParam } from '../../library/active-support/to-param.js';
import { splat } from '../../library/collections/splat.js';
import { capturedHtml } from '../../render/output.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { remove } from '../../values/collections/changes.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { type Pair, pairsOf } from '../../values/collections/pairs.js';
import { asNested } from '../../values/foreign/lists.js';
import { isPersisted, isRow, modelNameOf } from '../../values/foreign/rows.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { withLabel } from '../links.js';
import { attributes, element, joinHtml, optionsOf } from '../markup.js';
import { csrfToken } from '../request/request.js';
import { domClass, domId } from '../rows/naming.js';
import { routeTo, urlFor } from '../urls.js';
import { editedRow, scopeNameOf } from './builder.js';
import { hiddenInput } from './field.js';
import { FormBuilder } from './form-builder.js';

/** A browser sends only GET and POST. Any other verb goes as a POST that names it. */
const browserMethod = (method: string) => (method === 'get' ? 'get' : 'post');
const methodInput = (method: string) => (method === browserMethod(method) ? null : hiddenInput('_method', method));

/** `authenticity_token:` may turn the token off, or give another. */
function tokenInput({ render, template }: ViewContext, method: string, given: unknown): SafeHtml | null {
  if (method === 'get' || given === false) return null;
  const token = isString(given) ? given : csrfToken(render);
  return token === null ? null : hiddenInput(template.settings.csrfParam, token);
}

const UTF8_ENFORCER = new SafeHtml('<input name="utf8" type="hidden" value="&#x2713;" autocomplete="off" />');

/** With no content, the view closes the form itself. */
function formTag(view: ViewContext, target: unknown, html: Hash, content: string | undefined): SafeHtml {
  if (truthy(remove(html, 'multipart'))) html.set('enctype', 'multipart/form-data');
  html.set('action', target === false || html.get('action') === false ? null : urlFor(view, target));
  html.set('accept-charset', 'UTF-8');
  if (truthy(remove(html, 'remote'))) html.set('data-remote', true);
  const [token, enforcesUtf8] = [remove(html, 'authenticity_token'), remove(html, 'enforce_utf8')];
  const method = toS(remove(html, 'method')).toLowerCase() || 'post';
  const hidden = joinHtml([
    truthy(enforcesUtf8) ? UTF8_ENFORCER : null,
    methodInput(method),
    tokenInput(view, method, token),
  ]);
  const start = `<form${attributes(html.set('method', browserMethod(method)))}>${hidden.html}`;
  return new SafeHtml(content === undefined ? start : `${start}${content}</form>`);
}

const TARGET_OPTIONS = words('model scope url format');

/** The options of `form_with` that are for the tag, in the order in which Rails writes them. */
const TAG_OPTIONS = words('id class multipart method data authenticity_token enforce_utf8');

function formWith(view: ViewContext, block: Block | undefined, keywords?: unknown): SafeHtml {
  const settings = optionsOf(keywords);
  const [model, scope, url, format] = TARGET_OPTIONS.map((name) => remove(settings, name));
  const row = editedRow(model);
  const target = url ?? (row == null ? null : routeTo(view, model, 'path', format == null ? null : { format }));
  const builder = new FormBuilder(view, scope ?? scopeNameOf(row), row, settings);
  const content = block && builder.fill(block);
  const given = TAG_OPTIONS.filter((name) => settings.has(name)).map((name): Pair => [name, settings.get(name)]);
  const html = optionsOf(Hash.of(given), settings.get('html'));
  if (builder.isMultipart) html.set('multipart', true);
  if (settings.get('local') === false) html.set('remote', true);
  if (html.get('method') == null && isPersisted(row)) html.set('method', 'patch');
  return formTag(view, target, html, content);
}

function formFor(view: ViewContext, block: Block | undefined, model: unknown, keywords?: unknown): SafeHtml {
  if (!block) argumentError('Missing block');
  const settings = optionsOf(keywords);
  settings.set('local', !truthy(remove(settings, 'remote')));
  if (isString(model)) return formWith(view, block, settings.set('scope', model));
  const row = editedRow(model) ?? argumentError('First argument in form cannot contain nil or be empty');
  const [as, action] = [settings.get('as'), isPersisted(row) ? 'edit' : 'new'];
  const id = [...splat(settings.get('namespace')), domId(as ?? row, action)].map(toS).join('_');
  settings.set('html', optionsOf({ class: domClass(as ?? row, action), id }, settings.get('html')));
  return formWith(view, block, settings.set('model', model).set('scope', as));
}

/** `{ on: { id: 3 } }` as the names and values of inputs. */
function paramPairs(name: string, value: unknown): [string, unknown][] {
  const list = asNested(value);
  if (list) return list.flatMap((item) => paramPairs(`${name}[]`, item));
  if (!isHash(value) || (name !== '' && isRow(value) && modelNameOf(value))) return [[name, toParam(value)]];
  return pairsOf(value)
    .flatMap(([key, item]) => paramPairs(name === '' ? toS(key) : `${name}[${toS(key)}]`, item))
    .sort(([left], [right]) => compare(left, right));
}

function buttonTo(view: ViewContext, block: Block | undefined, ...args: unknown[]): SafeHtml {
  const [label, target, given] = withLabel(view, block, args);
  const html = optionsOf(given);
  const take = (name: string) => remove(html, name);
  const action = target === false ? null : urlFor(view, target);
  const method = toS(take('method')).toLowerCase() || (isPersisted(editedRow(target)) ? 'patch' : 'post');
  const [form, formClass, token] = [optionsOf(take('form')), take('form_class'), take('authenticity_token')];
  form.set('class', form.get('class') ?? formClass ?? 'button_to');
  form.set('method', browserMethod(method)).set('action', action);
  if (truthy(take('remote'))) form.set('data-remote', true);
  const params = paramPairs('', take('params') ?? {}).map(([name, value]) => hiddenInput(name, value));
  const parts = [
    methodInput(method),
    element('button', htmlOf(label ?? action), html.set('type', 'submit')),
    tokenInput(view, method, token),
  ];
  return element('form', joinHtml([...parts, ...params]).html, form);
}

export const formHelpers = (): HelperTable => ({
  plain: { utf8_enforcer_tag: () => UTF8_ENFORCER },
  maybeBlock: {
    'form_with(0..1)': { keywordRoles: { url: 'url' }, run: formWith },
    'form_for(1..2)': { keywordRoles: { url: 'url' }, run: formFor },
    'form_tag(0..2)': {
      roles: ['url', 'options'],
      run: (view, block, target, html) =>
        formTag(view, target, optionsOf(html), block && capturedHtml(view.render, block, [])),
    },
    'button_to(1..3)': { roles: ['text', 'url', 'options'], block: 'label', run: buttonTo },
  },
});
