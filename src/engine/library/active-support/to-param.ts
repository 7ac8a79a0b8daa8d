import { callJs } from '../../dispatch/interop.js';
import type { Block } from '../../values/block.js';
import { asNested } from '../../values/foreign/lists.js';
import { isRow, type Row } from '../../values/foreign/rows.js';
import { Responder } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';

/** A row's own method wins over its id. */
function paramOfRow(row: Row): unknown {
  const own = row.to_param ?? row.toParam;
  return typeof own === 'function' ? callJs(own as Block, row, []) : row.id;
}

export function toParam(value: unknown): string | null {
  if (typeof value === 'number') return toS(value);
  const own = value instanceof Responder && value.knows('to_param') ? value.call('to_param', []) : value;
  const param = isRow(own) ? paramOfRow(own) : own;
  return param == null ? null : (asNested(param)?.map(toParam).join('/') ?? toS(param));
}
