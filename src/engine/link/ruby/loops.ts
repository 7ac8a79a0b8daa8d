// Compiled loops walk an array by index. Anything else is poured into one, a part at a time if it may never end.

import { send } from '../../dispatch/send.js';
import { Range } from '../../library/collections/range-value.js';
import { PairWalk } from '../../values/collections/pair-walk.js';
import type { HashLike } from '../../values/collections/pairs.js';
import { walk } from '../../values/foreign/lists.js';
import { append, countStep } from '../../values/growth.js';
import { isPlainObject } from '../../values/js-objects.js';

type Cursor = unknown[] & { rest?: Iterator<unknown> };

const SMALL = 1024;

function smallRange({ begin, end, excludesEnd }: Range): number[] | undefined {
  if (!Number.isSafeInteger(begin) || !Number.isSafeInteger(end) || (end as number) - (begin as number) > SMALL)
    return undefined;
  countStep((end as number) - (begin as number));
  const list = [];
  for (let at = begin as number; at <= (end as number) - Number(excludesEnd); at++) list.push(at);
  return list;
}

function oneAtATime(values: Iterable<unknown>): Cursor {
  const list: Cursor = [];
  list.rest = values[Symbol.iterator]();
  return list;
}

/** Whether the method is Hash's own on this receiver. */
const walksPairs = (receiver: unknown, method: string): receiver is HashLike =>
  method !== 'times' &&
  (receiver instanceof Map || (isPlainObject(receiver) && !(method in receiver) && !(Symbol.iterator in receiver)));

/** The items that `receiver.method { }` would hand to its block. */
export function cursor(receiver: unknown, method: string): unknown[] {
  const range = method === 'times' && Number.isInteger(receiver) ? new Range(0, receiver, true) : receiver;
  const isWalked = range !== receiver || method === 'each' || method === 'each_with_index';
  if (range instanceof Range && isWalked) return smallRange(range) ?? oneAtATime(walk(range));
  if (walksPairs(receiver, method)) return oneAtATime(new PairWalk(receiver));
  if (isWalked && typeof receiver === 'object' && receiver !== null && Symbol.iterator in receiver) {
    if (receiver instanceof Set) return [...receiver];
    return oneAtATime(walk(receiver as Iterable<unknown>));
  }
  const collected: unknown[] = [];
  send(receiver, method, [], (item) => {
    append(collected, item);
  });
  return collected;
}

/** Replaces the items of a cursor with the next one, and says whether there was one. */
export function advance(list: Cursor): boolean {
  const next = list.rest?.next();
  if (!next || next.done) return false;
  list[0] = next.value;
  return true;
}
