import { raise } from '../base/errors.js';
import { invoke } from '../dispatch/invoke.js';
import { builtInConstant, givesWay } from '../library/kernel/constants.js';
import type { Callable } from '../render/callables.js';
import { type Data, holderOf, provides } from '../render/data.js';
import type { RenderState } from '../render/render-state.js';
import type { Template } from '../render/template.js';
import { builtInHelper, dataFunction, isDefinedHelper, suggestName, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { classes, type RubyClass } from '../values/classes.js';
import type { MethodEntry } from '../values/method-lookup.js';
import { assignConstant, templateConstant } from './constants.js';

const JAVASCRIPT_WORDS = new Map(
  [
    ['null', 'nil'],
    ['undefined', 'nil'],
    ['console', 'warn or <%=== %>'],
    ['locals', 'local_assigns or defined?'],
  ].map(([word, ruby]) => [word as string, `. This template is Ruby: write ${ruby}`]),
);

/**
 * A name with no receiver in one template. It means a local, a definition, one of the engine's helpers, a data key or a
 * built-in helper, in that order.
 */
export class NameSlot {
  /** The definition or helper of this name. */
  fn: Callable | undefined = undefined;
  /** The built-in helper of this name, once it has been called. */
  private entry: MethodEntry | undefined = undefined;
  private isBuiltIn: boolean | undefined = undefined;

  private readonly builtInClass: RubyClass | undefined;
  private readonly givesWay: boolean;

  constructor(
    readonly template: Template,
    readonly name: string,
  ) {
    const builtIn = classes.has(name) ? builtInConstant(name) : undefined;
    this.builtInClass = builtIn as RubyClass | undefined;
    this.givesWay = givesWay(name);
  }

  call(render: RenderState, block: Block | undefined, args: unknown[]): unknown {
    if (this.fn) return this.fn(render, block, ...args);
    const { name } = this;
    const view = new ViewContext(render, this.template);
    this.entry ??= builtInHelper(name);
    return this.entry && !dataFunction(render, name)
      ? invoke(this.entry, name, view, args, block)
      : view.callUnbound(name, args, block);
  }

  /** A bare name. `locals` is null inside a `def`, which sees no data. `nearby` lists the template's own variables. */
  read(render: RenderState, locals: Data | null, nearby: string[], callsFunction = true): unknown {
    const { name } = this;
    if (locals && provides(locals, name)) return locals[name] ?? null;
    if (this.fn) return this.call(render, undefined, []);
    const given = dataFunction(render, name);
    if (given) return callsFunction ? this.call(render, undefined, []) : given;
    if (locals && provides(render.data, name)) return render.data[name] ?? null;
    // In a def, a data key of that name still gets its hint.
    this.isBuiltIn ??= isDefinedHelper(name);
    if (this.isBuiltIn && this.entry) return invoke(this.entry, name, new ViewContext(render, this.template), []);
    if (this.isBuiltIn || (builtInHelper(name)?.min === 0 && !provides(render.data, name)))
      return this.call(render, undefined, []);
    return raise('NameError', `undefined local variable or method '${name}'${this.hint(render, locals, nearby)}`);
  }

  private hint({ data }: RenderState, locals: Data | null, nearby: string[]): string {
    const { name } = this;
    if (provides(data, name)) return `. A def does not see the data's locals: write @${name}, or pass it in`;
    const passed = locals ? [...Object.keys(locals), ...Object.keys(data)] : [];
    return JAVASCRIPT_WORDS.get(name) ?? suggestName(name, this.template, [...nearby, ...passed]);
  }

  /** The value that a local of this name starts with, or undefined. */
  initial(render: RenderState, locals: Data): unknown {
    return holderOf(this.name, locals, render.data)?.[this.name];
  }

  /** Whether the app gave a function this name. */
  isFunction(render: RenderState): boolean {
    return this.fn !== undefined || dataFunction(render, this.name) !== undefined;
  }

  isVariable(render: RenderState, locals: Data): boolean {
    return provides(locals, this.name) || (provides(render.data, this.name) && !this.isFunction(render));
  }

  defined(render: RenderState, locals: Data | null): string | null {
    if (locals && this.isVariable(render, locals)) return 'local-variable';
    return this.isFunction(render) || isDefinedHelper(this.name) ? 'method' : null;
  }

  /** A constant: the template's own, then Ruby's, then a key of the data. Undefined when there is none. */
  constant(render: RenderState): unknown {
    // Unless a template has a constant, a class of Ruby's is the answer that the long way would give.
    const { builtInClass } = this;
    const isUnhidden = builtInClass && render.constants === undefined && !this.template.seesConstants;
    if (isUnhidden && render.ownConstants === undefined && !(this.givesWay && this.name in render.data))
      return builtInClass;
    const value = this.definedConstant(render);
    return value === undefined ? builtInConstant(this.name) : value;
  }

  /** As `constant`, but for the built-in ones that give way. */
  definedConstant(render: RenderState): unknown {
    const { name } = this;
    const value = templateConstant(render, this.template, name);
    if (value !== undefined) return value;
    const builtIn = this.givesWay ? undefined : builtInConstant(name);
    const ofApp = builtIn ?? (this.givesWay ? undefined : this.template.settings.code?.constant(render, name));
    if (ofApp !== undefined) return ofApp;
    return provides(render.data, name) ? (render.data[name] ?? null) : undefined;
  }

  assignConstant(render: RenderState, value: unknown): void {
    assignConstant(render, this.template, this.name, value);
  }
}
