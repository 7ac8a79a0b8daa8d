import { escapeMarkup } from '../../base/escape-markup.js';
import { LIMITS } from '../../base/limits.js';
import { failAt, placesOf } from '../../base/tracing.js';
import type { Routes } from '../../helpers/routes/routes.js';
import type { compiledApi } from '../../link/compiled-api.js';
import type { Segment } from '../../scan/segments.js';
import type { ContextMode } from '../html/outline.js';
import { identifierOf, ModuleWriter, member, quote } from '../module-writer.js';
import type { Analysis } from './analyse/analysis.js';
import { Frame } from './frame.js';
import { isOutput, NIL, type Operand, type Use, unlessClean } from './operand.js';
import type { JsFunction, Labelled, Line, Try } from './output/lines.js';
import { endOf, is, type Kind, kindOf, type Node, type NodeOf } from './parse/nodes.js';
import { TOO_DEEP } from './parse/parse-program.js';
import type { Program } from './parse/program.js';
import { describeNode } from './refused.js';
import { Scope } from './scope.js';

export type Handlers = { [K in Kind]?: (node: NodeOf<K>, c: Compilation, use: Use) => Operand };

export interface RubyOptions {
  /** The names of the engine's helpers, as far as they are known. */
  helpers: ReadonlySet<string>;
  routes: Routes | undefined;
  /** Whether the app has helpers in Ruby. Any call may then write into the page, as `concat` does. */
  hasRubyHelpers: boolean;
  /** With the usual escaper, constants are escaped while compiling. */
  hasEscaper: boolean;
  /** PrintEnabled. */
  printsToPage: boolean;
  /** Whether text goes to `RenderState.write` piece by piece. */
  streams?: boolean;
  contexts?: ContextMode;
  /** Whether helpers check the URLs that they write. */
  checksUrls: boolean;
  /** Whether the app says where its assets are. */
  hasAssetPath: boolean;
}

/** The error of something in a `.rb` file that could not be compiled. */
export interface Refusal {
  name: string;
  message: string;
  offset: number;
}

/** What `escape: 'context'` adds to a compilation. */
export interface Contexts {
  /** The calls such as `h` that are left out, each with the value inside it. */
  readonly skipped: Map<Node, Node>;
  segment(segment: Segment, compileTag: () => void): void;
  /** Is told of each node whose value is output, before it is compiled. */
  enter(node: Node): void;
  /** The line that writes a value, in place of the usual one. */
  line(value: Operand, usual: Line, node: Node): Line;
  isInText(node: Node): boolean;
  /** Whether the value that is being compiled goes anywhere but straight to the page. */
  readonly changesOutput: boolean;
}

/** The state of one compilation. Each node adds statements to the current function and gives an operand. */
export class Compilation {
  readonly module = new ModuleWriter();
  frame = new Frame('template', 0);
  scope = new Scope();
  /** The code of the file's defs. */
  readonly functions = new Map<Node, JsFunction>();
  private readonly functionNames = new Map<Node, string>();
  readonly definitions = new Map<string, string>();
  /** The names that a block assigns or changes, each with the template's variable for it should it be a data key. */
  readonly dataVariables = new Map<string, { test: string; js: string }>();
  /** The calls whose value is only the receiver of a question that nobody hears. */
  readonly dropped = new Set<Node>();
  readonly refusals: Refusal[] = [];
  /** The last names of the modules that a class or a module takes in. */
  readonly mixedIn = new Set<string>();
  readonly unwritten: Set<number>;
  contexts: Contexts | undefined;
  private nextId = 1;
  private depth = 0;

  constructor(
    readonly program: Program,
    readonly analysis: Analysis,
    readonly options: RubyOptions,
    private readonly handlers: Handlers,
  ) {
    this.unwritten = new Set(program.markers.keys());
  }

  id(): number {
    return this.nextId++;
  }

  /** Whether this is a `.rb` file, and no template. */
  get isCode(): boolean {
    return this.analysis.audience !== undefined;
  }

  get sharesAllText(): boolean {
    return Boolean(this.options.streams) || this.options.hasRubyHelpers;
  }

