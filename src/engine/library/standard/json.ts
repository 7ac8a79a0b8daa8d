import { hexOf } from '../../base/code-points.js';
import { raise, unsupported } from '../../base/errors.js';
import { EnumerableInstance, Instance } from '../../dispatch/objects/instance.js';
import { send } from '../../dispatch/send.js';
import { ambient } from '../../values/ambient.js';
import { classNamed, classNameOf } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { items } from '../../values/collections/iteration.js';
import { type Pair, pairsOf } from '../../values/collections/pairs.js';
import { ask, type Foreign, isBuiltInValue, kindOf, offers, wrappedText } from '../../values/foreign/kinds.js';
import { fieldsOf } from '../../values/foreign/models.js';
import { native } from '../../values/foreign/stand-ins.js';
import { append, countStep } from '../../values/growth.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { integer, isFloat, isInteger, type Numeric, toNumber } from '../../values/numbers/numbers.js';
import { truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { Duration } from '../../values/time/duration.js';
import { join } from '../collections/nesting.js';
import { Struct } from '../collections/struct-value.js';
import { readFloat } from '../numbers/parsing.js';

export const escapeForScript = (json: string): string =>
  json.replace(/[<>&\u2028\u2029]/g, (char) => `\\u${hexOf(char.charCodeAt(0), 4).toLowerCase()}`);

const DEEPEST = 100;

/** As in Rails, an object with no `as_json` shows its items, or else its instance variables. */
function jsonOfInstance(value: Instance): unknown {
  const own = value.ask('as_json');
  if (own !== undefined) return own;
  if (value instanceof Struct) return ambient.current.isRails ? Hash.of(value.pairs) : value;
  if (value instanceof EnumerableInstance) return Array.from(items(value));
  return Hash.of(value.variables.map(([name, item]): Pair => [name.slice(1), item]));
}

/** What an object shows of itself in JSON. A decimal is a string, so that no digit is lost. */
export function jsonValue(value: unknown): unknown {
  const kind = kindOf(value);
  if (typeof value !== 'object' || (kind === 'record' && (value as Foreign).toJSON === undefined)) return value;
  if (value instanceof Duration) return send(value, 'to_i', []);
  if (value instanceof Instance) return jsonOfInstance(value);
  if (kind === 'core')
    return (value instanceof Map || Array.isArray(value)) && offers(value, 'toJSON') ? ask(value, 'toJSON') : value;
  if (kind === 'model') return fieldsOf(value as object);
  if (kind === 'value' && (isBuiltInValue(value as object) || !offers(value as object, 'toJSON'))) return native(value);
  const json = offers(value as object, 'toJSON') ? ask(value as object, 'toJSON') : value;
  return kind === 'value' ? (wrappedText(json) ?? json) : json;
}

interface Style {
  /** One level of indentation. Without it, all is on one line. */
  step?: string;
  hasIsoTimes?: boolean;
}

function write(given: unknown, style: Style, depth = 0): string {
  const { step } = style;
  countStep();
  if (typeof given === 'string') return JSON.stringify(given);
  if (Number.isSafeInteger(given)) return `${given}`;
  const value = jsonValue(given);
  if (value == null) return 'null';
  if (typeof value === 'boolean' || isInteger(value)) return toS(value);
  if (isFloat(value))
    return Number.isFinite(toNumber(value as Numeric))
      ? toS(value)
      : raise('JSON::GeneratorError', `${value} not allowed in JSON`);
  if (style.hasIsoTimes && value instanceof Date) return JSON.stringify(send(value, 'iso8601', [3]));
  const className = classNameOf(value);
  if (className !== 'Array' && className !== 'Hash' && className !== 'Iterable') return JSON.stringify(toS(value));
  if (depth >= DEEPEST) raise('JSON::NestingError', `nesting of ${depth + 1} is too deep`);

  const [open, close, members] = isHash(value)
    ? [
        '{',
        '}',
        pairsOf(value).map(
          ([key, item]) =>
            `${JSON.stringify(toS(key))}:${step === undefined ? '' : ' '}${write(item, style, depth + 1)}`,
        ),
      ]
    : ['[', ']', Array.from(items(value), (item) => write(item, style, depth + 1))];
  if (step === undefined) return open + join(members, ',') + close;
  const indent = step.repeat(depth);
  if (members.length === 0 && open === '{') return `{\n${indent}}`;
  return `${open}\n${members.map((member) => indent + step + member).join(',\n')}\n${indent}${close}`;
}

export function toJson(value: unknown): string {
  const json = write(value, { hasIsoTimes: ambient.current.isRails });
  return ambient.current.escaping ? escapeForScript(json) : json;
}

/** JSON that a page's own JavaScript will read, with its times in ISO 8601. */
export const jsonForBrowser = (value: unknown): string => escapeForScript(write(value, { hasIsoTimes: true }));

const TOKEN = /[^\s,:[\]{}"]+|[[\]{}"]/g;

/** The position after a string's closing quote. A regexp would overflow its stack on a long one. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end + 1;
  }
}

function tokensIn(text: string): string[] {
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    if (match[0] === '"') TOKEN.lastIndex = endOfString(text, match.index);
    append(tokens, text.slice(match.index, TOKEN.lastIndex));
  }
  return tokens;
}

function readScalar(token: string): unknown {
  if (/^-?\d+$/.test(token)) return integer(BigInt(token));
  return /^[-\d]/.test(token) ? readFloat(token) : JSON.parse(token);
}

/** `JSON.parse` checks the text. It is then read again, to keep key order, big integers and `2.0`. */
export function parseJson(text: string, symbolizes: boolean, objectFrom = (hash: Hash): unknown => hash): unknown {
  try {
    JSON.parse(text);
  } catch {
    raise('JSON::ParserError', `unexpected token at '${text.slice(0, 60)}'`);
  }
  const tokens = tokensIn(text);
  let at = 0;
  const read = (): unknown => {
    const token = tokens[at++] as string;
    if (token !== '[' && token !== '{') return readScalar(token);
    const members = [];
    while (tokens[at] !== ']' && tokens[at] !== '}') members.push(token === '[' ? read() : [read(), read()]);
    at++;
    if (token === '[') return members;
    const hash = Hash.of(members as Pair[]);
    return objectFrom(symbolizes ? Object.assign(hash, { symbolKeys: [...hash.keys()] }) : hash);
  };
  return read();
}

function parse(_: unknown, text: unknown, keywords?: unknown): unknown {
  const { symbolize_names: symbolizes, object_class: type } = options(keywords, 'symbolize_names', 'object_class');
  if (type === classNamed('OpenStruct')) return parseJson(str(text), false, (hash) => send(type, 'new', [hash]));
  if (type != null && type !== classNamed('Hash')) unsupported('an object_class other than Hash or OpenStruct');
  return parseJson(str(text), truthy(symbolizes));
}

export const jsonFunctions = (): Methods<unknown> => ({
  plain: {
    'generate dump(1)': { gives: 'json', run: (_, value) => write(value, {}) },
    'pretty_generate(1..2)': {
      gives: 'json',
      run: (_, value, keywords) => write(value, { step: str(options(keywords, 'indent').indent ?? '  ') }),
    },
    'parse(1..2)': parse,
    'load(1)': (self, text) => (text == null || text === '' ? null : parse(self, text)),
  },
});
