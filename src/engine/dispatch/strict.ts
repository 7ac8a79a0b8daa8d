// `strict: true`: an attribute that a record lacks is an error.

import { raise } from '../base/errors.js';
import { didYouMean } from '../base/suggest.js';
import { ambient } from '../values/ambient.js';
import { classNamed } from '../values/classes.js';
import type { HashLike } from '../values/collections/pairs.js';
import { findMethod, methodNames } from '../values/method-lookup.js';
import { describeReceiver } from '../values/missing/no-method.js';
import { answerAsRails, fieldReadBy, isData, isErrorFromJs, wantsMore } from './attributes.js';
import { attributeNames, nearMiss } from './near-miss.js';

/** Records whose every key is optional, as the flash's are. */
export const openRecords = new WeakSet<object>();

function lacks(receiver: unknown, name: string): receiver is HashLike {
  const isRecord = isData(receiver) || isErrorFromJs(receiver);
  if (!isRecord || fieldReadBy(receiver as HashLike, name) !== undefined || openRecords.has(receiver)) return false;
  const isHashMethod = !wantsMore(name) && findMethod(classNamed('Hash'), name) !== undefined;
  return !isHashMethod && answerAsRails(receiver, name, []) === undefined;
}

function suggestion(record: HashLike, name: string): string {
  const mark = name.endsWith('?') ? '?' : '';
  const marked = (field: string) => (field.endsWith('?') ? field : field + mark);
  const near = nearMiss(record, name);
  if (near !== undefined) return `. Did you mean '${marked(near)}'?`;
  return didYouMean(name, attributeNames(record).map(marked)) || didYouMean(name, methodNames(classNamed('Hash')));
}

/** Takes what a call with no arguments gave. Only nil and false can stand for a missing attribute. */
export function unlessMissing(value: unknown, receiver: unknown, name: string): unknown {
  if ((value !== null && value !== false) || !ambient.current.isStrict || !lacks(receiver, name)) return value;
  return raise(
    'NoMethodError',
    `undefined method '${name}' for ${describeReceiver(receiver)}${suggestion(receiver, name)}`,
  );
}
