// The ways to give Express its views.

import type { Application } from 'express';
import { folderOf } from '../engine/base/paths.js';
import type { Engine } from '../engine/engine.js';
import { absolutePath } from '../engine/files/disk.js';
import type { FileStore } from '../engine/files/file-store.js';
import { renderSoon } from '../engine/render/async-render.js';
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
export type { ExpressOptions } from './use-eruby.js';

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
      const { pages } = engineFor(lastRoot ?? own.views ?? folderOf(absolutePath(path)));
      const isUsersEngine = options.engine?.pages === pages;
      const followsExpress = own.cache === undefined && !isUsersEngine;
      if (settings && followsExpress) (pages.store as FileStore).caches = Boolean(settings['view cache']);
      return renderSoon(pages, { name: path, kind: 'view', anyExtension: true }, data, callOf(data));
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
      answer(renderOptions, callback, (data) => renderSoon(pages, this.path, data, callOf(data)));
    }
  };
}

let shared: ExpressEngine | undefined;

/** What Express loads for `app.set('view engine', 'eruby')` alone. */
export function __express(this: unknown, path: string, options: object, callback: Callback): void {
  shared ??= erubyExpress();
  shared.call(this, path, options, callback);
}
