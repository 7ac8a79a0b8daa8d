// The helpers that write to the page, or take text from it.

import { outputOf } from '../render/output.js';
import type { ViewContext } from '../render/view-context.js';
import { yieldTo } from '../values/block.js';
import type { Methods } from '../values/method-lookup.js';
import { joinedFrom } from '../values/safe-html.js';
import { toS } from '../values/text.js';

export const captureHelpers = (): Methods<ViewContext> => ({
  plain: {
    'concat(1)': ({ render }, value) => render.write(outputOf(render, value)),
    'safe_concat(1)': ({ render }, value) => render.write(toS(value)),
  },
  maybeBlock: {
    'capture(0..)': ({ render }, block, ...args) => {
      const value = render.capture(yieldTo(block), args);
      return joinedFrom(outputOf(render, value), [value]);
    },
  },
});
