// A value that a page need not wait for before it starts.

/** Shared by every copy of the package in a process. Parsed data cannot hold a symbol. */
const LATER = Symbol.for('eruby.later');

export interface Later<T> extends PromiseLike<T> {}

/** Marks a promise in the data, so that the page is sent up to the view's `await` for it while it is pending. */
export function later<T>(value: T): Later<Awaited<T>> {
  if (typeof value === 'function') throw new TypeError('later takes a promise. Call the function: later(load())');
  const promise = Promise.resolve(value);
  // The page may fail first, or never await it. A rejection that is left unhandled would end the process.
  promise.catch(() => {});
  // biome-ignore lint/suspicious/noThenProperty: a JavaScript view awaits it
  return { [LATER]: true, then: promise.then.bind(promise) } as Later<Awaited<T>>;
}

export const isLater = (value: object): boolean => LATER in value;
