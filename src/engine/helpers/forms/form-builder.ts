// The `f` of a form. `builder.ts` has its methods.

import { unsupported } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import { capturedHtml } from '../../render/output.js';
import type { ViewContext } from '../../render/view-context.js';
import { type Block, yieldTo } from '../../values/block.js';
import type { Hash } from '../../values/collections/hash-table.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import type { Scope } from './field.js';

export class FormBuilder extends RubyObject {
  readonly scope: Scope;
  isMultipart = false;
  hasIdField = false;
  /** How many rows of each nested list have been written. */
  readonly childCounts = new Map<string, number>();

  constructor(
    view: ViewContext,
    name: unknown,
    row: unknown,
    readonly settings: Hash,
    readonly parent?: FormBuilder,
  ) {
    super();
    if (truthy(settings.get('builder'))) unsupported('a form builder of your own');
    const [index, namespace] = [settings.get('index'), settings.get('namespace')];
    this.scope = { view, name: toS(name), row, index, namespace, skipsIds: truthy(settings.get('skip_default_ids')) };
  }
  get className() {
    return 'ActionView::FormBuilder';
  }
  inspect() {
    return `#<${this.className} ${this.scope.name}>`;
  }
  /** For a JavaScript helper that is given `f`. */
  get object(): unknown {
    return toJs(this.scope.row);
  }
  /** Runs the block of a form or of `fields_for`, and gives its HTML. */
  fill(block: Block | undefined): string {
    return capturedHtml(this.scope.view.render, yieldTo(block), [this]);
  }
}
