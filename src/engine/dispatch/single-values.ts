// A call on an id, a decimal or a time from a library, which has the methods of its stand-in beside its own.

import type { Block } from '../values/block.js';
import { classNamed, classOf } from '../values/classes.js';
import { str } from '../values/coerce.js';
import { hasField, isHash } from '../values/collections/hash-access.js';
import { isForeign } from '../values/foreign/kinds.js';
import { standIn } from '../values/foreign/stand-ins.js';
import { findMethod, type MethodEntry, ownMethods } from '../values/method-lookup.js';
import { noMethod } from '../values/missing/no-method.js';
import { isString } from '../values/safe-html.js';
import { isMoment } from '../values/time/moments.js';
import { fieldReadBy, sendAttribute, useProperty, wantsMore } from './attributes.js';
import { invoke } from './invoke.js';
import { ownMemberWins } from './records.js';

/** A duration or an amount has a text, but these would take that text for the value. */
const misreadsText = (name: string, [other]: unknown[]) =>
  /^(to_([ifrd]|date|time)|sum|[*%])$/.test(name) || (name === '+' && !isString(other));

/** A library's `round` and `month` are not Ruby's. But only its own method takes `round('hour')` or `year(2030)`. */
function ownMethodWins(core: unknown, entry: MethodEntry, name: string, args: unknown[]): boolean {
  if (isMoment(core))
    return name === 'utc' || args.length > entry.max || isString(args[0]) || isHash(args[0]) || isForeign(args[0]);
  return typeof core === 'string';
}

/** The method, if it must see the object itself: to give it back, to print it, or to use its own order. */
function methodOfObject(name: string, args: unknown[], isText: boolean): MethodEntry | undefined {
  const isOverridden = name === '=~' || (name === '<=>' && !isText) || (name === 'to_s' && args.length > 0);
  if (isOverridden) return undefined;
  return ownMethods('Kernel').get(name) ?? (isText ? ownMethods('Comparable').get(name) : undefined);
}

/** What a String lacks and a Hash has, such as `keys` and `to_h`, works on the object's own properties. */
function sendToFields(value: Record<string, unknown>, name: string, args: unknown[], block?: Block): unknown {
  const isAttribute = (args.length === 0 && !block && wantsMore(name)) || findMethod(classNamed('String'), name);
  const entry = isAttribute ? undefined : findMethod(classNamed('Hash'), name);
  return entry
    ? invoke(entry, name, name === 'to_h' ? { ...value } : Object.freeze({ ...value }), args, block)
    : sendAttribute(value, name, args, block);
}

export function sendToValue(value: Record<string, unknown>, name: string, args: unknown[], block?: Block): unknown {
  const core = standIn(value);
  const isText = typeof core === 'string';
  const entry = isText && misreadsText(name, args) ? undefined : findMethod(classOf(core), name);
  const isOwn = ownMemberWins(value, name, args.length === 0 && !block);
  if (!entry) {
    if (fieldReadBy(value, name) !== undefined) return sendAttribute(value, name, args, block);
    return isText ? sendToFields(value, name, args, block) : noMethod(core, name);
  }
  if (isOwn && (hasField(value, name) || ownMethodWins(core, entry, name, args)))
    return useProperty(value, name, args, block);
  if (name === '[]' && isString(args[0]) && hasField(value, str(args[0]))) return value[str(args[0])];
  const general = methodOfObject(name, args, isText);
  return general ? invoke(general, name, value, args, block) : invoke(entry, name, core, args, block);
}
