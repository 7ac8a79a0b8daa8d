// Calls that no method table knows, which read and write JavaScript's properties: `row.name`, `user.admin?`.

import { words } from '../base/words.js';
import type { Block } from '../values/block.js';
import { store } from '../values/collections/changes.js';
import { hasKey, lookup } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import type { HashLike } from '../values/collections/pairs.js';
import { equal } from '../values/equality.js';
import { isPromise, refusePromise } from '../values/js-objects.js';
import { noMethod } from '../values/no-method.js';
import { truthy } from '../values/ruby-object.js';
import { callJs } from './interop.js';

/** Conversions, and Hash methods of Ruby and Rails that are not here. Reading one must fail, and not pass for a missing attribute. */
const ABSENT_METHODS = new Set(
  words(`to_xml to_yaml to_options deep_transform_keys! deep_symbolize_keys! deep_stringify_keys! deep_merge! extract!
  assert_valid_keys slice! except! reverse_merge! symbolize_keys! stringify_keys! compact_blank! compare_by_identity
  instance_variables instance_eval instance_exec singleton_class singleton_methods public_methods methods extend
  display pretty_inspect in_order_of to_i to_int to_f to_r to_c to_d to_date to_time to_datetime to_str to_sym to_ary`),
);

const SETTER = /^[\p{L}_][\p{L}\d_]*=$/u;
/** Not an operator, and not a method that ends in `!`. */
const ATTRIBUTE_NAME = /^[\p{L}_].*[^!]$|^\w$/u;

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

/** A field may be left out of JavaScript data. In a Hash that the template built, that is a mistake. */
const mayBeAbsent = (hash: HashLike, name: string) =>
  !(hash instanceof Hash) && !ABSENT_METHODS.has(name) && ATTRIBUTE_NAME.test(name);

/** Databases give 0 and '' for false. */
const asPredicate = (value: unknown) =>
  isPromise(value) ? refusePromise() : truthy(value) && value !== '' && !equal(value, 0);

export function sendAttribute(hash: HashLike, name: string, args: unknown[], block?: Block): unknown {
  if (args.length === 1 && SETTER.test(name)) return store(hash, name.slice(0, -1), args[0]);
  const isPredicate = name.endsWith('?') && !hasKey(hash, name);
  const field = isPredicate ? name.slice(0, -1) : name;
  const isBare = args.length === 0 && !block;
  const isProperty = !(hash instanceof Map) && isReachable(hash, field);
  if (!isProperty && !isBare) noMethod(hash, name);
  const value = isProperty ? useProperty(hash, field, args, block) : lookup(hash, field);
  if (value === undefined && !mayBeAbsent(hash, name)) noMethod(hash, name);
  return isPredicate ? asPredicate(value) : (value ?? null);
}
