// The helpers by which a page talks to its layout.

import { isBlank } from '../library/active-support/object.js';
import { chooseLayout } from '../render/layouts.js';
import { capturedHtml, outputOf } from '../render/output.js';
import { addToSection, sectionHas, sectionOf } from '../render/sections.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { truthy } from '../values/ruby-object.js';
import { popKeywords } from './roles.js';

const NO_OPTIONS: Record<string, unknown> = {};

function contentFor({ render }: ViewContext, block: Block | undefined, name: unknown, ...args: unknown[]): unknown {
  const { flush, once } = typeof args.at(-1) === 'object' ? popKeywords(args, 'flush', 'once') : NO_OPTIONS;
  if (!block && args[0] == null) return isBlank(sectionOf(render, name)) ? null : sectionOf(render, name);
  const html = block ? capturedHtml(render, block, []) : outputOf(render, args[0]);
  const isThere = truthy(once) && !truthy(flush) && sectionHas(render, name, html);
  return isThere ? null : addToSection(render, name, html, truthy(flush));
}

export const layoutHelpers = (): HelperTable => ({
  plain: {
    'layout(1)': {
      isDefined: true,
      writes: 'never',
      intrinsic: 'layout',
      run: ({ render, template }, name) => chooseLayout(render, template, name, 0),
    },
    'content_for?(1)': { isDefined: true, run: ({ render }, name) => !isBlank(sectionOf(render, name)) },
  },
  maybeBlock: {
    'content_for provide(1..3)': {
      isDefined: true,
      block: 'captured',
      keepsBlockValue: true,
      gives: 'rendered',
      run: contentFor,
    },
  },
});
