// A call on a record, where its own properties and Ruby's methods may have the same name.

import type { Block } from '../values/block.js';
import { classNamed, classOf } from '../values/classes.js';
import { hasKey, valueAt } from '../values/collections/hash-access.js';
import { toList } from '../values/collections/iteration.js';
import { isPromise, refusePromise } from '../values/js-objects.js';
import { findMethod } from '../values/method-lookup.js';
import { isString } from '../values/safe-html.js';
import { isReachable, sendAttribute, useProperty } from './attributes.js';
import { invoke } from './invoke.js';

/** Data must not forge these: they are how a template converts or checks a value. */
const isGuarded = (name: string) =>
  name.startsWith('to_') || name.endsWith('?') || name === 'inspect' || name === 'as_json';

/** Whether the record's own member wins over Ruby's method of that name. */
function ownMemberWins(record: Record<string, unknown>, name: string, isBare: boolean): boolean {
  if (!isReachable(record, name)) return false;
  if (hasKey(record, name)) return isBare && !isGuarded(name);
  // It is a method of its class. Those of an iterable, such as `map` and `find`, would not act as Ruby's do.
  return !(Symbol.iterator in record);
}

export function sendToRecord(record: Record<string, unknown>, name: string, args: unknown[], block?: Block): unknown {
  if (isPromise(record)) refusePromise();
  const entry = findMethod(classOf(record), name);
  if (entry) {
    if (ownMemberWins(record, name, args.length === 0 && !block)) return useProperty(record, name, args, block);
    return invoke(entry, name, record, args, block);
  }
  const arrayEntry = Symbol.iterator in record && !isReachable(record, name) && findMethod(classNamed('Array'), name);
  if (!arrayEntry) return sendAttribute(record, name, args, block);
  if (name === '[]' && isString(args[0])) return valueAt(record, args[0]);
  return invoke(arrayEntry, name, Object.freeze(toList(record)), args, block);
}
