// Objects that end a cut as soon as a helper asks them for anything that is not known yet.

/** It is made once, since a stack trace would cost more than the cut. */
const LOOKED = new Error('this value is only known in a render');

export function refuse(): never {
  throw LOOKED;
}

const TRAPS: ProxyHandler<object> = {
  get: (known, name) => (Object.hasOwn(known, name) ? Reflect.get(known, name) : refuse()),
  set: refuse,
  has: refuse,
  ownKeys: refuse,
  getPrototypeOf: refuse,
  getOwnPropertyDescriptor: refuse,
};

/** Has the properties of `known`, and refuses every other question, `instanceof` too. */
export const opaque = (known: object): object => new Proxy(known, TRAPS);
