// `<% debugger %>`, which stops where Node's inspector is attached.

import type { HelperTable } from '../render/view-context.js';

export const debuggingHelpers = (): HelperTable => ({
  plain: { debugger: { intrinsic: 'breakpoint', run: () => null } },
});
