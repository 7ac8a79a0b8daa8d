// `[]` with a position, a length or a Range.

import { raise } from '../../base/errors.js';
import { linkMethod } from '../../dispatch/linked-calls.js';
import { send } from '../../dispatch/send.js';
import { int } from '../../values/coerce.js';
import { valueAt } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { HashLike } from '../../values/collections/pairs.js';
import { kindOf } from '../../values/foreign/kinds.js';
import type { Steps } from '../numbers/steps.js';
import { ArithmeticSequence } from '../numbers/steps.js';
import { Range } from './range-value.js';

function counted(given: unknown, size: number): number {
  const index = int(given);
  return index < 0 ? index + size : index;
}

/** The indexes that a start and a length, or a Range, cover in a sequence; null when the start is outside it. */
export function spanOf(size: number, from: unknown, length: unknown = 1, clips = true): [number, number] | null {
  const start = counted(from instanceof Range ? (from.begin ?? 0) : from, size);
  let end: number;
  if (from instanceof Range)
    end =
      from.end == null ? Math.max(start, size) : Math.max(start, counted(from.end, size) + (from.excludesEnd ? 0 : 1));
  else end = start + int(length);
  if (start < 0 || end < start || (clips && start > size)) return null;
  return [start, clips ? Math.min(end, size) : end];
}

/** `list[(1..).step(2)]`. */
function steppedSlice(list: unknown[], { begin, end, step, excludesEnd }: Steps): unknown[] | null {
  const stride = int(step);
  const lowest = excludesEnd && end != null ? int(end) + 1 : end;
  const range = stride > 0 ? new Range(begin, end, excludesEnd) : new Range(lowest, begin, false);
  const span = spanOf(list.length, range, 1, Math.abs(stride) === 1);
  if (Math.abs(stride) > 1 && (!span || span[0] > list.length || span[1] - span[0] > list.length))
    raise('RangeError', `${range} out of range`);
  const part = span && list.slice(...span);
  return part && (stride > 0 ? part : part.reverse()).filter((_, at) => at % stride === 0);
}

export function arrayAt(list: unknown[], index: unknown, count?: unknown): unknown {
  if (count === undefined && !(index instanceof Range)) {
    if (index instanceof ArithmeticSequence) return steppedSlice(list, index.steps);
    return list.at(int(index)) ?? null;
  }
  if (count !== undefined) int(index);
  const span = spanOf(list.length, index, count);
  return span && list.slice(span[0], span[1]);
}

const inString = linkMethod('[]', 1, false);

/** `receiver[key]`, with the usual receivers first. */
export function index(receiver: unknown, key: unknown): unknown {
  if (Array.isArray(receiver)) return arrayAt(receiver, key);
  if (receiver instanceof Hash) return valueAt(receiver, key);
  if (typeof receiver === 'string') return inString(receiver, key);
  if (kindOf(receiver) === 'record' && (receiver as object).constructor === Object)
    return valueAt(receiver as HashLike, key);
  return send(receiver, '[]', [key]);
}
