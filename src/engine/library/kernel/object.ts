// The methods of every object.

import { raise, unsupported } from '../../base/errors.js';
import { matches } from '../../dispatch/case-equality.js';
import { respondsTo, send, sendByName } from '../../dispatch/send.js';
import { makeProc, yieldTo } from '../../values/block.js';
import { classNameOf, classOf, isA, type RubyClass } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import { isHash } from '../../values/collections/hash-access.js';
import { eql, hashCode, objectId } from '../../values/collections/hash-key.js';
import { ValueSet } from '../../values/collections/hash-table.js';
import { toList } from '../../values/collections/iteration.js';
import { equal } from '../../values/equality.js';
import { isMap, kindOf } from '../../values/foreign/kinds.js';
import { fieldsOf } from '../../values/foreign/models.js';
import type { Methods } from '../../values/method-lookup.js';
import { noMethod } from '../../values/no-method.js';
import { isInteger, isNumeric } from '../../values/numbers.js';
import { spaceship } from '../../values/order.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { copyHash } from '../collections/hash.js';
import { Range } from '../collections/range-value.js';
import { Struct } from '../collections/struct-value.js';
import { add, multiply } from '../numbers/arithmetic.js';
import { asClass } from './module.js';

function duplicate(self: unknown): unknown {
  if (Array.isArray(self)) return self.slice();
  if (isMap(self)) return copyHash(self);
  if (kindOf(self) === 'list') return toList(self);
  if (kindOf(self) === 'model') return { ...fieldsOf(self as object) };
  if (classNameOf(self) === 'Set') return new ValueSet(self as Set<unknown>);
  if (self instanceof RubyObject && self.duplicate) return self.duplicate();
  if (self instanceof Struct) return new Struct(self.structClass, [...self.values]);
  return kindOf(self) === 'record'
    ? Object.create(Object.getPrototypeOf(self), Object.getOwnPropertyDescriptors({ ...(self as object) }))
    : self;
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
    'eql?(1)': (self, other) => eql(self, other),
    'equal?(1)': (self, other) => (self ?? null) === (other ?? null),
    hash: (self) => hashCode(self),
    'object_id __id__': (self) => {
      if (isHeld(self)) return objectId(self) * 8;
      return isInteger(self) ? add(multiply(self, 2), 1) : hashCode(self);
    },
    'nil?': (self) => self == null,
    class: classOf,
    'is_a? kind_of?(1)': (self, type) => isA(self, asClass(type)),
    'instance_of?(1)': (self, type) => classOf(self) === asClass(type),
    'respond_to?(1..2)': (self, name) => respondsTo(self, str(name)),
    to_s: toS,
    inspect,

    itself: (self) => self,
    dup: duplicate,
    clone: (self) => (Object.isFrozen(self) ? Object.freeze(duplicate(self)) : duplicate(self)),

    freeze: (self) => {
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
    'to_enum enum_for(0..)': (self, name = 'each', ...args) => send(self, str(name), args),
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

/** An Object with no behaviour, as used for a unique marker. */
class PlainObject extends RubyObject {
  get className() {
    return 'Object';
  }
  inspect() {
    return '#<Object>';
  }
}

export const objectConstructors = (): Methods<RubyClass> => ({
  plain: { new: (type) => (type.name === 'Object' ? new PlainObject() : noMethod(type, 'new')) },
});
