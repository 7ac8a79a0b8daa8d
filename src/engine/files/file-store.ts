import type { TemplateCompiler } from '../compile/template-compiler.js';
import { LinkedTemplate } from '../link/linked-template.js';
import { FoundPaths } from '../render/lookup/found-paths.js';
import { localesWithFiles } from '../render/lookup/locale-views.js';
import { candidatePaths, isTemplateName, type Lookup, type Roots } from '../render/lookup/lookup.js';
import type { Settings } from '../render/settings/settings.js';
import type { Template, TemplateStore } from '../render/template.js';
import { boundedCache } from './bounded-cache.js';
import { isFile, locateFile, namesIn, readTemplate, SETTLING_MS, stampOf, statOf } from './disk.js';

interface Entry {
  template: Template;
  stamp: string;
  /** The epoch in which the file was last looked at. */
  seenIn: number;
}

/** Templates from files. With the cache on, all of them are from one state of the disk. */
export class FileStore implements TemplateStore {
  private readonly entries = boundedCache<Entry>(({ template }) => template.source);
  private found = new FoundPaths();
  private locales = new FoundPaths();
  private epoch = 0;
  /** The files of the renders that have failed since the last one began. */
  private suspects: Set<string> | undefined = undefined;
  /** When the cache was last known to agree with the disk. */
  private agreedAt = Date.now();
  renewedIn = 0;

  constructor(
    private readonly settings: Settings,
    private readonly compiler: TemplateCompiler,
    readonly roots: Roots,
    /** True: read a file once. False: look at its stamp on each render. */
    public caches: boolean,
    private readonly encoding?: string,
  ) {}

  begin(): number {
    if (!this.caches) return ++this.epoch;
    if (this.suspects) this.lookAtSuspects(this.suspects);
    return this.epoch;
  }

  distrust(templates: Template[]): void {
    if (!this.caches) return;
    this.suspects ??= new Set();
    for (const { path } of templates) if (path) this.suspects.add(path);
  }

  private lookAtSuspects(paths: Set<string>): void {
    this.suspects = undefined;
    if ([...paths].some((path) => this.hasChanged(path))) this.renew();
  }

  find(request: Lookup): Template {
    const known = this.caches ? this.found.get(request) : undefined;
    const entry = known === undefined ? undefined : this.entries.get(known);
    if (entry) return entry.template;
    const path = locateFile(request, this.roots);
    if (this.caches && !this.entries.has(path) && this.isNewerThanCache(path)) this.renew();
    this.found.set(request, path);
    return this.load(path, request.from);
  }

  has(request: Lookup): boolean {
    return (this.caches && this.found.get(request) !== undefined) || candidatePaths(request, this.roots).some(isFile);
  }

  localesOf(request: Lookup): string {
    const list = () => localesWithFiles(request, this.roots, namesIn);
    return this.caches ? this.locales.noted(request, list) : list();
  }

  private isNewerThanCache(path: string): boolean {
    return (statOf(path)?.ctimeMs ?? 0) > this.agreedAt - SETTLING_MS;
  }

  /** A file that is gone has not changed, so its template goes on working. */
  private hasChanged(path: string): boolean {
    const entry = this.entries.peek(path);
    try {
      return entry !== undefined && isFile(path) && this.sourceOf(path, stampOf(path), entry) !== entry.template.source;
    } catch {
      return true;
    }
  }

  /** Drops every template whose file has changed, all at once, so that no page mixes old files with new. */
  private renew(): void {
    this.agreedAt = Date.now();
    const paths = [...this.entries.keys()];
    const changed = paths.filter((path) => this.hasChanged(path));
    if (changed.length === 0) return;
    for (const path of [...changed, ...paths.filter((path) => !isFile(path))]) this.entries.delete(path);
    this.found = new FoundPaths();
    this.locales = new FoundPaths();
    this.renewedIn = ++this.epoch;
  }

  private sourceOf(path: string, stamp: string, old: Entry | undefined): string {
    return old && stamp !== '' && old.stamp === stamp ? old.template.source : readTemplate(path, path, this.encoding);
  }

  private load(path: string, from?: string): Template {
    const old = this.entries.get(path);
    if (old && (this.caches || old.seenIn === this.epoch)) return old.template;
    const stamp = stampOf(path);
    const source = this.sourceOf(path, stamp, old);
    const isKnownKind = isTemplateName(path);
    const [origin, lang] = [{ file: path, source }, this.compiler.languageOf(isKnownKind ? path : (from ?? path))];
    const compile = () =>
      this.caches ? this.compiler.compile(origin, lang) : this.compiler.compileWithMap(origin, lang);
    const template =
      old?.template.source === source ? old.template : new LinkedTemplate(this.settings, this, compile(), path, path);
    this.entries.set(path, { template, stamp, seenIn: this.epoch });
    return template;
  }
}
