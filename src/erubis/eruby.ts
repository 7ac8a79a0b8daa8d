// Erubis's own interface: a class for one template, with `src`, `result` and `evaluate`.

import { writeTo } from '../engine/base/streams.js';
import { explaining } from '../engine/base/tracing.js';
import { words } from '../engine/base/words.js';
import { STREAMING, TemplateCompiler } from '../engine/compile/template-compiler.js';
import { pagesFor } from '../engine/engine.js';
import { ENGINE_OPTIONS, type EngineOptions } from '../engine/engine-options.js';
import { absolutePath, readTemplate } from '../engine/files/disk.js';
import { LinkedTemplate } from '../engine/link/linked-template.js';
import type { PageRenderer } from '../engine/render/page-renderer.js';
import { checkOptions, type Rule } from '../engine/render/settings/option-checks.js';
import type { Template } from '../engine/render/template.js';
import type { Enhancer } from '../engine/scan/options.js';
import type { Segment } from '../engine/scan/segments.js';
import { isPlainObject } from '../engine/values/js-objects.js';
import { CONVERT_OPTIONS, Conversion } from './convert.js';
import { bufferOf, opensBlock } from './targets/ruby.js';
import type { ConvertOptions, Target } from './targets/target.js';

export interface ErubyOptions
  extends ConvertOptions,
    Pick<EngineOptions, 'views' | 'helpers' | 'imports' | 'escaper' | 'timeZone' | 'encoding'> {}

const OPTIONS = {
  ...CONVERT_OPTIONS,
  ...Object.fromEntries(
    words('views helpers imports escaper timeZone encoding').map((name) => [name, ENGINE_OPTIONS[name] as Rule]),
  ),
};

/** Erubis's interface: one template, its source in the target language, and for Ruby its result. */
export class Eruby<Result = string> {
  /** What a subclass adds to the options. */
  static readonly enhancers: readonly (string | Enhancer)[] = [];
  static readonly lang: string | Target = 'ruby';

  readonly #conversion: Conversion;
  readonly #options: ErubyOptions;
  #src?: string;
  #linked?: { pages: PageRenderer; template: Template };
  /** @internal */
  print = (text: string) => writeTo('stdout', text);

  constructor(source: string, options: ErubyOptions = {}) {
    const { lang = new.target.lang, enhancers = [] } = checkOptions(options, OPTIONS);
    this.#options = { ...options, lang, enhancers: [...new.target.enhancers, ...enhancers] };
    this.#conversion = new Conversion(source, this.#options);
  }

  /** The template in a file. Unlike Erubis 2.7, it writes no cache file. */
  static load_file<Made>(
    this: new (
      source: string,
      options?: ErubyOptions,
    ) => Made,
    filename: string,
    options: ErubyOptions = {},
  ): Made {
    return new this(
      explaining(() => readTemplate(filename, filename, options.encoding)),
      { filename, ...options },
    );
  }

  /** @internal Raises what compiling would. */
  checkSyntax(): void {
    this.#linked ??= explaining(() => this.#link());
  }

  /** The generated source. */
  get src(): string {
    this.#src ??= this.#conversion.source((code) => this.escapedExpr(code));
    return this.#src;
  }

  /** The code that escapes the value of `code`. What a subclass gives here is used in `src` and in rendering. */
  escapedExpr(code: string): string {
    return this.#conversion.escapedExpr(code);
  }

  /** Renders with each key as a local and an `@ivar`. */
  result(locals?: object | null): Result {
    return this.#render(locals, false);
  }

  /** Renders with an object as `self`: its fields are `@ivars`, which the template may set, and its methods can be called. */
  evaluate(context?: object | null): Result {
    return this.#render(context, !isPlainObject(context));
  }

  #withOwnEscaping(segment: Segment): Segment {
    const isUsual = this.escapedExpr === Eruby.prototype.escapedExpr && this.#options.escapeFunc === undefined;
    if (segment.kind !== 'escaped' || isUsual || opensBlock(segment.value)) return segment;
    const value = this.escapedExpr(this.#conversion.codeOf(segment));
    return { kind: 'raw', value, start: Math.max(0, segment.start - Math.max(0, value.indexOf(segment.value))) };
  }

  #link() {
    const { target, origin } = this.#conversion;
    if (target.name !== 'ruby')
      throw new TypeError(`only Ruby templates render here. Run the ${target.name} program in \`src\``);
    const { lang: _, filename, ...options } = this.#options;
    const compiler = new TemplateCompiler(options);
    const partials = new TemplateCompiler({ ...options, enhancers: ['HeaderFooter', ...(options.enhancers ?? [])] });
    const compiled = compiler.compile(origin, 'ruby', (segments) =>
      segments.map((segment) => this.#withOwnEscaping(segment)),
    );
    const pages = pagesFor(options, partials);
    const path = filename && absolutePath(filename);
    return { pages, template: new LinkedTemplate(pages.settings, pages.store, compiled, origin.file, path) };
  }

  #render(data: object | null | undefined, writesData: boolean): Result {
    this.#linked ??= explaining(() => this.#link());
    const { pages, template } = this.#linked;
    const buffer = bufferOf(this.#conversion.context.enhancers);
    const pieces: string[] = [];
    const render = Object.assign(pages.begin(data), { writesData });
    if (STREAMING.includes(buffer)) render.sink = buffer === 'Array' ? (text) => pieces.push(text) : this.print;
    const page = pages.run(render, template, false);
    if (render.sink && page !== '')
      throw new TypeError(`a layout cannot go around a template with the ${buffer} enhancer`);
    return (buffer === 'Array' ? pieces : page) as Result;
  }
}
