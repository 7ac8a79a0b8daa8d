// The rows of ORMs, and any other object that chooses its fields with `toJSON`.

import { factsOf } from '../ambient.js';
import { ask, type Foreign, offers } from './kinds.js';

/** The names that templates have put on each model. They are fields too, though `toJSON` does not know them. */
const added = new WeakMap<object, Set<string>>();

export function noteAddedField(model: object, name: string): void {
  added.set(model, (added.get(model) ?? new Set<string>()).add(name));
}

function readFields(model: object): Record<string, unknown> {
  const shown = Object(ask(model, 'toJSON'));
  const extra = Object.entries(added.has(model) ? model : {}).filter(([name]) => added.get(model)?.has(name));
  return extra.length > 0 ? { ...shown, ...Object.fromEntries(extra) } : shown;
}

export function fieldsOf(model: object): Record<string, unknown> {
  const facts = factsOf(model);
  facts.fields ??= readFields(model);
  return facts.fields;
}

/** An ORM makes a subclass of the same name for a scope of a table, and its rows are still that table's. */
export function tableOf(model: object): object {
  let table = model.constructor ?? Object;
  while (table.name && Object.getPrototypeOf(table)?.name === table.name) table = Object.getPrototypeOf(table);
  return table;
}

/** The id of a stored row. As in Rails, two objects with the same one are the same row, whichever fields were loaded. */
export const idOf = (model: object): unknown => (offers(model, 'equals') ? (model as Foreign).id : undefined);
