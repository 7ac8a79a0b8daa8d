// `debug value`, and `<% debugger %>`, which stops where Node's inspector is attached.

import { TemplateError } from '../base/errors.js';
import { htmlOf } from '../library/active-support/output-safety.js';
import type { HelperTable } from '../render/view-context.js';
import { callOwn } from '../values/method-lookup.js';
import type { SafeHtml } from '../values/safe-html.js';
import { inspect } from '../values/text.js';
import { element } from './markup.js';

/** As in Rails, what YAML cannot show is inspected. */
function debug(value: unknown): SafeHtml {
  try {
    return element('pre', htmlOf(callOwn('Kernel', 'to_yaml', value)), { class: 'debug_dump' });
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return element('code', htmlOf(inspect(value)), { class: 'debug_dump' });
  }
}

export const debuggingHelpers = (): HelperTable => ({
  plain: { debugger: { intrinsic: 'breakpoint', run: () => null }, 'debug(1)': (_, value) => debug(value) },
});
