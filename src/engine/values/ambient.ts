// The state that Ruby keeps per thread. Each render puts its own here while it runs, then restores the one before.

import type { Jump } from '../base/errors.js';
import { escapeMarkup } from '../base/escape-markup.js';
import type { Block } from './block.js';

export interface Ambient {
  readonly timeZone: string;
  /** Whether `<%=` escapes, which makes `to_json` safe inside a script element. */
  readonly escaping: boolean;
  escapeText(text: string): string;
  lastMatch: unknown;
  /** The string that the last changing method (`<<`, `upcase!`) made, for compiled code to rebind. */
  edited: unknown;
  /** The open `catch` blocks, by their tags. */
  catches?: Map<unknown, Jump | undefined>;
  /** Runs a block that was handed to a JavaScript function. */
  runForJs(block: Block, args: unknown[]): unknown;
}

export const ambient: { current: Ambient } = {
  current: {
    timeZone: 'UTC',
    escaping: false,
    escapeText: escapeMarkup,
    lastMatch: null,
    edited: null,

    runForJs: (block, args) => block(...args),
  },
};
