// Calls that no method table knows, which read and write JavaScript's properties: `row.name`, `user.admin?`.

import { isError, TemplateError } from '../base/errors.js';
import { Memo } from '../base/memo.js';
import { unicodePattern } from '../base/unicode-pattern.js';
import { words } from '../base/words.js';
import type { Block } from '../values/block.js';
import { classNamed } from '../values/classes.js';
import { store } from '../values/collections/changes.js';
import { hasKey, isHash, lookup } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import type { HashLike } from '../values/collections/pairs.js';
import { equal } from '../values/equality.js';
import type { Foreign } from '../values/foreign/kinds.js';
import { isRecord } from '../values/foreign/kinds.js';
import { isPromise } from '../values/js-objects.js';
import { findMethod, ownMethods } from '../values/method-lookup.js';
import { noMethod } from '../values/missing/no-method.js';
import { truthy } from '../values/ruby-object.js';
import { callJs } from './interop.js';
import { invoke } from './invoke.js';

/** Conversions, and Hash methods of Ruby and Rails that are not here. Reading one must fail, and not pass for a missing attribute. */
const ABSENT_METHODS = new Set(
  words(`to_xml compare_by_identity
  instance_eval instance_exec singleton_class singleton_methods public_methods methods extend
  display pretty_inspect in_order_of to_i to_int to_f to_r to_c to_d to_date to_time to_datetime to_str to_sym to_ary`),
);

const SETTER = unicodePattern(String.raw`^[\p{L}_][\p{L}\d_]*=$`);
/** Not an operator, and not a method that ends in `!`. */
const ATTRIBUTE_NAME = unicodePattern(String.raw`^[\p{L}_].*[^!]$|^\w$`);

/** Whether a template may use this property: any but those of Object.prototype that do not give text. */
export const isReachable = (value: object, name: string) =>
  Object.hasOwn(value, name) ||
  (name in value && !(name in Object.prototype)) ||
  name === 'toString' ||
  name === 'toLocaleString';

/** Reads a property, or calls it if it is a function. */
export function useProperty(owner: unknown, name: string, args: unknown[], block?: Block): unknown {
  const value = (owner as Record<string, unknown>)[name];
  if (typeof value === 'function') return callJs(value as Block, owner, args, block);
  return args.length === 0 && !block ? (value ?? null) : noMethod(owner, name);
}

const isBuilt = (value: unknown) => value instanceof Hash && !value.isData;

/** A field may be left out of JavaScript data. In a Hash that the template built, that is a mistake. */
const mayBeAbsent = (hash: HashLike, name: string) =>
  !isBuilt(hash) && !ABSENT_METHODS.has(name) && ATTRIBUTE_NAME().test(name);

/** Databases give 0 and '' for false. */
export const asPredicate = (value: unknown) => truthy(value) && value !== '' && !equal(value, 0);

const camelNames = new Memo((name: string) =>
  name.replace(/(?<=[a-z\d])_([a-z\d])/g, (_, first) => first.toUpperCase()),
);
export const camelCase = (name: string) => camelNames.get(name);

const isProperty = (hash: HashLike, name: string) => !(hash instanceof Map) && isReachable(hash, name);
const holdsField = (hash: HashLike, name: string) => isProperty(hash, name) || lookup(hash, name) !== undefined;

/** The name that an attribute has in the data: its own, or else `createdAt` for `created_at`. */
export function fieldNamed(hash: HashLike, name: string): string | undefined {
  if (holdsField(hash, name)) return name;
  return name.includes('_') && holdsField(hash, camelCase(name)) ? camelCase(name) : undefined;
}

/** The field that a call reads. For `admin?` that is `admin`, unless the data has the mark too. */
export const fieldReadBy = (hash: HashLike, name: string): string | undefined =>
  fieldNamed(hash, name.endsWith('?') && !hasKey(hash, name) && !isProperty(hash, name) ? name.slice(0, -1) : name);

/** What Rails would answer where the data itself has no answer, as to `persisted?`. Undefined if it does not apply. */
export function answerAsRails(receiver: unknown, name: string, args: unknown[], block?: Block): unknown {
  const entry = ownMethods('RailsData').get(name);
  return entry && invoke(entry, name, receiver, args, block);
}

