// The helpers that write to the page, or take text from it.

import { unsupported } from '../base/errors.js';
import { outputOf } from '../render/output.js';
import type { RenderState } from '../render/render-state.js';
import type { HelperTable } from '../render/view-context.js';
import { yieldTo } from '../values/block.js';
import { Responder } from '../values/ruby-object.js';
import { joinedFrom } from '../values/safe-html.js';
import { toS } from '../values/text.js';

/** `output_buffer << html`, which helpers write in place of `concat`. */
class OutputBuffer extends Responder {
  constructor(private readonly render: RenderState) {
    super();
  }
  get className() {
    return 'ActionView::OutputBuffer';
  }
  inspect() {
    return `#<${this.className}>`;
  }
  override toString(): never {
    return unsupported('reading output_buffer');
  }
  takes(name: string): boolean {
    return /^(<<|concat|safe_concat)$/.test(name);
  }
  call(name: string, [value]: unknown[]): unknown {
    this.render.write(name === 'safe_concat' ? toS(value) : outputOf(this.render, value));
    return this;
  }
}

export const captureHelpers = (): HelperTable => ({
  plain: {
    output_buffer: { writes: 'html', run: ({ render }) => new OutputBuffer(render) },
    'concat(1)': { isDefined: true, writes: 'html', run: ({ render }, value) => render.write(outputOf(render, value)) },
    'safe_concat(1)': { isDefined: true, writes: 'raw', run: ({ render }, value) => render.write(toS(value)) },
  },
  maybeBlock: {
    'capture(0..)': {
      isDefined: true,
      block: 'captured',
      gives: 'rendered',
      run: ({ render }, block, ...args) => {
        const value = render.capture(yieldTo(block), args);
        return joinedFrom(outputOf(render, value), [value]);
      },
    },
  },
});
