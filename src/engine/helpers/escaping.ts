// The helpers that escape text, or mark it as safe.

import { hexOf } from '../base/code-points.js';
import { escapeToSafe, jsonEscape, keepingMark, raw } from '../library/active-support/output-safety.js';
import { urlEncode } from '../library/standard/url-encoding.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import { toS } from '../values/text.js';

function escapeJavascript(_: ViewContext, value: unknown): unknown {
  const text = toS(value).replace(/\r\n|[\r\n]|<\/|[\\"'`$\u2028\u2029]/g, (part) => {
    if (part === '\u2028' || part === '\u2029') return `&#x${hexOf(part.charCodeAt(0), 4)};`;
    if (part === '</') return '<\\/';
    return /[\r\n]/.test(part) ? '\\n' : `\\${part}`;
  });
  return keepingMark(value, text);
}

export const escapingHelpers = (): HelperTable => ({
  plain: {
    'raw(1)': { isDefined: true, gives: 'raw', intrinsic: 'markRaw', run: (_, value) => raw(value) },
    'h html_escape(1)': {
      isDefined: true,
      gives: 'escapedHtml',
      intrinsic: 'escapeHtml',
      run: (_, value) => escapeToSafe(value),
    },
    'u url_encode(1)': { isDefined: true, gives: 'encoded', run: (_, value) => urlEncode(value) },
    'j escape_javascript(1)': { isDefined: true, gives: 'escapedJs', run: escapeJavascript },
    'json_escape(1)': { isDefined: true, gives: 'maybeJson', run: (_, value) => jsonEscape(value) },
  },
});
