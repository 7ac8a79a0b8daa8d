// The names that Rails derives from the name of a model.

import { argumentError } from '../../base/errors.js';
import { escapeMarkup } from '../../base/escape-markup.js';
import { Memo } from '../../base/memo.js';
import { afterLast } from '../../base/text-ends.js';
import { pluralize, tableize, underscore } from '../../library/active-support/inflections.js';
import { toParam } from '../../library/active-support/to-param.js';
import { readerOf, type SpecialForm, textOfPart } from '../../render/special-form.js';
import type { HelperTable } from '../../render/view-context.js';
import { asModel, isRow, modelNameOf, modelOfRow, type Row } from '../../values/foreign/rows.js';
import { isPlainObject } from '../../values/js-objects.js';
import { isString, SafeHtml } from '../../values/safe-html.js';
import { brief, toS } from '../../values/text.js';

export const nameOf = (row: unknown): string =>
  modelNameOf(row) ??
  argumentError(
    isRow(row) || isPlainObject(row)
      ? "this row has no name. Give it one, as in { ...row, model_name: 'Post' }. A form may have `scope: :post` and `url:` instead"
      : `${brief(row)} is not a row. A row needs an id, and a model_name or a class`,
  );

const paramKeys = new Memo((name: string) => underscore(name).replaceAll('/', '_'));
export const paramKey = (name: string): string => paramKeys.get(name);
export const elementOf = (name: string): string => afterLast(underscore(name), '/');

const routeKeys = new Memo((name: string) => {
  const plural = pluralize(paramKey(name));
  return plural === paramKey(name) ? `${plural}_index` : plural;
});
export const routeKey = (name: string): string => routeKeys.get(name);

const partialPaths = new Memo((name: string) => `${tableize(name)}/${elementOf(name)}`);
export const partialPathOf = (name: string): string => partialPaths.get(name);

export const domClass = (row: unknown, prefix?: unknown): string =>
  (prefix == null ? '' : `${toS(prefix)}_`) + (isString(row) ? toS(row) : paramKey(nameOf(row)));

export function domId(given: unknown, prefix?: unknown): string {
  const row = asModel(given);
  const id = isRow(row) ? toParam(row.id) : null;
  if (id !== null && prefix == null) return `${paramKey(nameOf(row))}_${id}`;
  return id === null ? domClass(row, prefix ?? 'new') : `${domClass(row, prefix)}_${id}`;
}

/** `dom_id row` or `dom_id row, :edit`, where all but the id is the same for each row of a model. */
const domIdForm: SpecialForm = ({ parts: [part, prefixPart], hasBlock, isPrinted, general }) => {
  const prefix = prefixPart ? textOfPart(prefixPart) : null;
  if (!part || hasBlock || prefix === undefined) return undefined;
  const read = readerOf(part);
  let [model, start] = ['', ''];
  return (render, self, leaves, block) => {
    const row = read(leaves);
    const name = isRow(row) ? modelOfRow(row) : undefined;
    if (name === undefined) return general(render, self, leaves, block);
    const { id } = row as Row;
    if (name !== model) {
      const text = `${domClass(paramKey(name), prefix)}_`;
      [model, start] = [name, isPrinted ? escapeMarkup(text) : text];
    }
    const text = toParam(id);
    if (text === null) return general(render, self, leaves, block);
    return isPrinted ? new SafeHtml(start + (typeof id === 'number' ? text : escapeMarkup(text))) : start + text;
  };
};

export const namingHelpers = (): HelperTable => ({
  plain: {
    'dom_id(1..2)': { gives: 'text', form: domIdForm, run: (_, row, prefix) => domId(row, prefix) },
    'dom_class(1..2)': (_, row, prefix) => domClass(row, prefix),
  },
});
