// Finds the method that a call means.

import { raise, TemplateError, unsupported } from '../base/errors.js';
import { didYouMean } from '../base/suggest.js';
import { TagBuilder } from '../helpers/tags.js';
import { toList } from '../library/collections/lazy-steps.js';
import { Struct } from '../library/collections/struct.js';
import { changesString } from '../library/string/changes.js';
import { View } from '../link/name-slot.js';
import type { Data } from '../render/render-state.js';
import { classNamed, classNameOf, classOf, RubyClass, words } from '../values/classes.js';
import { describeType, str } from '../values/coerce.js';
import { equal } from '../values/equality.js';
import { Hash, type HashLike, hasKey, isHash, isRecord, pairsOf, store, valueAt } from '../values/hash-table.js';
import { findMethod, invoke, methodNames, ownMethods } from '../values/method-lookup.js';
import { type Block, isPromise, isString, RubyObject, SafeHtml, truthy } from '../values/ruby-object.js';
import { refusePromise, toS } from '../values/text.js';
import { callJs } from './interop.js';

/** Hash methods of Ruby and Rails that are not here. Reading one must fail, and not pass for a missing attribute. */
const ABSENT_HASH_METHODS = new Set(
  words(`to_xml to_yaml to_options deep_transform_keys! deep_symbolize_keys! deep_stringify_keys! deep_merge! extract!
  assert_valid_keys slice! except! reverse_merge! symbolize_keys! stringify_keys! compact_blank! compare_by_identity
  instance_variables instance_eval instance_exec singleton_class singleton_methods public_methods methods extend
  display pretty_inspect in_order_of`),
);

/** Data must not forge these: they are how a template converts or checks a value. */
const isGuarded = (name: string) =>
  name.startsWith('to_') || name.endsWith('?') || name === 'inspect' || name === 'as_json';

const isReachable = (value: object, name: string) =>
  Object.hasOwn(value, name) ||
  (name in value && !(name in Object.prototype)) ||
  name === 'toString' ||
  name === 'toLocaleString';

function describeReceiver(receiver: unknown): string {
  if (receiver instanceof RubyClass) return `${receiver.isModule ? 'module' : 'class'} ${receiver.inspect()}`;
  return receiver == null || typeof receiver === 'boolean'
    ? describeType(receiver)
    : `an instance of ${classNameOf(receiver)}`;
}

export function noMethod(receiver: unknown, name: string): never {
  const own = isHash(receiver) ? pairsOf(receiver).map(([key]) => toS(key)) : [];
  const known = receiver instanceof RubyClass ? methodNames(receiver, '.') : methodNames(classOf(receiver));
  const hint = receiver == null ? '' : didYouMean(name, [...own, ...known]);
  return raise('NoMethodError', `undefined method '${name}' for ${describeReceiver(receiver)}${hint}`);
}

function useProperty(owner: unknown, name: string, args: unknown[], block?: Block): unknown {
  const value = (owner as Record<string, unknown>)[name];
  if (typeof value === 'function') return callJs(value as Block, owner, args, block);
  return args.length === 0 && !block ? (value ?? null) : noMethod(owner, name);
}

const SETTER = /^[\p{L}_][\p{L}\d_]*=$/u;

/** The attributes that no method table knows: `hash.name`, `user.admin?`, `row.name = x`. */
function sendAttribute(hash: HashLike, name: string, args: unknown[], block?: Block): unknown {
  if (args.length === 1 && SETTER.test(name)) return store(hash, name.slice(0, -1), args[0]);
  const stem = name.endsWith('?') && !hasKey(hash, name) ? name.slice(0, -1) : name;
  const isBare = args.length === 0 && !block;
  let value: unknown = null;
  if (hash instanceof Map ? isBare && hash.has(stem) : isReachable(hash, stem)) {
    value = hash instanceof Map ? hash.get(stem) : useProperty(hash, stem, args, block);
  } else if (!isBare || hash instanceof Hash || ABSENT_HASH_METHODS.has(name) || !/^[\p{L}_].*[^!]$|^\w$/u.test(name)) {
    noMethod(hash, name);
  }
  if (stem === name) return value ?? null;
  return isPromise(value) ? refusePromise() : truthy(value) && value !== '' && !equal(value, 0);
}

function sendToRecord(record: Record<string, unknown>, name: string, args: unknown[], block?: Block): unknown {
  if (isPromise(record)) refusePromise();
  const isIterable = Symbol.iterator in record;
  const entry = findMethod(classOf(record), name);
  if (entry && isReachable(record, name)) {
    const isBare = args.length === 0 && !block;
    const isClassMethod = !isIterable && !hasKey(record, name);
    if (isClassMethod || (isBare && !isGuarded(name) && hasKey(record, name)))
      return useProperty(record, name, args, block);
  }
  if (entry) return invoke(entry, name, record, args, block);
  if (isIterable && !isReachable(record, name) && findMethod(classNamed('Array'), name)) {
    return name === '[]' && isString(args[0])
      ? valueAt(record, args[0])
      : send(Object.freeze(toList(record)), name, args, block);
  }
  return sendAttribute(record, name, args, block);
}

