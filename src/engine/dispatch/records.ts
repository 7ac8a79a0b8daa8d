// A call on an object from the app, where its own properties and Ruby's methods may have the same name.

import { words } from '../base/words.js';
import type { Block } from '../values/block.js';
import { classNamed, classOf } from '../values/classes.js';
import { hasField, valueAt } from '../values/collections/hash-access.js';
import { kindOf, offers } from '../values/foreign/kinds.js';
import { itemAt, itemsOf, statedSize } from '../values/foreign/lists.js';
import { isPromise, refusePromise } from '../values/js-objects.js';
import { findMethod } from '../values/method-lookup.js';
import { isString } from '../values/safe-html.js';
import { isReachable, sendAttribute, useProperty } from './attributes.js';
import { invoke } from './invoke.js';

type Properties = Record<string, unknown>;

/** Data must not forge these: they are how a template converts or checks a value. */
export const isGuarded = (name: string) =>
  name.startsWith('to_') || name.endsWith('?') || name === 'inspect' || name === 'as_json';

/** Whether the object's own member wins over Ruby's method of that name. */
export function ownMemberWins(record: Properties, name: string, isBare: boolean): boolean {
  if (!isReachable(record, name)) return false;
  if (hasField(record, name)) return (isBare || typeof record[name] === 'function') && !isGuarded(name);
  // It is a method of its class. Those of an iterable, such as `map` and `find`, would not act as Ruby's do.
  return !(Symbol.iterator in record) && !(name === 'inspect' && kindOf(record) !== 'record');
}

const CHANGES = new Set(words('push pop shift unshift insert append prepend delete clear concat fill replace'));

/** Only a list's own method can change it, and a piece of a Buffer is wanted as a Buffer. */
const keepsOwnMember = (list: Properties, name: string) =>
  isReachable(list, name) &&
  (hasField(list, name) ||
    CHANGES.has(name) ||
    (name === 'slice' && ArrayBuffer.isView(list) && offers(list, 'toJSON')));

/** Any other iterable also has the methods of an Array. */
function sendToList(list: Properties & Iterable<unknown>, name: string, args: unknown[], block?: Block): unknown {
  const entry = !keepsOwnMember(list, name) && findMethod(classNamed('Array'), name);
  if (!entry) return sendAttribute(list, name, args, block);
  if (name === '[]' && isString(args[0])) return valueAt(list, args[0]);
  const item = name === '[]' && args.length === 1 ? itemAt(list, args[0]) : undefined;
  const size = (name === 'size' || name === 'length') && args.length === 0 ? statedSize(list) : undefined;
  return item ?? size ?? invoke(entry, name, itemsOf(list), args, block);
}

export function sendToRecord(record: Properties, name: string, args: unknown[], block?: Block): unknown {
  if (isPromise(record)) refusePromise(record);
  const entry = findMethod(classOf(record), name);
  if (entry) {
    if (ownMemberWins(record, name, args.length === 0 && !block)) return useProperty(record, name, args, block);
    return invoke(entry, name, record, args, block);
  }
  return kindOf(record) === 'list'
    ? sendToList(record as Properties & Iterable<unknown>, name, args, block)
    : sendAttribute(record, name, args, block);
}
