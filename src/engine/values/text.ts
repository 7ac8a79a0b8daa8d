import { raise } from '../base/errors.js';
import { inspectRegexp, regexpToS } from '../library/regexp/regexp.js';
import { timeToS } from '../library/time/time.js';
import { str } from './coerce.js';
import { Hash, isHash, isRecord, pairsOf } from './hash-table.js';
import { floatToS, isPlainObject, isPromise, isString, RubyObject } from './ruby-object.js';

const ESCAPES = new Map(Array.from('"\\\n\t\r\f\v\b\x07\x1b#', (char, index) => [char, `\\${'"\\ntrfvbae#'[index]}`]));

export const hexOf = (code: number, width: number): string => code.toString(16).toUpperCase().padStart(width, '0');

export function quoteWith(text: string, special: RegExp, asByte: (code: number) => boolean): string {
  const escaped = text.replace(special, (char) => {
    const code = char.codePointAt(0) as number;
    if (ESCAPES.has(char)) return ESCAPES.get(char) as string;
    return asByte(code) ? `\\x${hexOf(code, 2)}` : code > 0xffff ? `\\u{${hexOf(code, 1)}}` : `\\u${hexOf(code, 4)}`;
  });
  return `"${escaped}"`;
}

const quote = (text: string) =>
  quoteWith(text, /["\\\p{Cc}\p{Cs}\p{Cn}\u2028\u2029]|#(?=[{$@])/gu, (code) => code === 127);

const BARE_SYMBOL =
  /^(?:[\p{L}_][\p{L}\d_]*[?!=]?|(?:@@?|\$)[\p{L}_]\w*|\[\]=?|[+-]@?|\*\*?|<=>|===?|=~|![=~]?|<<|>>|[<>]=?|[/%&|^~])$/u;

export const inspectSymbol = (name: string): string => `:${BARE_SYMBOL.test(name) ? name : quote(name)}`;

export const integerToS = (value: number | bigint): string =>
  Number.isSafeInteger(value) ? `${value}` : BigInt(value).toString();

let hundredths: string[] | undefined;

/** As `String(value)`. V8 is slow to find the shortest digits of a fraction, and a price has only two to find. */
export function shortestDigits(value: number): string {
  const size = Math.abs(value);
  const cents = Math.round(size * 100);
  if (Number.isInteger(value) || !(size < 1e7) || cents / 100 !== size) return `${value}`;
  hundredths ??= Array.from({ length: 100 }, (_, count) => `${count / 100}`.slice(1));
  const units = Math.floor(size);
  return (value < 0 ? `-${units}` : `${units}`) + hundredths[cents - units * 100];
}

export function numberToS(value: number): string {
  const size = Math.abs(value);
  if (size < 1e15 && (size >= 1e-4 || value === 0)) return shortestDigits(value);
  return Number.isInteger(value) ? integerToS(value) : floatToS(value);
}

export const refusePromise = (): never =>
  raise(
    'TypeError',
    'a promise reached the template. Await it first, or pass it at the top of the data to renderAsync',
  );

/** The text of a class instance that has its own `to_s` or `toString`, such as a URL or a database id. */
function ownText(value: object): string | undefined {
  if (isPromise(value)) refusePromise();
  if (!isRecord(value) || isPlainObject(value)) return undefined;
  const { to_s, toString: own } = value as Record<string, unknown>;
  const method = typeof to_s === 'function' ? to_s : own;
  return typeof method === 'function' && method !== Object.prototype.toString ? String(method.call(value)) : undefined;
}

export function toS(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberToS(value);
  if (value == null) return '';
  if (typeof value !== 'object') return inspect(value);
  if (value instanceof RubyObject) return value.toString();
  if (value instanceof Date) return timeToS(value, false);
  if (value instanceof RegExp) return regexpToS(value);
  if (value instanceof Error) return value.message;
  return ownText(value) ?? inspect(value);
}

const inspecting = new Set<unknown>();

export function inspect(value: unknown): string {
  if (value == null) return 'nil';
  if (isString(value)) return quote(str(value));
  if (typeof value === 'number') return numberToS(value);
  if (typeof value === 'function') return '#<Proc>';
  if (typeof value !== 'object') return String(value);
  if (value instanceof RubyObject) return value.inspect();
  if (value instanceof Date) return timeToS(value, true);
  if (value instanceof RegExp) return inspectRegexp(value);
  if (value instanceof Error) return value.message ? `#<${value.name}: ${value.message}>` : value.name;
  if (inspecting.has(value)) return Array.isArray(value) ? '[...]' : '{...}';
  inspecting.add(value);
  try {
    return ownText(value) ?? inspectContents(value);
  } finally {
    inspecting.delete(value);
  }
}

function inspectContents(value: object): string {
  if (value instanceof Set) return `#<Set: {${Array.from(value, inspect).join(', ')}}>`;
  if (!isHash(value)) return `[${Array.from(value as Iterable<unknown>, inspect).join(', ')}]`;
  const symbols = value instanceof Hash ? value.symbolKeys : undefined;
  const showKey = (key: unknown) => (symbols?.includes(key as string) ? inspectSymbol(key as string) : inspect(key));
  return `{${pairsOf(value)
    .map(([key, item]) => `${showKey(key)}=>${inspect(item)}`)
    .join(', ')}}`;
}

/** A short form for error messages. */
export function brief(value: unknown): string {
  const text = inspect(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
