// The name, the id and the label of a field, which its form's name, its model and the locale decide.

import { Memo } from '../../base/memo.js';
import { unicodePattern } from '../../base/unicode-pattern.js';
import { camelCase, isPlainAttribute } from '../../dispatch/attributes.js';
import { truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { quotable } from '../attributes.js';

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
export function choiceId(value: unknown): string {
  const text = toS(value);
  return /^[a-z\d_-]*$/.test(text) ? text : text.replace(/[\s.]/g, '_').replace(NOT_IN_IDS(), '').toLowerCase();
}

/** What is the same for a field each time that it is written. */
export class FieldNames {
  readonly name: string;
  readonly id: string;
  readonly nameHtml: string;
  readonly idHtml: string;
  /** The attribute as JavaScript would spell it. */
  readonly otherSpelling: string;
  /** Whether a property of this name is all that the attribute can mean. */
  readonly isPlain: boolean;
  labelHtml: string | undefined = undefined;
  /** Markup that stencils have made of these names, each after the key of its place in a template. */
  readonly markup: unknown[] = [];

  constructor(
    scopeName: string,
    readonly attribute: string,
    index: unknown,
    namespace: unknown,
  ) {
    this.name = fieldName(scopeName, [attribute.replace(/\?$/, '')], index, false);
    this.id = fieldId(scopeName, [attribute], index, namespace);
    this.nameHtml = quotable('', this.name);
    this.idHtml = quotable('', this.id);
    this.otherSpelling = camelCase(attribute);
    this.isPlain = isPlainAttribute(attribute);
  }
}

export type FieldTable = Memo<string, FieldNames>;

export const fieldTable = (scopeName: string, index?: unknown, namespace?: unknown): FieldTable =>
  new Memo((attribute: string) => new FieldNames(scopeName, attribute, index, namespace), 200);
