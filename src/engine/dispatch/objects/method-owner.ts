// The methods that Ruby code gives a class or a module, and the order in which they are found.

import { raise } from '../../base/errors.js';
import { ambient } from '../../values/ambient.js';
import type { Block } from '../../values/block.js';
import { RubyClass } from '../../values/classes.js';
import type { Responder } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { sendByName } from '../send.js';

export type Visibility = 'public' | 'protected' | 'private';

// biome-ignore lint/suspicious/noExplicitAny: each method has its own receiver, and this layer knows no render
export type MethodRun = (this: any, render: any, block: Block | undefined, ...args: any[]) => unknown;

export interface Method {
  /** `this` is the receiver. */
  run: MethodRun;
  /** For a module's method: the same, for a view as its `self`. */
  inView?: MethodRun | undefined;
  visibility: Visibility;
  /** The place of its `def`, by which a `super` in it finds the class that it belongs to. */
  place?: string;
}

export class MethodOwner extends RubyClass {
  readonly methods = new Map<string, Method>();
  /** Whether it includes Rails's helpers, so that its methods can call them. */
  seesHelpers = false;

  mixIn(module: RubyClass, isFirst = false): void {
    const added = module.ancestors.filter((owner) => !this.ancestors.includes(owner));
    this.ancestors.splice(isFirst ? 0 : this.ancestors.indexOf(this) + 1, 0, ...added);
    this.table = undefined;
  }

  methodNamed(name: string, from = 0): Method | undefined {
    for (let index = from; index < this.ancestors.length; index++) {
      const method = (this.ancestors[index] as Partial<MethodOwner>).methods?.get(name);
      if (method) return method;
    }
    return undefined;
  }

  /** What `super` calls in the method that was defined at a place. */
  methodAfter(place: string, name: string): Method | undefined {
    const definesIt = (owner: RubyClass) =>
      owner instanceof MethodOwner && [...owner.methods.values()].some((method) => method.place === place);
    return this.methodNamed(name, this.ancestors.findLastIndex(definesIt) + 1);
  }
}

/** An object or a class whose methods Ruby code defines. */
export interface Receiver extends Responder {
  readonly methodOwner: MethodOwner;
  /** Whether `callInherited` has a method of this name, which no `def` made and no table lists. */
  inherits(name: string): boolean;
  callInherited(name: string, args: unknown[], block?: Block): unknown;
}

export const runMethod = ({ run }: Method, self: unknown, args: unknown[], block?: Block): unknown =>
  run.call(self, ambient.current, block, ...args);

export const isSend = (name: string): boolean => name === 'send' || name === '__send__';

/** A call from outside the object. Only `send` reaches a private method. */
export function callFromOutside(self: Receiver, name: string, args: unknown[], block?: Block): unknown {
  const method = self.methodOwner.methodNamed(name);
  if (method?.visibility === 'private') {
    const receiver = self instanceof RubyClass ? self.inspect() : `an instance of ${self.methodOwner.inspect()}`;
    raise('NoMethodError', `private method '${name}' called for ${receiver}`);
  }
  if (method) return runMethod(method, self, args, block);
  if (!isSend(name)) return self.callInherited(name, args, block);
  const [sent, ...rest] = args;
  const named = self.methodOwner.methodNamed(toS(sent));
  return named ? runMethod(named, self, rest, block) : sendByName(self, sent, rest, block);
}
