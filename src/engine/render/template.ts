import { folderOf } from '../base/paths.js';
import type { SourceFile } from '../base/positions.js';
import { failAt, trace } from '../base/tracing.js';
import { ambient } from '../values/ambient.js';
import type { Block } from '../values/block.js';
import { toS } from '../values/text.js';
import { type Callable, forgettingFacts, gatheringText } from './callables.js';
import type { Data } from './data.js';
import { formatOf } from './lookup/formats.js';
import type { Lookup, Roots } from './lookup/lookup.js';
import { shortNameIn } from './lookup/lookup.js';
import { type Language, outputEscaper } from './output.js';
import type { RenderState } from './render-state.js';
import type { Settings } from './settings/settings.js';

/** The text of a template. It is a promise only if the render can wait and has had to. */
export type Html = string | Promise<string>;

/** What the code of a template gives when it is linked. */
export interface TemplateParts {
  render(render: RenderState, locals: Data, block?: Block): Html;
  definitions?: [
    name: string,
    run: Callable,
    takesKeywords: boolean,
    takesBlock: boolean,
    mayWrite?: boolean,
    parameters?: unknown[],
  ][];
  /** Each sets a constant, for definitions that run without their file being rendered. */
  constants?: [name: string, run: (render: RenderState) => unknown][];
  imports?: [name: string, offset: number][];
  /** Absent in the first modules of format 1. From 2 on, Ruby code marks the Arrays that it writes, and keeps its constants apart. */
  revision?: number;
  /** Where the template first awaits. */
  awaitsAt?: number;
}

/** Where templates come from. */
export interface TemplateStore {
  readonly roots: Roots;
  /** Called as a render starts. A number that changes whenever a template may have. */
  begin(): number;
  /** A render that began in an earlier epoch may have used both old files and new. */
  readonly renewedIn: number;
  find(request: Lookup): Template;
  has(request: Lookup): boolean;
  /** See `localesWithFiles`. */
  localesOf(request: Lookup): string;
  /** These took part in a render that failed, so their files may be mended next. */
  distrust(templates: Template[]): void;
}

/** A compiled template, tied to the helpers and the other templates of one engine. */
export abstract class Template implements SourceFile {
  readonly source: string;
  readonly lang: Language;
  readonly format: string | undefined;
  readonly lookupKey: string;
  readonly parts: TemplateParts;
  /** Two of the parts, kept here since the object of parts has many shapes. */
  readonly run: TemplateParts['render'];
  readonly awaits: boolean;
  readonly definitions = new Map<string, Callable>();
  readonly escape: (value: unknown) => string;
  imported: Template[] = [];
  /** Whether it or one of its imports has a constant that is set when it is first needed. */
  seesConstants = false;
  /** The names that the code uses. `prepare` sets the definition or helper that each means. */
  protected readonly slots: { readonly name: string; fn: Callable | undefined }[] = [];
  private epoch = -1;
  private knownShortName: string | undefined = undefined;

  constructor(
    readonly settings: Settings,
    readonly store: TemplateStore,
    compiled: { source: string; lang: Language; link(template: Template): TemplateParts },
    readonly file: string,
    readonly path?: string,
  ) {
    this.source = compiled.source;
    this.lang = compiled.lang;
    this.format = formatOf(path ?? '');
    this.lookupKey = `${this.format} ${folderOf(path ?? '')}`;
    const escapeText = outputEscaper(compiled.lang, settings.escaper);
    const mayBePlain = this.format === 'text' && settings.escaping;
    this.escape = mayBePlain ? (value) => (ambient.current.escaping ? escapeText(value) : toS(value)) : escapeText;
    this.parts = compiled.link(this);
    this.run = this.parts.render;
    this.awaits = this.parts.awaitsAt !== undefined;
    if (compiled.lang === 'ruby' && this.parts.revision === undefined) settings.hasEarlyModule = true;
    for (const [name, run, takesKeywords, takesBlock, mayWrite] of this.parts.definitions ?? []) {
      const inRuby = mayWrite ? gatheringText(run) : run;
      const callable = compiled.lang === 'js' ? forgettingFacts(run) : inRuby;
      this.definitions.set(name, Object.assign(callable, { takesKeywords, takesBlock }));
    }
  }

  get shortName(): string {
    this.knownShortName ??= shortNameIn(this.store.roots, this.path ?? '');
    return this.knownShortName;
  }

  trace(error: unknown, offset: number, within: string): unknown {
    return trace(error, this, offset, within);
  }

  callable(name: string): Callable | undefined {
    let found = this.definitions.size > 0 ? this.definitions.get(name) : undefined;
    for (let index = this.imported.length - 1; index >= 0; index--)
      found ??= this.imported[index]?.definitions.get(name);
    return found ?? this.settings.callable(name);
  }

  /** The arguments of one of its definitions, filled by name from the data. */
  abstract argumentsFor(render: RenderState, name: string): unknown[];

  callableNames(): string[] {
    return [this, ...this.imported]
      .flatMap((owner) => [...owner.definitions.keys()])
      .concat(this.settings.callableNames());
  }

  /** Finds the imports and binds the names. That holds until the epoch changes, which it does when files may have. */
  prepare(epoch: number): this {
    if (this.epoch === epoch) return this;
    this.epoch = epoch;
    try {
      this.settings.prepare(epoch);
      const shared = this.settings.imports.map((name) => this.store.find({ name, kind: 'import' }));
      const own = (this.parts.imports ?? []).map(([name, offset]) => this.import(name, offset, epoch));
      this.imported = [...shared.map((template) => template.prepare(epoch)), ...own];
    } catch (error) {
      this.epoch = -1;
      throw error;
    }
    this.seesConstants = [this, ...this.imported].some(({ parts }) => parts.constants !== undefined);
    for (const slot of this.slots) slot.fn = this.callable(slot.name);
    return this;
  }

  private import(name: string, offset: number, epoch: number): Template {
    try {
      return this.store.find({ name, kind: 'import', from: this.path }).prepare(epoch);
    } catch (error) {
      throw this.trace(error, offset, 'view');
    }
  }

  /** Renders as a page or a layout, or as a partial that awaits. */
  start(render: RenderState, locals: Data, block?: Block): Html {
    if (this.awaits && !render.canWait) {
      const at = this.parts.awaitsAt as number;
      failAt(this, at, 'TypeError', 'this view awaits, so it cannot render synchronously. Use renderAsync');
    }
    const { run } = this;
    return run(render, locals, block);
  }
}
