// What a template calls by name: a definition, or a JavaScript helper.

import { thrownByHelper } from '../base/tracing.js';
import { callJs, isAsJsExpects } from '../dispatch/interop.js';
import { toBlock } from '../dispatch/to-block.js';
import { forgetFacts } from '../values/ambient.js';
import type { Block } from '../values/block.js';
import { Hash } from '../values/collections/hash-table.js';
import { pairsOf } from '../values/collections/pairs.js';
import { isRowOrNewEntity } from '../values/foreign/rows.js';
import { isPlainObject } from '../values/js-objects.js';
import { RenderedHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import type { Data } from './data.js';
import type { RenderState } from './render-state.js';
import type { Helper } from './settings/options.js';

export type Callable = ((render: RenderState, block: Block | undefined, ...args: unknown[]) => unknown) & {
  takesKeywords?: boolean;
  /** For a route: how many arguments may be plain rows, which a call from JavaScript must not take for keywords. */
  rowsBeforeKeywords?: number;
  /** For a route: its `signature`, by which compiled code knows that the path that it holds is still right. */
  route?: string;
  takesBlock?: boolean;
  /** The function itself, if this stands for one of the `helpers`. */
  helper?: Helper;
  direct?: DirectEntry;
};

export type DirectRun = (render: RenderState, block: Block | undefined, keywords: Data, ...args: unknown[]) => unknown;

/** The way into a definition for a call whose arguments are known to fit. An argument that is undefined was left out. */
export interface DirectEntry {
  run: DirectRun;
  least: number;
  most: number;
  /** Its keywords, those that it must be given, and whether it takes any other. */
  names: string[];
  required: string[];
  hasRest: boolean;
}

export function callHelper(helper: Block, render: RenderState, block: Block | undefined, args: unknown[]): unknown {
  try {
    return helper.$proc ? helper(...args) : callJs(helper, render.data, args, block);
  } catch (error) {
    throw thrownByHelper(error);
  }
}

export function callableFor(helper: Helper): Callable {
  const isProc = (helper as Block).$proc !== undefined;
  const call: Callable = (render, block, ...args) => {
    // A route helper with its row, or with nothing, is most of these calls, and has nothing to convert.
    const isPlain = !block && !isProc && args.length <= 1 && isAsJsExpects(args[0]);
    if (!isPlain) return callHelper(helper, render, block, args);
    try {
      return (args.length === 0 ? helper.call(render.data) : helper.call(render.data, args[0])) ?? null;
    } catch (error) {
      throw thrownByHelper(error);
    } finally {
      forgetFacts(render);
    }
  };
  return Object.assign(call, { helper });
}

/** Calls a definition as JavaScript would: keywords as a last plain object, then the block as a function. */
export function callFromJs(definition: Callable, render: RenderState, args: unknown[]): unknown {
  const given = definition.takesBlock && typeof args.at(-1) === 'function' ? args.pop() : undefined;
  const last = args.at(-1);
  const isValue = args.length <= (definition.rowsBeforeKeywords ?? 0) && isRowOrNewEntity(last);
  if (definition.takesKeywords && isPlainObject(last) && !isValue)
    args[args.length - 1] = Object.assign(Hash.of(pairsOf(last)), { isKeywords: true });
  return render.within(() => definition(render, toBlock(given), ...args));
}

/** A definition in JavaScript may change the data unseen. */
export const forgettingFacts =
  (definition: Callable): Callable =>
  (render, block, ...args) => {
    const result = definition(render, block, ...args);
    forgetFacts(render);
    return result;
  };

/** What a def with text gives. If the call's value is unused, the caller writes it. */
export class DefinitionText extends RenderedHtml {}

/**
 * A def with no text of its own may call some that have. Its caller in another file cannot know that, and is not ready
 * for a write into its own text, so here that text becomes the def's value.
 */
export const gatheringText =
  (definition: Callable): Callable =>
  (render, block, ...args) => {
    if (block) return definition(render, block, ...args);
    const outer = render.open();
    let value: unknown;
    let html: string;
    try {
      value = definition(render, block, ...args);
    } finally {
      html = render.out;
      render.close(outer);
    }
    if (html === '') return value;
    if (value == null || value instanceof DefinitionText) return new DefinitionText(html + toS(value));
    render.write(html);
    return value;
  };
