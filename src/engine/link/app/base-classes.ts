// The classes of Ruby and Rails that an app's own class may inherit from, besides Struct and the errors.

import { checkArity } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { DefinedClass } from '../../dispatch/objects/defined-class.js';
import type { Instance } from '../../dispatch/objects/instance.js';
import type { MethodRun } from '../../dispatch/objects/method-owner.js';
import { respondsTo, send } from '../../dispatch/send.js';
import { builderClassMethods } from '../../helpers/forms/own-builder.js';
import type { Block } from '../../values/block.js';
import { classNamed } from '../../values/classes.js';
import { toS } from '../../values/text.js';

type Methods = Record<string, (self: Instance, args: unknown[], block: Block | undefined) => unknown>;

function delegatorMethods(): Methods {
  const targetOf = (self: Instance) => self.ivars.get('@delegate_sd_obj') ?? null;
  const set = (self: Instance, args: unknown[]) => {
    checkArity(args.length, 1, 1);
    self.setIvar('@delegate_sd_obj', args[0]);
  };
  // Every object has these, so they would never be missing.
  const common = words('to_s inspect == to_param to_json as_json blank? present? <=>').map(
    (name): [string, Methods[string]] => [name, (self, args, block) => send(targetOf(self), name, args, block)],
  );
  return {
    ...Object.fromEntries(common),
    initialize: set,
    __setobj__: set,
    __getobj__: targetOf,
    method_missing: (self, [name, ...args], block) => send(targetOf(self), toS(name), args, block),
    'respond_to_missing?': (self, [name]) => respondsTo(targetOf(self), toS(name)),
  };
}

const BASES: Record<string, () => Methods> = {
  SimpleDelegator: delegatorMethods,
  'ActionView::Helpers::FormBuilder': builderClassMethods,
};

export const isBaseClass = (name: string): boolean => Object.hasOwn(BASES, name);

export function baseClass(name: string): DefinedClass {
  const type = new DefinedClass(name, classNamed('Object'));
  for (const [method, own] of Object.entries(BASES[name]?.() ?? {})) {
    const run: MethodRun = function (this: Instance, _, block, ...args) {
      return own(this, args, block);
    };
    type.methods.set(method, { run, visibility: 'public' });
  }
  return type;
}
