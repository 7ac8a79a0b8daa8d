// The `<form>` itself: `form_with`, `form_for`, `form_tag` and `button_to`.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { toParam } from '../../library/active-support/to-param.js';
import { splat } from '../../library/collections/splat.js';
import type { HelperTable, ViewContext } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { type Pair, pairsOf } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import { asNested } from '../../values/foreign/lists.js';
import { asModel, isPersisted, isRow, modelNameOf } from '../../values/foreign/rows.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { attributes, quotable } from '../attributes.js';
import { either, isHoleFor, passed, step, take, taken } from '../holes.js';
import { withLabel } from '../links.js';
import { blockHtml, contentOf, element, joinHtml, optionsOf } from '../markup.js';
import { csrfToken } from '../request/request.js';
import { domClass, domId } from '../rows/naming.js';
import { routeTo, targetUrl, urlFor } from '../urls.js';
import { editedRow, scopeNameOf } from './builder.js';
import { hiddenInput } from './field.js';
import { FormBuilder } from './form-builder.js';

/** A browser sends only GET and POST. Any other verb goes as a POST that names it. */
const browserMethod = (method: string) => (method === 'get' ? 'get' : 'post');
const methodInput = (method: string) => (method === browserMethod(method) ? '' : hiddenInput('_method', method).html);

export const editsSavedRow = step((target: unknown) => isPersisted(editedRow(target)), { gives: 'boolean' });

/** With no method of its own, a form for a saved row is a PATCH. */
const methodInputFor = (method: string, target: unknown) =>
  method === '' ? either(editsSavedRow(target), () => methodInput('patch')) : methodInput(method);

/** `authenticity_token:` may turn the token off, or give another. */
export const tokenInput = step(
  ({ render, template: { settings } }: ViewContext, given: unknown): string => {
    if (given === false) return '';
    const token = isString(given) ? given : csrfToken(render);
    if (token === null) return '';
    if (render.tokenInput?.token !== token) {
      const [name, value] = [quotable('', settings.csrfParam), quotable('', token)];
      render.tokenInput = { token, html: `<input type="hidden" name="${name}" value="${value}" autocomplete="off" />` };
    }
    return render.tokenInput.html;
  },
  { gives: 'html' },
);

const UTF8_ENFORCER = new SafeHtml('<input name="utf8" type="hidden" value="&#x2713;" autocomplete="off" />');

const MULTIPART = 'multipart/form-data';

/** With no content, the view closes the form itself. */
function formTag(
  view: ViewContext,
  action: unknown,
  html: Hash,
  content: string | undefined,
  model?: unknown,
): SafeHtml {
  if (truthy(take(html, 'multipart'))) html.set('enctype', MULTIPART);
  html.set('action', html.get('action') === false ? null : formAction(view, action));
  html.set('accept-charset', 'UTF-8');
  if (truthy(take(html, 'remote'))) html.set('data-remote', true);
  const [token, enforcesUtf8] = [taken(html, 'authenticity_token'), take(html, 'enforce_utf8')];
  const given = take(html, 'method');
  const method = given == null ? '' : toS(given).toLowerCase() || 'post';
  const hidden =
    (truthy(enforcesUtf8) ? UTF8_ENFORCER.html : '') +
    methodInputFor(method, model) +
    (method === 'get' ? '' : tokenInput(view, token));
  const start = `<form${attributes(html.set('method', browserMethod(method)))}>${hidden}`;
  return new SafeHtml(content === undefined ? start : `${start}${content}</form>`);
}

export const formAction = step(
  (view: ViewContext, target: unknown) => (target === false ? null : urlFor(view, target)),
  {
    string: 'kept',
  },
);

const TARGET_OPTIONS = words('model scope url format');

/** The options of `form_with` that are for the tag, in the order in which Rails writes them. */
const TAG_OPTIONS = words('id class multipart method data authenticity_token enforce_utf8');

export const formTarget = step(
  (view: ViewContext, model: unknown, format: unknown, url: unknown): unknown => {
    if (url != null || editedRow(model) == null) return url ?? null;
    return format == null && isRow(model)
      ? urlFor(view, model)
      : routeTo(view, model, 'path', format == null ? null : written(Hash.of([['format', format]]), ['format']));
  },
  { string: 'kept' },
);

