// What an object from the app is. It is told by what the object offers, and never by the library that made it.

import { isError, tagOf } from '../../base/errors.js';
import { isPlainObject, isPromise } from '../js-objects.js';
import { RubyObject } from '../ruby-object.js';

export type Kind =
  /** A value of one of Ruby's classes as it stands: an Array, a Map, a Date, an Error … */
  | 'core'
  /** Its own properties are its fields. */
  | 'record'
  /** Its fields are those that `toJSON` shows. Its own properties are internals. */
  | 'model'
  /** It has keys behind `get` and `has`, and walks as pairs. */
  | 'map'
  /** Any other iterable. */
  | 'list'
  /** It stands for one value of a core class: an id, a decimal, a point in time. See `stand-ins.ts`. */
  | 'value';

/** An object of which nothing is known yet. */
export type Foreign = Record<PropertyKey, unknown>;

export const offers = (value: object, ...methods: PropertyKey[]): boolean =>
  methods.every((name) => typeof (value as Foreign)[name] === 'function');

/** The result of a method, or undefined if the object has no such method. */
export const ask = (value: object, method: string, ...args: unknown[]): unknown =>
  offers(value, method) ? Reflect.apply((value as Foreign)[method] as () => unknown, value, args) : undefined;

const CORE = [RubyObject, Array, Map, Set, Date, RegExp];

/** `instanceof` does not know these when they come from another realm, as they do under Jest and `node:vm`. */
const BUILT_IN_VALUES = new Set(['Date', 'RegExp', 'String', 'Number']);
export const isBuiltInValue = (value: object): boolean => BUILT_IN_VALUES.has(tagOf(value));

/** The text in JSON such as `{ "$numberDecimal": "1.5" }`, which is how databases write one typed value. */
export function wrappedText(json: unknown): string | undefined {
  const [first, second] = isPlainObject(json) ? Object.entries(json) : [];
  return !second && first?.[0].startsWith('$') && typeof first[1] === 'string' ? first[1] : undefined;
}

function kindOfIterable(value: Foreign): Kind {
  if (offers(value, 'indexOf') || !offers(value, 'has')) return 'list';
  if (offers(value, 'add')) return 'value';
  return offers(value, 'get') && value[Symbol.iterator] !== value.values ? 'map' : 'list';
}

/** Undefined if this object does not tell, as an invalid date does not. */
function kindByJson(value: object): Kind | undefined {
  let json: unknown;
  try {
    json = ask(value, 'toJSON');
  } catch {
    // Its attributes may be all that the page reads. The error comes again if its fields are asked for.
    return 'model';
  }
  if (json == null) return undefined;
  if (typeof json !== 'object' || json instanceof Date || wrappedText(json) !== undefined) return 'value';
  return Array.isArray(json) ? 'record' : 'model';
}

function classify(value: Foreign): Kind | undefined {
  if (CORE.some((type) => value instanceof type) || isError(value)) return 'core';
  if (isBuiltInValue(value)) return 'value';
  if (Symbol.iterator in value) return kindOfIterable(value);
  if (isPromise(value)) return 'record';
  if (offers(value, 'toBigInt') || offers(value, 'toDate', 'toMillis')) return 'value';
  return offers(value, 'toJSON') ? kindByJson(value) : 'record';
}

/** By prototype, or by the object itself if it brings its own behaviour. */
const known = new WeakMap<object, Kind>();

/** The last two classes of plain records. A page asks about the same few again and again. */
let lastRecordType: unknown = Symbol();
let earlierRecordType: unknown = Symbol();

export function kindOf(value: unknown): Kind {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return 'core';
  const type = value.constructor;
  const hasJson = typeof (value as Foreign).toJSON === 'function';
  if (!hasJson && (type === lastRecordType || type === earlierRecordType)) return 'record';
  if (type !== Object && (type === Date || value instanceof RubyObject || value instanceof Map)) return 'core';
  const hasBehaviour = hasJson || (value as Foreign)[Symbol.iterator] !== undefined;
  if (type === Object && !hasBehaviour) return 'record';
  const kind = kindByClass(value, hasBehaviour);
  if (
    kind === 'record' &&
    !hasBehaviour &&
    typeof type === 'function' &&
    type.prototype === Object.getPrototypeOf(value)
  ) {
    earlierRecordType = lastRecordType;
    lastRecordType = type;
  }
  return kind;
}

function kindByClass(value: object, hasBehaviour: boolean): Kind {
  const prototype = Object.getPrototypeOf(value);
  if (!hasBehaviour && (prototype === null || prototype === Object.prototype)) return 'record';
  const isOwn = hasBehaviour && (Object.hasOwn(value, 'toJSON') || Object.hasOwn(value, Symbol.iterator));
  const owner = isOwn ? value : prototype;
  let kind = known.get(owner);
  if (kind) return kind;
  kind = classify(value as Foreign);
  if (kind) known.set(owner, kind);
  return kind ?? (Number.isNaN(numberOf(value)) ? 'value' : 'model');
}

/** What `valueOf` gives, if that is a number. Some objects forbid the call. */
export function numberOf(value: object): number | undefined {
  try {
    const number = value.valueOf();
    return typeof number === 'number' ? number : undefined;
  } catch {
    return undefined;
  }
}

/** Whether an object has properties that a template can read as attributes. */
export const isForeign = (value: unknown): value is Record<string, unknown> => kindOf(value) !== 'core';

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map || kindOf(value) === 'map';

export const isRecord = (value: unknown): boolean => kindOf(value) === 'record';

/** A record with `isEmpty()`, as a validator's result has, knows that better than its fields tell. */
export const saysEmpty = (value: unknown): boolean =>
  typeof (value as Foreign).isEmpty === 'function' && isRecord(value) && ask(value as object, 'isEmpty') === true;
