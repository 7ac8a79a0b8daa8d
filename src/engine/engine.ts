import { isProduction } from './base/environment.js';
import { loadPackage } from './base/packages.js';
import { explaining } from './base/tracing.js';
import { TemplateCompiler } from './compile/template-compiler.js';
import {
  absolutePaths,
  ENGINE_OPTIONS,
  type EngineOptions,
  rootsOf,
  STRING_OPTIONS,
  type StringOptions,
} from './engine-options.js';
import { boundedCache } from './files/bounded-cache.js';
import { codeFilesIn } from './files/code-files.js';
import { absolutePath, pathOf } from './files/disk.js';
import { FileStore } from './files/file-store.js';
import { localesIn } from './files/locale-files.js';
import { routeTableIn } from './files/route-table.js';
import { readYaml } from './files/yaml.js';
import { Routes } from './helpers/routes/routes.js';
import { entriesOf } from './helpers/routes/sources.js';
import { RubyCode } from './link/app/ruby-code.js';
import { LinkedTemplate } from './link/linked-template.js';
import { precompiledPages } from './link/precompiled.js';
import { RuntimeEngine } from './link/runtime-engine.js';
import { whenDataIsReady } from './render/async-render.js';
import { PageRenderer } from './render/page-renderer.js';
import type { RenderState } from './render/render-state.js';
import type { LocaleSource } from './render/settings/locales.js';
import { checkOptions } from './render/settings/option-checks.js';
import type { RenderOptions } from './render/settings/options.js';
import { isRoutesOption } from './render/settings/options.js';
import { Settings } from './render/settings/settings.js';
import type { Views } from './render/settings/view-types.js';
import type { Html, Template } from './render/template.js';
import { brief } from './values/text.js';

type Sanitizer = NonNullable<EngineOptions['sanitizeHtml']>;
let loadedSanitizer: Sanitizer | undefined;

const sanitizeHtml: Sanitizer = (html, rules) => {
  loadedSanitizer ??= loadPackage('sanitize-html') as Sanitizer;
  return loadedSanitizer(html, rules);
};

export const localeSourceOf = ({ locales }: EngineOptions): LocaleSource | undefined =>
  locales === undefined ? undefined : localesIn(absolutePaths(locales));

export const routesOf = ({ routes }: EngineOptions): Routes | undefined =>
  routes === undefined
    ? undefined
    : new Routes(isRoutesOption(routes) ? entriesOf(routes) : routeTableIn(absolutePath(pathOf(routes))));

export function pagesFor(options: EngineOptions, compiler: TemplateCompiler): PageRenderer {
  const pages = storedPages(options, compiler);
  pages.settings.readYaml = readYaml;
  return pages;
}

function storedPages(given: EngineOptions, compiler: TemplateCompiler): PageRenderer {
  const options = { ...given, sanitizeHtml: given.sanitizeHtml ?? sanitizeHtml };
  const { precompiled, routes, rubyHelpers } = options;
  if (precompiled) {
    const pages = precompiledPages(precompiled, { ...options, routes: isRoutesOption(routes) ? routes : undefined });
    const lacked =
      (routes && !pages.settings.routes && 'routes') || (rubyHelpers && !pages.settings.code && 'rubyHelpers');
    if (lacked) throw new TypeError(`these views were built with no ${lacked}. Give \`eruby build\` the same --config`);
    return pages;
  }
  const caches = options.cache ?? isProduction();
  const settings = new Settings({ ...options, escape: compiler.escape }, localeSourceOf(options));
  settings.routes = compiler.routes = routesOf(options);
  const store = new FileStore(settings, compiler, rootsOf(options), caches, options.encoding);
  if (rubyHelpers) {
    const files = codeFilesIn(absolutePaths(rubyHelpers), (origin, audience) =>
      compiler.compileCode(origin, audience, !caches),
    );
    const code = new RubyCode(settings, store, files);
    settings.code = code;
    compiler.rubyHelperNames = () => {
      code.prepare(0);
      return code.names();
    };
  }
  return new PageRenderer(settings, store);
}

export class Engine<V = Views> extends RuntimeEngine<V> {
  /** @internal */
  readonly options: EngineOptions;
  readonly #compiler: TemplateCompiler;
  #strings?: ReturnType<typeof boundedCache<Template>>;

  constructor(options: EngineOptions = {}) {
    const compiler = TemplateCompiler.forViews(checkOptions(options, ENGINE_OPTIONS));
    super(pagesFor(options, compiler));
    this.options = { ...options };
    this.#compiler = compiler;
  }

  /** Renders a template that is given as a string. It gets no layout unless it or the options name one. */
  renderString(source: string, data?: object | null, options: StringOptions = {}): string {
    return this.#run(this.pages.begin(data), this.#template(source, options), options) as string;
  }

  /** As `renderString`, but first awaits the promises at the top of the data, and lets a JavaScript template await. */
  async renderStringAsync(source: string, data?: object | null, options: StringOptions = {}): Promise<string> {
    const template = this.#template(source, options);
    return whenDataIsReady(this.pages, data, (render) => this.#run(render, template, options));
  }

  /** Compiles a template now, and gives the function that renders it. */
  compile(source: string, options: StringOptions = {}): (data?: object | null) => string {
    const template = this.#template(source, options);
    const { pages } = this;
    const kept = { ...options };
    return (data) => this.#run(pages.begin(data), template, kept) as string;
  }

  #run(render: RenderState, template: Template, { layout = false, request }: RenderOptions): Html {
    if (request) render.request = this.pages.checked(request);
    return this.pages.run(render, template, layout);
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
      const compiled = explaining(() => this.#compiler.compile({ file: filename, source }, lang));
      template = new LinkedTemplate(this.pages.settings, this.pages.store, compiled, filename);
      this.#strings.set(source, template);
    }
    return template;
  }
}
