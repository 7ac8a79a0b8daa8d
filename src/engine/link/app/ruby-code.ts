// The option `rubyHelpers`, as an engine's templates see it.

import type { Cell } from '../../dispatch/objects/cell.js';
import type { DefinedClass } from '../../dispatch/objects/defined-class.js';
import { builtInConstant } from '../../library/kernel/constants.js';
import type { Callable } from '../../render/callables.js';
import { NO_LOCALS, provides } from '../../render/data.js';
import { RenderState } from '../../render/render-state.js';
import type { AppCode } from '../../render/settings/app.js';
import type { Settings } from '../../render/settings/settings.js';
import type { TemplateStore } from '../../render/template.js';
import { LinkedTemplate } from '../linked-template.js';
import { type Audience, type CodeFile, describeSkipped, Program, type Skipped } from './program.js';

export class RubyCode implements AppCode {
  private epoch = -1;
  private files: CodeFile[] | undefined = undefined;
  private program = new Program([], () => undefined as never);
  private callables = new Map<string, Callable>();
  private isLoading = false;

  /** `read` gives the same list for as long as the files are the same. */
  constructor(
    private readonly settings: Settings,
    private readonly store: TemplateStore,
    private readonly read: () => CodeFile[],
  ) {}

  prepare(epoch: number): void {
    if (epoch <= this.epoch) return;
    this.epoch = epoch;
    try {
      const files = this.read();
      if (files !== this.files) this.load(files);
      for (const template of this.program.templates) template.prepare(epoch);
    } catch (error) {
      Object.assign(this, { epoch: -1, files: undefined, isLoading: false });
      throw error;
    }
  }

  /** The bodies of the modules run with no data, so that nothing of one render gets into them. */
  private load(files: CodeFile[]): void {
    Object.assign(this, {
      files,
      isLoading: true,
      program: new Program(files, (file, audience) => this.link(file, audience)),
    });
    new RenderState(this.settings, NO_LOCALS, this.epoch).within(() => this.program.mixInHelpers());
    const methods = this.helpers.ancestors
      .toReversed()
      .flatMap((owner) => [...((owner as Partial<DefinedClass>).methods ?? [])]);
    this.callables = new Map(methods.map(([name, { inView }]) => [name, inView as Callable]));
    this.isLoading = false;
  }

  /** A name can be bound only once all the helpers are known. */
  private link(file: CodeFile, audience: Audience): LinkedTemplate {
    const template = new LinkedTemplate(this.settings, this.store, file.compiled(audience), file.file);
    return this.isLoading ? template : template.prepare(this.epoch);
  }

  get helpers(): DefinedClass {
    return this.program.helpers;
  }

  callable(name: string): Callable | undefined {
    return this.callables.get(name);
  }

  names(): string[] {
    return [...this.callables.keys()];
  }

  isTopLevel(name: string): boolean {
    return this.program.top.methods.has(name);
  }

  classNamed(name: string): DefinedClass | undefined {
    return this.program.classNamed(name);
  }

  topCell(name: string): Cell | undefined {
    const cell = builtInConstant(name) === undefined ? this.program.top.ownCell(name) : undefined;
    return this.program.isFolder(this.classNamed(name)) ? undefined : cell;
  }

  /** A module that only stands for a folder gives way to the data. */
  constant(render: RenderState, name: string): unknown {
    const value = this.program.top.ownCell(name)?.read();
    return this.program.isFolder(value) && provides(render.data, name) ? undefined : value;
  }

  get skipped(): Skipped[] {
    return this.program.skipped;
  }

  get hint(): string {
    if (this.callables.has('method_missing'))
      return '. A helper defines `method_missing`, which is not supported by eruby';
    const [first, ...others] = this.skipped;
    const more = others.length > 0 ? `, or from ${others.length} more such lines` : '';
    return first ? `. It may come from a line that eruby left out (${describeSkipped(first)})${more}` : '';
  }
}
