// What Rails adds to every object.

import { argumentError } from '../../base/errors.js';
import { plainField } from '../../dispatch/attributes.js';
import { linkMethod } from '../../dispatch/linked-calls.js';
import { Instance } from '../../dispatch/objects/instance.js';
import { respondsTo, sendByName } from '../../dispatch/send.js';
import { yieldTo } from '../../values/block.js';
import { str } from '../../values/coerce.js';
import { type HashLike, isEmpty } from '../../values/collections/pairs.js';
import { kindOf, saysEmpty } from '../../values/foreign/kinds.js';
import { walk } from '../../values/foreign/lists.js';
import { native } from '../../values/foreign/stand-ins.js';
import { isPlainObject, isPromise } from '../../values/js-objects.js';
import type { Methods } from '../../values/method-lookup.js';
import { isNumeric } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { toParam } from './to-param.js';

function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 32 && first < 128) && (text === '' || /^\p{White_Space}*$/u.test(text));
}

export function isBlank(value: unknown): boolean {
  if (value == null) return true;
  if (isString(value)) return isBlankText(str(value));
  if (Array.isArray(value)) return value.length === 0;
  switch (kindOf(value)) {
    case 'value':
      return isBlank(native(value));
    case 'map':
    case 'list':
      return (
        walk(value as Iterable<unknown>)
          [Symbol.iterator]()
          .next().done === true
      );
    case 'record':
      return isPlainObject(value) || isPromise(value) ? isEmpty(value as HashLike) : saysEmpty(value);
    default:
      if (value instanceof Instance) return truthy(value.ask('blank?') ?? value.ask('empty?'));
      return value instanceof Map || value instanceof Set ? value.size === 0 : !truthy(value);
  }
}

const includes = linkMethod('include?', 1, false);

export const railsObjectMethods = (): Methods<unknown> => ({
  plain: {
    'blank?': isBlank,
    'present?': (self) => !isBlank(self),
    presence: (self) => (isBlank(self) ? null : self),
    'html_safe?': isNumeric,
    to_param: (self) => (typeof self === 'boolean' ? self : toParam(self)),

    'in?(1)': (self, list) =>
      Array.isArray(list) || respondsTo(list, 'include?')
        ? includes(list, self)
        : argumentError('The parameter passed to #in? must respond to #include?'),
  },
  maybeBlock: {
    'try(0..)': (self, block, name, ...args) => {
      if (self == null || name === undefined) return self == null ? null : yieldTo(block)(self);
      const field = args.length === 0 && !block ? plainField(self, name) : undefined;
      if (field !== undefined) return field;
      return respondsTo(self, str(name)) ? sendByName(self, name, args, block) : null;
    },
    'try!(0..)': (self, block, name, ...args) => {
      if (self == null) return null;
      return name === undefined ? yieldTo(block)(self) : sendByName(self, name, args, block);
    },
  },
});
