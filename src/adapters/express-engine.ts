// The function that Express calls for a file. It is apart, so that the package's main entry loads no more than this.

import { folderOf } from '../engine/base/paths.js';
import { absolutePaths } from '../engine/engine-options.js';
import { absolutePath, readTemplate } from '../engine/files/disk.js';
import type { FileStore } from '../engine/files/file-store.js';
import type { Lookup } from '../engine/render/lookup/lookup.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import { type Callback, type ExpressEngine, type ExpressView, enginesByRoot, trustedSettings } from './express-call.js';
import { renderView } from './express-response.js';
import { type AdapterOptions, engineFrom } from './options.js';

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
    throw new TypeError('Express looks for files before it calls an engine. Use useEruby(app, { precompiled })');
  const engineFor = enginesByRoot(given);
  let lastRoot: ExpressView['root'];
  return function (this: ExpressView | undefined, path, renderOptions, callback) {
    renderView(renderOptions, callback, (data) => {
      const settings = trustedSettings(data);
      // `this` is Express's View, unless a wrapper has dropped it.
      lastRoot = this?.root ?? (settings?.views as ExpressView['root']) ?? lastRoot;
      const engine = engineFor(lastRoot ?? (own.views ? absolutePaths(own.views) : folderOf(absolutePath(path))));
      const { pages } = engine;
      const isUsersEngine = options.engine?.pages === pages;
      const followsExpress = own.cache === undefined && !isUsersEngine;
      if (settings && followsExpress) (pages.store as FileStore).caches = Boolean(settings['view cache']);
      if (own.lang === undefined && path.endsWith('.html')) warnOfEjsInHtml(pages, path);
      return [engine, { name: path, kind: 'view', anyExtension: true }];
    });
  };
}

let shared: ExpressEngine | undefined;

/** What Express loads for `app.set('view engine', 'eruby')` alone. */
export function __express(this: unknown, path: string, options: object, callback: Callback): void {
  shared ??= erubyExpress();
  shared.call(this, path, options, callback);
}
