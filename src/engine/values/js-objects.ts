// Tests of JavaScript's own kinds of object.

import { raise, tagOf } from '../base/errors.js';
import { isLater } from './later.js';

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';

export function refusePromise(promise: unknown): never {
  if (isLater(promise as object))
    raise('TypeError', 'this value comes later. Use it inside a block: <%= await value do |ready| %> … <% end %>');
  // Nobody will wait for it now, and a rejection that is left unhandled would end the process.
  if (promise instanceof Promise) promise.catch(() => {});
  return raise(
    'TypeError',
    'a promise reached the template. Await it first, or pass it at the top of the data to renderAsync',
  );
}

export const isRegexp = (value: unknown): value is RegExp =>
  value instanceof RegExp || (typeof value === 'object' && tagOf(value) === 'RegExp');
