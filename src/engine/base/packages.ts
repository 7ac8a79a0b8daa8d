// Node's own modules and the npm packages. Nothing that `eruby/runtime` holds may import this.

import { TemplateError } from './errors.js';

/** An `import` of `node:fs` would also load its streams and promises, which slows the start. */
export const fs = process.getBuiltinModule('node:fs');

/** A CommonJS bundle has no URL of its own, so it looks beside the program. */
const here = () => import.meta.url ?? process.argv[1] ?? `${process.cwd()}/`;

/** The path of a package's file. It is hidden from bundlers, so an app with precompiled views ships without the parsers. */
export function packageFile(name: string): string {
  try {
    return process.getBuiltinModule('node:module').createRequire(here()).resolve(name);
  } catch (cause) {
    const cure = 'In a bundle, keep eruby external, or precompile the views with `eruby build`';
    throw new TemplateError('LoadError', `eruby cannot find its package ${name}. ${cure}`, { cause });
  }
}

const loaded = new Map<string, unknown>();

export function loadPackage(name: string): unknown {
  if (!loaded.has(name))
    loaded.set(name, process.getBuiltinModule('node:module').createRequire(here())(packageFile(name)));
  return loaded.get(name);
}

/**
 * A package of ES modules that the build also keeps as one CommonJS file, which loads in half the time. An app's bundle
 * lacks that file.
 */
export function loadBundled(name: string): unknown {
  try {
    return loadPackage(`./packages/${name.replace(/.*\/|\.js$/g, '')}.cjs`);
  } catch {
    return loadPackage(name);
  }
}
