// `eruby/hono` where there is a file system.

import type { MiddlewareHandler } from 'hono';
import { reloadingErrorPageFor } from './error-page.js';
import type { HonoRequest } from './hono-renderer.js';
import { honoRenderer } from './hono-renderer.js';
import { asksForVersion, currentVersion, liveReloadFrom, RELOAD_HEADERS, type ReloadOption } from './live-reload.js';
import type { AdapterOptions } from './options.js';
import { engineFrom } from './options.js';

export type HonoOptions = AdapterOptions & ReloadOption & { request?: HonoRequest };

/** Middleware that makes `c.render(name, data)` render a view. */
export function erubyHono({ request, liveReload, ...options }: HonoOptions = {}): MiddlewareHandler {
  const engine = engineFrom(options);
  const live = liveReloadFrom(liveReload);
  const renderer = honoRenderer(engine.pages, request, (method) => live?.reloaderFor(engine, method));
  if (!live) return renderer;
  return async (c, next) => {
    if (live.isOn && asksForVersion(c.req.path)) return c.body(currentVersion(), 200, RELOAD_HEADERS);
    await renderer(c, next);
    const page = c.error && reloadingErrorPageFor(c.error, c.res.headers.get('Content-Type'));
    if (!page) return undefined;
    c.res = new Response(page.html, { status: 500 });
    for (const [name, value] of Object.entries(page.headers)) c.header(name, value);
    return undefined;
  };
}
