import { explaining } from './base/tracing.js';
import { type CompileOptions, TemplateCompiler } from './compile/template-compiler.js';
import { isEncoding } from './files/decode.js';
import { absolutePath } from './files/disk.js';
import { boundedCache, FileStore } from './files/file-store.js';
import { type PrecompiledModule, precompiledViews } from './link/precompiled.js';
import { Renderer, whenDataIsReady } from './link/runtime-engine.js';
import type { Roots } from './render/lookup.js';
import {
  BOOLEAN,
  checkOptions,
  RENDER_OPTIONS,
  RUNTIME_OPTIONS,
  type Rule,
  TEXT,
  TEXTS,
} from './render/option-checks.js';
import { type RenderOptions, type RuntimeOptions, Views } from './render/page-renderer.js';
import { type Language, Template } from './render/template.js';
import { SCAN_OPTIONS } from './scan/scan.js';
import { brief } from './values/text.js';

export interface EngineOptions extends RuntimeOptions, CompileOptions {
  /** The folder or folders of the views. */
  views?: string | string[];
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
const STRING_OPTIONS = { ...RENDER_OPTIONS, lang: LANGUAGE, filename: TEXT };

export const ENGINE_OPTIONS: Record<string, Rule> = {
  ...RUNTIME_OPTIONS,
  ...SCAN_OPTIONS,
  views: TEXTS,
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

export function viewsFor(options: EngineOptions, compiler: TemplateCompiler): Views {
  if (options.precompiled) return precompiledViews(options.precompiled, options);
  const caches = options.cache ?? process.env.NODE_ENV === 'production';
  return new Views(
    { ...options, escape: compiler.options.escape },
    (views) => new FileStore(views, compiler, rootsOf(options), caches, options.encoding),
  );
}

export class Engine extends Renderer {
  /** @internal */
  readonly options: EngineOptions;
  readonly #compiler: TemplateCompiler;
  #strings?: ReturnType<typeof boundedCache<Template>>;

  constructor(options: EngineOptions = {}) {
    const compiler = TemplateCompiler.forViews(checkOptions(options, ENGINE_OPTIONS));
    super(viewsFor(options, compiler));
    this.options = { ...options };
    this.#compiler = compiler;
  }

  /** Renders a template that is given as a string. It gets no layout unless it or the options name one. */
  renderString(source: string, data?: object | null, options: StringOptions = {}): string {
    return this.views.run(this.views.begin(data), this.#template(source, options), options.layout ?? false) as string;
  }

  /** As `renderString`, but first awaits the promises at the top of the data, and lets a JavaScript template await. */
  async renderStringAsync(source: string, data?: object | null, options: StringOptions = {}): Promise<string> {
    const template = this.#template(source, options);
    return whenDataIsReady(this.views, data, (render) => this.views.run(render, template, options.layout ?? false));
  }

  /** Compiles a template now, and gives the function that renders it. */
  compile(source: string, options: StringOptions = {}): (data?: object | null) => string {
    const template = this.#template(source, options);
    const { views } = this;
    const layout = options.layout ?? false;
    return (data) => views.run(views.begin(data), template, layout) as string;
  }

  #template(source: string, options: StringOptions): Template {
    if (typeof source !== 'string') throw new TypeError(`a template must be a string, not ${brief(source)}`);
    const { filename = '(template)', lang = this.#compiler.languageOf(filename) } = checkOptions(
      options,
      STRING_OPTIONS,
    );
    this.#strings ??= boundedCache<Template>((template) => template.source);
    let template = this.#strings.get(source);
    if (template?.lang !== lang || template.file !== filename) {
      template = explaining(
        () => new Template(this.views, this.#compiler.compile({ file: filename, source }, lang), filename),
      );
      this.#strings.set(source, template);
    }
    return template;
  }
}
