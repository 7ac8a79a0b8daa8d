// Express mixes its settings into the render data, where a request can forge them. Only what cannot be forged is read.

import { folderOf } from '../engine/base/paths.js';
import { Engine } from '../engine/engine.js';
import { absolutePath } from '../engine/files/disk.js';
import type { FileStore } from '../engine/files/file-store.js';
import { renderSoon } from '../engine/render/async-render.js';
import type { Data } from '../engine/render/data.js';
import { layoutIn } from '../engine/render/options.js';
import type { Html } from '../engine/render/template.js';
import { type AdapterOptions, engineFrom } from './options.js';

type Callback = (error: unknown, html?: string) => void;
export type ExpressEngine = (path: string, options: object, callback: Callback) => void;

const MOST_ENGINES = 100;

interface ExpressView {
  root?: string | string[];
}

/** The settings, if they are Express's own. Parsed data cannot hold a function. */
function trustedSettings(data: Data): Data | undefined {
  const settings = data.settings as Data | null | undefined;
  return typeof settings?.view === 'function' ? settings : undefined;
}

/** `res.locals.layout`. Express makes `res.locals` with no prototype, which tells it from a `_locals` in parsed data. */
function layoutOf(data: Data): string | false | undefined {
  const locals = data._locals as Data | null | undefined;
  const isFromExpress = locals?.layout !== undefined && Object.getPrototypeOf(locals) === null;
  return isFromExpress ? layoutIn({ layout: (locals.layout ?? false) as string }) : undefined;
}

/** Calls back once, and outside any `try`, since Express 4 would answer twice if the callback threw into one. */
function answer(options: object, callback: Callback, render: (data: Data) => Html): void {
  let html: Html;
  try {
    // In Express 4 a `__proto__` key in a JSON body becomes the prototype of the options.
    html = render((Object.getPrototypeOf(options) === Object.prototype ? options : { ...options }) as Data);
  } catch (error) {
    callback(asError(error));
    return;
  }
  if (typeof html === 'string') callback(null, html);
  else
    html.then(
      (text) => process.nextTick(callback, null, text),
      (error) => process.nextTick(callback, asError(error)),
    );
}

/** Express takes a falsy error for success. */
const asError = (thrown: unknown) => thrown || new Error(`the view threw ${thrown}`);

/** For `app.engine('eruby', erubyExpress(options))`. */
export function erubyExpress(options: AdapterOptions = {}): ExpressEngine {
  const given = engineFrom(options);
  const own = given.options;
  if (own.precompiled)
    throw new TypeError(
      "Express looks for files before it calls an engine. Use app.set('view', erubyView({ precompiled }))",
    );
  const engines = new Map<string, Engine>();
  let lastRoot: ExpressView['root'];

  // Sub-apps share an engine function but have their own folders.
  const engineFor = (root: string | string[]) => {
    const key = typeof root === 'string' ? root : root.join('\0');
    let engine = engines.get(key);
    if (!engine) {
      const views = [...new Set([own.views ?? [], root].flat().map(absolutePath))];
      const addsFolders = own.views === undefined || views.length !== [own.views].flat().length;
      engine = addsFolders ? new Engine({ ...own, views }) : given;
      if (engines.size >= MOST_ENGINES) engines.clear();
      engines.set(key, engine);
    }
    return engine;
  };

  return function (this: ExpressView | undefined, path, renderOptions, callback) {
    answer(renderOptions, callback, (data) => {
      const settings = trustedSettings(data);
      // `this` is Express's View, unless a wrapper has dropped it.
      lastRoot = this?.root ?? (settings?.views as ExpressView['root']) ?? lastRoot;
      const { pages } = engineFor(lastRoot ?? own.views ?? folderOf(absolutePath(path)));
      const isUsersEngine = options.engine?.pages === pages;
      const followsExpress = own.cache === undefined && !isUsersEngine;
      if (settings && followsExpress) (pages.store as FileStore).caches = Boolean(settings['view cache']);
      return renderSoon(pages, { name: path, kind: 'view', anyExtension: true }, data, layoutOf(data));
    });
  };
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
      answer(renderOptions, callback, (data) => renderSoon(pages, this.path, data, layoutOf(data)));
    }
  };
}

let shared: ExpressEngine | undefined;

/** What Express loads for `app.set('view engine', 'eruby')` alone. */
export function __express(this: unknown, path: string, options: object, callback: Callback): void {
  shared ??= erubyExpress();
  shared.call(this, path, options, callback);
}
