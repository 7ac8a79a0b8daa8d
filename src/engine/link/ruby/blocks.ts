// Blocks that hold template text, and `yield`.

import { DefinitionText } from '../../render/callables.js';
import { type Data, NO_LOCALS } from '../../render/data.js';
import { AwaitedText } from '../../render/late/late-parts.js';
import type { RenderState } from '../../render/render-state.js';
import { type Block, yieldTo } from '../../values/block.js';
import type { NameSlot } from '../name-slot.js';

/** `yield` or `call` where the value is used: the text that the block writes is the value. */
export function yieldValue(render: RenderState, block: Block | undefined, isOutput: boolean, args: unknown[]): unknown {
  return block?.$text === 'statement' && !isOutput ? block(...args) : render.capture(yieldTo(block), args);
}

/** The block of a template. As in Rails, a partial that was given none yields the page once a layout has it. */
export const templateBlock = (block: Block | undefined, locals: Data, render?: RenderState): Block | undefined =>
  block ?? (locals === NO_LOCALS ? undefined : (render?.yieldPage ?? (() => null)));

export function withText(block: Block, call: Block['$text']): Block {
  block.$text = call;
  return block;
}

/** The text to write for a call whose value is unused. `slot` is the name that was called, unless it is the file's own def. */
export const unusedText = (value: unknown, slot?: NameSlot): string =>
  value instanceof DefinitionText && (!slot || value instanceof AwaitedText || (slot.fn && !slot.fn.helper))
    ? value.html
    : '';
