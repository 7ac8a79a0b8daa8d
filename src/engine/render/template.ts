import type { SourceFile } from '../base/positions.js';
import { failAt, trace } from '../base/tracing.js';
import { compiledApi } from '../link/compiled-api.js';
import { Name } from '../link/name-slot.js';
import type { Block } from '../values/block.js';
import type { Lookup } from './lookup.js';
import { outputEscaper } from './output.js';
import type { Views } from './page-renderer.js';
import { Site } from './partial-call.js';
import type { Data, Render } from './render-state.js';

export type Language = 'ruby' | 'js';

/** A definition, a helper: anything that a template calls by name. */
export type Callable = ((render: Render, block: Block | undefined, ...args: unknown[]) => unknown) & {
  takesKeywords?: boolean;
  takesBlock?: boolean;
};

/** What the code of a template gives when it is linked. */
export interface Parts {
  render(render: Render, locals: Data, block?: Block): string | Promise<string>;
  definitions?: [name: string, run: Callable, takesKeywords: boolean, takesBlock: boolean][];
  /** Each sets a constant, for definitions that run without their file being rendered. */
  constants?: [name: string, run: (render: Render) => unknown][];
  imports?: [name: string, offset: number][];
  /** Where the template first awaits. */
  awaitsAt?: number;
}

export interface Compiled {
  source: string;
  lang: Language;
  link(api: typeof compiledApi, template: Template): Parts;
}

/** A compiled template, tied to the helpers and the other templates of one engine. */
export class Template implements SourceFile {
  readonly source: string;
  readonly lang: Language;
  readonly parts: Parts;
  readonly definitions = new Map<string, Callable>();
  readonly escape: (value: unknown) => string;
  imported: Template[] = [];
  private readonly names: Name[] = [];
  private epoch = -1;

  constructor(
    readonly views: Views,
    compiled: Compiled,
    readonly file: string,
    readonly path?: string,
  ) {
    this.source = compiled.source;
    this.lang = compiled.lang;
    this.escape = outputEscaper(compiled.lang, views.escaper);
    this.parts = compiled.link(compiledApi, this);
    for (const [name, run, takesKeywords, takesBlock] of this.parts.definitions ?? []) {
      this.definitions.set(name, Object.assign(run, { takesKeywords, takesBlock }));
    }
  }

  /** A name that the code calls or reads. */
  name(name: string): Name {
    const slot = new Name(this, name);
    this.names.push(slot);
    return slot;
  }

  /** A place in the code that renders another template. */
  site(kind: Lookup['kind'], offset: number, isLiteral: boolean): Site {
    return new Site(this, kind, offset, isLiteral);
  }

  trace(error: unknown, offset: number, within: string): unknown {
    return trace(error, this, offset, within);
  }

  callable(name: string): Callable | undefined {
    const owner = this.definitions.has(name) ? this : this.imported.findLast((other) => other.definitions.has(name));
    return owner ? owner.definitions.get(name) : this.views.helpers.get(name);
  }

  callableNames(): string[] {
    return [this, ...this.imported]
      .flatMap((owner) => [...owner.definitions.keys()])
      .concat([...this.views.helpers.keys()]);
  }

  /** Finds the imports and binds the names. That holds until the epoch changes, which it does when files may have. */
  prepare(epoch: number): this {
    if (this.epoch === epoch) return this;
    this.epoch = epoch;
    try {
      const shared = this.views.imports.map((name) => this.views.store.find({ name, kind: 'import' }));
      const own = (this.parts.imports ?? []).map(([name, offset]) => this.import(name, offset, epoch));
      this.imported = [...shared.map((template) => template.prepare(epoch)), ...own];
    } catch (error) {
      this.epoch = -1;
      throw error;
    }
    for (const slot of this.names) slot.fn = this.callable(slot.name);
    return this;
  }

  private import(name: string, offset: number, epoch: number): Template {
    try {
      return this.views.store.find({ name, kind: 'import', from: this.path }).prepare(epoch);
    } catch (error) {
      throw this.trace(error, offset, 'view');
    }
  }

  /** Renders as a page or a layout, or as a partial that awaits. */
  start(render: Render, locals: Data, block?: Block): string | Promise<string> {
    const { awaitsAt } = this.parts;
    if (awaitsAt !== undefined && !render.canWait) {
      failAt(this, awaitsAt, 'TypeError', 'this view awaits, so it cannot render synchronously. Use renderAsync');
    }
    return this.parts.render(render, locals, block);
  }
}
