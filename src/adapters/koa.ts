// Gives Koa `ctx.render`.

import type { Readable } from 'node:stream';
import type { Context, Middleware } from 'koa';
import type { Engine } from '../engine/engine.js';
import type { StartedPage } from '../engine/render/late/web-stream.js';
import { checkName } from '../engine/render/lookup/lookup.js';
import type { PageChunks, RequestFacts } from '../engine/render/request.js';
import type { RenderOptions } from '../engine/render/settings/options.js';
import type { AsyncArguments, KnownKeys, SharedData, ViewName, Views } from '../engine/render/settings/view-types.js';
import { errorPageFor, reloadingErrorPageFor, STALE_HEADERS } from './error-page.js';
import { asError, type Exchange, startResponse } from './exchange.js';
import {
  asksForVersion,
  currentVersion,
  type LiveReload,
  liveReloadFrom,
  RELOAD_HEADERS,
  type ReloadOption,
} from './live-reload.js';
import { nodeStreamOf } from './node-stream.js';
import { type AdapterOptions, engineFrom } from './options.js';
import { checkCallback, mergeParams, type RequestCallback, withCallback } from './request-facts.js';

export type { AdapterOptions } from './options.js';

type StateKeys<Own> = Own extends { state: infer State } ? KnownKeys<State> : never;

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a view with `ctx.state` and then the data, sets the type and the body, and resolves to the HTML, or to its start if it is streamed. */
    render<Name extends ViewName>(
      name: Name,
      ...rest: AsyncArguments<Views, Name, keyof SharedData | StateKeys<this>>
    ): Promise<string>;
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
const IMPLIED_TYPE = /^(text\/(plain|html)|application\/(json|octet-stream))$/;

const chosenType = (ctx: Context) =>
  ctx.type !== '' && (ctx.body == null || !IMPLIED_TYPE.test(ctx.type)) ? ctx.response.get('Content-Type') : undefined;

function streamedBody(ctx: Context, head: string, rest: PageChunks): Readable {
  const { onerror } = ctx;
  // Koa 3 would report each connection that ends early, whether the client left or the page failed.
  ctx.onerror = (error) => {
    if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_STREAM_PREMATURE_CLOSE') onerror.call(ctx, error);
  };
  const body = nodeStreamOf(head, rest, (error) => {
    ctx.res.destroy();
    ctx.app.emit('error', error, ctx);
  });
  if (ctx.res.destroyed) body.destroy();
  else ctx.res.once('close', () => body.destroy());
  return body;
}

function respond(ctx: Context, name: string, { html, rest }: StartedPage, type: string): void {
  if (ctx.res.writableEnded)
    throw new Error(`ctx.render('${name}') finished after the response was sent. Await it in the middleware`);
  ctx.set('Content-Type', type);
  // Koa keeps the length of a body that was set before.
  if (rest) ctx.remove('Content-Length');
  ctx.body = rest ? streamedBody(ctx, html, rest) : html;
}

const bodyOf = (ctx: Context) => (ctx.request as { body?: unknown }).body;

const factsOf = (ctx: Context): RequestFacts => ({
  url: `${ctx.protocol}://${ctx.host}${ctx.originalUrl}`,
  method: ctx.method,
  referer: ctx.get('Referer') || undefined,
  headers: ctx.headers,
  params: mergeParams([ctx.search], bodyOf(ctx), ctx.params),
  pathParams: ctx.params,
  session: ctx.session,
});

export type KoaOptions = AdapterOptions &
  ReloadOption & {
    /** Gives the facts that only the app knows. */
    request?: RequestCallback<[ctx: Context]> | undefined;
  };

/** One `erubyKoa` that a request is inside, with the path that it saw. */
interface Layer {
  engine: Engine;
  live: LiveReload | undefined;
  path: string;
  outer: Layer | undefined;
  callbacks: RequestCallback<[Context]>[];
}

const LAYER = Symbol('eruby');
type Render = Context['render'] & { [LAYER]?: Layer };

