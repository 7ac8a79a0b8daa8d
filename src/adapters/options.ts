import { toJs } from '../engine/dispatch/interop.js';
import { Engine } from '../engine/engine.js';
import type { EngineOptions } from '../engine/engine-options.js';
import { parseQuery } from '../engine/helpers/request.js';
import { CONTENT_TYPES } from '../engine/render/formats.js';
import type { RequestFacts } from '../engine/render/request.js';
import { isPlainObject } from '../engine/values/js-objects.js';

/** The engine's options, or an engine that is already made. */
export type AdapterOptions = (EngineOptions & { engine?: undefined }) | { engine: Engine };

export function engineFrom(options: AdapterOptions): Engine {
  const { engine, ...others } = options;
  if (engine === undefined) return new Engine(others);
  if (!(engine instanceof Engine)) throw new TypeError("the option 'engine' must be an Engine");
  const [extra] = Object.keys(others);
  if (extra) throw new TypeError(`the option '${extra}' cannot go with 'engine'. Give it to the Engine`);
  return engine;
}

/** The facts that an adapter knows, under those that the app gives. Its getters still run only when a view asks. */
export const withAppFacts = (own: RequestFacts, given: RequestFacts | undefined): RequestFacts =>
  Object.defineProperties(own, Object.getOwnPropertyDescriptors(given ?? {}));

export const contentTypeOf = (format: string | undefined): string =>
  `${CONTENT_TYPES[format ?? 'html']}; charset=utf-8`;

export function checkCallback(request: unknown): void {
  if (request === undefined || typeof request === 'function') return;
  throw new TypeError("the option 'request' must be a function that gives the facts of a request");
}

/** As in Rails, the route's parameters win over the query's, and those over the body's. */
export const mergeParams = (query: string, body: unknown, route: unknown): object => ({
  ...(isPlainObject(body) ? body : {}),
  ...(toJs(parseQuery(new URLSearchParams(query))) as object),
  ...(route as object),
});
