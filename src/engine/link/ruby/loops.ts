// Compiled loops walk an array by index. Anything else is poured into one, a part at a time if it may never end.

import { checkArity, raise } from '../../base/errors.js';
import { Instance } from '../../dispatch/objects/instance.js';
import { send } from '../../dispatch/send.js';
import { Range } from '../../library/collections/range-value.js';
import { currentRender } from '../../render/render-state.js';
import { classOf } from '../../values/classes.js';
import { PairWalk } from '../../values/collections/pair-walk.js';
import type { HashLike } from '../../values/collections/pairs.js';
import { isForeign, kindOf } from '../../values/foreign/kinds.js';
import { walk } from '../../values/foreign/lists.js';
import { append, countStep } from '../../values/growth.js';
import { isPlainObject } from '../../values/js-objects.js';
import { findMethod } from '../../values/method-lookup.js';
import { Responder } from '../../values/ruby-object.js';
import { unmarked } from '../../values/safe-html.js';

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

/** The loop runs only after the method has ended. That is the same page, unless the method writes or changes its object on the way. */
function yieldedBy(receiver: Instance, method: string, args: unknown[]): unknown[] {
  const all: unknown[] = [];
  const state = () => [currentRender().out, ...receiver.ivars.values()];
  let first: unknown[] | undefined;
  const check = () => {
    first ??= state();
    if (state().some((value, index) => value !== first?.[index]))
      raise(
        'NotImplementedError',
        `this \`${method}\` writes or changes its object as it goes, so it cannot be compiled as a loop. Write send(:${method}) do`,
      );
  };
  receiver.call(method, args, (...values) => {
    check();
    append(all, values.length > 1 ? values : values[0]);
  });
  check();
  return all;
}

function collected(receiver: unknown, method: string, args: unknown[]): unknown[] {
  if (receiver instanceof Instance && receiver.takes(method)) return yieldedBy(receiver, method, args);
  const all: unknown[] = [];
  send(receiver, method, args, (item) => {
    append(all, item);
  });
  return all;
}

/** The items that `receiver.method { }` would hand to its block. */
export function cursor(receiver: unknown, method: string): unknown[] {
  if (receiver instanceof Instance && receiver.takes(method)) return yieldedBy(receiver, method, []);
  if (walksPairs(receiver, method)) return oneAtATime(new PairWalk(receiver));
  const range = method === 'times' && Number.isInteger(receiver) ? new Range(0, receiver, true) : receiver;
  const isWalked = range !== receiver || method === 'each' || method === 'each_with_index';
  if (range instanceof Range && isWalked) return smallRange(range) ?? oneAtATime(walk(range));
  if (isWalked && typeof receiver === 'object' && receiver !== null && Symbol.iterator in receiver) {
    if (receiver instanceof Set) return [...receiver];
    return oneAtATime(walk(receiver as Iterable<unknown>));
  }
  return collected(receiver, method, []);
}

/** The items that `receiver.method(*args) { }` would hand to its block, for a method such as `each_slice`. */
export function cursorWith(receiver: unknown, method: string, args: unknown[]): unknown[] {
  const isOwn = isForeign(receiver) ? method in receiver : receiver instanceof Responder && receiver.takes(method);
  const entry = isOwn ? undefined : findMethod(classOf(receiver), method);
  if (entry?.style !== 'sequences' || kindOf(receiver) === 'value') return collected(receiver, method, args);
  checkArity(args.length, entry.min, entry.max, method);
  return oneAtATime(entry.run(unmarked(receiver), ...args) as Iterable<unknown>);
}

/** Replaces the items of a cursor with the next one, and says whether there was one. */
export function advance(list: Cursor): boolean {
  const next = list.rest?.next();
  if (!next || next.done) return false;
  list[0] = next.value;
  return true;
}
