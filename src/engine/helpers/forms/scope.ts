// What the fields of one builder share.

import { Memo } from '../../base/memo.js';
import { isPlainRecord } from '../../dispatch/attributes.js';
import { toParam } from '../../library/active-support/to-param.js';
import type { ViewContext } from '../../render/view-context.js';
import { modelNameOf } from '../../values/foreign/rows.js';
import { byCatalog } from '../i18n/catalog.js';
import { type FieldNames, type FieldTable, fieldTable } from './field-names.js';

export interface ScopeSettings {
  /** The start of each field's name: `post`, or `post[links_attributes][0]`. */
  name: string;
  row: unknown;
  index?: unknown;
  namespace?: unknown;
  skipsIds?: boolean | undefined;
}

const tablesIn = byCatalog(
  () => new Memo((name: string) => new Memo((_model: string | undefined) => fieldTable(name), 20), 200),
);

export class Scope implements ScopeSettings {
  readonly name: string;
  readonly row: unknown;
  readonly index: unknown;
  readonly namespace: unknown;
  readonly skipsIds: boolean | undefined;
  /** `post[]` puts the row's id in each name. This is the name without that. */
  readonly bareName: string;
  readonly model: string | undefined;
  /** Whether the row's properties are all that it has. */
  readonly isPlainRecord: boolean;
  private table: FieldTable | undefined = undefined;
  /** The texts that the render had when the table was found. */
  private catalog: unknown = undefined;

  constructor(
    readonly view: ViewContext,
    { name, row, index, namespace, skipsIds }: ScopeSettings,
  ) {
    this.name = name;
    this.row = row;
    this.index = index;
    this.namespace = namespace;
    this.skipsIds = skipsIds;
    this.bareName = name[name.length - 1] === ']' ? name.replace(/\[\](\]?)$/, '$1') : name;
    this.model = modelNameOf(row);
    this.isPlainRecord = isPlainRecord(row);
  }

  with(changes: Partial<ScopeSettings>): Scope {
    const { name, row, index, namespace, skipsIds } = this;
    return new Scope(this.view, { name, row, index, namespace, skipsIds, ...changes });
  }

  namesOf(attribute: string): FieldNames {
    const { render } = this.view;
    if (!this.table || this.catalog !== render.catalog) {
      this.table = this.findTable();
      this.catalog = render.catalog;
    }
    return this.table.get(attribute);
  }

  /** An index may be a row's id, so names that have one are not kept beyond the form. */
  private findTable(): FieldTable {
    const { name, bareName, namespace } = this;
    const index = this.index ?? (bareName === name ? null : (toParam(this.row) ?? ''));
    if (index != null || namespace != null) return fieldTable(bareName, index, namespace);
    return tablesIn(this.view.render).get(name).get(this.model);
  }
}
