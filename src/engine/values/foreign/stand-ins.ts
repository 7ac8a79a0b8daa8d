// The core value that a single value from a library stands for. The object itself stays in the data.

import { tagOf } from '../../base/errors.js';
import { factsOf } from '../ambient.js';
import { isRegexp } from '../js-objects.js';
import { type DecimalClass, readDecimal } from '../numbers/decimal.js';
import { integer } from '../numbers/numbers.js';
import { Duration } from '../time/duration.js';
import { ask, type Foreign, isBuiltInValue, isForeign, kindOf, numberOf, offers, wrappedText } from './kinds.js';
import { timeFromIso } from './times.js';

/** A number that cannot be an id, which may start with a zero or have a great many digits. */
const PLAIN_NUMBER = /^-?(?:\d+\.\d+|0|[1-9]\d{0,14})$/;

function numberFrom(value: Foreign, text: string, isTyped: boolean): unknown {
  const isNumber = isTyped || offers(value, 'toFixed') || offers(value, 'toNumber');
  if (isNumber && /^(NaN|-?Infinity)$/.test(text)) return Number(text);
  if (!isNumber && !PLAIN_NUMBER.test(text)) return undefined;
  return readDecimal(text, isNumber ? (value.constructor as DecimalClass) : undefined);
}

function fromJson(value: Foreign): unknown {
  const json = ask(value, 'toJSON');
  if (json == null) return offers(value, 'toDate') || offers(value, 'toJSDate') ? new Date(NaN) : String(value);
  const wrapped = wrappedText(json);
  const text = wrapped ?? json;
  if (typeof text !== 'string') return json;
  return numberFrom(value, text, wrapped !== undefined) ?? timeFromIso(value, text) ?? text;
}

function setFrom(value: Foreign): Set<unknown> {
  const facts = factsOf(value);
  facts.set ??= Object.freeze(new Set(value as unknown as Iterable<unknown>));
  return facts.set;
}

function fromBuiltIn(value: object): unknown {
  if (isRegexp(value)) return new RegExp(value);
  return tagOf(value) === 'Date' ? new Date(value as Date) : value.valueOf();
}

export function standIn(value: Foreign): unknown {
  if (isBuiltInValue(value)) return fromBuiltIn(value);
  if (Symbol.iterator in value) return setFrom(value);
  if (offers(value, 'toBigInt')) return integer(ask(value, 'toBigInt') as bigint);
  return offers(value, 'toDate', 'toMillis') ? new Date(ask(value, 'toMillis') as number) : fromJson(value);
}

/** The stand-in of a single value, and anything else as it is. */
export function native(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  if (kindOf(value) === 'value') return standIn(value as Foreign);
  return value instanceof Duration ? value.seconds : value;
}

/** The order that two values of one class have by themselves, as durations and versions do. Their text may sort otherwise. */
export function ownOrder(left: unknown, right: unknown): number | undefined {
  if (!isForeign(left) || !isForeign(right) || left.constructor !== right.constructor) return undefined;
  const order =
    ask(left.constructor ?? {}, 'compare', left, right) ??
    ask(left, 'compareTo', right) ??
    ask(left, 'compare', right) ??
    (numberOf(left) ?? NaN) - (numberOf(right) ?? NaN);
  return typeof order === 'number' && !Number.isNaN(order) ? Math.sign(order) : undefined;
}
