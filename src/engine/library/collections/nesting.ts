// The methods that go into nested collections.

import { argumentError, raise } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { classNameOf, classOf } from '../../values/classes.js';
import { int, str } from '../../values/coerce.js';
import { isHash, lookup, valueAt } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { HashLike } from '../../values/collections/pairs.js';
import { isRecord } from '../../values/foreign/kinds.js';
import { asArray, asNested } from '../../values/foreign/lists.js';
import { append, countStep } from '../../values/growth.js';
import { findMethod } from '../../values/method-lookup.js';
import { isString } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { Struct } from './struct-value.js';

export function flatten(list: unknown[], depth: unknown = -1, into: unknown[] = [], path: unknown[] = []): unknown[] {
  const levels = int(depth ?? -1);
  if (levels < 0 && path.includes(list)) argumentError('tried to flatten recursive array');
  path.push(list);
  for (const item of list) {
    const inner = levels === 0 ? undefined : asNested(item);
    if (inner) flatten(inner, levels - 1, into, path);
    else append(into, item);
  }
  path.pop();
  return into;
}

function joined(item: unknown, between: string, path: unknown[]): string {
  countStep();
  const inner = asNested(item);
  if (path.includes(inner)) argumentError('recursive array join');
  return inner ? joinAll(inner, between, [...path, inner]) : toS(item);
}

export const join = (list: unknown[], separator?: unknown): string =>
  joinAll(list, separator == null || list.length === 0 ? '' : str(separator));

function joinAll(list: unknown[], between: string, path?: unknown[]): string {
  let text = '';
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (index > 0) text += between;
    if (typeof item === 'string') text += item;
    else text += joined(item, between, path ?? [list]);
  }
  return text;
}

function dugOut(value: unknown, key: unknown): unknown {
  if (value instanceof Hash || ((value as object).constructor === Object && isRecord(value)))
    return valueAt(value as HashLike, key);
  if (value instanceof Struct) return isString(key) ? lookup(Hash.of(value.pairs), key) : value.values.at(int(key));
  if (isHash(value)) return send(value, '[]', [key]);
  if (asArray(value)) return send(value, '[]', [int(key)]);
  return findMethod(classOf(value), 'dig')
    ? send(value, 'dig', [key])
    : raise('TypeError', `${classNameOf(value)} does not have #dig method`);
}

export function dig(self: unknown, ...keys: unknown[]): unknown {
  let value = self;
  for (const key of keys) value = value == null ? null : dugOut(value, key);
  return value;
}
