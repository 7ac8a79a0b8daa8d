// The Engine's options, and the rule that each must meet.

import type { CompileOptions } from './compile/template-compiler.js';
import { isEncoding } from './files/decode.js';
import { absolutePath, pathOf } from './files/disk.js';
import type { PrecompiledModule } from './link/precompiled.js';
import type { Roots } from './render/lookup/lookup.js';
import type { Language } from './render/output.js';
import { BOOLEAN, isText, type Rule, TEXT } from './render/settings/option-checks.js';
import {
  isRoutesOption,
  RENDER_OPTIONS,
  type RenderOptions,
  type RoutesOption,
  RUNTIME_OPTIONS,
  type RuntimeOptions,
} from './render/settings/options.js';
import { SCAN_OPTIONS } from './scan/options.js';

/** A folder or several, each as a path or a file URL. */
export type Folders = string | URL | readonly (string | URL)[];

export interface EngineOptions extends Omit<RuntimeOptions, 'routes'>, CompileOptions {
  /** Named patterns, the path of a file with what `rails routes` prints, or a `@koa/router` with named routes. */
  routes?: RoutesOption | string | URL | undefined;
  /** The folder or folders of the views. */
  views?: Folders | undefined;
  /** The folder or folders of Rails's YAML locale files. */
  locales?: Folders | undefined;
  /** The folder or folders of Ruby helpers and classes, such as a Rails app's `app/helpers`. */
  rubyHelpers?: Folders | undefined;
  /** Where an `include('/name')` in a JavaScript view looks. */
  root?: Folders | undefined;
  /** True: read a file once. False: look at its stamp on each render, and compile only when it changed. */
  cache?: boolean | undefined;
  /** The encoding of files that have no byte-order mark or `coding:` comment. */
  encoding?: string | undefined;
  /** The module that `eruby build` wrote, in place of files. */
  precompiled?: PrecompiledModule | undefined;
}

export interface StringOptions extends RenderOptions {
  lang?: Language | undefined;
  /** The name of the template in errors. */
  filename?: string | undefined;
}

const isFolder = (value: unknown) => isText(value) || (value as URL | null)?.protocol === 'file:';
const FOLDERS: Rule = ['a path, a file URL or an array of them', (value) => [value].flat().every(isFolder)];

const LANGUAGE: Rule = ["'ruby' or 'js'", (value) => value === 'ruby' || value === 'js'];
export const STRING_OPTIONS = { ...RENDER_OPTIONS, lang: LANGUAGE, filename: TEXT };

export const ENGINE_OPTIONS: Record<string, Rule> = {
  ...SCAN_OPTIONS,
  ...RUNTIME_OPTIONS,
  views: FOLDERS,
  locales: FOLDERS,
  rubyHelpers: FOLDERS,
  routes: [
    "patterns by their names, such as { post: '/posts/:id' }, the path of a file, or a @koa/router",
    (value) => isFolder(value) || isRoutesOption(value),
  ],
  root: FOLDERS,
  cache: BOOLEAN,
  encoding: ["the name of an encoding, such as 'windows-1252'", isEncoding],
  precompiled: ['the module that `eruby build` wrote', (value) => typeof value === 'object' && value !== null],
  lang: LANGUAGE,
  delimiter: TEXT,
  openDelimiter: TEXT,
  closeDelimiter: TEXT,
  rmWhitespace: BOOLEAN,
  localsName: ['a JavaScript name', (value) => typeof value === 'string' && /^[A-Za-z_$][\w$]*$/.test(value)],
};

export const rootsOf = ({ views = 'views', root = [], lang }: EngineOptions): Roots => ({
  extension: lang === 'js' ? '.html' : undefined,
  views: absolutePaths(views),
  includes: absolutePaths(root),
});

export const absolutePaths = (folders: Folders): string[] =>
  [folders].flat().map((folder) => absolutePath(pathOf(folder)));

/** The files and folders that feed the views: locales, Ruby helpers and the table of routes. */
export const appPathsOf = ({ locales = [], rubyHelpers = [], routes }: EngineOptions): string[] =>
  [locales, rubyHelpers, routes === undefined || isRoutesOption(routes) ? [] : routes].flatMap(absolutePaths);
