// The methods of every object, and of the classes that have only a few.

import { argumentError, raise, unsupported } from '../../base/errors.js';
import { matches } from '../../dispatch/case-equality.js';
import { callProc } from '../../dispatch/interop.js';
import { respondsTo, send, sendByName } from '../../dispatch/send.js';
import { type Block, makeProc, yieldTo } from '../../values/block.js';
import { classOf, isA, RubyClass } from '../../values/classes.js';
import { describeType, int, str } from '../../values/coerce.js';
import { isHash, isRecord } from '../../values/collections/hash-access.js';
import { digest, objectId } from '../../values/collections/hash-key.js';
import { Hash, ValueSet } from '../../values/collections/hash-table.js';
import { equal } from '../../values/equality.js';
import { findMethod, type Methods } from '../../values/method-lookup.js';
import { float, isInteger, isNumeric, toRational } from '../../values/numbers.js';
import { compare, spaceship } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { copyHash } from '../collections/hash.js';
import { Range } from '../collections/range.js';
import { Struct } from '../collections/struct.js';
import { add, multiply } from '../numbers/arithmetic.js';
import { toJson } from '../standard/json.js';

const asClass = (value: unknown) =>
  value instanceof RubyClass ? value : raise('TypeError', 'class or module required');

function duplicate(self: unknown): unknown {
  if (Array.isArray(self)) return self.slice();
  if (self instanceof Map) return copyHash(self);
  if (self instanceof Set) return new ValueSet(self);
  if (self instanceof Struct) return new Struct(self.structClass, [...self.values]);
  return isRecord(self)
    ? Object.create(Object.getPrototypeOf(self), Object.getOwnPropertyDescriptors({ ...self }))
    : self;
}

function hashCode(self: unknown): number {
  let code = 0;
  for (const char of digest(self)) code = (Math.imul(code, 31) + (char.codePointAt(0) as number)) | 0;
  return code;
}

const isHeld = (self: unknown): self is object =>
  (typeof self === 'object' && self !== null) || typeof self === 'function';

export const objectMethods = (): Methods<unknown> => ({
  plain: {
    '==(1)': equal,
    '!=(1)': (self, other) => !equal(self, other),
    '!': (self) => !truthy(self),
    '===(1)': matches,
    '<=>(1)': spaceship,
    '=~(1)': () => null,
    '!~(1)': (self, other) => !truthy(send(self, '=~', [other])),
    'eql?(1)': (self, other) => digest(self) === digest(other),
    'equal?(1)': (self, other) => (self ?? null) === (other ?? null),
    hash: hashCode,
    'object_id __id__': (self) =>
      isHeld(self) ? objectId(self) * 8 : isInteger(self) ? add(multiply(self, 2), 1) : hashCode(self),
    'nil?': (self) => self == null,
    class: classOf,
    'is_a? kind_of?(1)': (self, type) => isA(self, asClass(type)),
    'instance_of?(1)': (self, type) => classOf(self) === asClass(type),
    'respond_to?(1..2)': (self, name) => respondsTo(self, str(name)),
    to_s: toS,
    inspect,
    'to_json(0..1)': (self) => toJson(self),
    itself: (self) => self,
    dup: duplicate,
    clone: (self) => (Object.isFrozen(self) ? Object.freeze(duplicate(self)) : duplicate(self)),
    // A Hash and a Set add their key pool on first use, so they get it before they are frozen.
    freeze: (self) => {
      if (self instanceof Hash || self instanceof ValueSet) self.pool ??= new Map();
      return Array.isArray(self) || isHash(self) || self instanceof Set || self instanceof Struct
        ? Object.freeze(self)
        : self;
    },
    'frozen?': (self) =>
      isString(self)
        ? unsupported('String#frozen?')
        : self instanceof Range || isNumeric(self) || Object.isFrozen(self),
    'method(1)': (self, name) =>
      respondsTo(self, str(name))
        ? makeProc((...args) => sendByName(self, name, args), true, -1)
        : raise('NameError', `undefined method '${name}'`),
    'to_enum enum_for(0..)': (self, name = 'each', ...args) => sendByName(self, name, args),
  },
  maybeBlock: {
    'send public_send __send__(1..)': (self, block, name, ...args) => sendByName(self, name, args, block),
    'then yield_self': (self, block) => yieldTo(block)(self),
    tap: (self, block) => {
      yieldTo(block)(self);
      return self;
    },
  },
});

