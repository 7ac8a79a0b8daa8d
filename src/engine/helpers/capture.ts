// The helpers that write to the page, or take text from it.

import { outputOf } from '../render/output.js';
import type { HelperTable } from '../render/view-context.js';
import { yieldTo } from '../values/block.js';
import { joinedFrom } from '../values/safe-html.js';
import { toS } from '../values/text.js';

export const captureHelpers = (): HelperTable => ({
  plain: {
    'concat(1)': { isDefined: true, writes: 'html', run: ({ render }, value) => render.write(outputOf(render, value)) },
    'safe_concat(1)': { isDefined: true, writes: 'raw', run: ({ render }, value) => render.write(toS(value)) },
  },
  maybeBlock: {
    'capture(0..)': {
      isDefined: true,
      block: 'captured',
      gives: 'rendered',
      run: ({ render }, block, ...args) => {
        const value = render.capture(yieldTo(block), args);
        return joinedFrom(outputOf(render, value), [value]);
      },
    },
  },
});
