import { callOwn, type Methods } from '../../values/method-lookup.js';
import { toS } from '../../values/text.js';
import { escapeToSafe } from '../active-support/output-safety.js';
import { formDecode, formEncode } from './url-encoding.js';

const buildQuery = (_: unknown, params: unknown) => callOwn('URI.', 'encode_www_form', null, params);

export const rackUtilsFunctions = (): Methods<unknown> => ({
  plain: {
    'escape(1)': { gives: 'encoded', run: (_, text) => formEncode(text) },
    'unescape(1)': (_, text) => formDecode(text),
    'escape_path(1)': (_, text) =>
      encodeURI(toS(text))
        .replace(/%5[BD]/g, decodeURIComponent)
        .replaceAll('#', '%23'),
    'escape_html(1)': (_, text) => escapeToSafe(toS(text)),
    'build_query(1)': buildQuery,
  },
});
