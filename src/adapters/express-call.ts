// One call from Express. It mixes its settings into the render data, where a request can forge them. Only what cannot
// be forged is read.

import { Engine } from '../engine/engine.js';
import { absolutePaths } from '../engine/engine-options.js';
import type { Data } from '../engine/render/data.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import type { PageCall } from '../engine/render/request.js';
import type { Html } from '../engine/render/template.js';
import { asError } from './exchange.js';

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

/** `res.locals`. Express makes it with no prototype, which tells it from a `_locals` in parsed data. */
function localsOf(data: Data): Data | undefined {
  const locals = data._locals as Data | null | undefined;
  return typeof locals === 'object' && locals !== null && Object.getPrototypeOf(locals) === null ? locals : undefined;
}

/** It puts the name between two marks. The pattern fits a minified copy too. */
const ITS_CONTENT_FOR = /\{\s*return\s*(\S+?)\s*\+\s*\w+\s*\+\s*\1;?\s*\}$/;

/**
 * Whether express-ejs-layouts has chosen the layout. It adds functions to its two renders, which parsed data cannot
 * hold. With `layout: false` it adds nothing, and only its place among the callers tells that from a forged key.
 */
function isUnderMiddleware(data: Data): boolean {
  const { contentFor, defineContent, body, layout } = data;
  if (typeof defineContent === 'function' && typeof body === 'string') return true;
  if (typeof contentFor === 'function') return ITS_CONTENT_FOR.test(`${contentFor}`);
  if (layout !== false && trustedSettings(data)?.layout !== false) return false;
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return `${stack}`.includes('express-layouts.js');
}

/** By `res.locals`. */
const leakedNames = new WeakMap<Data, Data>();

function callUnderMiddleware(locals: Data | undefined): PageCall {
  if (locals && !leakedNames.has(locals)) leakedNames.set(locals, Object.create(null));
  return { layout: false, strayKeys: {}, leakedNames: locals && leakedNames.get(locals) };
}

const VIEW_OPTIONS =
  "`view options` is not read. Pass `delimiter` and the like to eruby itself, as in erubyExpress({ delimiter: '?' }).";

/** An engine function cannot set the content type, so its text views escape. */
export function callOf(data: Data, { warnings }: PageRenderer): PageCall {
  const allowsPlainText = () => false;
  if (warnings.isOn && Object.keys(trustedSettings(data)?.['view options'] ?? {}).length > 0)
    warnings.once('view options', VIEW_OPTIONS);
  const locals = localsOf(data);
  if (isUnderMiddleware(data)) return { ...callUnderMiddleware(locals), allowsPlainText };
  const layout = locals?.layout === null ? false : (locals?.layout as PageCall['layout']);
  return { layout, layoutMayBeData: true, allowsPlainText };
}

/** Calls back once, and outside any `try`, since Express 4 would answer twice if the callback threw into one. */
export function answer(options: object, callback: Callback, render: (data: Data) => Html): void {
  let html: Html;
  try {
    // In Express 4 a `__proto__` key in a JSON body becomes the prototype of the options.
    html = render((Object.getPrototypeOf(options) === Object.prototype ? options : { ...options }) as Data);
  } catch (error) {
    callback(failureOf(error));
    return;
  }
  if (typeof html === 'string') callback(null, html);
  else
    html.then(
      (text) => process.nextTick(callback, null, text),
      (error) => process.nextTick(callback, failureOf(error)),
    );
}

/** Express takes a falsy error for success, and these two words for a jump. */
const failureOf = (thrown: unknown) =>
  !thrown || thrown === 'route' || thrown === 'router' ? asError(thrown) : thrown;

const MOST_ENGINES = 100;

/** Sub-apps share an engine's options, but have their own folders. */
export function enginesByRoot(given: Engine): (root: string | string[]) => Engine {
  const own = given.options;
  const engines = new Map<string, Engine>();
  return (root) => {
    const key = typeof root === 'string' ? root : root.join('\0');
    let engine = engines.get(key);
    if (!engine) {
      const views = [...new Set([own.views ?? [], root].flatMap(absolutePaths))];
      const addsFolders = own.views === undefined || views.length !== [own.views].flat().length;
      engine = addsFolders && !own.precompiled ? new Engine({ ...own, views }) : given;
      if (engines.size >= MOST_ENGINES) engines.clear();
      engines.set(key, engine);
    }
    return engine;
  };
}
