// The user's own code that the command loads.

import { pathToFileURL } from 'node:url';
import { toJs } from '../engine/dispatch/interop.js';
import { ENGINE_OPTIONS, type EngineOptions } from '../engine/engine-options.js';
import { decode } from '../engine/files/decode.js';
import { isFile, readBytes } from '../engine/files/disk.js';
import { underscore } from '../engine/library/active-support/inflections.js';
import { checkOptions } from '../engine/render/settings/option-checks.js';
import { Hash } from '../engine/values/collections/hash-table.js';
import { parseData } from './data-files.js';

async function defaultExport(path: string, name = 'default'): Promise<unknown> {
  try {
    const module = await import(pathToFileURL(path).href);
    return module.default ?? module[name];
  } catch (error) {
    throw new Error(`cannot load ${path}: ${(error as Error).message}`);
  }
}

/** An enhancer, a target or a class, from `Name.mjs` or the like in one of the folders. */
export async function findExtension(name: string, folders: string[]): Promise<unknown> {
  const stems = [name, name.toLowerCase(), underscore(name), underscore(name).replaceAll('_', '-')];
  const path = folders
    .flatMap((folder) => stems.flatMap((stem) => ['.mjs', '.js', '.cjs'].map((ending) => `${folder}/${stem}${ending}`)))
    .find(isFile);
  return path === undefined ? undefined : defaultExport(path, name);
}

export async function loadConfig(path: string | undefined): Promise<EngineOptions> {
  if (path === undefined) return {};
  const text = decode(readBytes(path), path, undefined, 'config');
  const config = /\.(json|ya?ml)$/i.test(path)
    ? toJs(Hash.of(Object.entries(parseData(path, text, {}))))
    : await defaultExport(path);
  try {
    return checkOptions(config as EngineOptions, ENGINE_OPTIONS);
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}
