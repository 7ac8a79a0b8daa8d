// The file system, as the engine sees it.

import type { Stats } from 'node:fs';
import { resolve, sep } from 'node:path';
import { TemplateError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { fs } from '../base/packages.js';
import { failAt } from '../base/tracing.js';
import { candidatePaths, type Lookup, missingTemplate, type Roots } from '../render/lookup/lookup.js';
import { decode } from './decode.js';

export const absolutePath = (path: string): string => resolve(path).replaceAll(sep, '/');

export const pathOf = (folder: string | URL): string =>
  typeof folder === 'string' && !folder.startsWith('file://')
    ? folder
    : process.getBuiltinModule('node:url').fileURLToPath(`${folder}`);

export function statOf(path: string): Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    // A name that is too long or leads through a file names nothing.
    return undefined;
  }
}

/** A file system's clock is coarse, so a file that was written this recently may change again with the same stamp. */
export const SETTLING_MS = 2000;

/** Equal for as long as a file is unchanged. Empty if only its text can tell. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  const isSettled = stats && Date.now() - stats.ctimeMs > SETTLING_MS;
  return isSettled ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

/** The error has no `code`, since Koa 2 would answer ENOENT with a 404. */
export function readBytes(path: string | number, shown = `${path}`): Buffer {
  try {
    return fs.readFileSync(path);
  } catch (error) {
    const reason = /^\w+: ([^,]*)/.exec((error as Error).message)?.[1] ?? (error as Error).message;
    throw new TemplateError('IOError', `cannot read ${shown}: ${reason}`, { cause: error });
  }
}

export function readTemplate(path: string, shown: string, encoding?: string): string {
  const size = statOf(path)?.size ?? 0;
  if (size > LIMITS.templateSize * 4)
    failAt(
      { file: shown, source: '' },
      0,
      'RangeError',
      `this template has ${size} bytes, and the limit is ${LIMITS.templateSize} characters`,
    );
  return decode(readBytes(path, shown), shown, encoding);
}

/** The names in one folder, or none if it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return statOf(folder)?.isDirectory() ? fs.readdirSync(folder) : [];
  } catch {
    return [];
  }
}

/** The files below a folder, by their paths from it. Links are followed, but not round in a circle. */
export function listFiles(folder: string, most = Infinity): string[] {
  const files: string[] = [];
  let seen = 0;
  const walk = (inner: string, above: string[]) => {
    const real = fs.realpathSync(`${folder}/${inner}`);
    for (const name of above.includes(real) ? [] : fs.readdirSync(real).sort()) {
      if (/^\.[^.]|^node_modules$/.test(name) || ++seen > most) continue;
      const stats = statOf(`${real}/${name}`);
      if (stats?.isDirectory()) walk(`${inner}${name}/`, [...above, real]);
      else if (stats?.isFile()) files.push(inner + name);
    }
  };
  if (statOf(folder)?.isDirectory()) walk('', []);
  return files;
}

/** The path that a request means on disk. */
export function locateFile(request: Lookup, roots: Roots, show?: (path: string) => string): string {
  const list = (folder: string) => {
    try {
      return listFiles(folder, 2000);
    } catch {
      // The list only feeds a suggestion.
      return [];
    }
  };
  return candidatePaths(request, roots).find(isFile) ?? missingTemplate(request, roots, list, show, isFile);
}
