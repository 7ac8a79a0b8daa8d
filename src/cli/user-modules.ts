// The user's own code that the command loads.

import { pathToFileURL } from 'node:url';
import { isFile } from '../engine/files/disk.js';
import { underscore } from '../engine/library/active-support/inflections.js';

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
