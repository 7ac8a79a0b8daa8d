// What a method does with its `self`: an object, a class, or the view.

import { raise } from '../../base/errors.js';
import { invoke } from '../../dispatch/invoke.js';
import { DefinedClass } from '../../dispatch/objects/defined-class.js';
import { Instance } from '../../dispatch/objects/instance.js';
import { type Method, MethodOwner, type MethodRun, type Receiver } from '../../dispatch/objects/method-owner.js';
import type { RenderState } from '../../render/render-state.js';
import type { Template } from '../../render/template.js';
import { ViewContext } from '../../render/view-context.js';
import type { Block } from '../../values/block.js';
import { classOf, RubyClass } from '../../values/classes.js';
import { findMethod, ownMethods } from '../../values/method-lookup.js';
import { noMethod } from '../../values/missing/no-method.js';

export type Self = Instance | DefinedClass | ViewContext;

/** `name` has its `@`. Undefined if the variable is not set. */
export function ivarOf(self: Self, name: string): unknown {
  if (self instanceof Instance) return self.ivars.get(name);
  return self instanceof DefinedClass ? self.variable(name).read() : self.render.ivar(name.slice(1));
}

export function setIvarOf(self: Self, name: string, value: unknown): void {
  if (self instanceof Instance) self.setIvar(name, value);
  else if (self instanceof DefinedClass) self.variable(name).write(value);
  else self.render.setIvar(name.slice(1), value);
}

const tableMethod = (self: Receiver, name: string) =>
  (self instanceof RubyClass && findMethod(self, name, '.')) || findMethod(classOf(self), name);

const seesHelpers = ({ methodOwner }: Receiver) =>
  methodOwner.ancestors.some((owner) => owner instanceof MethodOwner && owner.seesHelpers);

const NO_METHOD = Symbol('no method');

/** A method that no Ruby code of the object's classes defines: one of Ruby's, or a helper if they include Rails's. */
function callBuiltIn(self: Receiver, view: ViewContext, name: string, args: unknown[], block?: Block): unknown {
  const entry = tableMethod(self, name);
  const isFunction = ownMethods('View').has(name) || view.template.settings.code?.isTopLevel(name);
  if (!entry && (isFunction || (seesHelpers(self) && view.canCall(name)))) return view.call(name, args, block);
  if (self.takes(name)) return self.call(name, args, block);
  return entry ? invoke(entry, name, self, args, block) : NO_METHOD;
}

/** What `super` and an alias reach once the app's own methods of a name are behind them. */
export function callInherited(self: Self, view: ViewContext, name: string, args: unknown[], block?: Block): unknown {
  if (self instanceof ViewContext) {
    const route = view.template.settings.routes?.callable(name);
    return route ? route(view.render, block, ...args) : view.callUnbound(name, args, block);
  }
  // The tables would ask the object again for these.
  const entry = /^(to_s|inspect|==|new)$/.test(name) && self instanceof Instance ? undefined : tableMethod(self, name);
  if (entry && !self.inherits(name)) return invoke(entry, name, self, args, block);
  const isHelper = !self.inherits(name) && (ownMethods('View').has(name) || (seesHelpers(self) && view.canCall(name)));
  return isHelper ? callInherited(view, view, name, args, block) : self.callInherited(name, args, block);
}

/** A call with no receiver in a method, which may reach a private one. Its `this` is the method's own. */
export function linkSelfCall(template: Template, name: string, mayBeVariable = false): MethodRun {
  let owner: MethodOwner | undefined;
  let method: Method | undefined;
  return function (this: Self, render: RenderState, block, ...args) {
    if (this instanceof ViewContext) return this.call(name, args, block);
    if (this.methodOwner !== owner) {
      owner = this.methodOwner;
      method = owner.methodNamed(name);
    }
    if (method) return method.run.call(this, render, block, ...args);
    const answer = callBuiltIn(this, new ViewContext(render, template), name, args, block);
    if (answer !== NO_METHOD) return answer;
    const receiver = this instanceof Instance ? `an instance of ${this.className}` : this.inspect();
    return mayBeVariable
      ? raise('NameError', `undefined local variable or method '${name}' for ${receiver}`)
      : noMethod(this, name);
  };
}

/** The `super` of one method. */
export class SuperCall {
  private owner: MethodOwner | undefined = undefined;
  private next: Method | undefined = undefined;

  constructor(
    private readonly template: Template,
    private readonly offset: number,
    private readonly name: string,
  ) {}

  /** `self` is null in a view's helper. */
  private find(self: Receiver | null): Method | undefined {
    const owner = self ? self.methodOwner : (this.template.settings.code?.helpers as MethodOwner);
    if (owner !== this.owner) {
      this.next = owner.methodAfter(placeOf(this.template, this.offset), this.name);
      this.owner = owner;
    }
    return this.next;
  }

  call(self: Receiver | null, render: RenderState, block: Block | undefined, ...args: unknown[]): unknown {
    const next = this.find(self);
    if (next) return ((!self && next.inView) || next.run).call(self, render, block, ...args);
    const view = new ViewContext(render, this.template);
    return callInherited((self as Self | null) ?? view, view, this.name, args, block);
  }

  isDefined(self: Receiver | null): boolean {
    const { name, template } = this;
    if (this.find(self)) return true;
    if (!self) return (template.settings.routes?.callable(name) ?? ownMethods('ViewHelpers').get(name)) !== undefined;
    return name === 'initialize' || self.inherits(name) || tableMethod(self, name) !== undefined;
  }
}

export const placeOf = ({ file }: Template, offset: number): string => `${file}:${offset}`;
