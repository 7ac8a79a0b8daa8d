// Blocks that hold template text, and `yield`.

import { type Data, NO_LOCALS } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';
import { type Block, yieldTo } from '../../values/block.js';

/** `yield` or `call` where the value is used: the text that the block writes is the value. */
export function yieldValue(render: RenderState, block: Block | undefined, isOutput: boolean, args: unknown[]): unknown {
  return block?.$text === 'statement' && !isOutput ? block(...args) : render.capture(yieldTo(block), args);
}

/** The block of a template. A partial that was given none yields nothing, as in Rails. */
export const templateBlock = (block: Block | undefined, locals: Data): Block | undefined =>
  block ?? (locals === NO_LOCALS ? undefined : () => null);

export function withText(block: Block, call: 'statement' | 'value'): Block {
  block.$text = call;
  return block;
}
