// Serves the module that `eruby build` wrote. docs/precompiled.md describes the format.

import { raise } from '../base/errors.js';
import { folderOf, isInside } from '../base/paths.js';
import { Routes } from '../helpers/routes/routes.js';
import { entriesOf } from '../helpers/routes/sources.js';
import { FoundPaths } from '../render/lookup/found-paths.js';
import { localesWithFiles } from '../render/lookup/locale-views.js';
import { candidatePaths, type Lookup, missingTemplate, type Roots } from '../render/lookup/lookup.js';
import { PageRenderer } from '../render/page-renderer.js';
import type { RouteEntry } from '../render/settings/app.js';
import type { Locales } from '../render/settings/locales.js';
import type { RuntimeOptions } from '../render/settings/options.js';
import { Settings } from '../render/settings/settings.js';
import type { Template, TemplateStore } from '../render/template.js';
import type { Audience, CodeFile } from './app/program.js';
import { RubyCode } from './app/ruby-code.js';
import { type CompiledTemplate, LinkedTemplate } from './linked-template.js';

export const FORMAT = 1;

export interface Precompiled {
  format: number;
  options: RuntimeOptions;
  /** Whether the views were built with an `escaper`, which a module cannot hold. */
  hasEscaper: boolean;
  locales?: Locales;
  routes?: RouteEntry[];
  roots: Roots;
  /** For each root, the folder as `eruby build` was given it. */
  folders: Record<string, string>;
  templates: Record<string, CompiledTemplate>;
  rubyHelpers?: BuiltCode[];
}

/** A `.rb` file. It has code for `objects` only if something includes one of its modules. */
type BuiltCode = Pick<CodeFile, 'name' | 'file'> & { source: string } & Partial<
    Record<Audience, CompiledTemplate['link']>
  >;

const asCodeFile = (built: BuiltCode): CodeFile => ({
  ...built,
  compiled: (audience) => ({
    source: built.source,
    lang: 'ruby',
    link:
      built[audience] ??
      raise(
        'LoadError',
        `${built.file} was not built for a class to include. Write that include with the module's own name`,
      ),
  }),
});

/** The module's default export, or the whole module. */
export type PrecompiledModule = Precompiled | { default: Precompiled };

export function showPath(folders: Record<string, string>, path: string): string {
  const root = Object.keys(folders).find((key) => path === key || isInside(path, key));
  return root === undefined ? path : folders[root] + path.slice(root.length);
}

class PrecompiledStore implements TemplateStore {
  private readonly locales = new FoundPaths();
  private readonly linked = new Map<string, Template>();
  private readonly found = new FoundPaths();

  constructor(
    private readonly settings: Settings,
    private readonly built: Precompiled,
  ) {}

  readonly renewedIn = 0;

  get roots(): Roots {
    return this.built.roots;
  }

  begin(): number {
    return 0;
  }

  distrust(): void {
    // Precompiled views cannot change, so there is nothing to read again.
  }

  has(request: Lookup): boolean {
    return candidatePaths(request, this.roots).some((key) => Object.hasOwn(this.built.templates, key));
  }

  localesOf(request: Lookup): string {
    const namesIn = (folder: string) =>
      Object.keys(this.built.templates).flatMap((key) =>
        folderOf(key) === folder ? [key.slice(folder.length + 1)] : [],
      );
    return this.locales.noted(request, () => localesWithFiles(request, this.roots, namesIn));
  }

  find(request: Lookup): Template {
    const { templates, roots, folders } = this.built;
    const show = (path: string) => showPath(folders, path);
    let path = this.found.get(request);
    if (path === undefined) {
      const list = (folder: string) =>
        Object.keys(templates)
          .filter((key) => isInside(key, folder))
          .map((key) => key.slice(folder.length + 1));
      path =
        candidatePaths(request, roots).find((key) => Object.hasOwn(templates, key)) ??
        missingTemplate(request, roots, list, show);
      this.found.set(request, path);
    }
    if (!this.linked.has(path))
      this.linked.set(
        path,
        new LinkedTemplate(this.settings, this, templates[path] as CompiledTemplate, show(path), path),
      );
    return this.linked.get(path) as Template;
  }
}

export function precompiledPages(module: PrecompiledModule, options: RuntimeOptions): PageRenderer {
  const built = 'default' in module ? module.default : module;
  if (typeof built?.format !== 'number')
    raise('TypeError', '`precompiled` must be the module that `eruby build` wrote');
  if (built.format !== FORMAT)
    raise(
      'LoadError',
      `these views are in format ${built.format}, and this eruby reads format ${FORMAT}. Upgrade eruby, or run \`eruby build\` again`,
    );
  if (built.hasEscaper !== (options.escaper !== undefined)) {
    raise('TypeError', 'give the `escaper` option both to `eruby build --config` and to the engine, or to neither');
  }
  if (options.escape !== undefined && options.escape !== built.options.escape) {
    raise(
      'TypeError',
      `these views were built with escape: ${built.options.escape}. Set it in \`eruby build --config\``,
    );
  }
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const { locales, routes } = built;
  const settings = new Settings({ ...built.options, ...given }, locales && (() => locales));
  const readRoutes = options.routes ? entriesOf(options.routes) : routes && (() => routes);
  settings.routes = readRoutes && new Routes(readRoutes);
  const store = new PrecompiledStore(settings, built);
  const files = built.rubyHelpers?.map(asCodeFile);
  settings.code = files && new RubyCode(settings, store, () => files);
  return new PageRenderer(settings, store);
}
