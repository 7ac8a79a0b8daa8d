import { argumentError } from '../../base/errors.js';
import { str } from '../../values/coerce.js';
import { listOf } from '../../values/collections/iteration.js';
import type { Pair } from '../../values/collections/pairs.js';
import { asNested } from '../../values/foreign/lists.js';
import type { Methods } from '../../values/method-lookup.js';
import { split } from '../string/search.js';
import { formDecode, formEncode } from './url-encoding.js';

function encodeForm(form: unknown): string {
  const field = (key: unknown, value: unknown) =>
    value == null ? formEncode(key) : `${formEncode(key)}=${formEncode(value)}`;
  return (listOf(form) as Pair[])
    .map(([key, value]) => (asNested(value) ?? [value]).map((item) => field(key, item)).join('&'))
    .join('&');
}

export const uriFunctions = (): Methods<unknown> => ({
  plain: {
    'encode_www_form(1)': { gives: 'encoded', run: (_, form) => encodeForm(form) },
    'encode_www_form_component(1)': { gives: 'encoded', run: (_, value) => formEncode(value) },
    'decode_www_form_component(1)': (_, text) =>
      /%(?![\da-f]{2})/i.test(str(text)) ? argumentError(`invalid %-encoding (${text})`) : formDecode(text),
    'decode_www_form(1)': (_, text) =>
      split(str(text), '&').map((field) => [0, 1].map((side) => formDecode(split(field, '=', 2)[side] ?? ''))),
  },
});
