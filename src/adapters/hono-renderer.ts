// Gives Hono's `c.render` its views. It needs nothing from Node.

import type { Context, ContextVariableMap, MiddlewareHandler } from 'hono';
import type { RenderOptions } from '../engine/render/options.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import type { RequestFacts } from '../engine/render/request.js';
import type { AsyncArguments, SharedData, ViewName, Views } from '../engine/render/view-types.js';
import { checkCallback, mergeParams, renderResponse, withAppFacts } from './exchange.js';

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

/** Gives the facts that only the app knows, when a view first asks for any. */
export type HonoRequest = ((c: Context) => RequestFacts) | undefined;

/** Hono reads a body only on demand, so its fields are not among the `params`. */
const factsOf = ({ req }: Context): RequestFacts => ({
  url: req.url,
  method: req.method,
  referer: req.header('Referer'),
  params: mergeParams(new URL(req.url).search, undefined, req.param()),
});

export function honoRenderer(pages: PageRenderer, request: HonoRequest): MiddlewareHandler {
  checkCallback(request);
  return (c, next) => {
    c.setRenderer(async (name: string, data?: object | null, options?: RenderOptions) => {
      const exchange = {
        shared: c.var,
        facts: () => withAppFacts(factsOf(c), request?.(c)),
        // In an error handler, `c.res` may hold an earlier answer, whose type is not the app's choice for this one.
        chosenType: () => (c.finalized ? undefined : (c.res.headers.get('Content-Type') ?? undefined)),
      };
      const { html, type } = await renderResponse(pages, exchange, name, data, options);
      return c.body(html, undefined, { 'Content-Type': type });
    });
    return next();
  };
}
