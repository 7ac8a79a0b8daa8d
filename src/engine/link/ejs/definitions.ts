// The functions of a JavaScript view, as definitions that others call.

import { toJs } from '../../dispatch/interop.js';
import { type Data, holderOf } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';
import type { Block } from '../../values/block.js';
import { SafeHtml } from '../../values/safe-html.js';

/** A value as a JavaScript view gets it. Safe HTML keeps its mark. */
export const forView = (value: unknown) => (value instanceof SafeHtml ? value : toJs(value));

/** The arguments of a JavaScript definition that Ruby code or another view calls. */
export const ejsArguments = (render: RenderState, block: Block | undefined, args: unknown[]): unknown[] => [
  ...args.map(forView),
  ...(block ? [(...values: unknown[]) => forView(render.capture(block, values))] : []),
];

/** The arguments for a file that is one function. A null name is a pattern, which gets all the data. */
export const ejsArgumentsByName = ({ data }: RenderState, locals: Data, names: (string | null)[]): unknown[] =>
  names.map((name) => (name === null ? { ...data, ...locals } : holderOf(name, locals, data)?.[name]));