const hasView = ({ engine: { pages } }: Layer, name: string) =>
  [name, name.replace(/#[^#/]+$/, '')].some((view) => pages.store.has({ name: view, kind: 'view' }));

/** The options of @koa/ejs. */
const STRAY_KOA_KEYS = {
  layout:
    "That holds for ctx.state too. Choose a layout with ctx.render(name, data, { layout }), <% layout 'name' %> or the `layout` option.",
  writeResp: 'To get a page and leave the body alone, call engine.renderAsync(name, data).',
};

const exchangeOf = (ctx: Context, { callbacks, live }: Layer, engine: Engine): Exchange<[Context]> => ({
  reloader: live?.reloaderFor(engine, ctx.method),
  streams: true,
  shared: ctx.state,
  facts: () => factsOf(ctx),
  input: () => [bodyOf(ctx), ctx.query],
  callbacks,
  args: [ctx],
  chosenType: () => chosenType(ctx),
  strayKeys: STRAY_KOA_KEYS,
});

/** A mounted app sees the end of the path. Once the whole path is back, that app has passed the request on. */
function engineOf(innermost: Layer, { path }: Context, name: string): Engine {
  if (!innermost.outer) return innermost.engine;
  const all: Layer[] = [];
  for (let layer: Layer | undefined = innermost; layer; layer = layer.outer) all.push(layer);
  const current = all.findIndex((layer) => path === '/' || layer.path.endsWith(path));
  const candidates = all.slice(Math.max(0, current));
  return (candidates.find((layer) => hasView(layer, name)) ?? (candidates[0] as Layer)).engine;
}

/** Koa takes a failure with no value for none, and would never answer. */
function fail(thrown: unknown): never {
  throw thrown ?? asError(thrown);
}

/** Koa's own answer to a failure that no middleware catches would never reload. */
function endInErrorPage(ctx: Context): void {
  const { onerror, res } = ctx;
  ctx.onerror = (error) => {
    const page = ctx.headerSent ? undefined : reloadingErrorPageFor(error, undefined);
    if (!page) return onerror.call(ctx, error);
    ctx.app.emit('error', error, ctx);
    for (const name of STALE_HEADERS) res.removeHeader(name);
    res.writeHead(500, page.headers).end(page.html);
  };
}

/** Middleware that gives each request `ctx.render`. */
export function erubyKoa({ request, liveReload, ...options }: KoaOptions = {}): Middleware {
  const engine = engineFrom(options);
  const live = liveReloadFrom(liveReload);
  checkCallback(request);
  return async (ctx, next) => {
    const isLive = live?.isOn && ctx.app.env !== 'production';
    if (isLive && asksForVersion(ctx.url)) {
      ctx.set(RELOAD_HEADERS);
      ctx.body = currentVersion();
      return;
    }
    if (isLive) endInErrorPage(ctx);
    let started: WatchedPage[] | undefined = [];
    let abandoned: WatchedPage[] = [];
    let lastPage: unknown;
    const outerRender: Render | undefined = Object.hasOwn(ctx, 'render') ? ctx.render : undefined;
    const outer = outerRender?.[LAYER];
    const layer = {
      engine,
      live: isLive ? live : outer?.live,
      path: ctx.path,
      outer,
      callbacks: withCallback(request, outer?.callbacks),
    };
    ctx.render = (name: string, data?: object | null, renderOptions?: RenderOptions) => {
      const bodyBefore = ctx.body;
      // A page that nobody waits for must not replace the answer to an error.
      const isOvertaken = () =>
        !page.isAwaited && (abandoned.includes(page) || (ctx.body !== bodyBefore && ctx.body !== lastPage));
      const page: WatchedPage = new WatchedPage((resolve) => {
        try {
          const chosen = engineOf(layer, ctx, checkName(name));
          const { html, rest, type } = startResponse(
            chosen.pages,
            exchangeOf(ctx, layer, chosen),
            name,
            data,
            renderOptions,
          );
          const show = (text: string) => {
            respond(ctx, name, { html: text, rest: rest() }, type());
            lastPage = ctx.body;
            return text;
          };
          resolve(
            typeof html === 'string' ? show(html) : html.then((text) => (isOvertaken() ? text : show(text)), fail),
          );
        } catch (error) {
          fail(error);
        }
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

/** Middleware that shows a failed render outside production. It passes any other error on. */
export const errorPage = (): Middleware => async (ctx, next) => {
  try {
    await next();
  } catch (error) {
    const page = ctx.headerSent ? undefined : errorPageFor(error, ctx.app.env);
    if (!page) throw error;
    ctx.app.emit('error', error, ctx);
    for (const name of STALE_HEADERS) ctx.remove(name);
    ctx.status = 500;
    ctx.set(page.headers);
    ctx.body = page.html;
  }
};
