import { array } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { toS } from '../../values/text.js';

const shellEscape = (value: unknown) =>
  toS(value)
    .replace(/[^\w.,:+/@\n-]/gu, '\\$&')
    .replaceAll('\n', "'\n'") || "''";

export const shellwordsFunctions = (): Methods<unknown> => ({
  plain: {
    'escape shellescape(1)': (_, text) => shellEscape(text),
    'join shelljoin(1)': (_, list) => array(list).map(shellEscape).join(' '),
  },
});
