import { raise } from '../base/errors.js';
import { didYouMean } from '../base/suggest.js';
import { invoke } from '../dispatch/invoke.js';
import type { Block } from '../values/block.js';
import { classNamed } from '../values/classes.js';
import { findMethod, type MethodEntry, type Methods, ownMethods } from '../values/method-lookup.js';
import { isLackedMethod, raiseGap } from '../values/missing/gaps.js';
import { leftOutHint, routeHint } from '../values/missing/left-out.js';
import { Responder } from '../values/ruby-object.js';
import { callHelper } from './callables.js';
import { provides } from './data.js';
import type { RenderState } from './render-state.js';
import type { HelperFacts } from './special-form.js';
import type { Template } from './template.js';

/** A family of built-in helpers, or the methods of an object that they give. */
export type HelperTable<Self = ViewContext> = Methods<Self, HelperFacts>;

type HelperEntry = MethodEntry & { facts: HelperFacts };

/** A view helper, or one of Ruby's own functions. */
export const builtInHelper = (name: string): HelperEntry | undefined =>
  ownMethods('ViewHelpers').get(name) ?? findMethod(classNamed('View'), name);

export const builderMethod = (name: string): HelperEntry | undefined => ownMethods('ActionView::FormBuilder').get(name);

/** Whether a view that tests for this name finds a built-in one. */
export function isDefinedHelper(name: string): boolean {
  const helper = ownMethods('ViewHelpers').get(name);
  return helper ? helper.facts.isDefined === true : findMethod(classNamed('View'), name) !== undefined;
}

/** The function that the data has under a name. */
export function dataFunction({ data }: RenderState, name: string): Block | undefined {
  const value = provides(data, name) ? data[name] : undefined;
  return typeof value === 'function' ? (value as Block) : undefined;
}

/** A sentence for the error of an unknown name, most often the nearest of `nearby`, the definitions and the helpers. */
export function suggestName(name: string, template: Template, nearby: string[]): string {
  const own = [...nearby, ...template.callableNames()];
  const builtIn = [...ownMethods('View').keys(), ...ownMethods('ViewHelpers').keys()];
  const ofCode = template.settings.code?.hint ?? '';
  if (routeHint(name)) return didYouMean(name, own) || routeHint(name);
  return leftOutHint(name) ?? (didYouMean(name, [...own, ...builtIn]) || ofCode);
}

/**
 * Ruby's `self` in a template, and the receiver of the built-in helpers. A call on it means a definition, one of the
 * engine's helpers, a function in the data or a built-in helper, in that order.
 */
export class ViewContext extends Responder {
  /** There is no template while the compiler tries a helper. */
  constructor(
    readonly render: RenderState,
    private readonly linked: Template | undefined,
  ) {
    super();
  }
  get template(): Template {
    return this.linked ?? raise('RuntimeError', 'this helper needs an engine');
  }
  get className() {
    return 'View';
  }
  inspect() {
    return 'main';
  }
  takes() {
    return true;
  }
  override knows(name: string): boolean {
    return Boolean(this.template.callable(name) ?? dataFunction(this.render, name)) || isDefinedHelper(name);
  }
  /** Unlike `knows`, it counts every built-in helper. */
  canCall(name: string): boolean {
    return this.knows(name) || builtInHelper(name) !== undefined;
  }
  call(name: string, args: unknown[], block?: Block): unknown {
    const callable = this.template.callable(name);
    return callable ? callable(this.render, block, ...args) : this.callUnbound(name, args, block);
  }
  /** Calls a name that is no definition and none of the engine's helpers. */
  callUnbound(name: string, args: unknown[], block?: Block): unknown {
    const { render } = this;
    const given = dataFunction(render, name);
    if (given) return callHelper(given, render, block, args);
    const entry = builtInHelper(name);
    if (entry) return invoke(entry, name, this, args, block);
    const functions = Object.keys(render.data).filter((key) => typeof render.data[key] === 'function');
    return (isLackedMethod(name) ? raiseGap : raise)(
      'NoMethodError',
      `undefined method '${name}'${suggestName(name, this.template, functions)}`,
    );
  }
  override toJs() {
    return this.render.data;
  }
}
