// Calls whose method is looked up once, for compiled code.

import { Memo } from '../base/memo.js';
import { ambient } from '../values/ambient.js';
import type { Block } from '../values/block.js';
import { classes, classNamed, classNameOf, classOf, RubyClass } from '../values/classes.js';
import { hasField } from '../values/collections/hash-access.js';
import { isJsClass } from '../values/foreign/js-classes.js';
import { isForeign, kindOf } from '../values/foreign/kinds.js';
import { isPromise } from '../values/js-objects.js';
import { findMethod, type MethodEntry } from '../values/method-lookup.js';
import { Responder, RubyObject } from '../values/ruby-object.js';
import { SafeHtml } from '../values/safe-html.js';
import { DefinedClass } from './objects/defined-class.js';
import { Instance } from './objects/instance.js';
import { MethodOwner } from './objects/method-owner.js';
import { send } from './send.js';

export type Linked = (receiver: unknown, ...args: unknown[]) => unknown;

/** A table's method as a function of the receiver, the block if the call has one, and the arguments. */
export function linkEntry(entry: MethodEntry | undefined, count: number, hasBlock: boolean): Linked | undefined {
  if (!entry || count < entry.min || count > entry.max) return undefined;
  const { style, run } = entry;
  const takesBlock = style === 'withBlock' || style === 'maybeBlock';
  if (hasBlock ? takesBlock : style === 'plain') return run;
  if (style !== 'maybeBlock') return undefined;
  if (count === 0) return (self) => run(self, undefined);
  return count === 1 ? (self, only) => run(self, undefined, only) : (self, ...args) => run(self, undefined, ...args);
}

export const linkFor = (className: string, name: string, count: number, hasBlock: boolean): Linked | undefined =>
  linkEntry(findMethod(classNamed(className), name), count, hasBlock);

/** Whether a call goes straight to its receiver, with nothing to look up. */
export const answersItself = (receiver: unknown, name: string): receiver is Responder =>
  receiver instanceof Responder && !receiver.hasTables && receiver.takes(name);

/** What alone decides the meaning of a call on this receiver: its class, its class's name, or itself if it is a built-in class. */
function decider(receiver: unknown, name: string): string | RubyClass | undefined {
  if (isJsClass(receiver)) return undefined;
  if (typeof receiver !== 'object' || receiver === null) return classNameOf(receiver);
  if (receiver instanceof RubyObject) {
    if (receiver instanceof DefinedClass) return receiver.name === '' ? undefined : receiver.methodOwner;
    if (receiver instanceof Instance) return receiver.ownClass.name === '' ? undefined : receiver.ownClass;
    if (receiver instanceof RubyClass) return classes.get(receiver.name) === receiver ? receiver : undefined;
    return receiver instanceof SafeHtml ? undefined : receiver.className;
  }
  const kind = kindOf(receiver);
  if (kind === 'record') return name in receiver || isPromise(receiver) ? undefined : 'Hash';
  return kind === 'core' ? classNameOf(receiver) : undefined;
}

/** A public method that Ruby code has defined, or the `new` of such a class. */
function linkDefined(owner: MethodOwner, name: string, count: number, hasBlock: boolean): Linked | undefined {
  const method = owner.methodNamed(name);
  if (!method && name === 'new' && !hasBlock)
    return (type, ...args) =>
      type instanceof DefinedClass && type.inherits(name)
        ? type.allocate(type).initialized(args)
        : send(type, name, args);
  if (!method || method.visibility === 'private') return undefined;
  if (hasBlock) return (self, block, ...args) => method.run.call(self, ambient.current, block as Block, ...args);
  if (count === 0) return (self) => method.run.call(self, ambient.current, undefined);
  return (self, ...args) => method.run.call(self, ambient.current, undefined, ...args);
}

/** A call with its method looked up once for each class of receiver. */
export function linkMethod(name: string, count: number, hasBlock: boolean): Linked {
  const general: Linked = hasBlock
    ? (receiver, block, ...args) => send(receiver, name, args, block as Block)
    : (receiver, ...args) => send(receiver, name, args);
  const link = (owner: string | RubyClass) => {
    if (typeof owner === 'string') return linkFor(owner, name, count, hasBlock);
    return owner instanceof MethodOwner
      ? linkDefined(owner, name, count, hasBlock)
      : linkEntry(findMethod(owner, name, '.'), count, hasBlock);
  };
  const linked = new Memo((owner: string | RubyClass) => link(owner) ?? general);
  let lastOwner: string | RubyClass | undefined;
  let lastRun = general;
  const methodOf = (receiver: unknown) => {
    const owner = decider(receiver, name);
    if (owner !== lastOwner) {
      lastRun = owner ? linked.get(owner) : general;
      lastOwner = owner;
    }
    return lastRun;
  };
  if (hasBlock)
    return (receiver, block, ...args) =>
      answersItself(receiver, name)
        ? receiver.call(name, args, block as Block)
        : methodOf(receiver)(receiver, block, ...args);
  if (count === 0)
    return (receiver) => (answersItself(receiver, name) ? receiver.call(name, []) : methodOf(receiver)(receiver));
  if (count === 1)
    return (receiver, only) =>
      answersItself(receiver, name) ? receiver.call(name, [only]) : methodOf(receiver)(receiver, only);
  return (receiver, ...args) =>
    answersItself(receiver, name) ? receiver.call(name, args) : methodOf(receiver)(receiver, ...args);
}

/** The rest of an attribute read in the first modules of format 1. Later ones call `attributeIn`. */
export function attribute(name: string): (receiver: unknown, found: unknown) => unknown {
  const method = linkMethod(name, 0, false);
  // A getter that gave undefined has run, and must not run twice.
  return (receiver, found) =>
    found === undefined && isForeign(receiver) && hasField(receiver, name) ? null : method(receiver);
}

/** What an Array's method makes of the values that its block gave. See `loop` in `values/call-facts.ts`. */
export const linkOfValues = (name: string) => findMethod(classNamed('Array'), name)?.facts.ofValues;

/** A method on a literal receiver, as a function of its arguments. */
export const linkOfLiteral = (self: string | number, name: string): ((...args: unknown[]) => unknown) =>
  findMethod(classOf(self), name)?.facts.ofLiteral?.(self as never) ?? ((...args) => send(self, name, args));
