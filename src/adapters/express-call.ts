// One call from Express. It mixes its settings into the render data, where a request can forge them. Only what cannot
// be forged is read.

import { Engine } from '../engine/engine.js';
import { absolutePath } from '../engine/files/disk.js';
import type { Data } from '../engine/render/data.js';
import { callFrom } from '../engine/render/options.js';
import type { PageCall } from '../engine/render/request.js';
import type { Html } from '../engine/render/template.js';

export type Callback = (error: unknown, html?: string) => void;
export type ExpressEngine = (path: string, options: object, callback: Callback) => void;

export interface ExpressView {
  root?: string | string[];
}

/** The settings, if they are Express's own. Parsed data cannot hold a function. */
export function trustedSettings(data: Data): Data | undefined {
  const settings = data.settings as Data | null | undefined;
  return typeof settings?.view === 'function' ? settings : undefined;
}

/** `res.locals.layout`. Express makes `res.locals` with no prototype, which tells it from a `_locals` in parsed data. */
function layoutOf(data: Data): string | false | undefined {
  const locals = data._locals as Data | null | undefined;
  const isFromExpress = locals?.layout !== undefined && Object.getPrototypeOf(locals) === null;
  return isFromExpress ? callFrom({ layout: (locals.layout ?? false) as string }).layout : undefined;
}

/** An engine function cannot set the content type, so its text views escape. */
export const callOf = (data: Data): PageCall => ({ layout: layoutOf(data), allowsPlainText: () => false });

/** Calls back once, and outside any `try`, since Express 4 would answer twice if the callback threw into one. */
export function answer(options: object, callback: Callback, render: (data: Data) => Html): void {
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

const MOST_ENGINES = 100;

/** Sub-apps share an engine's options, but have their own folders. */
export function enginesByRoot(given: Engine): (root: string | string[]) => Engine {
  const own = given.options;
  const engines = new Map<string, Engine>();
  return (root) => {
    const key = typeof root === 'string' ? root : root.join('\0');
    let engine = engines.get(key);
    if (!engine) {
      const views = [...new Set([own.views ?? [], root].flat().map(absolutePath))];
      const addsFolders = own.views === undefined || views.length !== [own.views].flat().length;
      engine = addsFolders && !own.precompiled ? new Engine({ ...own, views }) : given;
      if (engines.size >= MOST_ENGINES) engines.clear();
      engines.set(key, engine);
    }
    return engine;
  };
}
