// Gives Hono's `c.render` its views. It needs nothing from Node.

import type { Context, ContextVariableMap, MiddlewareHandler } from 'hono';
import { webStreamOf } from '../engine/render/late/web-stream.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import type { RequestFacts } from '../engine/render/request.js';
import type { RenderOptions } from '../engine/render/settings/options.js';
import type { AsyncArguments, SharedData, ViewName, Views } from '../engine/render/settings/view-types.js';
import { renderResponse } from './exchange.js';
import { checkCallback, mergeParams, type Reloader, type RequestCallback, withCallback } from './request-facts.js';

declare module 'hono' {
  interface ContextRenderer {
    /** Renders a view with `c.var` and then the data. */
    // biome-ignore lint/style/useShorthandFunctionType: only an interface can be added to
    <Name extends ViewName>(
      name: Name,
      ...rest: AsyncArguments<Views, Name, keyof SharedData | keyof ContextVariableMap>
    ): Promise<Response>;
  }
}

export type HonoRequest = RequestCallback<[c: Context]> | undefined;

const factsOf = ({ req }: Context, body: unknown): RequestFacts => ({
  url: req.url,
  method: req.method,
  referer: req.header('Referer'),
  get headers() {
    return req.header();
  },
  params: mergeParams([req.url], body, req.param()),
  pathParams: req.param(),
});

/** Hono reads a body only on demand, and keeps it. One that the app has not read through Hono has no fields here. */
function bodyOf({ req }: Context): Promise<unknown> | undefined {
  if (!req.raw.bodyUsed) return undefined;
  const isJson = /^[^;]*[/+]json\b/i.test(req.header('Content-Type') ?? '');
  return (isJson ? req.json() : req.parseBody({ all: true })).catch(() => undefined);
}

/** The callbacks of the apps that a request is inside. */
const callbacksOf = new WeakMap<Context, RequestCallback<[Context]>[]>();

export function honoRenderer(
  pages: PageRenderer,
  request: HonoRequest,
  reloaderFor?: (method: string) => Reloader | undefined,
): MiddlewareHandler {
  checkCallback(request);
  return (c, next) => {
    const callbacks = withCallback(request, callbacksOf.get(c));
    callbacksOf.set(c, callbacks);
    c.setRenderer(async (name: string, data?: object | null, options?: RenderOptions) => {
      let body: unknown;
      const exchange = {
        reloader: reloaderFor?.(c.req.method),
        streams: true,
        shared: c.var,
        ready: bodyOf(c)?.then((fields) => (body = fields)),
        facts: () => factsOf(c, body),
        input: () => [body],
        callbacks,
        args: [c] as [Context],
        // In an error handler, `c.res` may hold an earlier answer, whose type is not the app's choice for this one.
        chosenType: () => (c.finalized ? undefined : (c.res.headers.get('Content-Type') ?? undefined)),
      };
      const { html, rest, type } = await renderResponse(pages, exchange, name, data, options);
      if (!rest) return c.body(html, undefined, { 'Content-Type': type });
      // A late failure comes after the handlers have returned. The server logs it, and cuts the connection.
      const stream = webStreamOf(Promise.resolve({ html, rest }));
      // With this header, Hono's servers and its compressor pass each piece on at once.
      return c.body(stream, undefined, { 'Content-Type': type, 'Transfer-Encoding': 'chunked' });
    });
    return next();
  };
}
