// `liveReload`: a script in each page asks the server for its version, and reloads the page when that has changed.
// It asks again and again, since open streams would use up the browser's six connections and keep a server from closing.

import type { Cluster } from 'node:cluster';
import { isProduction } from '../engine/base/environment.js';
import { escapeMarkup } from '../engine/base/escape-markup.js';
import type { Engine } from '../engine/engine.js';
import { appPathsOf, rootsOf } from '../engine/engine-options.js';
import { snapshotOf } from '../engine/files/snapshot.js';
import type { Reloader } from './request-facts.js';

export interface ReloadOption {
  /** Outside production, the browser reloads when a view, a locale or a Ruby helper is saved, or the server restarts. */
  liveReload?: boolean | undefined;
}

/** The script adds it to the path of its page, so that it reaches the same app under any prefix. */
export const RELOAD_PATH = '/__eruby_reload';
export const RELOAD_HEADERS = { 'Content-Type': 'text/plain', 'Cache-Control': 'no-store' };

export const asksForVersion = (url: string): boolean => url.endsWith(RELOAD_PATH);

const ASK_MS = 250;
/** Ten tabs need no more than one look at the files. */
const FRESH_MS = 100;

/** One version serves all the apps of a process, so it does not matter which of them answers. */
const watched = new Set<string>();
let known = { version: '', at: 0 };

/** The workers of a cluster must agree. */
const processName = () =>
  (process.getBuiltinModule('node:cluster') as unknown as Cluster).isWorker
    ? `${process.ppid}`
    : `${process.pid} ${performance.timeOrigin}`;

export function currentVersion(mayBeOld = true): string {
  if (mayBeOld && Date.now() - known.at < FRESH_MS) return known.version;
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  const version = hash.update(processName() + snapshotOf([...watched])).digest('hex');
  known = { version: `eruby-${version.slice(0, 16)}`, at: Date.now() };
  return known.version;
}

/** Turbo and htmx run it again in the same window. An answer that is no version may be a proxy's, during a restart. */
function scriptFor(version: string, nonce: unknown, path: string | undefined): string {
  const url = path ? JSON.stringify(path) : `location.pathname.replace(/\\/$/, '') + '${RELOAD_PATH}'`;
  const code = `{ const isRunning = window.erubyVersion; window.erubyVersion = '${version}';
const url = location.origin + ${url};
const ask = async () => {
  const now = await fetch(url).then((answer) => answer.text()).catch(() => '');
  if (/^eruby-\\w+$/.test(now) && now !== window.erubyVersion) location.reload();
  else setTimeout(ask, now === window.erubyVersion && !document.hidden ? ${ASK_MS} : ${ASK_MS * 4});
};
if (!isRunning) setTimeout(ask, ${ASK_MS}); }`;
  return `<script${nonce ? ` nonce="${escapeMarkup(`${nonce}`)}"` : ''}>${code}</script>`;
}

function withScript(html: string, script: () => string): string {
  const isPage = /^\s*<(!doctype html|html|head|body)[\s>]/i.test(html) || /<\/(body|html)\s*>\s*$/i.test(html);
  const end = [...html.matchAll(/<\/body\s*>/gi)].at(-1)?.index ?? html.length;
  return isPage ? html.slice(0, end) + script() + html.slice(end) : html;
}

const scriptsOfFailures = new WeakMap<object, (nonce: string) => string>();

/** For the page that shows a failed render. Undefined if that render had no live reload. */
export const reloadScriptOf = (error: unknown) => scriptsOfFailures.get(error as object);

export class LiveReload {
  /** `path` is where the script asks, if the framework needs a route for that. */
  constructor(
    private readonly environment?: () => unknown,
    private readonly path?: string,
  ) {}

  get isOn(): boolean {
    return !isProduction() && this.environment?.() !== 'production';
  }

  /** For one response. To reload the answer to a form would send the form again. */
  reloaderFor({ options }: Engine, method: string): Reloader | undefined {
    if (!this.isOn || (method !== 'GET' && method !== 'HEAD')) return undefined;
    const { views, includes } = rootsOf(options);
    for (const path of options.precompiled ? [] : [...views, ...includes, ...appPathsOf(options)]) watched.add(path);
    // It is read before the views are, so that no edit falls between the two.
    const version = currentVersion(false);
    return {
      finish: (html, nonce) => withScript(html, () => scriptFor(version, nonce(), this.path)),
      fail: (error) => {
        if (error instanceof Object) scriptsOfFailures.set(error, (nonce) => scriptFor(version, nonce, this.path));
      },
    };
  }
}

export function liveReloadFrom(
  given: unknown,
  ...args: ConstructorParameters<typeof LiveReload>
): LiveReload | undefined {
  if (given !== undefined && typeof given !== 'boolean')
    throw new TypeError("the option 'liveReload' must be true or false");
  return given && !isProduction() ? new LiveReload(...args) : undefined;
}
