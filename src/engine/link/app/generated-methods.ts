// The methods that `attr_reader`, `delegate` and `alias` make. Each serves an object and a view alike.

import { checkArity, raise } from '../../base/errors.js';
import type { DefinedClass } from '../../dispatch/objects/defined-class.js';
import type { Method, MethodRun, Visibility } from '../../dispatch/objects/method-owner.js';
import { respondsTo, send } from '../../dispatch/send.js';
import { constantize } from '../../helpers/constant-names.js';
import type { RenderState } from '../../render/render-state.js';
import type { Template } from '../../render/template.js';
import { ViewContext } from '../../render/view-context.js';
import { toS } from '../../values/text.js';
import type { Declaration } from './declarations.js';
import { callInherited, ivarOf, linkSelfCall, type Self, setIvarOf } from './self.js';

export function generated(template: Template, visibility: Visibility, run: MethodRun): Method {
  const inView: MethodRun = (render, block, ...args) =>
    run.call(new ViewContext(render, template), render, block, ...args);
  return { run, inView, visibility };
}

export function reader(name: string): MethodRun {
  const variable = `@${name}`;
  return function (this: Self, _render, _block, ...args) {
    checkArity(args.length, 0, 0, name);
    return ivarOf(this, variable) ?? null;
  };
}

export function writer(name: string): MethodRun {
  const variable = `@${name}`;
  return function (this: Self, _render, _block, ...args) {
    checkArity(args.length, 1, 1, `${name}=`);
    setIvarOf(this, variable, args[0]);
    return args[0];
  };
}

/** Another name for one of Ruby's methods, a built-in helper or a route. */
export const inherited = (template: Template, name: string): MethodRun =>
  function (this: Self, render, block, ...args) {
    return callInherited(this, new ViewContext(render, template), name, args, block);
  };

type Delegate = Declaration & { is: 'delegate' };

/** The methods of one `delegate`, or of `delegate_missing_to`, by their names. */
export function delegations(
  template: Template,
  owner: DefinedClass,
  { name, method = '', to, allowsNil }: Delegate,
): [string, MethodRun][] {
  const ask = typeof to === 'string' ? linkSelfCall(template, to) : undefined;
  const targetOf = (self: Self, render: RenderState) => {
    if (typeof to !== 'string') return to.call(owner, render, undefined);
    if (/^[A-Z]/.test(to)) return constantize(to, owner);
    return to.startsWith('@') ? ivarOf(self, to) : ask?.call(self, render, undefined);
  };
  const run: MethodRun = function (this: Self, render, block, ...args) {
    const [target, wanted] = [targetOf(this, render), name === undefined ? toS(args.shift()) : method];
    if (target != null || respondsTo(null, wanted)) return send(target, wanted, args, block);
    return allowsNil ? null : raise('NoMethodError', `${wanted} delegated to ${to}, but ${to} is nil`);
  };
  const responds: MethodRun = function (this: Self, render, _, wanted) {
    return respondsTo(targetOf(this, render), toS(wanted));
  };
  return name === undefined
    ? [
        ['method_missing', run],
        ['respond_to_missing?', responds],
      ]
    : [[name, run]];
}
