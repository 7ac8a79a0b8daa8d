// One attribute of the row that a form edits: its value, its name and id, and its errors.

import { unicodePattern } from '../../base/unicode-pattern.js';
import { fieldReadBy, sendAttribute } from '../../dispatch/attributes.js';
import { underscore } from '../../library/active-support/inflections.js';
import { isBlank } from '../../library/active-support/object.js';
import { toParam } from '../../library/active-support/to-param.js';
import { splat } from '../../library/collections/splat.js';
import type { ViewContext } from '../../render/view-context.js';
import { remove } from '../../values/collections/changes.js';
import { isHash, lookup } from '../../values/collections/hash-access.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { modelNameOf } from '../../values/foreign/rows.js';
import { Responder, truthy } from '../../values/ruby-object.js';
import { SafeHtml } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { catalogOf } from '../i18n/catalog.js';
import { firstText } from '../i18n/texts.js';
import { optionalAttribute } from '../markup.js';
import { Errors } from '../rows/errors.js';
import { humanAttributeName } from '../rows/human-names.js';

/** What the fields of one builder share. */
export interface Scope {
  view: ViewContext;
  /** The start of each field's name: `post`, or `post[links_attributes][0]`. */
  name: string;
  row: unknown;
  index?: unknown;
  namespace?: unknown;
  skipsIds?: boolean;
}

export function fieldName(scope: string, names: unknown[], index: unknown, isMultiple: unknown): string {
  const [first, ...rest] = scope === '' ? names : [scope, ...(truthy(index) ? [index] : []), ...names];
  return toS(first) + rest.map((name) => `[${toS(name)}]`).join('') + (truthy(isMultiple) ? '[]' : '');
}

export function fieldId(scope: string, [name, ...suffixes]: unknown[], index: unknown, namespace: unknown): string {
  const start = scope.replace(/\]\[|[^-a-zA-Z\d:.]/gu, '_').replace(/_$/, '');
  return [namespace, ...(start === '' ? [] : [start, index]), toS(name).replace(/\?$/, ''), ...suffixes]
    .filter((part) => part != null)
    .map(toS)
    .join('_');
}

const NOT_IN_IDS = unicodePattern(String.raw`[^-\p{L}\p{M}\p{Nd}_]`, 'g');

/** The part of an id that tells one radio button from another. */
export const choiceId = (value: unknown): string =>
  toS(value).replace(/[\s.]/g, '_').replace(NOT_IN_IDS(), '').toLowerCase();

/** An attribute that the row lacks is nil. */
export function attributeOf(row: unknown, name: string): unknown {
  if (isHash(row)) return fieldReadBy(row, name) === undefined ? null : sendAttribute(row, name, []);
  return row instanceof Responder && row.knows(name) ? row.call(name, []) : null;
}

export class Field {
  readonly scopeName: string;
  readonly row: unknown;
  private readonly index: unknown;

  constructor(
    readonly scope: Scope,
    readonly attribute: string,
  ) {
    // `post[]` puts the row's id in each name.
    this.scopeName = scope.name.endsWith(']') ? scope.name.replace(/\[\](\]?)$/, '$1') : scope.name;
    this.row = scope.row ?? scope.view.render.ivar(this.scopeName);
    this.index = scope.index ?? (this.scopeName === scope.name ? null : (toParam(this.row) ?? ''));
  }

  get value(): unknown {
    return attributeOf(this.row, this.attribute);
  }

  /** Adds `name` and `id` to the attributes, unless they are given. `choice` is the value of one of several inputs. */
  identify(html: Hash, choice?: unknown): Hash {
    const index = html.has('index') ? (remove(html, 'index') ?? '') : this.index;
    const namespace = remove(html, 'namespace') ?? this.scope.namespace;
    if (!html.has('name'))
      html.set('name', fieldName(this.scopeName, [this.attribute.replace(/\?$/, '')], index, html.get('multiple')));
    if (this.scope.skipsIds) return html;
    if (html.has('id'))
      return namespace == null ? html : html.set('id', [namespace, ...splat(html.get('id'))].map(toS).join('_'));
    const suffix = choice == null ? null : choiceId(choice);
    return html.set('id', fieldId(this.scopeName, [this.attribute, suffix], index, namespace));
  }

  get isInvalid(): boolean {
    const errors = isHash(this.row) ? lookup(this.row, 'errors') : undefined;
    return isHash(errors) && new Errors(errors).has(this.attribute);
  }

  markErrors(tag: SafeHtml): SafeHtml {
    return this.isInvalid ? new SafeHtml(`<div class="field_with_errors">${tag.html}</div>`) : tag;
  }

  /** The field's label or placeholder in the locale. A `choice` has a text of its own. */
  text(kind: 'label' | 'placeholder', choice?: unknown): string {
    const key = isBlank(choice) ? this.attribute : `${this.attribute}.${toS(choice)}`;
    const model = modelNameOf(this.row);
    const { render } = this.scope.view;
    return catalogOf(render).noted(`${kind} ${this.scopeName} ${model} ${key}`, () => {
      const owners = [
        this.scopeName.replace(/^([^[]*)\[(.*)_attributes\]\[\d+\]/, '$1.$2'),
        ...splat(model && underscore(model)),
      ];
      const own = firstText(
        render,
        owners.map((owner) => `helpers.${kind}.${owner}.${key}`),
      );
      return own || humanAttributeName(model, model === undefined ? this.attribute : key);
    });
  }
}

export const hiddenInput = (name: unknown, value: unknown): SafeHtml =>
  new SafeHtml(
    `<input type="hidden"${optionalAttribute('name', name)}${optionalAttribute('value', value)} autocomplete="off" />`,
  );
