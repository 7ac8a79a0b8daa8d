// What all adapters do with a request and its response. It needs nothing from Node.

import { isError } from '../engine/base/errors.js';
import { toJs } from '../engine/dispatch/interop.js';
import { nestFields } from '../engine/helpers/request/query.js';
import { renderSoon } from '../engine/render/async-render.js';
import { mergedData } from '../engine/render/data.js';
import { CONTENT_TYPES, isPlainType } from '../engine/render/formats.js';
import { checkName } from '../engine/render/lookup.js';
import type { RenderOptions } from '../engine/render/options.js';
import { callFrom } from '../engine/render/options.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import type { RequestFacts } from '../engine/render/request.js';
import { isPlainObject } from '../engine/values/js-objects.js';
import { brief } from '../engine/values/text.js';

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
  ...(toJs(nestFields(new URLSearchParams(query))) as object),
  ...(route as object),
});

export interface Exchange {
  /** The data that the app shares with all its views. */
  shared: object;
  facts(): RequestFacts;
  /** The content type that the app has set, if any. */
  chosenType(): string | undefined;
}

/** Renders the page of a response. Text goes out unescaped only under a type that cannot hold markup. */
export async function renderResponse(
  pages: PageRenderer,
  exchange: Exchange,
  name: string,
  data?: object | null,
  options?: RenderOptions,
): Promise<{ html: string; type: string }> {
  const { layout, request } = callFrom(options);
  let type = contentTypeOf('html');
  const allowsPlainText = (format: string | undefined) => {
    type = exchange.chosenType() ?? contentTypeOf(format);
    return isPlainType(type);
  };
  const call = {
    layout,
    allowsPlainText,
    request: () => withAppFacts(exchange.facts(), request),
    strayKeys: STRAY_LAYOUT,
  };
  try {
    const html = await renderSoon(pages, checkName(name), mergedData(exchange.shared, data), call);
    return { html, type };
  } catch (thrown) {
    throw asError(thrown);
  }
}

const STRAY_LAYOUT = {
  layout: "Choose a layout with <% layout 'name' %>, or the `layout` option of the call or the engine.",
};

/** Frameworks take only an Error for a failure. */
const asError = (thrown: unknown) =>
  isError(thrown) ? thrown : new Error(`the view threw ${brief(thrown)}`, { cause: thrown });
