// Express hands a view engine no request. This finds the response that a render is for, and renders with its request.

import type { Application, Express, Request, Response } from 'express';
import type { Engine } from '../engine/engine.js';
import { renderSoon } from '../engine/render/async-render.js';
import type { Data } from '../engine/render/data.js';
import { isPlainType } from '../engine/render/lookup/formats.js';
import type { Lookup } from '../engine/render/lookup/lookup.js';
import type { PageCall, PageChunks, RequestFacts } from '../engine/render/request.js';
import { contentTypeOf, isHtmlType } from './exchange.js';
import { answer, type Callback, callOf } from './express-call.js';
import { endInErrorPage } from './express-error-page.js';
import { asksForVersion, currentVersion, type LiveReload, RELOAD_HEADERS } from './live-reload.js';
import { nodeStreamOf } from './node-stream.js';
import { mergeParams, type RequestCallback, renderFor, withCallback } from './request-facts.js';

export type ExpressCallback = RequestCallback<[req: Request, res: Response]>;

interface Rendering {
  res: Response;
  /** Whether Express sends the page itself, so that its content type is ours to set. */
  sends: boolean;
  callbacks: ExpressCallback[];
}

/** The `res.render` that is under way. Express calls the view before that returns. */
let rendering: Rendering | undefined;

/** The callbacks of the apps that a response is inside. */
const callbacksOf = new WeakMap<Response, ExpressCallback[] | undefined>();

/** By `res.locals`, for an app that a router holds. Such an app inherits nothing, not even `res.render`. */
const responses = new WeakMap<object, Response>();

/** The responses that are inside an app with `liveReload`. */
const reloading = new WeakMap<Response, LiveReload>();

type Done = (error?: unknown) => void;
type Handler = { handle(req: Request, res: Response, done?: Done): void };

/** Follows each response through an app and the apps in it. `beforeRender` is told which of them renders. */
export function followResponses(
  app: Application,
  request: ExpressCallback | undefined,
  live: LiveReload | undefined,
  beforeRender: (app: Application) => void,
): void {
  const { handle } = app as unknown as Handler;
  (app as unknown as Handler).handle = function (req, res, done) {
    if (live?.isOn) {
      if (asksForVersion(req.url)) return void res.writeHead(200, RELOAD_HEADERS).end(currentVersion());
      reloading.set(res, live);
      endInErrorPage(app, done !== undefined);
    }
    const outer = callbacksOf.get(res);
    callbacksOf.set(res, withCallback(request, outer));
    res.locals ??= Object.create(null);
    responses.set(res.locals, res);
    const passOn: Done = (error) => {
      callbacksOf.set(res, outer);
      done?.(error);
    };
    handle.call(this, req, res, done && passOn);
  };

  const { response } = app as Express;
  const { render } = response;
  response.render = function (this: Response, ...args: unknown[]) {
    beforeRender(this.app);
    const callbacks = callbacksOf.get(this) ?? withCallback(request);
    rendering ??= { res: this, sends: !args.some((arg) => typeof arg === 'function'), callbacks };
    try {
      Reflect.apply(render, this, args);
    } finally {
      rendering = undefined;
    }
  };
}

/** Express 4 has no `req.host` with the port. */
function hostOf(req: Request): string | undefined {
  const forwarded = req.get('X-Forwarded-Host');
  const isTrusted = forwarded && req.app.get('trust proxy fn')(req.socket.remoteAddress, 0);
  return isTrusted ? forwarded.split(',', 1)[0]?.trim() : req.get('Host');
}

const factsOf = (req: Request): RequestFacts => ({
  url: `${req.protocol}://${hostOf(req)}${req.originalUrl}`,
  method: req.method,
  referer: req.get('Referer'),
  headers: req.headers,
  params: mergeParams([req.originalUrl, req.url], req.body, req.params),
  pathParams: req.params,
  session: (req as { session?: object }).session,
});

/** A helper that calls `app.render` meanwhile passes no `res.locals`, and renders no response. */
function takeRendering(locals: object): Rendering | undefined {
  const current = rendering;
  rendering = undefined;
  if (current && current.res.locals === locals) return current;
  const res = responses.get(locals);
  return res && { res, sends: false, callbacks: callbacksOf.get(res) ?? [] };
}

/** The callback of Express takes only a whole page. An error that it is given goes to the app's handlers. */
function sendStreamed(res: Response, head: string, rest: PageChunks, callback: Callback): void {
  if (res.headersSent || res.destroyed || res.req.method === 'HEAD') {
    rest.cancel();
    if (res.headersSent) callback(new Error('res.render finished after the response was sent'));
    else res.end();
    return;
  }
  const body = nodeStreamOf(head, rest, (error) => {
    res.destroy();
    callback(error);
  });
  res.once('close', () => body.destroy());
  body.pipe(res);
}

/** Renders a view for Express, with the request if it is for a response that `useEruby` follows. */
export function renderView(
  options: object,
  callback: Callback,
  find: (data: Data) => [engine: Engine, view: Lookup | string],
): void {
  const { res, sends, callbacks = [] } = takeRendering((options as Data)._locals as object) ?? {};
  const stream: PageCall['stream'] = sends ? {} : undefined;
  let type: string | undefined;
  const done: Callback = (error, html) => {
    // Express gives a type only to a page that it sends itself.
    if (stream?.chunks) type ??= res?.get('Content-Type') ?? contentTypeOf('html');
    if (!error && type && !res?.headersSent) res?.setHeader('Content-Type', type);
    if (!error && res && stream?.chunks) sendStreamed(res, html as string, stream.chunks, callback);
    else callback(error, html);
  };
  answer(options, done, (data) => {
    const [engine, view] = find(data);
    const { pages } = engine;
    if (!res) return renderSoon(pages, view, data, callOf(data, pages));
    const { req } = res;
    const allowsPlainText = (format: string | undefined) => {
      if (sends && format !== undefined) type = res.get('Content-Type') ?? contentTypeOf(format);
      return isPlainType(type ?? '');
    };
    const incoming = {
      facts: () => factsOf(req),
      input: () => [req.body, req.query],
      callbacks,
      args: [req, res] as [Request, Response],
      reloader: reloading.get(res)?.reloaderFor(engine, req.method),
    };
    const isHtml = () => sends === true && isHtmlType(type ?? res.get('Content-Type') ?? 'text/html');
    return renderFor(incoming, pages, view, data, { ...callOf(data, pages), allowsPlainText, stream }, isHtml);
  });
}
