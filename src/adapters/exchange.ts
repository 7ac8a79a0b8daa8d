// What all adapters do with a request and its response. It needs nothing from Node.

import { isError } from '../engine/base/errors.js';
import { mergedData } from '../engine/render/data.js';
import { CONTENT_TYPES, isPlainType } from '../engine/render/formats.js';
import { checkName } from '../engine/render/lookup.js';
import type { RenderOptions } from '../engine/render/options.js';
import { callFrom } from '../engine/render/options.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import { brief } from '../engine/values/text.js';
import { type IncomingRequest, renderFor } from './request-facts.js';

export const contentTypeOf = (format: string | undefined): string =>
  `${CONTENT_TYPES[format ?? 'html']}; charset=utf-8`;

export interface Exchange<Args extends unknown[]> extends IncomingRequest<Args> {
  /** The data that the app shares with all its views. */
  shared: object;
  /** The content type that the app has set, if any. */
  chosenType(): string | undefined;
}

/** Renders the page of a response. Text goes out unescaped only under a type that cannot hold markup. */
export async function renderResponse<Args extends unknown[]>(
  pages: PageRenderer,
  exchange: Exchange<Args>,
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
  const call = { layout, allowsPlainText, strayKeys: STRAY_LAYOUT };
  try {
    const html = await renderFor(
      { ...exchange, given: request },
      pages,
      checkName(name),
      mergedData(exchange.shared, data),
      call,
    );
    return { html, type };
  } catch (thrown) {
    throw asError(thrown);
  }
}

const STRAY_LAYOUT = {
  layout: "Choose a layout with <% layout 'name' %>, or the `layout` option of the call or the engine.",
};

/** Frameworks take only an Error for a failure. */
export const asError = (thrown: unknown) =>
  isError(thrown) ? thrown : new Error(`the view threw ${brief(thrown)}`, { cause: thrown });
