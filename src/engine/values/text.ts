// `to_s` and `inspect` of any value.

import { hexOf } from '../base/code-points.js';
import { isError, raise } from '../base/errors.js';
import { unicodePattern } from '../base/unicode-pattern.js';
import type { Block } from './block.js';
import { str } from './coerce.js';
import { isHash } from './collections/hash-access.js';
import { Hash } from './collections/hash-table.js';
import { pairsOf } from './collections/pairs.js';
import { isJsClass } from './foreign/js-classes.js';
import { kindOf } from './foreign/kinds.js';
import { walk } from './foreign/lists.js';
import { ownText } from './foreign/own-text.js';
import { native } from './foreign/stand-ins.js';
import { append } from './growth.js';
import { callOwn } from './method-lookup.js';
import { numberToS } from './numbers/number-text.js';
import { ABSENT_LIST, RubyObject } from './ruby-object.js';
import { isString } from './safe-html.js';

const ESCAPES = new Map(Array.from('"\\\n\t\r\f\v\b\x07\x1b#', (char, index) => [char, `\\${'"\\ntrfvbae#'[index]}`]));

export function quoteWith(text: string, special: RegExp, asByte?: (code: number) => boolean): string {
  const escaped = text.replace(special, (char) => {
    const code = char.codePointAt(0) as number;
    if (ESCAPES.has(char)) return ESCAPES.get(char) as string;
    if (asByte?.(code)) return `\\x${hexOf(code, 2)}`;
    return code > 0xffff ? `\\u{${hexOf(code, 1)}}` : `\\u${hexOf(code, 4)}`;
  });
  return `"${escaped}"`;
}

const UNPRINTABLE = unicodePattern(String.raw`["\\\p{Cc}\p{Cs}\p{Cn}\u2028\u2029]|#(?=[{$@])`, 'g');

const quote = (text: string) => quoteWith(text, UNPRINTABLE());

const BARE_SYMBOL = unicodePattern(
  String.raw`^(?:[\p{L}_][\p{L}\d_]*[?!=]?|(?:@@?|\$)[\p{L}_]\w*|\$(?:[1-9]\d*|-\w|[0~*$?!@/\\;,.=:<>&+'\x22\x60])|\x60|\[\]=?|[+-]@?|\*\*?|<=>|===?|=~|![=~]?|<<|>>|[<>]=?|[/%&|^~])$`,
);

export const inspectSymbol = (name: string): string => `:${BARE_SYMBOL().test(name) ? name : quote(name)}`;

export function toS(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberToS(value);
  if (value == null || value === ABSENT_LIST) return '';
  if (typeof value !== 'object') return inspect(value);
  if (value instanceof RubyObject) return value.toString();
  if (value instanceof Date) return callOwn('Time', 'to_s', value) as string;
  if (value instanceof RegExp) return callOwn('Regexp', 'to_s', value) as string;
  if (isError(value)) return value.message;
  return ownText(value) ?? (kindOf(value) === 'value' ? toS(native(value)) : inspect(value));
}

const inspectProc = ({ $proc }: Block) =>
  $proc?.symbol ? `#<Proc(&${inspectSymbol($proc.symbol)}) (lambda)>` : '#<Proc>';

const inspecting = new Set<unknown>();
/** Rows that all refer to each other would be shown again for each way through them. */
const shownBefore = { values: new Set<unknown>(), repeats: 0 };
const MOST_REPEATS = 500_000;
/** How many more items `inspect` may show. Only `brief` sets a limit. */
let itemsLeft = Infinity;

export function inspect(value: unknown): string {
  if (value == null) return 'nil';
  if (isString(value)) return quote(str(value));
  if (typeof value === 'number') return numberToS(value);
  if (isJsClass(value)) return value.name;
  if (typeof value === 'function') return inspectProc(value as Block);
  if (typeof value !== 'object') return String(value);
  if (value instanceof RubyObject) return value.inspect();
  if (value instanceof Date) return callOwn('Time', 'inspect', value) as string;
  if (value instanceof RegExp) return callOwn('Regexp', 'inspect', value) as string;
  if (isError(value)) return value.message ? `#<${value.name}: ${value.message}>` : value.name;
  if (inspecting.has(value))
    return Array.isArray(value) ? '[...]' : (value instanceof Set && '#<Set: {...}>') || '{...}';
  inspecting.add(value);
  try {
    const isRepeat = inspecting.size > 2 && shownBefore.values.size === shownBefore.values.add(value).size;
    if (isRepeat && ++shownBefore.repeats > MOST_REPEATS)
      raise('RangeError', 'this value is too large to print, as its parts refer to each other. Print its attributes');
    return ownText(value) ?? (kindOf(value) === 'value' ? inspect(native(value)) : inspectContents(value));
  } finally {
    inspecting.delete(value);
    if (inspecting.size === 0 && shownBefore.values.size > 0)
      Object.assign(shownBefore, { values: new Set(), repeats: 0 });
  }
}

function showAll<Item>(list: Iterable<Item>, show: (item: Item) => string): string {
  const shown: string[] = [];
  for (const item of list) {
    if (itemsLeft-- <= 0) break;
    append(shown, show(item));
  }
  return shown.join(', ');
}

function inspectContents(value: object): string {
  if (value instanceof Set) return `#<Set: {${showAll(value, inspect)}}>`;
  if (!isHash(value)) return `[${showAll(walk(value as Iterable<unknown>), inspect)}]`;
  const symbols = value instanceof Hash && value.symbolKeys ? new Set<unknown>(value.symbolKeys) : undefined;
  const showKey = (key: unknown) => (symbols?.has(key) ? inspectSymbol(key as string) : inspect(key));
  return `{${showAll(pairsOf(value), ([key, item]) => `${showKey(key)}=>${inspect(item)}`)}}`;
}

const BRIEF = 60;

/** A short form for error messages. */
export function brief(value: unknown): string {
  const outer = itemsLeft;
  itemsLeft = BRIEF;
  try {
    const text = inspect(value);
    return text.length > BRIEF ? `${text.slice(0, BRIEF - 3)}...` : text;
  } finally {
    itemsLeft = outer;
  }
}
