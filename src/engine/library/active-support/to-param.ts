import { asNested } from '../../values/foreign/lists.js';
import { isRow } from '../../values/foreign/rows.js';
import { toS } from '../../values/text.js';

export function toParam(value: unknown): string | null {
  if (typeof value === 'number') return toS(value);
  const id = isRow(value) ? value.id : value;
  return id == null ? null : (asNested(id)?.map(toParam).join('/') ?? toS(id));
}
