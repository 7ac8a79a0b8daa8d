// The String methods that change their receiver. JavaScript's strings cannot change, so each leaves the new
// text in `ambient.current.edited`, and compiled code rebinds the variable that the receiver came from.

import { raise, unsupported } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import { ambient } from '../../values/ambient.js';
import type { Block } from '../../values/block.js';
import { int, str } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';
import { isInteger, isNumeric } from '../../values/numbers/numbers.js';
import { inspect } from '../../values/text.js';
import { Range } from '../collections/range-value.js';
import { lastMatch } from '../regexp/matching.js';
import { characterAt } from './bytes.js';
import { appended, charCount, sliceChars } from './characters.js';
import { locate } from './search.js';

/** Methods whose `!` form gives nil when nothing changed. */
const NIL_IF_SAME = words(`capitalize chomp chop delete delete_prefix delete_suffix downcase lstrip rstrip squeeze strip
  swapcase tr tr_s upcase sub gsub`);
const ALWAYS_SELF = words('next succ reverse scrub encode unicode_normalize squish');
const CHANGERS = new Set([
  ...words('<< concat safe_concat prepend insert replace clear []= slice!'),
  ...[...NIL_IF_SAME, ...ALWAYS_SELF].map((name) => `${name}!`),
]);

export const changesString = (name: string): boolean => CHANGERS.has(name);

export function become<Text>(text: Text): Text {
  ambient.current.edited = text;
  return text;
}

const pieceOf = (value: unknown) => (isInteger(value) ? characterAt(value) : str(value));

const bang =
  (name: string) =>
  (text: string, block: Block | undefined, ...args: unknown[]) => {
    if (name === 'gsub' && !block && args.length === 1) unsupported('String#gsub! as an Enumerator');
    const result = become(str(send(text, name, args, block)));
    if (name.endsWith('sub')) return lastMatch() ? result : null;
    return result === text && NIL_IF_SAME.includes(name) ? null : result;
  };

export const stringChangeMethods = (): Methods<string> => ({
  maybeBlock: Object.fromEntries([...NIL_IF_SAME, ...ALWAYS_SELF].map((name) => [`${name}!(0..)`, bang(name)])),
  plain: {
    '<<(1)': (text, other) => become(appended(text, pieceOf(other))),
    'concat(0..)': (text, ...others) => become(appended(text, others.map(pieceOf).join(''))),
    'prepend(0..)': (text, ...others) => become(others.map(str).join('') + text),
    'replace(1)': (_, other) => become(str(other)),
    clear: () => become(''),
    'insert(2)': (text, index, other) => {
      const at = int(index) < 0 ? int(index) + charCount(text) + 1 : int(index);
      if (at < 0 || at > charCount(text)) raise('IndexError', `index ${index} out of string`);
      return become(sliceChars(text, 0, at) + str(other) + sliceChars(text, at));
    },
    '[]=(2..3)': (text, ...args) => {
      const value = args.pop();
      const span = locate(text, args[0], args.length > 1 || !isNumeric(args[0]) ? args[1] : 1);
      if (!span)
        return raise(
          args[0] instanceof Range ? 'RangeError' : 'IndexError',
          `${inspect(args[0])} is not in the string`,
        );
      become(text.slice(0, span[0]) + str(value) + text.slice(span[1]));
      return value;
    },
    'slice!(1..2)': (text, key, extra) => {
      const span = locate(text, key, extra);
      become(span ? text.slice(0, span[0]) + text.slice(span[1]) : text);
      return span && text.slice(span[0], span[1]);
    },
  },
});
