// A constant by a name that is a value. As the name may come from the data, no key of the data is reached but a class.

import { unsupported } from '../base/errors.js';
import { placesOf } from '../base/tracing.js';
import { DefinedClass } from '../dispatch/objects/defined-class.js';
import { builtInConstant, constantIn, unknownConstant } from '../library/kernel/constants.js';
import { provides } from '../render/data.js';
import { currentRender } from '../render/render-state.js';
import type { RubyClass } from '../values/classes.js';
import { str } from '../values/coerce.js';
import { isJsClass } from '../values/foreign/js-classes.js';
import type { Methods } from '../values/method-lookup.js';
import { isGap } from '../values/missing/gaps.js';

function topConstant(name: string): unknown {
  const render = currentRender();
  const given = provides(render.data, name) ? render.data[name] : undefined;
  return builtInConstant(name) ?? render.settings.code?.constant(render, name) ?? [given].find(isJsClass);
}

const PATH = /^(::)?[A-Z]\w*(::[A-Z]\w*)*$/;

/** `scope` is looked in first. */
export function constantize(path: string, scope?: RubyClass): unknown {
  const [first = '', ...rest] = PATH.test(path) ? path.replace(/^::/, '').split('::') : unknownConstant(path);
  const own = scope instanceof DefinedClass ? scope.inheritedCell(first)?.read() : undefined;
  const start =
    own ?? (scope && builtInConstant(`${scope.name}::${first}`)) ?? topConstant(first) ?? unknownConstant(first);
  return rest.reduce<unknown>((owner, name) => constantIn(owner, name), start);
}

function orNil(path: string, scope?: RubyClass): unknown {
  try {
    return constantize(path, scope);
  } catch (error) {
    if ((error as Error).name !== 'NameError' || isGap(error as Error) || placesOf(error).length > 0) throw error;
    return null;
  }
}

/** Of Ruby's own constants eruby has only some, so it cannot say that Ruby lacks one. */
function isDefined(scope: RubyClass, name: string): boolean {
  const mayBeRubys = !(scope instanceof DefinedClass) && (scope.name !== 'Object' || name === name.toUpperCase());
  return orNil(name, scope) !== null || (mayBeRubys && unsupported(`asking ${scope.name} for the constant ${name}`));
}

export const constantNameMethods = (): Methods<string> => ({
  plain: { constantize: (path) => constantize(path), safe_constantize: (path) => orNil(path) },
});

export const moduleConstantMethods = (): Methods<RubyClass> => ({
  plain: {
    'const_get(1)': (scope, name) => constantize(str(name), scope),
    'const_defined?(1)': (scope, name) => isDefined(scope, str(name)),
  },
});
