// The `block` of ejs-mate: HTML that a page gathers, and its layout prints.

import type { RenderState } from '../../render/render-state.js';

class MateBlock {
  private parts: unknown[] = [];

  append(html: unknown): void {
    this.parts.push(html);
  }
  prepend(html: unknown): void {
    this.parts.unshift(html);
  }
  replace(html: unknown): void {
    this.parts = [html];
  }
  toString(): string {
    return this.parts.join('\n');
  }
}

export function mateBlock(render: RenderState, name: unknown, html?: unknown): MateBlock {
  render.blocks ??= new Map();
  const block = (render.blocks.get(name) as MateBlock | undefined) ?? new MateBlock();
  render.blocks.set(name, block);
  if (html) block.append(html);
  return block;
}