const entryFor = (receiver: unknown, name: string) =>
  (receiver instanceof RubyClass && findMethod(receiver, name, '.')) || findMethod(classOf(receiver), name);

/** Any call, by the slow road. */
export function send(receiver: unknown, name: string, args: unknown[], block?: Block): unknown {
  if (receiver instanceof SafeHtml) {
    const entry = ownMethods('SafeHtml').get(name);
    return entry ? invoke(entry, name, receiver, args, block) : send(receiver.html, name, args, block);
  }
  if (receiver instanceof TagBuilder) return receiver.build(name, args, block);
  if (isRecord(receiver)) return sendToRecord(receiver, name, args, block);
  if (receiver instanceof Struct && receiver.answers(name)) return receiver.access(name, args);
  const entry = entryFor(receiver, name);
  if (receiver instanceof View && !entry) return receiver.call(name, args, block);
  if (entry) return invoke(entry, name, receiver, args, block);
  if (receiver instanceof Map && (receiver.has(name) || !(name in receiver)))
    return sendAttribute(receiver, name, args, block);
  // An error page gets an Error as data, and reads it as a record.
  if (receiver instanceof Error && !(receiver instanceof TemplateError)) {
    const record = receiver as unknown as Data;
    return name === '[]' ? valueAt(record, args[0]) : sendAttribute(record, name, args, block);
  }
  // JavaScript's own methods. An Array's `keys` and `values` would hide that it was taken for a Hash.
  const isHidden =
    receiver instanceof RubyObject || (Array.isArray(receiver) && (name === 'keys' || name === 'values'));
  if (
    receiver != null &&
    !isHidden &&
    name in Object(receiver) &&
    (name.startsWith('to') || !(name in Object.prototype))
  ) {
    return useProperty(receiver, name, args, block);
  }
  return noMethod(receiver, name);
}

/** A call whose name is a value: `send`, `try`, `inject(:+)`. There is no variable here to rebind a changed string to. */
export function sendByName(receiver: unknown, name: unknown, args: unknown[], block?: Block): unknown {
  const method = str(name);
  if (receiver instanceof View) return receiver.call(method, args, block);
  if (isString(receiver) && method.endsWith('!') && changesString(method))
    unsupported(`calling String#${method} by name`);
  return send(receiver, method, args, block);
}

export function respondsTo(receiver: unknown, name: string): boolean {
  if (receiver instanceof View) return receiver.knows(name);
  if (entryFor(receiver, name) || (receiver instanceof Struct && receiver.answers(name))) return true;
  const stem = name.replace(/[?=]$/, '');
  return receiver instanceof Map
    ? receiver.has(stem)
    : isRecord(receiver) && !(stem in Object.prototype) && isReachable(receiver, stem);
}

export type Linked = (receiver: unknown, ...args: unknown[]) => unknown;

/** One class's method as a function of the receiver, the block if the call has one, and the arguments. */
export function linkFor(className: string, name: string, count: number, hasBlock: boolean): Linked | undefined {
  const entry = findMethod(classNamed(className), name);
  if (!entry || count < entry.min || count > entry.max) return undefined;
  const { style, run } = entry;
  if (hasBlock ? style === 'withBlock' || style === 'maybeBlock' : style === 'plain') return run;
  if (style === 'maybeBlock') return (self, ...args) => run(self, undefined, ...args);
  return undefined;
}

/** A call with its method looked up once for each class of receiver. */
export function linkMethod(name: string, count: number, hasBlock: boolean): Linked {
  const general: Linked = hasBlock
    ? (receiver, block, ...args) => send(receiver, name, args, block as Block)
    : (receiver, ...args) => send(receiver, name, args);
  const linked = new Map<string, Linked>();
  return (receiver, ...args) => {
    const className = classNameOf(receiver);
    if (receiver instanceof RubyObject ? className !== 'Float' : className === 'Iterable')
      return general(receiver, ...args);
    if (className === 'Hash' && !(receiver instanceof Map)) {
      if (name in (receiver as object) || isPromise(receiver)) return general(receiver, ...args);
    }
    let run = linked.get(className);
    if (!run) {
      run = linkFor(className, name, count, hasBlock) ?? general;
      linked.set(className, run);
    }
    return run(receiver, ...args);
  };
}
