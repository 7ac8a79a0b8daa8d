// A template as source text in another language.

import type { SourceFile } from '../engine/base/positions.js';
import { didYouMean } from '../engine/base/suggest.js';
import { explaining, failAt } from '../engine/base/tracing.js';
import { checkOptions, type Rule, TEXT } from '../engine/render/settings/option-checks.js';
import { hasEnhancer, resolveEnhancers } from '../engine/scan/enhancers.js';
import { SCAN_OPTIONS } from '../engine/scan/options.js';
import { scan } from '../engine/scan/scan.js';
import { newlinesOf, type Segment } from '../engine/scan/segments.js';
import { brief } from '../engine/values/text.js';
import { c } from './targets/c.js';
import { java } from './targets/java.js';
import { js } from './targets/js.js';
import { perl } from './targets/perl.js';
import { php } from './targets/php.js';
import { ruby } from './targets/ruby.js';
import { scheme } from './targets/scheme.js';
import { outsideStrings, stripped } from './targets/source-text.js';
import type { ConvertOptions, Target, TargetContext } from './targets/target.js';

export const TARGETS: readonly Target[] = [ruby, php, c, java, scheme, perl, js];

const PROPERTIES = ['indent', 'out', 'outclass', 'func'] as const;
const SWITCH_OR_TEXT: Rule = [
  'true, false or a string',
  (value) => typeof value === 'boolean' || typeof value === 'string',
];

export const CONVERT_OPTIONS: Record<string, Rule> = {
  ...SCAN_OPTIONS,
  lang: [
    'the name of a language, or a target',
    (value) => typeof value === 'string' || typeof (value as Target | null)?.text === 'function',
  ],
  filename: TEXT,
  preamble: SWITCH_OR_TEXT,
  postamble: SWITCH_OR_TEXT,
  escapeFunc: TEXT,
  indent: ['a string', (value) => typeof value === 'string'],
  out: TEXT,
  outclass: TEXT,
  func: TEXT,
};

function targetFor(lang: string | Target): Target {
  if (typeof lang !== 'string') return lang;
  const names = TARGETS.map(({ name }) => name);
  const target = TARGETS.find(({ name }) => name === (lang === 'javascript' ? 'js' : lang));
  if (!target)
    throw new TypeError(
      `unknown language '${lang}'${didYouMean(lang, names) || `. The languages are ${names.join(', ')}`}`,
    );
  return target;
}

/** One template on its way to one language. */
export class Conversion {
  readonly target: Target;
  readonly context: TargetContext;
  readonly origin: SourceFile;
  private readonly segments: Segment[];
  private offset = 0;

  constructor(source: string, options: ConvertOptions) {
    if (typeof source !== 'string') throw new TypeError(`a template must be a string, not ${brief(source)}`);
    const target = targetFor(options.lang ?? 'ruby');
    const misfit = PROPERTIES.find((name) => options[name] !== undefined && !target.properties?.includes(name));
    if (misfit) throw new TypeError(`${target.name} has no property '${misfit}'`);
    const enhancers = resolveEnhancers(options.enhancers ?? [], target.name);
    const settled = {
      ...options,
      escape: options.escape === true || hasEnhancer(enhancers, 'Escape'),
      escapeFunc: options.escapeFunc ?? target.escapeFunc,
    };
    this.target = target;
    this.origin = { file: options.filename ?? '(template)', source };
    const fail = (message: string) => failAt(this.origin, this.offset, 'NotImplementedError', message);
    this.context = { options: settled, enhancers: enhancers.map(({ name }) => name), tail: '', fail };
    this.segments = explaining(() => scan(this.origin, settled, enhancers));
  }

  escapedExpr(code: string): string {
    return this.target.escapedExpr?.(code, this.context) ?? `${this.context.options.escapeFunc}(${stripped(code)})`;
  }

  /** The code of a segment, with a line end after a last comment so that it swallows nothing. */
  codeOf({ value, before = '', after = '' }: Segment): string {
    const code = before + value + after;
    const lastLine = outsideStrings(code.slice(code.lastIndexOf('\n') + 1));
    return new RegExp(this.target.lineComment ?? '(?!)').test(lastLine) ? `${code}\n` : code;
  }

  private piece(segment: Segment, escapedExpr: (code: string) => string): string {
    const { target, context } = this;
    this.offset = segment.start;
    if (segment.kind === 'text') return target.text(segment.value, context);
    const code = this.codeOf(segment);
    if (segment.kind === 'header' || segment.kind === 'footer' || segment.replacesText || code === '') return code;
    if (segment.kind === 'statement') return target.statement(code, context);
    if (code.trim() === '') return newlinesOf(code) && target.statement(newlinesOf(code), context);
    if (segment.kind === 'debug')
      return target.debug?.(code, context) ?? context.fail(`${target.name} has no <%=== %>`);
    target.check?.(code, context);
    return segment.kind === 'raw'
      ? target.expression(code, context)
      : (target.escaped ?? target.expression).call(target, escapedExpr(code), context);
  }

  source(escapedExpr = (code: string) => this.escapedExpr(code)): string {
    const { target, context, segments } = this;
    let source = '';
    const add = (piece: string) => {
      source += piece;
      context.tail = (context.tail + piece.slice(-8)).slice(-8);
    };
    const addAll = (belongs: (kind: Segment['kind']) => boolean) => {
      for (const segment of segments) if (belongs(segment.kind)) add(this.piece(segment, escapedExpr));
    };
    const addEdge = (edge: 'preamble' | 'postamble') => {
      const given = context.options[edge] ?? true;
      add(typeof given === 'string' ? given : (given && target[edge]?.(context)) || '');
    };
    context.tail = '';
    return explaining(() => {
      addAll((kind) => kind === 'header');
      addEdge('preamble');
      addAll((kind) => kind !== 'header' && kind !== 'footer');
      addEdge('postamble');
      addAll((kind) => kind === 'footer');
      return source;
    });
  }
}

/** The source text of a program that prints the template, in ruby, php, c, java, scheme, perl or js. */
export const convert = (source: string, options: ConvertOptions = {}): string =>
  new Conversion(source, checkOptions(options, CONVERT_OPTIONS)).source();
