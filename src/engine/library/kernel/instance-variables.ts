// The instance variables of an object. For one of a JavaScript class, its fields stand for them.

import { raise } from '../../base/errors.js';
import { Instance } from '../../dispatch/objects/instance.js';
import { str } from '../../values/coerce.js';
import { lookup } from '../../values/collections/hash-access.js';
import { isRecord } from '../../values/foreign/kinds.js';
import { isPlainObject } from '../../values/js-objects.js';
import type { Methods } from '../../values/method-lookup.js';

function variablesOf(self: unknown): Record<string, unknown> {
  if (self instanceof Instance) return Object.fromEntries(self.variables);
  return isRecord(self) && !isPlainObject(self)
    ? Object.fromEntries(Object.entries(self as object).map(([key, value]) => [`@${key}`, value]))
    : {};
}

const variableName = (name: unknown) =>
  /^@(?![@\d])[^\s@]+$/.test(str(name))
    ? str(name)
    : raise('NameError', `'${name}' is not allowed as an instance variable name`);

/** They answer only where the data has no field of that name. */
export const instanceVariableMethods = (): Methods<unknown> => ({
  plain: {
    instance_variables: (self) => Object.keys(variablesOf(self)),
    'instance_variable_get(1)': (self, name) => lookup(variablesOf(self), variableName(name)) ?? null,
    'instance_variable_set(2)': (self, name, value) => {
      if (!(self instanceof Instance)) return undefined;
      self.setIvar(variableName(name), value);
      return value ?? null;
    },
    'instance_variable_defined?(1)': (self, name) => Object.hasOwn(variablesOf(self), variableName(name)),
  },
});
