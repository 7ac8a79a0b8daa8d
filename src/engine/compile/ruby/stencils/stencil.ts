// A stencil is the markup of one helper's call, written into the code with holes for its values.

import { escapeMarkup } from '../../../base/escape-markup.js';
import { withCutter } from '../../../helpers/holes.js';
import { argumentOf, type Part } from '../../../render/special-form.js';
import type { ViewContext } from '../../../render/view-context.js';
import { type Ambient, ambient } from '../../../values/ambient.js';
import type { Block } from '../../../values/block.js';
import type { Role } from '../../../values/call-facts.js';
import { SafeHtml } from '../../../values/safe-html.js';
import type { Compilation } from '../compilation.js';
import type { Operand } from '../operand.js';
import type { Line } from '../output/lines.js';
import { MARK_START, StencilCutter } from './cutter.js';
import { opaque, refuse } from './opaque.js';

export interface CallToCut {
  parts: Part[];
  leaves: Operand[];
  block: Operand | undefined;
  roles: Role[];
  /** Calls the helper. */
  run(view: ViewContext, args: unknown[], block: Block | undefined, cutter: StencilCutter): unknown;
}

export interface Stencil {
  guards: string[];
  steps: Line[];
  /** Adds the lines that write the markup to the page. */
  write(): void;
  /** The code of the markup as a value. */
  value(): string;
}

/** A view that knows only what the compiler does. */
function draftView(cutter: StencilCutter, c: Compilation): ViewContext {
  const settings = opaque({
    checksUrls: c.options.checksUrls,
    escaper: undefined,
    // A built module may be loaded with the option, though it was built without.
    get assetPath() {
      if (c.options.hasAssetPath) refuse();
      cutter.guards.add(c.module.once(`${cutter.stepNamed('hasUsualAssets')}?.($template)`, 'usual assets'));
      return undefined;
    },
  });
  const render = cutter.standsFor(opaque({ settings, escapeText: escapeMarkup, facts: undefined }), () => 'c');
  const template = cutter.standsFor(opaque({ settings }), () => '$template');
  return cutter.standsFor(opaque({ render, template }), () => c.view) as ViewContext;
}

function hasMark(part: Part): boolean {
  if ('value' in part) return typeof part.value === 'string' && part.value.includes(MARK_START);
  if ('items' in part) return part.items.some(hasMark);
  return 'pairs' in part && part.pairs.some(([key, inner]) => key.includes(MARK_START) || hasMark(inner));
}

/** Undefined if the markup depends on more than the helper's steps can tell. */
export function stencilOf(call: CallToCut, c: Compilation): Stencil | undefined {
  const mayPassForMark = call.parts.some(hasMark) || call.leaves.some(({ code }) => code.includes(MARK_START));
  if (c.options.hasEscaper || mayPassForMark) return undefined;
  const cutter = new StencilCutter(c);
  cutter.guards.add(`${cutter.steps} !== undefined`);
  const view = draftView(cutter, c);
  const plain = call.parts.map((part, index) => 'leaf' in part && call.roles[index] !== 'value' && part.leaf);
  const holes = call.leaves.map((leaf, index) => cutter.leaf(leaf, plain.includes(index)));
  const args = call.parts.map((part) => argumentOf(part, holes));
  const block = call.block && (cutter.leaf(call.block) as Block);
  const outer = { render: ambient.current, lines: c.frame.lines };
  const steps: Line[] = [];
  try {
    ambient.current = view.render as Ambient;
    c.frame.lines = steps;
    const made = withCutter(cutter, () => call.run(view, args, block, cutter));
    if ((made as object).constructor !== SafeHtml) return undefined;
    const html = cutter.withRunsKept((made as SafeHtml).html);
    const value = () => cutter.codeOf(new SafeHtml(html));
    return { guards: [...cutter.guards], steps, write: () => cutter.write(html), value };
  } catch {
    // If the literals are wrong, the helper raises the error again when the view runs.
    return undefined;
  } finally {
    ambient.current = outer.render;
    c.frame.lines = outer.lines;
  }
}
