// The helpers that write to the page, or take text from it.

import type { View } from '../link/name-slot.js';
import { capturedHtml, outputOf } from '../render/output.js';
import { yieldTo } from '../values/block.js';
import type { Methods } from '../values/method-lookup.js';
import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';

export const captureHelpers = (): Methods<View> => ({
  plain: {
    'concat(1)': ({ render }, value) => render.write(outputOf(render, value)),
    'safe_concat(1)': ({ render }, value) => render.write(toS(value)),
  },
  maybeBlock: {
    'capture(0..)': ({ render }, block, ...args) => new SafeHtml(capturedHtml(render, yieldTo(block), args)),
  },
});
