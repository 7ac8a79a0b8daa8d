// Gives Koa `ctx.render`.

import type { Context, Middleware } from 'koa';
import { renderSoon } from '../engine/render/async-render.js';
import { mergedData } from '../engine/render/data.js';
import { checkName } from '../engine/render/lookup.js';
import { layoutIn, type RenderOptions } from '../engine/render/options.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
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

  /** Its outcome, for one who waits without having asked for the page. */
  get finished(): Promise<string> {
    return super.then();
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

/** The types that Koa gives a body by itself. */
const IMPLIED_TYPE = /^(text\/plain|application\/(json|octet-stream))$/;

function respond(ctx: Context, name: string, html: string): void {
  if (ctx.res.writableEnded)
    throw new Error(`ctx.render('${name}') finished after the response was sent. Await it in the middleware`);
  const isTypeChosen = ctx.type !== '' && (ctx.body == null || !IMPLIED_TYPE.test(ctx.type));
  if (!isTypeChosen) ctx.type = 'text/html; charset=utf-8';
  ctx.body = html;
}

/** One `erubyKoa` that a request is inside, with the path that it saw. */
interface Layer {
  pages: PageRenderer;
  path: string;
  outer: Layer | undefined;
}

const LAYER = Symbol('eruby');
type Render = Context['render'] & { [LAYER]?: Layer };

function hasView({ pages }: Layer, name: string): boolean {
  try {
    return Boolean(pages.store.find({ name, kind: 'view' }));
  } catch (error) {
    return (error as Error).name !== 'MissingTemplateError';
  }
}

/** A mounted app sees the end of the path. Once the whole path is back, that app has passed the request on. */
function pagesOf(innermost: Layer, { path }: Context, name: string): PageRenderer {
  if (!innermost.outer) return innermost.pages;
  const all: Layer[] = [];
  for (let layer: Layer | undefined = innermost; layer; layer = layer.outer) all.push(layer);
  const current = all.findIndex((layer) => path === '/' || layer.path.endsWith(path));
  const candidates = all.slice(Math.max(0, current));
  return (candidates.find((layer) => hasView(layer, name)) ?? (candidates[0] as Layer)).pages;
}

/** Middleware that gives each request `ctx.render`. */
export function erubyKoa(options: AdapterOptions = {}): Middleware {
  const { pages } = engineFrom(options);
  return async (ctx, next) => {
    let started: WatchedPage[] | undefined = [];
    let abandoned: WatchedPage[] = [];
    let lastPage: string | undefined;
    const outerRender: Render | undefined = Object.hasOwn(ctx, 'render') ? ctx.render : undefined;
    const layer = { pages, path: ctx.path, outer: outerRender?.[LAYER] };
    ctx.render = (name, data, renderOptions) => {
      const bodyBefore = ctx.body;
      const show = (html: string) => {
        respond(ctx, name, html);
        lastPage = html;
        return html;
      };
      // A page that nobody waits for must not replace the answer to an error.
      const isOvertaken = () =>
        !page.isAwaited && (abandoned.includes(page) || (ctx.body !== bodyBefore && ctx.body !== lastPage));
      const page: WatchedPage = new WatchedPage((resolve) => {
        const chosen = pagesOf(layer, ctx, checkName(name));
        const html = renderSoon(chosen, name, mergedData(ctx.state, data), layoutIn(renderOptions));
        resolve(typeof html === 'string' ? show(html) : html.then((text) => (isOvertaken() ? text : show(text))));
      });
      const isWatched = started?.push(page) !== undefined;
      Promise.prototype.then.call(page, undefined, (error) => {
        if (!isWatched) setImmediate(() => page.isAwaited || ctx.onerror(error));
      });
      return page;
    };
    (ctx.render as Render)[LAYER] = layer;
    try {
      await next();
      // A render that nobody awaited still gives its page, or its error.
      for (const page of started) if (!page.isAwaited) await page.finished;
    } catch (error) {
      abandoned = started;
      throw error;
    } finally {
      started = undefined;
      if (outerRender) ctx.render = outerRender;
    }
  };
}
