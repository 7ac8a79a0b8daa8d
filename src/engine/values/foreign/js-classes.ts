// The app's JavaScript classes, which a view may name as constants.

import { ambient } from '../ambient.js';
import { isPlainObject, isPromise } from '../js-objects.js';
import { kindOf } from './kinds.js';

export type JsClass = (new (...args: unknown[]) => object) & Record<string, unknown>;

/** Any function that has instances, even one that is no `class`. */
export const isConstructor = (value: unknown): value is JsClass =>
  typeof value === 'function' && !('$proc' in value) && value.prototype?.constructor === value;

const known = new WeakMap<object, boolean>();

const hasMethods = (prototype: object) =>
  Object.getOwnPropertyNames(prototype).length > 1 || Object.getPrototypeOf(prototype) !== Object.prototype;

/** Whether a function is meant as a class, and not to be called. */
export function isJsClass(value: unknown): value is JsClass {
  if (!isConstructor(value)) return false;
  let isClass = known.get(value);
  if (isClass === undefined) {
    isClass = /^class\b/.test(Function.prototype.toString.call(value)) || hasMethods(value.prototype);
    known.set(value, isClass);
  }
  return isClass;
}

/** The class that made a row, unless it is a plain object. */
export function appClassOf(value: unknown): JsClass | undefined {
  const kind = kindOf(value);
  const isInstance = (kind === 'record' || kind === 'model') && !isPlainObject(value) && !isPromise(value);
  const type = isInstance ? Object.getPrototypeOf(value).constructor : undefined;
  return isConstructor(type) ? type : undefined;
}

/** The class of a row under `rails: true`, where an instance of a class is no Hash. */
export const railsClassOf = (value: unknown): JsClass | undefined =>
  ambient.current.isRails ? appClassOf(value) : undefined;
