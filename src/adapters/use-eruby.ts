// Sets an Express app up whole: the look-up of names, the request and the content type.

import type { Application, Express, Request, Response } from 'express';
import { extensionOf } from '../engine/base/paths.js';
import type { Engine } from '../engine/engine.js';
import type { FileStore } from '../engine/files/file-store.js';
import { renderSoon } from '../engine/render/async-render.js';
import { isPlainType } from '../engine/render/formats.js';
import { isTemplateName } from '../engine/render/lookup.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import type { RequestFacts } from '../engine/render/request.js';
import { checkCallback, contentTypeOf, mergeParams, withAppFacts } from './exchange.js';
import { answer, type Callback, callOf, enginesByRoot } from './express-call.js';
import { type AdapterOptions, engineFrom } from './options.js';

export type ExpressOptions = AdapterOptions & {
  /** Gives the facts that only the app knows, when a view first asks for any. */
  request?: ((req: Request, res: Response) => RequestFacts) | undefined;
};

interface View {
  path?: string;
  render(options: object, callback: Callback): void;
}
type ViewClass = new (name: string, options: ViewOptions) => View;
interface ViewOptions {
  root: string | string[];
  defaultEngine?: string;
  engines: Record<string, unknown>;
}

/** The `res.render` that is under way. Express calls the view before that returns, and hands it nothing else that is sure. */
let rendering: { res: Response; sends: boolean; request: ExpressOptions['request'] } | undefined;

const factsOf = (req: Request): RequestFacts => ({
  url: `${req.protocol}://${req.get('Host')}${req.originalUrl}`,
  method: req.method,
  referer: req.get('Referer'),
  params: mergeParams(req.originalUrl.replace(/^[^?]*/, ''), req.body, req.params),
  session: (req as { session?: object }).session,
});

function renderPage(pages: PageRenderer, name: string, options: object, callback: Callback): void {
  const call = rendering;
  rendering = undefined;
  let type: string | undefined;
  const done: Callback = (error, html) => {
    if (!error && type && !call?.res.headersSent) call?.res.setHeader('Content-Type', type);
    callback(error, html);
  };
  answer(options, done, (data) => {
    if (!call) return renderSoon(pages, name, data, callOf(data, pages));
    const { res, sends } = call;
    const allowsPlainText = (format: string | undefined) => {
      if (sends && format !== undefined) type = res.get('Content-Type') ?? contentTypeOf(format);
      return isPlainType(type ?? '');
    };
    const request = () => withAppFacts(factsOf(res.req), call.request?.(res.req, res));
    return renderSoon(pages, name, data, { ...callOf(data, pages), request, allowsPlainText });
  });
}

/** A view of another engine, if the name means one. */
function otherView(Usual: ViewClass, name: string, options: ViewOptions): View | undefined {
  const extension = extensionOf(name) || `.${options.defaultEngine?.replace(/^\./, '')}`;
  const isNamed = extensionOf(name) !== '';
  const isOthers = options.engines[extension] !== undefined || (!isNamed && options.defaultEngine !== undefined);
  if (!isOthers || (isTemplateName(`x${extension}`) && (extension !== '.ejs' || !options.engines[extension])))
    return undefined;
  const view = new Usual(name, options);
  return view.path ? view : undefined;
}

export function takeOverViews(app: Application, { request, ...options }: ExpressOptions = {}): Engine {
  checkCallback(request);
  const given = engineFrom(options);
  const engineFor = enginesByRoot(given);
  const followsExpress = given.options.cache === undefined && !options.engine && !given.options.precompiled;
  const Usual = app.get('view') as ViewClass;

  class ErubyView implements View {
    readonly path: string;
    private readonly other: View | undefined;
    constructor(
      name: string,
      private readonly settings: ViewOptions,
    ) {
      this.other = otherView(Usual, name, settings);
      this.path = this.other?.path ?? name;
    }
    render(data: object, callback: Callback): void {
      if (this.other) {
        rendering = undefined;
        this.other.render(data, callback);
        return;
      }
      const { pages } = engineFor(this.settings.root);
      if (followsExpress) (pages.store as FileStore).caches = app.enabled('view cache');
      renderPage(pages, this.path, data, callback);
    }
  }
  app.set('view', ErubyView);

  const { response } = app as Express;
  const { render } = response;
  response.render = function (this: Response, ...args: unknown[]) {
    rendering ??= { res: this, sends: !args.some((arg) => typeof arg === 'function'), request };
    try {
      Reflect.apply(render, this, args);
    } finally {
      rendering = undefined;
    }
  };
  return engineFor(app.get('views'));
}
