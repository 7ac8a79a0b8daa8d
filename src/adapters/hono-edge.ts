// `eruby/hono` on Workers and the like, which have neither files nor `new Function`.

import type { MiddlewareHandler } from 'hono';
import type { PrecompiledModule } from '../engine/link/precompiled.js';
import type { RuntimeEngine } from '../engine/link/runtime-engine.js';
import { loadViews } from '../engine/link/runtime-engine.js';
import type { RuntimeOptions } from '../engine/render/settings/options.js';
import type { HonoRequest } from './hono-renderer.js';
import { honoRenderer } from './hono-renderer.js';

type EdgeOptions = RuntimeOptions & {
  precompiled?: PrecompiledModule;
  engine?: RuntimeEngine;
  request?: HonoRequest;
  /** It has no effect here, since there are no files to save. */
  liveReload?: boolean;
};

export function erubyHono({
  request,
  liveReload,
  precompiled,
  engine,
  ...options
}: EdgeOptions = {}): MiddlewareHandler {
  const given = engine ?? (precompiled && loadViews(precompiled, options));
  if (!given)
    throw new TypeError(
      'views cannot be compiled on this platform. Run `eruby build`, and pass its module as `precompiled`',
    );
  return honoRenderer(given.pages, request);
}
