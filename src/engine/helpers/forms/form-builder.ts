// The `f` of a form. `builder.ts` has its methods.

import { argumentError } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import { DefinedClass } from '../../dispatch/objects/defined-class.js';
import { capturedHtml } from '../../render/output.js';
import type { ViewContext } from '../../render/view-context.js';
import { type Block, yieldTo } from '../../values/block.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { brief, toS } from '../../values/text.js';
import { optionsOf } from '../markup.js';
import { Scope, type ScopeSettings } from './scope.js';

/** The variable in which the app's own builder holds the built-in one. No Ruby code can name it. */
export const BUILT_IN = 'built-in builder';

export class FormBuilder extends RubyObject {
  readonly scope: Scope;
  isMultipart = false;
  hasIdField = false;
  /** Set once its tag is written with no room for a file, if an `await` block may still add a field. */
  declare refusesFiles?: boolean;
  declare private ownSettings?: Hash;
  /** How many rows of each nested list have been written. */
  declare childCounts?: Map<string, number>;

  constructor(
    view: ViewContext,
    name: unknown,
    row: unknown,
    /** A stencil gives every form of one call the same Hash, so it must not be changed. */
    public settings: Hash,
    readonly parent?: FormBuilder,
  ) {
    super();
    const scope: ScopeSettings = { name: toS(name), row, index: undefined, namespace: undefined, skipsIds: false };
    for (const [key, value] of settings) {
      if (key === 'namespace') scope.namespace = value;
      // As in Rails, a nil index leaves the brackets of `row[]` empty.
      if (key === 'index') scope.index = value ?? (scope.name.endsWith('[]') ? '' : value);
      if (key === 'skip_default_ids') scope.skipsIds = truthy(value);
    }
    this.scope = new Scope(view, scope);
  }
  get className() {
    return 'ActionView::FormBuilder';
  }
  inspect() {
    return `#<${this.className} ${this.scope.name}>`;
  }
  /** The settings for a view, which may change them. */
  get options(): Hash {
    this.ownSettings ??= optionsOf(this.settings);
    this.settings = this.ownSettings;
    return this.settings;
  }
  /** For a JavaScript helper that is given `f`. */
  get object(): unknown {
    return toJs(this.scope.row);
  }
  /** What `builder:` names, here or in the form around. */
  private get builderClass(): unknown {
    return this.settings.get('builder') ?? this.parent?.builderClass;
  }
  /** The `f` of its block. */
  private get face(): unknown {
    const type = this.builderClass;
    if (!truthy(type)) return this;
    if (!(type instanceof DefinedClass && type.methodNamed('objectify_options')))
      return argumentError(
        `builder: needs a class of rubyHelpers that inherits from ActionView::Helpers::FormBuilder, not ${brief(type)}`,
      );
    const { name, row, view } = this.scope;
    const own = type.allocate(type);
    own.ivars.set(BUILT_IN, this);
    return own.initialized([name || null, row, view, this.options]);
  }
  /** Runs the block of a form or of `fields_for`, and gives its HTML. */
  fill(block: Block | undefined): string {
    return capturedHtml(this.scope.view.render, yieldTo(block), [this.face]);
  }
}
