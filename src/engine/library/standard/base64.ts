import { str } from '../../values/coerce.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { fromBase64, fromStrictBase64, toBase64, wrapBase64 } from '../string/bytes.js';

const strictDecode = (text: string) => fromStrictBase64(text, 'Base64');

export const base64Functions = (): Methods<unknown> => ({
  plain: {
    'encode64(1)': (_, text) => wrapBase64(str(text)),
    'strict_encode64(1)': (_, text) => toBase64(str(text)),
    'urlsafe_encode64(1..2)': (_, text, keywords) => {
      const encoded = toBase64(str(text)).replaceAll('+', '-').replaceAll('/', '_');
      return options(keywords, 'padding').padding === false ? encoded.replace(/=+$/, '') : encoded;
    },
    'decode64(1)': (_, text) => fromBase64(str(text), 'Base64'),
    'strict_decode64(1)': (_, text) => strictDecode(str(text)),
    'urlsafe_decode64(1)': (_, text) =>
      strictDecode(
        str(text)
          .replaceAll('-', '+')
          .replaceAll('_', '/')
          .padEnd(str(text).endsWith('=') ? 0 : Math.ceil(str(text).length / 4) * 4, '='),
      ),
  },
});
