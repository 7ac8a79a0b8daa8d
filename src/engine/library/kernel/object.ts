// The methods of every object.

import { raise, unsupported } from '../../base/errors.js';
import { matches } from '../../dispatch/case-equality.js';
import { Instance } from '../../dispatch/objects/instance.js';
import { respondsTo, send, sendByName } from '../../dispatch/send.js';
import { type Block, makeProc, yieldTo } from '../../values/block.js';
import { classNameOf, classOf, type RubyClass } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import { enumeratorOf } from '../../values/collections/enumerator-value.js';
import { isHash } from '../../values/collections/hash-access.js';
import { eql, hashCode, objectId } from '../../values/collections/hash-key.js';
import { ValueSet } from '../../values/collections/hash-table.js';
import { toList } from '../../values/collections/iteration.js';
import { equal } from '../../values/equality.js';
import { isConstructor, railsClassOf } from '../../values/foreign/js-classes.js';
import { isMap, kindOf } from '../../values/foreign/kinds.js';
import { fieldsOf } from '../../values/foreign/models.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { noMethod } from '../../values/missing/no-method.js';
import { isInteger, isNumeric } from '../../values/numbers/numbers.js';
import { spaceship } from '../../values/order.js';
import { isNil, RubyObject, truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { inspect, toS } from '../../values/text.js';
import { enumeratorFor } from '../collections/enumerator.js';
import { copyHash } from '../collections/hash.js';
import { Range } from '../collections/range-value.js';
import { add, multiply } from '../numbers/arithmetic.js';
import { asClass, isKindOf } from './module.js';

function duplicate(self: unknown): unknown {
  if (Array.isArray(self)) return self.slice();
  if (isMap(self)) return copyHash(self);
  if (kindOf(self) === 'list') return toList(self);
  if (kindOf(self) === 'model') return { ...fieldsOf(self as object) };
  if (classNameOf(self) === 'Set') return new ValueSet(self as Set<unknown>);
  if (self instanceof RubyObject && self.duplicate) return self.duplicate();
  if (typeof self === 'function' && (self as Block).$proc) return Object.assign(self.bind(undefined), self);
  return kindOf(self) === 'record'
    ? Object.create(Object.getPrototypeOf(self), Object.getOwnPropertyDescriptors({ ...(self as object) }))
    : self;
}

const frozen = (self: unknown) =>
  Array.isArray(self) ||
  isHash(self) ||
  self instanceof Set ||
  self instanceof Instance ||
  classNameOf(self) === 'OpenStruct'
    ? Object.freeze(self)
    : self;

const isHeld = (self: unknown): self is object =>
  (typeof self === 'object' && self !== null) || typeof self === 'function';

function boundMethod(self: unknown, name: unknown): Block {
  if (!respondsTo(self, str(name))) raise('NameError', `undefined method '${name}'`);
  const call = (args: unknown[], block?: Block) => sendByName(self, name, args, block);
  return Object.assign(
    makeProc((...args) => call(args), true, -1),
    { $withBlock: call },
  );
}

const classObjectOf = (self: unknown) => railsClassOf(self) ?? classOf(self);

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
    'equal?(1)': (self, other) => (self ?? null) === (other ?? null) || Object.is(self, other),
    hash: (self) => hashCode(self),
    'object_id __id__': (self) => {
      if (isHeld(self)) return objectId(self) * 8;
      return isInteger(self) ? add(multiply(self, 2), 1) : hashCode(self);
    },
    'nil?': isNil,
    class: classObjectOf,
    'is_a? kind_of?(1)': isKindOf,
    'instance_of?(1)': (self, type) =>
      isConstructor(type)
        ? self != null && Object.getPrototypeOf(self) === type.prototype
        : classObjectOf(self) === asClass(type),
    'respond_to?(1..2)': (self, name, withPrivate) => respondsTo(self, str(name), truthy(withPrivate)),
    to_s: toS,
    inspect,

    itself: (self) => self,
    dup: duplicate,
    'clone(0..1)': (self, keywords) => {
      const freezes = options(keywords, 'freeze').freeze ?? Object.isFrozen(self);
      return freezes ? frozen(duplicate(self)) : duplicate(self);
    },
    freeze: frozen,
    'frozen?': (self) =>
      isString(self)
        ? unsupported('String#frozen?')
        : self instanceof Range || isNumeric(self) || Object.isFrozen(self),
    'method(1)': boundMethod,
  },
  maybeBlock: {
    'send public_send __send__(1..)': (self, block, name, ...args) => sendByName(self, name, args, block),
    'to_enum enum_for(0..)': enumeratorFor,
    'then yield_self': (self, block) =>
      block
        ? block(self)
        : enumeratorOf(
            [self, 'then', []],
            () => [self],
            (later) => later(self),
          ).sized(() => 1),
    tap: (self, block) => {
      yieldTo(block)(self);
      return self;
    },
  },
});

/** An Object with no behaviour, as used for a unique marker. */
export class PlainObject extends RubyObject {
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
