// Finds the method that a call means.

import { unsupported } from '../base/errors.js';
import type { Block } from '../values/block.js';
import { classNamed, classOf, RubyClass } from '../values/classes.js';
import { str } from '../values/coerce.js';
import { valueAt } from '../values/collections/hash-access.js';
import { Hash } from '../values/collections/hash-table.js';
import type { HashLike } from '../values/collections/pairs.js';
import { isJsClass } from '../values/foreign/js-classes.js';
import { type Foreign, isForeign, kindOf } from '../values/foreign/kinds.js';
import { hasModelMethod } from '../values/foreign/rows.js';
import { findMethod, ownMethods } from '../values/method-lookup.js';
import { noMethod } from '../values/missing/no-method.js';
import { Decimal } from '../values/numbers/decimal.js';
import { Responder, RubyObject } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import {
  answerAsRails,
  fieldNamed,
  isData,
  isErrorFromJs,
  plainField,
  sendAttribute,
  useProperty,
  wantsMore,
} from './attributes.js';
import { invoke } from './invoke.js';
import { sendToClass, staticNamed } from './js-classes.js';
import { sendToRecord } from './records.js';
import { sendToValue } from './single-values.js';
import { unlessMissing } from './strict.js';

const entryFor = (receiver: unknown, name: string) =>
  (receiver instanceof RubyClass && findMethod(receiver, name, '.')) || findMethod(classOf(receiver), name);

/** Whether a core value has this from JavaScript, as a number has `toFixed`. */
function hasJsMember(receiver: unknown, name: string): boolean {
  if (receiver == null || receiver instanceof RubyObject) return false;
  // These two would hide that an Array was taken for a Hash.
  if (Array.isArray(receiver) && (name === 'keys' || name === 'values')) return false;
  return name in Object(receiver) && (name.startsWith('to') || !(name in Object.prototype));
}

/** A call that Ruby's tables do not know, on a value that is not a record. */
function sendToJs(receiver: unknown, name: string, args: unknown[], block?: Block): unknown {
  const isMapKey =
    receiver instanceof Map &&
    (receiver.has(name) || !(name in receiver) || (receiver instanceof Hash && receiver.isData));
  if (isMapKey) return sendAttribute(receiver, name, args, block);
  if (isErrorFromJs(receiver)) {
    const record = receiver as unknown as Record<string, unknown>;
    const asked = args.length === 0 && !block && !(name in record) ? ownMethods('ValidatorError').get(name) : undefined;
    const answer = asked && invoke(asked, name, receiver, args);
    if (answer !== undefined) return answer;
    return name === '[]' ? valueAt(record, args[0]) : sendAttribute(record, name, args, block);
  }
  if (receiver instanceof Decimal && receiver.origin) return sendToValue(receiver.toJs() as Foreign, name, args, block);
  if (hasJsMember(receiver, name)) return useProperty(receiver, name, args, block);
  const answer = receiver == null ? undefined : answerAsRails(receiver, name, args, block);
  return answer === undefined ? noMethod(receiver, name) : answer;
}

/** Any call, by the slow road. */
export function send(receiver: unknown, name: string, args: unknown[], block?: Block): unknown {
  if (receiver instanceof SafeHtml) {
    const entry = ownMethods('SafeHtml').get(name);
    return entry ? invoke(entry, name, receiver, args, block) : send(receiver.html, name, args, block);
  }
  if (receiver instanceof Responder && receiver.takes(name)) return receiver.call(name, args, block);
  if (isForeign(receiver))
    return (kindOf(receiver) === 'value' ? sendToValue : sendToRecord)(receiver, name, args, block);
  if (isJsClass(receiver)) return sendToClass(receiver, name, args, block);
  const entry = entryFor(receiver, name);
  return entry ? invoke(entry, name, receiver, args, block) : sendToJs(receiver, name, args, block);
}

/** A call whose name is a value: `send`, `try`, `inject(:+)`. There is no variable here to rebind a changed string to. */
export function sendByName(receiver: unknown, name: unknown, args: unknown[], block?: Block): unknown {
  const field = args.length === 0 && !block ? plainField(receiver, name) : undefined;
  if (field !== undefined) return field;
  const method = str(name);
  const changesReceiver = isString(receiver) && method.endsWith('!') && ownMethods('String').has(method);
  if (changesReceiver) unsupported(`calling String#${method} by name`);
  if (args.length > 0 || block) return send(receiver, method, args, block);
  const isAttribute = isData(receiver) && wantsMore(method);
  const value = isAttribute ? sendAttribute(receiver, method, args) : send(receiver, method, args);
  return unlessMissing(value, receiver, method);
}

export function respondsTo(receiver: unknown, name: string, withPrivate = false): boolean {
  if (isJsClass(receiver)) return staticNamed(receiver, name) !== undefined || !!findMethod(classNamed('Object'), name);
  if (entryFor(receiver, name) || hasModelMethod(receiver, name)) return true;
  if (receiver instanceof Responder) return receiver.knows(name, withPrivate);
  if (kindOf(receiver) === 'list' && findMethod(classNamed('Array'), name)) return true;
  const field = name.replace(/[?=]$/, '');
  const hasFields = receiver instanceof Map || isForeign(receiver) || isErrorFromJs(receiver);
  return hasFields && !(field in Object.prototype) && fieldNamed(receiver as HashLike, field) !== undefined;
}
