// The ways to give Express its views.

import type { Application, ErrorRequestHandler } from 'express';
import { folderOf } from '../engine/base/paths.js';
import type { Engine } from '../engine/engine.js';
import { absolutePaths } from '../engine/engine-options.js';
import { absolutePath, readTemplate } from '../engine/files/disk.js';
import type { FileStore } from '../engine/files/file-store.js';
import { renderSoon } from '../engine/render/async-render.js';
import type { Lookup } from '../engine/render/lookup.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import { ERROR_PAGE_HEADERS, errorPageFor, STALE_HEADERS } from './error-page.js';
import {
  answer,
  type Callback,
  callOf,
  type ExpressEngine,
  type ExpressView,
  enginesByRoot,
  trustedSettings,
} from './express-call.js';
import { type AdapterOptions, engineFrom } from './options.js';
import type { ExpressOptions } from './use-eruby.js';
import { takeOverViews } from './use-eruby.js';

export type { ExpressEngine } from './express-call.js';
export type { AdapterOptions } from './options.js';
export type { ExpressOptions } from './use-eruby.js';

/** In Ruby, `<%- text %>` prints nothing. */
function warnOfEjsInHtml({ warnings, store }: PageRenderer, path: string): void {
  const request: Lookup = { name: path, kind: 'view', anyExtension: true };
  if (
    warnings.isOn &&
    store.has(request) &&
    /<%-\s*(?!end\b|else\b)[\w.]+(\(.*\))?\s*%>/.test(readTemplate(path, path, 'none'))
  )
    warnings.once('html', `${path} runs as Ruby, and looks like EJS. For that, write erubyExpress({ lang: 'js' }).`);
}

/** For `app.engine('eruby', erubyExpress(options))`. */
export function erubyExpress(options: AdapterOptions = {}): ExpressEngine {
  const given = engineFrom(options);
  const own = given.options;
  if (own.precompiled)
    throw new TypeError(
      "Express looks for files before it calls an engine. Use app.set('view', erubyView({ precompiled }))",
    );
  const engineFor = enginesByRoot(given);
  let lastRoot: ExpressView['root'];
  return function (this: ExpressView | undefined, path, renderOptions, callback) {
    answer(renderOptions, callback, (data) => {
      const settings = trustedSettings(data);
      // `this` is Express's View, unless a wrapper has dropped it.
      lastRoot = this?.root ?? (settings?.views as ExpressView['root']) ?? lastRoot;
      const { pages } = engineFor(lastRoot ?? (own.views ? absolutePaths(own.views) : folderOf(absolutePath(path))));
      const isUsersEngine = options.engine?.pages === pages;
      const followsExpress = own.cache === undefined && !isUsersEngine;
      if (settings && followsExpress) (pages.store as FileStore).caches = Boolean(settings['view cache']);
      if (own.lang === undefined && path.endsWith('.html')) warnOfEjsInHtml(pages, path);
      return renderSoon(pages, { name: path, kind: 'view', anyExtension: true }, data, callOf(data, pages));
    });
  };
}

/** Sets an app up whole. It gives back the engine, for pages that are not responses, such as mail. */
export function useEruby(app: Application, options: ExpressOptions = {}): Engine {
  const engine = takeOverViews(app, options);
  // A mounted app inherits these two, and not the View class.
  if (!engine.options.precompiled) app.engine('eruby', erubyExpress({ engine }));
  if (!app.get('view engine')) app.set('view engine', 'eruby');
  return engine;
}

/** For `app.set('view', erubyView({ precompiled }))`: a View class that leaves the lookup to the engine. */
export function erubyView(options: AdapterOptions) {
  const { pages } = engineFrom(options);
  return class ErubyView {
    readonly path: string;
    constructor(name: string) {
      this.path = name;
    }
    render(renderOptions: object, callback: Callback): void {
      answer(renderOptions, callback, (data) => renderSoon(pages, this.path, data, callOf(data, pages)));
    }
  };
}

/** Error middleware that shows a failed render outside production. It passes any other error on. */
export const errorPage = (): ErrorRequestHandler => (error, req, res, next) => {
  const html = res.headersSent ? undefined : errorPageFor(error, req.app.get('env'));
  if (html === undefined) return next(error);
  // Express's own handler would have logged it so.
  if (req.app.get('env') !== 'test') console.error(error.stack);
  for (const name of STALE_HEADERS) res.removeHeader(name);
  res.status(500).set(ERROR_PAGE_HEADERS).send(html);
};

let shared: ExpressEngine | undefined;

/** What Express loads for `app.set('view engine', 'eruby')` alone. */
export function __express(this: unknown, path: string, options: object, callback: Callback): void {
  shared ??= erubyExpress();
  shared.call(this, path, options, callback);
}
