// What the app's own form builder inherits. Its object holds a built-in builder, which does the work.

import { checkArity } from '../../base/errors.js';
import { afterLast } from '../../base/text-ends.js';
import type { Instance } from '../../dispatch/objects/instance.js';
import { send } from '../../dispatch/send.js';
import { underscore } from '../../library/active-support/inflections.js';
import type { ViewContext } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { written } from '../../values/collections/written.js';
import { ownMethods } from '../../values/method-lookup.js';
import { optionsOf } from '../markup.js';
import { BUILT_IN, FormBuilder } from './form-builder.js';

type Run = (self: Instance, args: unknown[], block: Block | undefined) => unknown;

const builtInOf = (self: Instance) => self.ivars.get(BUILT_IN) as FormBuilder;

function initialize(self: Instance, args: unknown[]): void {
  checkArity(args.length, 4, 4);
  const [name, row, view, options] = args;
  if (!builtInOf(self)) {
    const settings = optionsOf(options, { builder: self.ownClass });
    self.ivars.set(BUILT_IN, new FormBuilder(view as ViewContext, name, row, settings));
  }
  for (const [key, value] of Object.entries({ object_name: name, object: row, template: view, options }))
    self.setIvar(`@${key}`, value);
}

/** The options for a helper of the view, as in `@template.text_field(object_name, name, objectify_options(options))`. */
function withObject(self: Instance, [options]: unknown[]): unknown {
  return written(optionsOf(options, { object: builtInOf(self).scope.row }));
}

export const builderClassMethods = (): Record<string, Run> => ({
  ...Object.fromEntries(
    Array.from(ownMethods('ActionView::FormBuilder').keys(), (name): [string, Run] => [
      name,
      (self, args, block) => send(builtInOf(self), name, args, block),
    ]),
  ),
  initialize,
  objectify_options: withObject,
  to_partial_path: (self) => underscore(afterLast(self.className, ':')).replace(/_builder$/, ''),
});