export const newBuilder = step((view: ViewContext, model: unknown, scope: unknown, settings: Hash) => {
  const row = asModel(editedRow(model));
  return new FormBuilder(view, scope ?? scopeNameOf(row), row, settings);
});

export const formContent = step((builder: FormBuilder, block: Block) => builder.fill(block), { gives: 'html' });

/** A file field makes its form multipart. */
export const encodingOf = step((builder: FormBuilder, given: unknown) => {
  if (builder.isMultipart) return MULTIPART;
  const { scope, settings } = builder;
  if (scope.view.render.late && given !== MULTIPART)
    builder.refusesFiles = !truthy(optionsOf(settings, settings.get('html')).get('multipart'));
  return given;
});

function formWith(view: ViewContext, block: Block | undefined, keywords?: unknown): SafeHtml {
  const settings = optionsOf(keywords);
  const [model, scope, url, format] = TARGET_OPTIONS.map((name) => taken(settings, name));
  const target = formTarget(view, model, format, url);
  const builder = newBuilder(view, model, scope, settings);
  const content = block && formContent(builder, block);
  const given = TAG_OPTIONS.filter((name) => settings.has(name)).map((name): Pair => [name, passed(settings, name)]);
  const html = optionsOf(Hash.of(given), settings.get('html'));
  html.set('enctype', encodingOf(builder, passed(html, 'enctype')));
  if (settings.get('local') === false) html.set('remote', true);
  return formTag(view, target, html, content, model);
}

/** The class or the id that `form_for` gives its tag. */
export const formForName = step(
  (kind: 'class' | 'id', model: unknown, as: unknown, namespace: unknown): string => {
    const row = editedRow(model) ?? argumentError('First argument in form cannot contain nil or be empty');
    const action = isPersisted(row) ? 'edit' : 'new';
    return kind === 'class'
      ? domClass(as ?? row, action)
      : [...splat(namespace), domId(as ?? row, action)].map(toS).join('_');
  },
  { gives: 'string' },
);

function formFor(view: ViewContext, block: Block | undefined, model: unknown, keywords?: unknown): SafeHtml {
  if (!block) argumentError('Missing block');
  const settings = optionsOf(keywords);
  settings.set('local', !truthy(take(settings, 'remote')));
  if (!isHoleFor(model, 'noString') && isString(model)) return formWith(view, block, settings.set('scope', model));
  const [as, namespace] = [passed(settings, 'as'), passed(settings, 'namespace')];
  const own = { class: formForName('class', model, as, namespace), id: formForName('id', model, as, namespace) };
  settings.set('html', optionsOf(own, settings.get('html')));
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

export const paramInputs = step(
  (params: unknown) => joinHtml(paramPairs('', params ?? {}).map(([name, value]) => hiddenInput(name, value))).html,
  { gives: 'html' },
);

function buttonTo(view: ViewContext, block: Block | undefined, ...args: unknown[]): SafeHtml {
  const [label, target, given] = withLabel(view, block, args);
  const html = optionsOf(given);
  const action = target === false ? null : targetUrl(view, target);
  const method = toS(take(html, 'method')).toLowerCase();
  const [form, formClass] = [optionsOf(take(html, 'form')), take(html, 'form_class')];
  form.set('class', form.get('class') ?? formClass ?? 'button_to');
  form.set('method', browserMethod(method)).set('action', action);
  if (truthy(take(html, 'remote'))) form.set('data-remote', true);
  const [token, params] = [taken(html, 'authenticity_token'), paramInputs(taken(html, 'params'))];
  const button = element('button', contentOf(label ?? action), html.set('type', 'submit')).html;
  const hidden = method === 'get' ? '' : tokenInput(view, token);
  return element('form', methodInputFor(method, target) + button + hidden + params, form);
}

export const formHelpers = (): HelperTable => ({
  plain: { utf8_enforcer_tag: () => UTF8_ENFORCER },
  maybeBlock: {
    'form_with(0..1)': { keywordRoles: { url: 'url' }, hasStencil: true, run: formWith },
    'form_for(1..2)': { keywordRoles: { url: 'url' }, hasStencil: true, run: formFor },
    'form_tag(0..2)': {
      roles: ['url', 'options'],
      hasStencil: true,
      run: (view, block, target, html) =>
        formTag(view, target, optionsOf(html), block && blockHtml(view.render, block, [])),
    },
    'button_to(1..3)': { roles: ['text', 'url', 'options'], block: 'label', hasStencil: true, run: buttonTo },
  },
});
