// One attribute of the row that a form edits: its value, its name and id, and its errors.

import { fieldReadBy, readPlainly, sendAttribute } from '../../dispatch/attributes.js';
import { underscore } from '../../library/active-support/inflections.js';
import { isBlank } from '../../library/active-support/object.js';
import { htmlOf } from '../../library/active-support/output-safety.js';
import { splat } from '../../library/collections/splat.js';
import { isHash, lookup } from '../../values/collections/hash-access.js';
import type { Hash } from '../../values/collections/hash-table.js';
import type { Foreign } from '../../values/foreign/kinds.js';
import { asModel } from '../../values/foreign/rows.js';
import { Responder, truthy } from '../../values/ruby-object.js';
import { SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { AttributeHtml, optionalAttribute, quotable } from '../attributes.js';
import { either, isHole, passed, step, taken } from '../holes.js';
import { catalogOf } from '../i18n/catalog.js';
import { firstText } from '../i18n/texts.js';
import { Errors } from '../rows/errors.js';
import { humanAttributeName } from '../rows/human-names.js';
import { mayBeErrors } from '../rows/validator-errors.js';
import { choiceId, type FieldNames } from './field-names.js';
import type { Scope } from './scope.js';

/** An attribute that the row lacks is nil. */
export function attributeOf(row: unknown, name: string): unknown {
  if (isHash(row)) return fieldReadBy(row, name) === undefined ? null : sendAttribute(row, name, []);
  return row instanceof Responder && row.knows(name) ? row.call(name, []) : null;
}

export interface Field {
  scope: Scope;
  names: FieldNames;
}

/** With no row, the instance variable that the scope names is the row. */
export function fieldOf(given: Scope, attribute: string): Field {
  const row = given.row == null ? given.view.render.ivar(given.bareName) : undefined;
  const scope = row == null ? given : given.with({ row });
  return { scope, names: scope.namesOf(attribute) };
}

export const fieldValue = step(({ scope: { row, isPlainRecord }, names }: Field): unknown =>
  isPlainRecord && names.isPlain
    ? readPlainly(row as Foreign, names.attribute, names.otherSpelling)
    : attributeOf(row, names.attribute),
);

const errorsIn = (row: unknown) => isHash(row) && lookup(row, 'errors');

export const isInvalid = step(
  ({ scope: { view, row, isPlainRecord }, names: { attribute, otherSpelling } }: Field): boolean => {
    const errors = isPlainRecord ? (row as Foreign).errors : errorsIn(asModel(row));
    if (!errors || !view.template.settings.fieldWithErrors) return false;
    if (errors.constructor === Object && (errors as Foreign).has === undefined && !(errors as Foreign).fieldErrors) {
      const messages = (errors as Foreign)[attribute];
      if (Array.isArray(messages)) return messages.length > 0;
      if (messages === undefined && (otherSpelling === attribute || !(otherSpelling in (errors as Foreign))))
        return false;
    }
    return mayBeErrors(errors) && new Errors(errors).has(attribute);
  },
  { gives: 'boolean' },
);

export function markErrors(field: Field, tag: SafeHtml): SafeHtml {
  const isMarked = isInvalid(field);
  const [start, end] = [either(isMarked, () => '<div class="field_with_errors">'), either(isMarked, () => '</div>')];
  return new SafeHtml(start + tag.html + end);
}

/** The field as its own `index:` and `namespace:` place it. */
export const movedField = step(({ scope, names }: Field, index: unknown, namespace: unknown, hasIndex: boolean) =>
  fieldOf(
    scope.with({ index: hasIndex ? (index ?? '') : scope.index, namespace: namespace ?? scope.namespace }),
    names.attribute,
  ),
);

export const nameHtml = step(
  ({ names }: Field, isMultiple: unknown) => (truthy(isMultiple) ? quotable('', `${names.name}[]`) : names.nameHtml),
  { gives: 'html', isByNames: true },
);

export const idHtml = step(
  ({ names }: Field, choice: unknown) =>
    choice == null ? names.idHtml : quotable('', `${names.id}_${choiceId(choice)}`),
  { gives: 'html', isByNames: true },
);

export const givenId = step(({ scope: { namespace } }: Field, id: unknown) =>
  namespace == null ? id : [namespace, ...splat(id)].map(toS).join('_'),
);

/** Takes the options that place a field. */
export function placed(field: Field, html: Hash): Field {
  if (!html.has('index') && !html.has('namespace')) return field;
  const hasIndex = html.has('index');
  return movedField(field, taken(html, 'index'), taken(html, 'namespace'), hasIndex);
}

/** A stencil holds only for a builder that writes ids. */
const skipsIds = (field: Field) => !isHole(field) && field.scope.skipsIds;

/** `choice` is the value of one of several inputs. */
export const idOf = (field: Field, choice?: unknown): AttributeHtml | null =>
  skipsIds(field) ? null : new AttributeHtml(idHtml(field, choice));

/** Adds `name` and `id` to the attributes, unless they are given. */
export function identify(given: Field, html: Hash, choice?: unknown): Hash {
  const field = placed(given, html);
  if (!html.has('name')) html.set('name', new AttributeHtml(nameHtml(field, passed(html, 'multiple'))));
  if (skipsIds(field)) return html;
  return html.set('id', html.has('id') ? givenId(field, passed(html, 'id')) : idOf(field, choice));
}

/** The field's label or placeholder in the locale. A `choice` has a text of its own. */
export function fieldText(
  { scope, names: { attribute } }: Field,
  kind: 'label' | 'placeholder',
  choice?: unknown,
): string {
  const key = isBlank(choice) ? attribute : `${attribute}.${toS(choice)}`;
  const { model, bareName } = scope;
  const { render } = scope.view;
  return catalogOf(render).noted(`${kind} ${bareName} ${model} ${key}`, () => {
    const owners = [
      bareName.replace(/^([^[]*)\[(.*)_attributes\]\[\d+\]/, '$1.$2'),
      ...splat(model && underscore(model)),
    ];
    const own = firstText(
      render,
      owners.map((owner) => `helpers.${kind}.${owner}.${key}`),
    );
    return own || humanAttributeName(model, model === undefined ? attribute : key);
  });
}

/** `text`, unless that is blank. */
export const labelHtml = step(
  (field: Field, text: unknown, choice: unknown): string => {
    if (!isBlank(text)) return htmlOf(text);
    if (choice != null) return htmlOf(fieldText(field, 'label', choice));
    field.names.labelHtml ??= htmlOf(fieldText(field, 'label'));
    return field.names.labelHtml;
  },
  { gives: 'html', isByNames: true },
);

/** How many places one field's markup is kept for. */
const MOST_PLACES = 16;

export function keptMarkup({ names: { markup } }: Field, key: unknown): unknown {
  for (let at = 0; at < markup.length; at += 2) if (markup[at] === key) return markup[at + 1];
  return undefined;
}

export function keepMarkup({ names: { markup } }: Field, key: unknown, html: string): string {
  if (markup.length >= 2 * MOST_PLACES) markup.length = 0;
  // `join` gives the text in one piece, so no later page has to join its parts again.
  const whole = [html.slice(0, 1), html.slice(1)].join('');
  markup.push(key, whole);
  return whole;
}

export const hiddenInput = (name: unknown, value: unknown): SafeHtml =>
  new SafeHtml(
    `<input type="hidden"${optionalAttribute('name', name)}${optionalAttribute('value', value)} autocomplete="off" />`,
  );
