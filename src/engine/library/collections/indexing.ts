// `[]` with a position, a length or a Range.

import { send } from '../../dispatch/send.js';
import { int, nonNegative } from '../../values/coerce.js';
import { Enumerator } from '../../values/collections/enumerator-value.js';
import { valueAt } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { HashLike } from '../../values/collections/pairs.js';
import { kindOf } from '../../values/foreign/kinds.js';
import { Range } from './range-value.js';

/** The indexes that a start and a length, or a Range, cover in a sequence; null when the start is outside it. */
export function spanOf(size: number, from: unknown, length: unknown = 1, clips = true): [number, number] | null {
  const counted = (index: unknown) => (int(index) < 0 ? int(index) + size : int(index));
  const start = counted(from instanceof Range ? (from.begin ?? 0) : from);
  let end: number;
  if (from instanceof Range)
    end = from.end == null ? size : Math.max(start, counted(from.end) + (from.excludesEnd ? 0 : 1));
  else end = start + int(length);
  if (start < 0 || end < start || (clips && start > size)) return null;
  return [start, clips ? Math.min(end, size) : end];
}

export function arrayAt(list: unknown[], index: unknown, count?: unknown): unknown {
  if (count === undefined && !(index instanceof Range)) {
    if (index instanceof Enumerator && index.origin?.[0] instanceof Range) {
      const [range, , [step]] = index.origin;
      return (arrayAt(list, range) as unknown[] | null)?.filter((_, at) => at % nonNegative(step) === 0);
    }
    return list.at(int(index)) ?? null;
  }
  const span = spanOf(list.length, index, count);
  return span && list.slice(span[0], span[1]);
}

/** `receiver[key]`, with the usual receivers first. */
export function index(receiver: unknown, key: unknown): unknown {
  if (Array.isArray(receiver)) return arrayAt(receiver, key);
  if (kindOf(receiver) === 'record' ? (receiver as object).constructor === Object : receiver instanceof Hash)
    return valueAt(receiver as HashLike, key);
  return send(receiver, '[]', [key]);
}
