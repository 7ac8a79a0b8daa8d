// Source to the code of a template, in either language.

import { TemplateError } from '../base/errors.js';
import { extensionOf } from '../base/paths.js';
import type { SourceFile } from '../base/positions.js';
import { failAt } from '../base/tracing.js';
import type { Routes } from '../helpers/routes/routes.js';
import type { Audience } from '../link/app/program.js';
import type { CompiledTemplate } from '../link/linked-template.js';
import { formatOf, isHtmlView } from '../render/lookup/formats.js';
import { EXTENSIONS } from '../render/lookup/lookup.js';
import type { Language } from '../render/output.js';
import type { RuntimeOptions } from '../render/settings/options.js';
import { hasEnhancer, resolveEnhancers } from '../scan/enhancers.js';
import type { EjsOptions, Enhancer, ScanOptions } from '../scan/options.js';
import { scan } from '../scan/scan.js';
import type { Segment } from '../scan/segments.js';
import type { JavaScriptTree } from './ejs/compile-ejs.js';
import type { ContextMode } from './html/outline.js';
import { loadCompilers } from './load-compilers.js';
import type { Generated } from './module-writer.js';
import type { RubyOptions } from './ruby/compilation.js';
import type { CodeTree } from './ruby/compile-code.js';
import type { RubyTree } from './ruby/compile-ruby.js';

export interface CompileOptions
  extends Omit<ScanOptions, 'escape'>,
    EjsOptions,
    Pick<RuntimeOptions, 'helpers' | 'escape' | 'escaper' | 'assetPath'> {
  /** The language of strings, and of files whose extension does not tell. */
  lang?: Language | undefined;
  /** The name of the data object in a JavaScript view. */
  localsName?: string | undefined;
}

/** Enhancers that send the text somewhere else than to the caller as a string. */
export const STREAMING = ['Stdout', 'PrintOut', 'Array'];

export class TemplateCompiler {
  readonly enhancers: Enhancer[];
  readonly options: CompileOptions & { escape: boolean };
  /** The `escape` option, with its default filled in. */
  readonly escape: boolean | 'context';
  /** Whether to outline each HTML view, even if no context is needed. */
  outlines = false;
  routes: Routes | undefined = undefined;
  /** Set if the app has helpers in Ruby. */
  rubyHelperNames: (() => string[]) | undefined = undefined;

  /** An Engine's defaults: escaping, and HeaderFooter. */
  static forViews(options: CompileOptions): TemplateCompiler {
    const compiler = new TemplateCompiler({
      ...options,
      escape: options.escape ?? true,
      enhancers: ['HeaderFooter', ...(options.enhancers ?? [])],
    });
    const misfit = STREAMING.find((name) => hasEnhancer(compiler.enhancers, name));
    if (misfit)
      throw new TypeError(
        `the ${misfit} enhancer does not fit an Engine, which returns a string. Use it with the Eruby class`,
      );
    return compiler;
  }

  constructor(options: CompileOptions) {
    this.enhancers = resolveEnhancers(options.enhancers ?? [], 'ruby');
    this.escape = options.escape || hasEnhancer(this.enhancers, 'Escape');
    this.options = { ...options, escape: this.escape !== false };
  }

  languageOf(path: string): Language {
    const extension = extensionOf(path);
    if (extension === '.ejs') return 'js';
    return EXTENSIONS.includes(extension) ? 'ruby' : (this.options.lang ?? 'ruby');
  }

  private contextModeOf(path: string): ContextMode | undefined {
    if (!isHtmlView(path)) return undefined;
    if (this.escape === 'context') return 'escape';
    return this.outlines ? 'outline' : undefined;
  }

  private rubyOptions(moreHelpers: string[]): RubyOptions {
    const { options, routes } = this;
    routes?.prepare(0);
    return {
      helpers: new Set([...Object.keys(options.helpers ?? {}), ...(routes?.names() ?? []), ...moreHelpers]),
      routes,
      hasRubyHelpers: this.rubyHelperNames !== undefined,
      hasEscaper: options.escaper !== undefined,
      checksUrls: this.escape === 'context',
      hasAssetPath: options.assetPath !== undefined,
      printsToPage: false,
    };
  }

  generateCode(origin: SourceFile, audience: Audience): Generated<CodeTree> {
    return loadCompilers().compileCode(origin, audience, this.rubyOptions([]));
  }

  /** Compiles a `.rb` file. */
  compileCode(origin: SourceFile, audience: Audience, hasMap: boolean): CompiledTemplate {
    const generated = this.generateCode(origin, audience);
    const map = hasMap ? loadCompilers().sourceMapComments(origin, generated, LINES_BEFORE_CODE) : '';
    return { source: origin.source, lang: 'ruby', link: toFunction(origin, generated.code + map) };
  }

  /** `page` is for the template of an Erubis class, which may stream and may have its segments changed. */
  generate(
    origin: SourceFile,
    lang: Language,
    page?: (segments: Segment[]) => Segment[],
  ): Generated<RubyTree | JavaScriptTree> {
    const { options, enhancers } = this;
    const contexts = this.contextModeOf(origin.file);
    try {
      if (lang === 'js')
        return loadCompilers().compileJavaScript(
          origin,
          scan(origin, {}, resolveEnhancers(['HeaderFooter'], lang), options),
          options.localsName,
          contexts,
        );
      const segments = scan(origin, options, enhancers);
      return loadCompilers().compileRuby(origin, page?.(segments) ?? segments, {
        ...this.rubyOptions(this.rubyHelperNames?.() ?? []),
        // Whether a text view escapes is only known when it runs.
        hasEscaper: options.escaper !== undefined || formatOf(origin.file) === 'text',
        contexts,
        printsToPage: hasEnhancer(enhancers, 'PrintEnabled'),
        streams: page && STREAMING.some((name) => hasEnhancer(enhancers, name)),
      });
    } catch (error) {
      // Under a test runner, the compilers may be of another realm, with a RangeError of their own.
      if ((error as Error).name === 'RangeError' && !(error instanceof TemplateError))
        failAt(
          origin,
          0,
          'SyntaxError',
          'an expression in this template is too long to compile. Split it into several',
        );
      throw error;
    }
  }

  compile(origin: SourceFile, lang: Language, page?: (segments: Segment[]) => Segment[]): CompiledTemplate {
    return { source: origin.source, lang, link: toFunction(origin, this.generate(origin, lang, page).code) };
  }

  /** As `compile`, with a source map. `origin.file` is a path. */
  compileWithMap(origin: SourceFile, lang: Language): CompiledTemplate {
    const generated = this.generate(origin, lang);
    const code = generated.code + loadCompilers().sourceMapComments(origin, generated, LINES_BEFORE_CODE);
    return { source: origin.source, lang, link: toFunction(origin, code) };
  }
}

/** `new Function` writes two, and `toFunction` one. */
const LINES_BEFORE_CODE = 3;

export function toFunction(origin: SourceFile, code: string): CompiledTemplate['link'] {
  try {
    return new Function('$api', '$template', `"use strict";\n${code}`) as CompiledTemplate['link'];
  } catch (error) {
    const advice =
      error instanceof EvalError ? 'Precompile the views with `eruby build`' : 'Views run as strict JavaScript';
    return failAt(origin, 0, (error as Error).name, `${(error as Error).message}. ${advice}`);
  }
}