/** Whether a method of Rails wins over a field of its name, which a visitor may have sent. */
function railsWins(hash: HashLike, field: string, isBare: boolean): boolean {
  if (field === 'errors') return true;
  const isMethod =
    !isBare || (hash instanceof Hash && hash.isData === true) || field.startsWith('to_unsafe_') || field.endsWith('!');
  return isMethod && !(isProperty(hash, field) && typeof (hash as Foreign)[field] === 'function');
}

export function sendAttribute(hash: HashLike, name: string, args: unknown[], block?: Block): unknown {
  if (args.length === 1 && SETTER().test(name))
    return store(hash, fieldNamed(hash, name.slice(0, -1)) ?? name.slice(0, -1), args[0]);
  const field = fieldReadBy(hash, name);
  const isBare = args.length === 0 && !block;
  const asksRails = field === undefined || railsWins(hash, field, isBare);
  const standard = asksRails ? answerAsRails(hash, name, args, block) : undefined;
  if (standard !== undefined) return standard;
  const isPredicate = name.endsWith('?') && field !== name;
  if (field === undefined) {
    if (!isBare || !mayBeAbsent(hash, name)) noMethod(hash, name);
    return isPredicate ? false : null;
  }
  if (!isBare && !isProperty(hash, field)) noMethod(hash, name);
  const value = isProperty(hash, field) ? useProperty(hash, field, args, block) : lookup(hash, field);
  return isPredicate ? asPredicate(value) : value;
}

/** Hash methods that can be called bare, but then give only an Enumerator, a copy or an error. */
const POINTLESS_ALONE = new Set(
  words(`zip merge update slice except values_at fetch_values chain cycle inject reduce find_index transform_keys chunk_while
  slice_when slice_before slice_after tap then try`),
);

/** Whether this is a Hash method that wants an argument or a block, so that a bare call must mean an attribute. */
export function wantsMore(name: string): boolean {
  const entry = /^(?!each|reverse_each)[a-z_]+$/.test(name) ? findMethod(classNamed('Hash'), name) : undefined;
  return entry !== undefined && (entry.min > 0 || entry.style === 'withBlock' || POINTLESS_ALONE.has(name));
}

/** An error page gets an Error as data, and reads it as a record. */
export const isErrorFromJs = (value: unknown): value is Error => isError(value) && !(value instanceof TemplateError);

/** A Hash that came from the app, and so may leave out a field. */
export const isData = (value: unknown): value is HashLike => isHash(value) && !isBuilt(value) && !isPromise(value);

/** Whether a call of this name can mean nothing but a property of a record, in either spelling. */
export const isPlainAttribute = (name: string): boolean => !name.endsWith('?') && namesProperty(name, name);

const namesProperty = (name: string, field: string) =>
  ATTRIBUTE_NAME().test(name) &&
  !ABSENT_METHODS.has(name) &&
  !ownMethods('RailsData').has(name) &&
  !(field in Object.prototype) &&
  !(camelCase(field) in Object.prototype);

/** Whether a value is a record that has nothing but its properties. */
export const isPlainRecord = (value: unknown): value is Foreign =>
  isRecord(value) && (value as Foreign).has === undefined && (value as Foreign).then === undefined;

/** Reads such an attribute of such a record. */
export function readPlainly(record: Foreign, field: string, otherSpelling: string): unknown {
  let value = record[field];
  if (value === undefined && otherSpelling !== field && !(field in record)) value = record[otherSpelling];
  return typeof value === 'function' ? callJs(value as Block, record, []) : (value ?? null);
}

/** `sendAttribute` for a record and one name, with the name taken apart once. Undefined leaves the call to that. */
export function plainRead(name: string): ((record: Foreign) => unknown) | undefined {
  const isPredicate = name.endsWith('?');
  const field = isPredicate ? name.slice(0, -1) : name;
  const other = camelCase(field);
  if (!namesProperty(name, field)) return undefined;
  return (record) => {
    if (isPromise(record) || (isPredicate && name in record) || (record.has !== undefined && !(field in record)))
      return undefined;
    const value = readPlainly(record, field, other);
    return isPredicate ? asPredicate(value) : value;
  };
}

const readers = new Memo((name: string) => (!findMethod(classNamed('Hash'), name) && plainRead(name)) || null);

/** What a record has under a name that is no method of Ruby's. Undefined if that takes more to tell. */
export function plainField(self: unknown, name: unknown): unknown {
  const isOwn = typeof name === 'string' && isRecord(self) && Object.hasOwn(self as object, name);
  return isOwn ? readers.get(name)?.(self as Foreign) : undefined;
}
