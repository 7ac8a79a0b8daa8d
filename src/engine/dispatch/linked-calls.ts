// Calls whose method is looked up once, for compiled code.

import { Memo } from '../base/memo.js';
import type { Block } from '../values/block.js';
import { classNamed, classNameOf } from '../values/classes.js';
import { hasField } from '../values/collections/hash-access.js';
import { isForeign, kindOf } from '../values/foreign/kinds.js';
import { isPromise } from '../values/js-objects.js';
import { findMethod } from '../values/method-lookup.js';
import { WholeFloat } from '../values/numbers/numbers.js';
import { RubyObject } from '../values/ruby-object.js';
import { send } from './send.js';

export type Linked = (receiver: unknown, ...args: unknown[]) => unknown;

/** One class's method as a function of the receiver, the block if the call has one, and the arguments. */
export function linkFor(className: string, name: string, count: number, hasBlock: boolean): Linked | undefined {
  const entry = findMethod(classNamed(className), name);
  if (!entry || count < entry.min || count > entry.max) return undefined;
  const { style, run } = entry;
  const takesBlock = style === 'withBlock' || style === 'maybeBlock';
  if (hasBlock ? takesBlock : style === 'plain') return run;
  if (style !== 'maybeBlock') return undefined;
  if (count === 0) return (self) => run(self, undefined);
  return count === 1 ? (self, only) => run(self, undefined, only) : (self, ...args) => run(self, undefined, ...args);
}

/** Its class, if the tables of that class alone decide what a call on this receiver means. */
function decidingClass(receiver: unknown, name: string): string | undefined {
  if (typeof receiver !== 'object') return classNameOf(receiver);
  if (receiver instanceof Date) return 'Time';
  const kind = kindOf(receiver);
  if (kind === 'record') return name in (receiver as object) || isPromise(receiver) ? undefined : 'Hash';
  if (kind !== 'core') return undefined;
  return receiver instanceof RubyObject && !(receiver instanceof WholeFloat) ? undefined : classNameOf(receiver);
}

/** A call with its method looked up once for each class of receiver. */
export function linkMethod(name: string, count: number, hasBlock: boolean): Linked {
  const general: Linked = hasBlock
    ? (receiver, block, ...args) => send(receiver, name, args, block as Block)
    : (receiver, ...args) => send(receiver, name, args);
  const linked = new Memo((className: string) => linkFor(className, name, count, hasBlock) ?? general);
  let [lastClass, lastRun]: [string | undefined, Linked] = [undefined, general];
  const methodOf = (receiver: unknown) => {
    const className = decidingClass(receiver, name);
    if (className !== lastClass) [lastClass, lastRun] = [className, className ? linked.get(className) : general];
    return lastRun;
  };
  if (count === 0 && !hasBlock) return (receiver) => methodOf(receiver)(receiver);
  if (count === 1 && !hasBlock) return (receiver, only) => methodOf(receiver)(receiver, only);
  return (receiver, ...args) => methodOf(receiver)(receiver, ...args);
}

/** The rest of an attribute read in the first modules of format 1. Later ones call `attributeIn`. */
export function attribute(name: string): (receiver: unknown, found: unknown) => unknown {
  const method = linkMethod(name, 0, false);
  // A getter that gave undefined has run, and must not run twice.
  return (receiver, found) =>
    found === undefined && isForeign(receiver) && hasField(receiver, name) ? null : method(receiver);
}
