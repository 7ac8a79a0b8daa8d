// Gives Koa `ctx.render`.

import type { Context, Middleware } from 'koa';
import { renderSoon } from '../engine/render/async-render.js';
import { checkName } from '../engine/render/lookup.js';
import { layoutIn, type RenderOptions } from '../engine/render/options.js';
import { type AdapterOptions, engineFrom } from './options.js';

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a view with `ctx.state` and then the data, sets the type and the body, and resolves to the HTML. */
    render(name: string, data?: object, options?: RenderOptions): Promise<string>;
  }
}

/** A promise that knows whether anyone has asked for its outcome. */
class WatchedPage extends Promise<string> {
  isAwaited = false;

  static override get [Symbol.species]() {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: this is a promise
  override then<A = string, B = never>(
    done?: ((html: string) => A | PromiseLike<A>) | null,
    failed?: ((error: unknown) => B | PromiseLike<B>) | null,
  ) {
    this.isAwaited = true;
    return super.then(done, failed);
  }
}

function respond(ctx: Context, name: string, html: string): string {
  if (ctx.res.writableEnded)
    throw new Error(`ctx.render('${name}') finished after the response was sent. Await it in the middleware`);
  ctx.type = 'text/html; charset=utf-8';
  ctx.body = html;
  return html;
}

/** Middleware that gives each request `ctx.render`. */
export function erubyKoa(options: AdapterOptions = {}): Middleware {
  const { pages } = engineFrom(options);
  return async (ctx, next) => {
    let started: WatchedPage[] | undefined = [];
    const outer = Object.hasOwn(ctx, 'render') ? ctx.render : undefined;
    ctx.render = (name, data, renderOptions) => {
      const page = new WatchedPage((resolve) => {
        const html = renderSoon(pages, checkName(name), { ...ctx.state, ...data }, layoutIn(renderOptions));
        resolve(typeof html === 'string' ? respond(ctx, name, html) : html.then((text) => respond(ctx, name, text)));
      });
      const isWatched = started?.push(page) !== undefined;
      Promise.prototype.then.call(page, undefined, (error) => {
        if (!isWatched) setImmediate(() => page.isAwaited || ctx.onerror(error));
      });
      return page;
    };
    try {
      await next();
      // A render that nobody awaited still gives its page, or its error.
      for (const page of started) if (!page.isAwaited) await page;
    } finally {
      started = undefined;
      if (outer) ctx.render = outer;
    }
  };
}