export const comparableMethods = (): Methods<unknown> => ({
  plain: {
    '<(1)': (self, other) => compare(self, other) < 0,
    '<=(1)': (self, other) => compare(self, other) <= 0,
    '>(1)': (self, other) => compare(self, other) > 0,
    '>=(1)': (self, other) => compare(self, other) >= 0,
    '==(1)': equal,
    'between?(2)': (self, low, high) => compare(self, low) >= 0 && compare(self, high) <= 0,
    'clamp(1..2)': (self, first, second) => {
      if (first instanceof Range && first.excludesEnd && first.end != null)
        argumentError('cannot clamp with an exclusive range');
      if (second === undefined && !(first instanceof Range))
        raise('TypeError', `wrong argument type ${describeType(first)} (expected Range)`);
      const [low, high] = first instanceof Range ? [first.begin, first.end] : [first, second];
      if (low != null && high != null && compare(low, high) > 0)
        argumentError('min argument must be smaller than max argument');
      if (low != null && compare(self, low) < 0) return low;
      return high != null && compare(self, high) > 0 ? high : self;
    },
  },
});

export const booleanMethods = (): Methods<unknown> => ({
  plain: {
    '&(1)': (self, other) => truthy(self) && truthy(other),
    '|(1)': (self, other) => truthy(self) || truthy(other),
    '^(1)': (self, other) => truthy(self) !== truthy(other),
  },
});

export const nilMethods = (): Methods<unknown> => ({
  plain: { to_a: () => [], to_h: () => new Hash(), to_i: () => 0, to_f: () => float(0), to_r: () => toRational(0) },
});

const descends = (self: RubyClass, other: unknown) =>
  self.ancestors.includes(asClass(other)) || (asClass(other).ancestors.includes(self) ? false : null);

export const moduleMethods = (): Methods<RubyClass> => ({
  plain: {
    name: (self) => self.name || null,
    ancestors: (self) => [...self.ancestors],
    superclass: (self) => self.parents.at(-1),
    '<=(1)': descends,
    '<(1)': (self, other) => self !== other && descends(self, other),
    '>=(1)': (self, other) => descends(asClass(other), self),
    '>(1)': (self, other) => self !== other && descends(asClass(other), self),
    'include?(1)': (self, other) => self !== other && self.ancestors.includes(asClass(other)),
    'method_defined?(1)': (self, name) => findMethod(self, str(name)) !== undefined,
  },
});

const arityOf = (proc: Block) => proc.$proc?.arity ?? proc.length;
const callable = (value: unknown) =>
  typeof value === 'function' ? (value as Block) : raise('TypeError', 'callable object is expected');
const compose = (first: Block, second: Block) =>
  makeProc((...args) => callProc(second, callProc(first, ...args)), true, -1);

function curry(proc: Block, arity: number, given: unknown[]): Block {
  const next = (...args: unknown[]) =>
    given.length + args.length >= arity ? callProc(proc, ...given, ...args) : curry(proc, arity, [...given, ...args]);
  return makeProc(next, true, 1);
}

export const procMethods = (): Methods<Block> => ({
  plain: {
    'call yield [] ===(0..)': callProc,
    to_proc: (proc) => proc,
    arity: arityOf,
    'lambda?': (proc) => proc.$proc?.lambda ?? true,
    'curry(0..1)': (proc, arity) => curry(proc, int(arity ?? (arityOf(proc) < 0 ? ~arityOf(proc) : arityOf(proc))), []),
    '>>(1)': (proc, other) => compose(proc, callable(other)),
    '<<(1)': (proc, other) => compose(callable(other), proc),
  },
});

export const exceptionMethods = (): Methods<Error> => ({
  plain: {
    message: (error) => error.message,
    cause: (error) => error.cause,
    exception: (error) => error,
    backtrace: () => null,
  },
});