  /** The template's `locals`, or null inside a def. */
  get locals(): string {
    return this.frame.owner.kind === 'template' ? 'locals' : 'null';
  }

  /** The block of the def or template that the code is in. */
  currentBlock(): string {
    this.frame.owner.usesBlock = true;
    return 'block';
  }

  compile(node: Node | null, use: Use): Operand {
    if (!node) return NIL;
    const handler = this.handlers[kindOf(node)] as ((node: Node, c: Compilation, use: Use) => Operand) | undefined;
    if (!handler) return this.refuse(node, describeNode(node));
    const live = this.frame.liveTemps;
    if (isOutput(use)) this.contexts?.enter(node);
    const result = handler(node, this, use);
    if (isOutput(use)) this.write(result, use === 'escaped', node);
    if (use === 'value' || use === 'tail') return result;
    this.frame.liveTemps = live;
    return NIL;
  }

  value(node: Node | null): Operand {
    return this.compile(node, 'value');
  }

  /** A value that stays as it is while the later nodes run. */
  valueBefore(node: Node, later: (Node | null)[]): Operand {
    const isInert = (other: Node | null) =>
      !other || is(other, 'Integer', 'Float', 'String', 'Symbol', 'LocalVariableRead', 'Nil');
    const value = this.value(node);
    return later.length < 5 && later.every(isInert) ? value : this.held(value);
  }

  held(value: Operand): Operand {
    return value.isVariable ? this.store(value.code, value.type) : value;
  }

  store(code: string, type?: Operand['type']): Operand {
    const temp = this.frame.temp();
    this.step(`${temp} = ${code};`);
    return { code: temp, type };
  }

  /** Stores the result of a runtime function that may raise. */
  call(at: Node | number, name: keyof typeof compiledApi, args: string[], type?: Operand['type']): Operand {
    this.at(at);
    return this.store(`${this.module.api(name)}(${args.join(', ')})`, type);
  }

  step(step: string): void {
    this.frame.lines.push({ step });
  }

  /** `return`, `break`, `continue` or `throw`. */
  jump(jump: string): Operand {
    this.frame.lines.push({ jump });
    return NIL;
  }

  /** The lines that `emit` adds, kept apart from those of the function. */
  linesOf(emit: (() => void) | undefined): Line[] {
    const outer = this.frame.lines;
    const lines: Line[] = [];
    this.frame.lines = lines;
    emit?.();
    this.frame.lines = outer;
    return lines;
  }

  /** A loop, or a block that `break` can leave. */
  labelled(head: Omit<Labelled, 'body'>, emit: () => void): void {
    const body = this.linesOf(emit);
    this.frame.lines.push({ ...head, body });
  }

  /** `rescue` gets the error as the variable `name`. */
  attempt(body: () => void, handlers: { name?: string; rescue?: () => void; ensure?: () => void }): void {
    const { name, rescue, ensure } = handlers;
    const line: Try = {
      attempt: this.linesOf(body),
      rescue: rescue && { name, body: this.linesOf(rescue) },
      ensure: ensure && this.linesOf(ensure),
    };
    this.frame.lines.push(line);
  }

  /** Runs `emit` with a new function and scope as the current ones. */
  inFrame<T>(frame: Frame, scope: Scope, emit: () => T): T {
    const outer = { frame: this.frame, scope: this.scope };
    Object.assign(this, { frame, scope });
    const result = emit();
    Object.assign(this, outer);
    return result;
  }

  /** In a `.rb` file, what cannot be compiled fails only when it runs. `instead` gives the code for that. */
  orRefused<T>(emit: () => T, instead: (refusal: Refusal) => T): T {
    const { frame, scope, depth } = this;
    try {
      return emit();
    } catch (error) {
      const [place] = placesOf(error);
      if (!this.isCode || !place) throw error;
      Object.assign(this, { frame, scope, depth });
      const { name, message } = error as Error;
      this.refusals.push({ name, message, offset: place.offset });
      return instead(this.refusals.at(-1) as Refusal);
    }
  }

