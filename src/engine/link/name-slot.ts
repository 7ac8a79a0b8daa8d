// What a name with no receiver means: a local, a definition, a helper, a data key or a built-in helper, in that order.

import { raise } from '../base/errors.js';
import { didYouMean } from '../base/suggest.js';
import { thrownByHelper } from '../base/tracing.js';
import { callJs } from '../dispatch/interop.js';
import { invoke } from '../dispatch/invoke.js';
import { toBlock } from '../dispatch/to-block.js';
import { builtInConstant } from '../library/kernel/constants.js';
import { type Data, provides, type Render } from '../render/render-state.js';
import type { Callable, Template } from '../render/template.js';
import type { Block } from '../values/block.js';
import { classNamed } from '../values/classes.js';
import { Hash } from '../values/collections/hash-table.js';
import { pairsOf } from '../values/collections/pairs.js';
import { isPlainObject } from '../values/js-objects.js';
import { findMethod, ownMethods } from '../values/method-lookup.js';
import { Responder } from '../values/ruby-object.js';

/** Ruby's `self` in a template, and the receiver of the built-in helpers. */
export class View extends Responder {
  constructor(
    readonly render: Render,
    readonly template: Template,
  ) {
    super();
  }
  get className() {
    return 'View';
  }
  inspect() {
    return 'main';
  }
  private slot(name: string): Name {
    return Object.assign(new Name(this.template, name), { fn: this.template.callable(name) });
  }
  call(name: string, args: unknown[], block?: Block): unknown {
    return this.slot(name).call(this.render, block, args);
  }
  takes() {
    return true;
  }
  override knows(name: string): boolean {
    return this.slot(name).defined(this.render, null) !== null;
  }
  override toJs() {
    return this.render.data;
  }
}

export const builtInHelper = (name: string) => findMethod(classNamed('View'), name);

export class Name {
  /** The definition or helper of this name. */
  fn: Callable | undefined = undefined;

  constructor(
    readonly template: Template,
    readonly name: string,
  ) {}

  dataFunction({ data }: Render): Block | undefined {
    const value = provides(data, this.name) ? data[this.name] : undefined;
    return typeof value === 'function' ? (value as Block) : undefined;
  }

  call(render: Render, block: Block | undefined, args: unknown[]): unknown {
    if (this.fn) return this.fn(render, block, ...args);
    const given = this.dataFunction(render);
    if (given) return callHelper(given, render, block, args);
    const entry = builtInHelper(this.name);
    if (entry) return invoke(entry, this.name, new View(render, this.template), args, block);
    const functions = Object.keys(render.data).filter((key) => typeof render.data[key] === 'function');
    return raise('NoMethodError', `undefined method '${this.name}'${this.suggest(functions)}`);
  }

  /** A bare name. `locals` is null inside a `def`, which sees no data. `nearby` lists the template's own variables. */
  read(render: Render, locals: Data | null, nearby: string[], callsFunction = true): unknown {
    const { name } = this;
    if (locals && provides(locals, name)) return locals[name] ?? null;
    const given = this.dataFunction(render);
    if (given && !this.fn && !callsFunction) return given;
    if (!this.fn && !given && locals && provides(render.data, name)) return render.data[name] ?? null;
    if (this.fn || given || builtInHelper(name)) return this.call(render, undefined, []);
    const hint = provides(render.data, name)
      ? `. A def does not see the data's locals: write @${name}, or pass it in`
      : (JAVASCRIPT_WORDS.get(name) ??
        this.suggest(locals ? [...nearby, ...Object.keys(locals), ...Object.keys(render.data)] : nearby));
    return raise('NameError', `undefined local variable or method '${name}'${hint}`);
  }

  /** The value that a local of this name starts with, or undefined. */
  initial(render: Render, locals: Data): unknown {
    return provides(locals, this.name)
      ? locals[this.name]
      : provides(render.data, this.name)
        ? render.data[this.name]
        : undefined;
  }

  isVariable(render: Render, locals: Data): boolean {
    return provides(locals, this.name) || (!this.fn && provides(render.data, this.name) && !this.dataFunction(render));
  }

  defined(render: Render, locals: Data | null): string | null {
    if (locals && this.isVariable(render, locals)) return 'local-variable';
    return this.fn || this.dataFunction(render) || builtInHelper(this.name) ? 'method' : null;
  }

  /** A constant: the template's own, then Ruby's, then a key of the data. Undefined when there is none. */
  constant(render: Render): unknown {
    const { name, template } = this;
    const own = render.table('constants');
    if (own.has(name)) return own.get(name) ?? null;
    const setter = [template, ...template.imported]
      .flatMap((owner) => owner.parts.constants ?? [])
      .find(([key]) => key === name);
    if (setter) return setter[1](render) ?? null;
    return builtInConstant(name) ?? (provides(render.data, name) ? (render.data[name] ?? null) : undefined);
  }

  suggest(nearby: string[]): string {
    return didYouMean(this.name, [...nearby, ...this.template.callableNames(), ...ownMethods('View').keys()]);
  }
}

const JAVASCRIPT_WORDS = new Map(
  [
    ['null', 'nil'],
    ['undefined', 'nil'],
    ['console', 'warn or <%=== %>'],
    ['locals', 'local_assigns or defined?'],
  ].map(([word, ruby]) => [word as string, `. This template is Ruby: write ${ruby}`]),
);

export function callHelper(helper: Block, render: Render, block: Block | undefined, args: unknown[]): unknown {
  try {
    return helper.$proc ? helper(...args) : callJs(helper, render.data, args, block);
  } catch (error) {
    throw thrownByHelper(error);
  }
}

/** Calls a definition as JavaScript would: keywords as a last plain object, then the block as a function. */
export function callFromJs(definition: Callable, render: Render, args: unknown[]): unknown {
  const given = definition.takesBlock && typeof args.at(-1) === 'function' ? args.pop() : undefined;
  const last = args.at(-1);
  if (definition.takesKeywords && isPlainObject(last))
    args[args.length - 1] = Object.assign(Hash.of(pairsOf(last)), { isKeywords: true });
  return render.within(() => definition(render, toBlock(given), ...args));
}
