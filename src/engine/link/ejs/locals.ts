// The `locals` object of a JavaScript view.

import { type Data, provides } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';

const LOCALS_PROTOTYPE = Object.assign(Object.create(null), {
  hasOwnProperty: Object.prototype.hasOwnProperty,
  toString: Object.prototype.toString,
});

/** The getters and methods of data that is a class instance, which a plain copy would lose. */
function inheritedKeys(data: Data): Data | undefined {
  if (Object.getPrototypeOf(data) === Object.prototype) return undefined;
  const found: Data = {};
  for (
    let owner = Object.getPrototypeOf(data);
    owner && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) if (!(name in Object.prototype)) found[name] = data[name];
  }
  return found;
}

export const holdsAllData = (locals: Data) => Object.getPrototypeOf(locals) === LOCALS_PROTOTYPE;

/** The `locals` of a view that uses the object itself. It is a copy, so that no view changes the caller's data. */
export const ejsLocals = (render: RenderState, locals: Data): Data =>
  Object.assign(Object.create(LOCALS_PROTOTYPE), inheritedKeys(render.data), render.data, locals);

/** Makes a `var` and the passed value of the same name one variable, as `with` does. */
export function ejsAlias(locals: Data, name: string, get: () => unknown, set: (value: unknown) => void): void {
  if (name in locals) Object.defineProperty(locals, name, { get, set, enumerable: true });
}

/** The locals with the present values of those `var`s that were passed. */
export function ejsWithVars(render: RenderState, locals: Data, vars: Data): Data {
  const passed = Object.entries(vars).filter(([name]) => provides(locals, name) || provides(render.data, name));
  return { ...locals, ...Object.fromEntries(passed) };
}
