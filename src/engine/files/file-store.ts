import { extensionOf } from '../base/paths.js';
import type { TemplateCompiler } from '../compile/template-compiler.js';
import { LinkedTemplate } from '../link/linked-template.js';
import { FoundPaths } from '../render/found-paths.js';
import { EXTENSIONS, type Lookup, type Roots } from '../render/lookup.js';
import type { Settings } from '../render/settings.js';
import type { Template, TemplateStore } from '../render/template.js';
import { boundedCache } from './bounded-cache.js';
import { isFile, locateFile, readTemplate, statOf } from './disk.js';

interface Entry {
  template: Template;
  stamp: string;
  /** The epoch in which the file was last looked at. */
  seenIn: number;
  /** Whether it was in a render that failed. It is then looked at again, even with the cache on. */
  isSuspect: boolean;
}

/** A file system's clock is coarse, so a file that was written this recently may change again with the same stamp. */
const SETTLING_MS = 2000;

/** Templates from files. */
export class FileStore implements TemplateStore {
  private readonly entries = boundedCache<Entry>(({ template }) => template.source);
  private readonly found = new FoundPaths();
  private epoch = 0;

  constructor(
    private readonly settings: Settings,
    private readonly compiler: TemplateCompiler,
    private readonly roots: Roots,
    /** True: read a file once. False: look at its stamp on each render. */
    public caches: boolean,
    private readonly encoding?: string,
  ) {}

  begin(): number {
    return this.caches ? this.epoch : ++this.epoch;
  }

  distrust(templates: Template[]): void {
    this.epoch++;
    for (const { path } of templates) {
      const entry = this.entries.peek(path ?? '');
      if (entry) entry.isSuspect = true;
    }
  }

  find(request: Lookup): Template {
    const known = this.caches ? this.found.get(request) : undefined;
    const entry = known === undefined ? undefined : this.entries.get(known);
    if (entry && !(entry.isSuspect && isFile(known as string))) return entry.template;
    const path = locateFile(request, this.roots);
    this.found.set(request, path);
    return this.load(path, request.from);
  }

  private load(path: string, from?: string): Template {
    const old = this.entries.get(path);
    if (old && !old.isSuspect && (this.caches || old.seenIn === this.epoch)) return old.template;
    const stats = statOf(path);
    const stamp =
      stats && Date.now() - stats.ctimeMs > SETTLING_MS
        ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
        : '';
    const source =
      old && stamp !== '' && old.stamp === stamp ? old.template.source : readTemplate(path, path, this.encoding);
    const isKnownKind = EXTENSIONS.includes(extensionOf(path));
    const compile = () =>
      this.compiler.compile({ file: path, source }, this.compiler.languageOf(isKnownKind ? path : (from ?? path)));
    const template =
      old?.template.source === source ? old.template : new LinkedTemplate(this.settings, this, compile(), path, path);
    this.entries.set(path, { template, stamp, seenIn: this.epoch, isSuspect: false });
    return template;
  }
}
