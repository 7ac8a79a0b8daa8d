// The file with the engine's options, for the commands and the language server.

import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { toJs } from '../engine/dispatch/interop.js';
import { ENGINE_OPTIONS, type EngineOptions } from '../engine/engine-options.js';
import { decode } from '../engine/files/decode.js';
import { absolutePath, isFile, readBytes } from '../engine/files/disk.js';
import { checkOptions } from '../engine/render/settings/option-checks.js';
import { Hash } from '../engine/values/collections/hash-table.js';
import { parseData } from './data-files.js';

/** The first that is there counts. */
export const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'json'].map((ending) => `eruby.config.${ending}`);

type Module = { default?: unknown };

let loads = 0;

/** Node keeps a module for good, so each load after the first needs another URL. */
function importAnew(path: string): Promise<Module> {
  delete createRequire(path).cache[path];
  return import(`${pathToFileURL(path).href}${loads++ > 0 ? `?load=${loads}` : ''}`);
}

/** Node runs TypeScript by itself from version 22.18, unless it has an enum or imports `./db.js` for `db.ts`. */
async function importTypeScript(path: string, failure: Error): Promise<Module> {
  let api: string;
  try {
    api = createRequire(path).resolve('tsx/esm/api');
  } catch {
    throw new Error(`${failure.message}. To load TypeScript, eruby uses tsx: run \`npm install --save-dev tsx\``);
  }
  const url = pathToFileURL(path).href;
  const { tsImport } = await import(pathToFileURL(api).href.replace(/\.cjs$/, '.mjs'));
  return tsImport(url, url);
}

async function exportOf(path: string): Promise<unknown> {
  const whole = absolutePath(path);
  try {
    const module = await importAnew(whole).catch((error) =>
      /\.[cm]?ts$/.test(path) ? importTypeScript(whole, error) : Promise.reject(error),
    );
    // A module that was compiled to CommonJS has its default one level down.
    const { default: given } = module as { default?: Module & { __esModule?: boolean } };
    return given?.__esModule ? given.default : given;
  } catch (error) {
    throw new Error(`cannot load ${path}: ${(error as Error).message}`);
  }
}

/** With no path, it is the config of the current folder, if that has one. */
export async function loadConfig(path = CONFIG_NAMES.find(isFile)): Promise<EngineOptions> {
  if (path === undefined) return {};
  const text = decode(readBytes(path), path, undefined, 'config');
  const config = /\.(json|ya?ml)$/i.test(path)
    ? toJs(Hash.of(Object.entries(parseData(path, text, {}))))
    : await exportOf(path);
  try {
    if (typeof config !== 'object' || config === null) throw new Error('its default export must be the options');
    // The app can give the same file to its adapter, which takes these two as well.
    const { liveReload, request, ...options } = config as EngineOptions & { liveReload?: unknown; request?: unknown };
    return checkOptions(options, ENGINE_OPTIONS);
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}
