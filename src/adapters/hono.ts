// `eruby/hono` where there is a file system.

import type { MiddlewareHandler } from 'hono';
import type { HonoRequest } from './hono-renderer.js';
import { honoRenderer } from './hono-renderer.js';
import type { AdapterOptions } from './options.js';
import { engineFrom } from './options.js';

export type HonoOptions = AdapterOptions & { request?: HonoRequest };

/** Middleware that makes `c.render(name, data)` render a view. */
export const erubyHono = ({ request, ...options }: HonoOptions = {}): MiddlewareHandler =>
  honoRenderer(engineFrom(options).pages, request);
