// What all adapters do with a request and its response. It needs nothing from Node.

import { isError } from '../engine/base/errors.js';
import { mergedData } from '../engine/render/data.js';
import type { StartedPage } from '../engine/render/late/web-stream.js';
import { CONTENT_TYPES, isPlainType } from '../engine/render/lookup/formats.js';
import { checkName } from '../engine/render/lookup/lookup.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import type { PageCall, PageChunks } from '../engine/render/request.js';
import type { RenderOptions } from '../engine/render/settings/options.js';
import { callFrom } from '../engine/render/settings/options.js';
import type { Html } from '../engine/render/template.js';
import { brief } from '../engine/values/text.js';
import { type IncomingRequest, renderFor } from './request-facts.js';

export const contentTypeOf = (format: string | undefined): string =>
  `${CONTENT_TYPES[format ?? 'html']}; charset=utf-8`;

export const isHtmlType = (type: string | undefined): boolean => /^text\/html\b/i.test(type ?? '');

export interface Exchange<Args extends unknown[]> extends IncomingRequest<Args> {
  /** The data that the app shares with all its views. */
  shared: object;
  /** The content type that the app has set, if any. */
  chosenType(): string | undefined;
  /** Whether the adapter can send the page piece by piece. */
  streams: boolean;
  /** Keys of the data that other engines take for options, with what to write instead. */
  strayKeys?: Record<string, string>;
}

export interface StartedResponse {
  /** Of a streamed page, only the start. */
  html: Html;
  /** What is left of a streamed page, to be read once `html` is there. */
  rest(): PageChunks | undefined;
  /** The content type, to be read once the page is done. */
  type(): string;
}

/** Starts the page of a response. Text goes out unescaped only under a type that cannot hold markup. */
export function startResponse<Args extends unknown[]>(
  pages: PageRenderer,
  exchange: Exchange<Args>,
  name: string,
  data?: object | null,
  options?: RenderOptions,
): StartedResponse {
  const { layout, request } = callFrom(options);
  let [type, isPlain] = [contentTypeOf('html'), false];
  const allowsPlainText = (format: string | undefined) => {
    type = exchange.chosenType() ?? contentTypeOf(format);
    isPlain = format === 'text' && isPlainType(type);
    return isPlain;
  };
  const stream: PageCall['stream'] = exchange.streams ? {} : undefined;
  const call = { layout, stream, allowsPlainText, strayKeys: exchange.strayKeys ?? STRAY_LAYOUT };
  // The app may choose a type while a view waits, but not for text that was left unescaped.
  const finalType = () => (isPlain ? type : (exchange.chosenType() ?? type));
  const [incoming, whole] = [{ ...exchange, given: request }, mergedData(exchange.shared, data)];
  return {
    html: renderFor(incoming, pages, checkName(name), whole, call, () => isHtmlType(finalType())),
    rest: () => stream?.chunks,
    type: finalType,
  };
}

export async function renderResponse<Args extends unknown[]>(
  ...args: Parameters<typeof startResponse<Args>>
): Promise<StartedPage & { type: string }> {
  try {
    const response = startResponse(...args);
    return { html: await response.html, rest: response.rest(), type: response.type() };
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
