// The Engine's options, and the rule that each must meet.

import type { CompileOptions } from './compile/template-compiler.js';
import { isEncoding } from './files/decode.js';
import { absolutePath } from './files/disk.js';
import type { PrecompiledModule } from './link/precompiled.js';
import type { Roots } from './render/lookup.js';
import { BOOLEAN, type Rule, TEXT, TEXTS } from './render/option-checks.js';
import { RENDER_OPTIONS, type RenderOptions, RUNTIME_OPTIONS, type RuntimeOptions } from './render/options.js';
import type { Language } from './render/output.js';
import { SCAN_OPTIONS } from './scan/options.js';

export interface EngineOptions extends RuntimeOptions, CompileOptions {
  /** The folder or folders of the views. */
  views?: string | string[];
  /** The folder or folders of Rails's YAML locale files. */
  locales?: string | string[];
  /** Where an `include('/name')` in a JavaScript view looks. */
  root?: string | string[];
  /** True: read a file once. False: look at its stamp on each render, and compile only when it changed. */
  cache?: boolean;
  /** The encoding of files that have no byte-order mark or `coding:` comment. */
  encoding?: string;
  /** The module that `eruby build` wrote, in place of files. */
  precompiled?: PrecompiledModule;
}

export interface StringOptions extends RenderOptions {
  lang?: Language;
  /** The name of the template in errors. */
  filename?: string;
}

const LANGUAGE: Rule = ["'ruby' or 'js'", (value) => value === 'ruby' || value === 'js'];
export const STRING_OPTIONS = { ...RENDER_OPTIONS, lang: LANGUAGE, filename: TEXT };

export const ENGINE_OPTIONS: Record<string, Rule> = {
  ...SCAN_OPTIONS,
  ...RUNTIME_OPTIONS,
  views: TEXTS,
  locales: TEXTS,
  root: TEXTS,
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

export const rootsOf = ({ views = 'views', root = [] }: EngineOptions): Roots => ({
  views: [views].flat().map(absolutePath),
  includes: [root].flat().map(absolutePath),
});
