// A call on one of the app's JavaScript classes. Its own static members come first.

import type { Block } from '../values/block.js';
import { classNamed } from '../values/classes.js';
import { isConstructor, type JsClass } from '../values/foreign/js-classes.js';
import { findMethod, ownMethods } from '../values/method-lookup.js';
import { noMethod } from '../values/missing/no-method.js';
import { answerAsRails, camelCase, isReachable, useProperty } from './attributes.js';
import { callJs } from './interop.js';
import { invoke } from './invoke.js';

export const staticNamed = (type: JsClass, name: string): string | undefined =>
  [name, camelCase(name)].find((spelling) => isReachable(type, spelling));

export function sendToClass(type: JsClass, name: string, args: unknown[], block?: Block): unknown {
  // Some functions with a prototype are also meant to be called, as `dayjs` is.
  const ofProc = name === '===' || Object.hasOwn(type, name) ? undefined : ownMethods('Proc').get(name);
  if (ofProc) return invoke(ofProc, name, type, args, block);
  const own = staticNamed(type, name);
  if (own !== undefined && name !== 'model_name') return useProperty(type, own, args, block);
  if (name === 'new') return callJs((...values) => new type(...values), undefined, args, block);
  if (name === 'superclass') return [Object.getPrototypeOf(type)].find(isConstructor) ?? classNamed('Object');
  const entry = findMethod(classNamed('Object'), name);
  const answer = entry ? (invoke(entry, name, type, args, block) ?? null) : answerAsRails(type, name, args, block);
  return answer === undefined ? noMethod(type, name) : answer;
}