  /** Stores a function, inside the calls that `before` opens and `after` closes. */
  storeFunction(closure: JsFunction, before = '', after = ''): Operand {
    const code = this.frame.temp();
    this.frame.lines.push({ before: `${code} = ${before}`, closure, after: `${after};` });
    return { code };
  }

  functionName(node: NodeOf<'Def'>): string {
    const name = this.functionNames.get(node) ?? this.module.unique(identifierOf(['def', node.name]));
    this.functionNames.set(node, name);
    return name;
  }

  offsetOf(node: Node): number {
    return this.program.offsetOf(node);
  }

  /** The test of whether the app has left a name to the built-in helper. */
  isBuiltIn(name: string): string {
    return `${this.module.name(name)}.fn === undefined && typeof data${member(name)} !== "function"`;
  }

  /** The code of the view as `self`. */
  get view(): string {
    return `new ${this.module.api('View')}(c, $template)`;
  }

  /** Notes the position for an error. A store to a local, which V8 drops from the path that succeeds. */
  at(node: Node | number): void {
    this.frame.lines.push({ at: typeof node === 'number' ? node : this.offsetOf(node) });
  }

  /** The JavaScript test of a value that `node` gave. */
  truth({ code, type }: Operand, node: Node): string {
    if (type === 'test') return code;
    this.at(node);
    return `${this.module.api('truthy')}(${code})`;
  }

  /** Evaluates a condition, and gives its JavaScript test. */
  test(node: Node): string {
    return this.truth(this.value(node), node);
  }

  private textLine(text: string): Line {
    return this.options.streams ? { value: quote(text) } : { text };
  }

  writeText(value: string): void {
    this.frame.lines.push(this.textLine(value));
  }

  write(value: Operand, escapes: boolean, node: Node): void {
    if (value === NIL) return;
    const usual = this.lineFor(value, escapes, node);
    this.frame.lines.push(this.contexts?.line(value, usual, node) ?? usual);
  }

  private lineFor(value: Operand, escapes: boolean, node: Node): Line {
    const isKnown = !escapes || !this.options.hasEscaper;
    if (value.text !== undefined && isKnown) return this.textLine(escapes ? escapeMarkup(value.text) : value.text);
    if (value.type === 'html' || (value.type === 'digits' && isKnown) || (value.type === 'string' && !escapes))
      return { value: value.code };
    if (!is(node, 'Call')) this.at(node);
    const code = `${escapes ? this.module.escape : this.module.api('toS')}(${value.code})`;
    return { value: isKnown ? unlessClean(value, code) : code };
  }

  /** Where the branches of a conditional leave its value, if that is used. */
  result(use: Use): Operand {
    return use === 'value' || use === 'tail' ? this.store('null') : NIL;
  }

  branch(node: Node | null, use: Use, result: Operand): void {
    const live = this.frame.liveTemps;
    const value = this.nested(node, () => this.compile(node, use));
    if (result !== NIL) this.step(`${result.code} = ${value.code};`);
    this.frame.liveTemps = live;
  }

  nested<T>(node: Node | null, emit: () => T): T {
    if (++this.depth > LIMITS.nesting && node) this.fail(node, 'SyntaxError', TOO_DEEP);
    const result = emit();
    this.depth--;
    return result;
  }

  when(test: string, yes: () => void, no?: () => void): void {
    const line = { test, yes: this.linesOf(yes), no: this.linesOf(no) };
    this.frame.lines.push(line);
  }

  countTexts(node: Node): number {
    return this.program.markersIn(node.location.startOffset, endOf(node)).length;
  }

  holdsText(node: Node): boolean {
    return this.countTexts(node) > 0;
  }

  /** Whether nothing will look at the value of a call. A block with other text gives that text, and not its last value. */
  isUnused(node: Node, use: Use): boolean {
    const { block } = this.frame;
    if (use === 'tail' && block) return block.isDropped || block.texts > this.countTexts(node);
    return use === 'effect' || this.dropped.has(node);
  }

  fail(node: Node, name: string, message: string): never {
    return failAt(this.program.origin, this.offsetOf(node), name, message);
  }

  refuse(node: Node, what: string): never {
    return this.fail(node, 'NotImplementedError', `${what} is not supported by eruby`);
  }
}
