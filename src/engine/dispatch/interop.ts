// The border between Ruby code and JavaScript functions.

import { Jump } from '../base/errors.js';
import { ambient, forgetFacts } from '../values/ambient.js';
import type { Block } from '../values/block.js';
import { Hash, ValueSet } from '../values/collections/hash-table.js';
import type { Pair } from '../values/collections/pairs.js';
import { unused } from '../values/foreign/lists.js';
import { ownText } from '../values/foreign/own-text.js';
import { isPromise } from '../values/js-objects.js';
import { RubyObject } from '../values/ruby-object.js';
import { SafeHtml } from '../values/safe-html.js';

/** Whether an object is none of Ruby's, no list and no iterator, as the rows that most calls get. */
const isUntouched = (value: { $ruby?: unknown; next?: unknown }) =>
  value.$ruby === undefined && value.next === undefined && !Array.isArray(value);

/** A value as JavaScript code expects it. Only the parts that hold Ruby's own kinds are copied. */
export function toJs(value: unknown, seen?: Set<unknown>): unknown {
  if (typeof value === 'function') return (value as Block).$proc ? plainFunction(value as Block) : value;
  if (typeof value !== 'object' || value === null) return value;
  if (isUntouched(value)) return value;
  if (value instanceof RubyObject) return value.toJs();
  if (!(Array.isArray(value) || value instanceof Hash || value instanceof ValueSet)) return unused(value);
  if (seen?.has(value)) return value;
  const flat = value instanceof Hash ? flatRecord(value) : undefined;
  if (flat) return flat;
  const path = (seen ?? new Set()).add(value);
  const convert = (item: unknown) => toJs(item, path);
  let plain: unknown;
  if (value instanceof Hash) {
    const pairs = Array.from(value, ([key, item]): Pair => [convert(key), convert(item)]);
    plain = pairs.every(([key]) => typeof key === 'string') ? Object.fromEntries(pairs) : new Map(pairs);
  } else if (value instanceof ValueSet) {
    plain = new Set(Array.from(value, convert));
  } else {
    const items = value.map(convert);
    plain = items.some((item, index) => !Object.is(item, value[index])) ? items : value;
  }
  path.delete(value);
  return plain;
}

/** The keywords of most calls hold only primitives, and so need no watch for cycles. Undefined for any other Hash. */
function flatRecord(hash: Hash): object | undefined {
  const record: Record<string, unknown> = {};
  for (const [key, item] of hash) {
    const isPrimitive = item === null || (typeof item !== 'object' && typeof item !== 'function');
    if (typeof key !== 'string' || key in Object.prototype || !isPrimitive) return undefined;
    record[key] = item;
  }
  return record;
}

const plainFunction =
  (block: Block) =>
  (...args: unknown[]) =>
    toJs(block(...args));

/** Whether a function's result may have been made from the text of its block. */
function mayHoldText(result: unknown, depth = 2): boolean {
  if (typeof result !== 'object' || result === null) return typeof result === 'string';
  if (result instanceof SafeHtml || ArrayBuffer.isView(result) || isPromise(result) || ownText(result) !== undefined)
    return true;
  const parts = result instanceof Map || result instanceof Set ? [...result.values()] : Object.values(result);
  return depth > 0 && parts.some((part) => mayHoldText(part, depth - 1));
}

export function callJs(fn: Block, self: unknown, args: unknown[], block?: Block): unknown {
  if (block) return callWithText(fn, self, args, block);
  const isPlain = args.every(isAsJsExpects);
  if (!isPlain && args.some(isSafeHtml)) return callWithText(fn, self, args, block);
  const render = ambient.current;
  forgetFacts(render);
  try {
    return fn.apply(self, isPlain ? args : args.map(toPlain)) ?? null;
  } finally {
    forgetFacts(render);
  }
}

export const isAsJsExpects = (value: unknown): boolean =>
  typeof value === 'object' ? value === null || isUntouched(value) : typeof value !== 'function';
const isSafeHtml = (value: unknown) => value instanceof SafeHtml;
const toPlain = (value: unknown) => toJs(value);

function callWithText(fn: Block, self: unknown, args: unknown[], block: Block | undefined): unknown {
  // Safe text crosses as a string. If the very same text comes back, it is still safe.
  let safe: SafeHtml | undefined;
  const plain = (value: unknown) => {
    if (value instanceof SafeHtml) safe = value;
    return toJs(value);
  };
  const values = args.map(plain);
  const render = ambient.current;
  // In a statement the block writes as it runs, as in Ruby. Elsewhere its text waits to see what the function gives.
  let waiting = '';
  const keep = (html: string) => {
    if (block?.$text === 'statement') render.write(html);
    else waiting += html;
  };
  if (block) values.push((...given: unknown[]) => plain(render.runForJs(block, given, keep)));
  let result: unknown;
  forgetFacts(render);
  try {
    result = fn.apply(self, values);
  } catch (error) {
    if (waiting && error instanceof Jump) render.write(waiting);
    throw error;
  } finally {
    forgetFacts(render);
  }
  const isPrintedNumber = typeof result === 'number' && block?.$text === 'value';
  if (waiting && !isPrintedNumber && !mayHoldText(result)) render.write(waiting);
  return safe !== undefined && result === safe.html ? safe : (result ?? null);
}

export const callProc = (proc: Block, ...args: unknown[]): unknown =>
  proc.$proc || proc.$text ? proc(...args) : callJs(proc, undefined, args);
