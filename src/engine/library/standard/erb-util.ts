// The escaping functions of ERB and Erubis.

import type { Methods } from '../../values/method-lookup.js';
import { escapeToSafe, jsonEscape } from '../active-support/output-safety.js';
import { urlEncode } from './url-encoding.js';

export const erbUtilFunctions = (): Methods<unknown> => ({
  plain: {
    'html_escape h(1)': { gives: 'escapedHtml', run: (_, value) => escapeToSafe(value) },
    'url_encode u(1)': { gives: 'encoded', run: (_, value) => urlEncode(value) },
    'json_escape(1)': { gives: 'maybeJson', run: (_, value) => jsonEscape(value) },
  },
});

export const xmlHelperFunctions = (): Methods<unknown> => ({
  plain: { 'escape_xml h(1)': (_, value) => escapeToSafe(value), 'url_encode u(1)': (_, value) => urlEncode(value) },
});
