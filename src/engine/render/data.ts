// The data of a render, and the locals of a partial.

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
