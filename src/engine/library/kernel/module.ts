// The methods of a class or a module itself.

import { raise } from '../../base/errors.js';
import { MethodOwner } from '../../dispatch/objects/method-owner.js';
import { isA, RubyClass } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import { isConstructor } from '../../values/foreign/js-classes.js';
import { findMethod, type Methods } from '../../values/method-lookup.js';

export const asClass = (value: unknown) =>
  value instanceof RubyClass ? value : raise('TypeError', 'class or module required');

export const isKindOf = (value: unknown, type: unknown): boolean =>
  isConstructor(type) ? value instanceof type : isA(value, asClass(type));

const descends = (self: RubyClass, other: unknown) =>
  self.ancestors.includes(asClass(other)) || (asClass(other).ancestors.includes(self) ? false : null);

function orderOf(self: RubyClass, other: RubyClass): number | null {
  if (self === other) return 0;
  const isBelow = descends(self, other);
  if (isBelow === null) return null;
  return isBelow ? -1 : 1;
}

export const moduleMethods = (): Methods<RubyClass> => ({
  plain: {
    name: (self) => self.name || null,
    ancestors: (self) => [...self.ancestors],
    superclass: (self) => self.parents.at(-1),
    '<=(1)': descends,
    '<=>(1)': (self, other) => (other instanceof RubyClass ? orderOf(self, other) : null),
    '<(1)': (self, other) => self !== other && descends(self, other),
    '>=(1)': (self, other) => descends(asClass(other), self),
    '>(1)': (self, other) => self !== other && descends(asClass(other), self),
    'include?(1)': (self, other) => self !== other && self.ancestors.includes(asClass(other)),
    'method_defined?(1)': (self, name) =>
      (findMethod(self, str(name)) ?? (self instanceof MethodOwner ? self.methodNamed(str(name)) : undefined)) !==
      undefined,
  },
});
