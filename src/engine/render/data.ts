// The data of a render, and the locals of a partial.

import { isMap } from '../values/foreign/kinds.js';
import { isPlainObject } from '../values/js-objects.js';

export type Data = Record<string, unknown>;

export const NO_LOCALS: Data = Object.freeze({});

/** Whether the data has a key, or its class a getter or method, of this name. */
export const provides = (data: object, name: string): boolean =>
  name in data && (!(name in Object.prototype) || Object.hasOwn(data, name));

/** Which of the two has this name. A local hides a key of the data. */
export function holderOf(name: string, locals: Data, data: Data): Data | undefined {
  if (provides(locals, name)) return locals;
  return provides(data, name) ? data : undefined;
}

/** The getters and methods of an object's class. They still run on that object, which may have private fields. */
function inheritedBy(instance: object): object {
  const members = {};
  for (
    let owner = Object.getPrototypeOf(instance);
    owner && Object.getPrototypeOf(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name in members) continue;
      const get = () => {
        const value = (instance as Data)[name];
        return typeof value === 'function' ? value.bind(instance) : value;
      };
      Object.defineProperty(members, name, { get, set: (value) => Reflect.set(instance, name, value) });
    }
  }
  return members;
}

/** All that `data` provides, over the keys of `under` and beneath those of `over`. */
export function mergedData(under: object, data: unknown, over?: Data): Data {
  if (data == null || isPlainObject(data)) return { ...under, ...data, ...over };
  if (isMap(data)) return { ...under, ...Object.fromEntries(data), ...over };
  const inherited = inheritedBy(data);
  const rest = Object.entries(under).filter(([name]) => !Object.hasOwn(inherited, name));
  return Object.setPrototypeOf({ ...Object.fromEntries(rest), ...data, ...over }, inherited);
}
