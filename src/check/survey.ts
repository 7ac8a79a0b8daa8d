// The views of some folders, with the app around them, for the commands and the language server.

import { dirname, relative } from 'node:path';
import { isInside, joinPath } from '../engine/base/paths.js';
import { TemplateCompiler } from '../engine/compile/template-compiler.js';
import { localeSourceOf } from '../engine/engine.js';
import { type EngineOptions, rootsOf } from '../engine/engine-options.js';
import { absolutePath, isFile, listFiles, locateFile, namesIn, pathOf, statOf } from '../engine/files/disk.js';
import { showPath } from '../engine/link/precompiled.js';
import { formatOf } from '../engine/render/lookup/formats.js';
import { localesWithFiles } from '../engine/render/lookup/locale-views.js';
import {
  candidatePaths,
  EXTENSIONS,
  isTemplateName,
  isViewFile,
  type Lookup,
  type Roots,
  shortNameIn,
} from '../engine/render/lookup/lookup.js';
import type { Language } from '../engine/render/output.js';
import type { Locales } from '../engine/render/settings/locales.js';
import { type SurveyedApp, surveyApp } from './app-code.js';
import { attempt, type Finding } from './finding.js';
import { missingTexts } from './missing-texts.js';
import { wrongLocals } from './partial-calls.js';
import { lookupOf, type SurveyedView } from './surveyed-view.js';
import { ViewStore } from './view-store.js';

/** The view folder of a single file: one that the options name, else the nearest called `views`, else its own. */
export function folderAround(file: string, { views }: EngineOptions): string {
  const named = [views ?? []]
    .flat()
    .map(pathOf)
    .find((folder) => isInside(absolutePath(file), absolutePath(folder)));
  return named ?? /^((?:.*[/\\])?views)[/\\]/.exec(file)?.[1] ?? dirname(file);
}

export class Survey {
  readonly roots: Roots;
  /** For each root, the folder as it was given. */
  readonly folders: Record<string, string>;
  readonly compiler: TemplateCompiler;
  readonly store: ViewStore;
  readonly app: SurveyedApp;
  locales: Locales | undefined = undefined;
  private readonly findings: Finding[] = [];
  /** The paths of all the views in the folders. */
  files: string[] = [];
  /** The views that were asked for. It grows by the files that those name. */
  private readonly wanted = new Map<string, Language>();
  private readonly followsNames: boolean;

  /** `given` has folders, and single files. With `outlines`, each HTML view has an outline to find risky tags in. */
  constructor(
    private readonly given: string[],
    readonly options: EngineOptions,
    outlines = false,
    unsaved?: ReadonlyMap<string, string>,
  ) {
    const missing = given.find((path) => !statOf(path));
    if (missing !== undefined) throw new Error(`${missing} is not a folder or a file`);
    this.compiler = Object.assign(TemplateCompiler.forViews(options), { outlines });
    const views = [...new Set(given.map((path) => (isFile(path) ? folderAround(path, options) : path)))];
    this.roots = rootsOf({ ...options, views });
    this.folders = Object.fromEntries(
      [views, options.root ?? []]
        .flat()
        .map(pathOf)
        .map((folder) => [absolutePath(folder), folder.replace(/(?<=.)[/\\]+$/, '')]),
    );
    this.store = new ViewStore(this.compiler, this.show, options.encoding, unsaved);
    this.app = surveyApp({ ...options, views }, this.compiler, this.findings);
    this.readLocales();
    this.listViews();
    this.followsNames = !given.every(isFile);
    const starts = (this.followsNames ? [...given, ...this.roots.includes] : given).map(absolutePath);
    for (const path of starts.flatMap((one) => (isFile(one) ? [one] : this.viewsIn(one))))
      this.wanted.set(path, this.compiler.languageOf(path));
  }

  /** What is wrong with the options, the routes, the locales and the Ruby helpers. */
  examineApp(): Finding[] {
    const findings = [...this.findings];
    for (const name of this.sharedImports)
      attempt(findings, 'the imports option', () => this.follow({ name, kind: 'import' }));
    const { layout } = this.options;
    if (layout) attempt(findings, 'the layout option', () => this.follow({ name: layout, kind: 'layout' }));
    return findings;
  }

  /** The paths of the views that were asked for. */
  get asked(): string[] {
    return [...this.wanted.keys()];
  }

  get sharedImports(): string[] {
    return [this.options.imports ?? []].flat();
  }

  readonly show = (path: string): string =>
    showPath(this.folders, path) === path ? relative('', path) : showPath(this.folders, path);

  private viewsIn(root: string): string[] {
    return listFiles(root)
      .filter((file) => isViewFile(file, this.roots))
      .map((file) => joinPath(root, file));
  }

  listViews(): void {
    this.files = [...this.roots.views, ...this.roots.includes].flatMap((root) => this.viewsIn(root));
  }

  private readLocales(): void {
    attempt(this.findings, 'the locales option', () => {
      const locales = localeSourceOf(this.options)?.(0);
      // To copy them parses every file, so that each mistake shows here.
      if (locales) this.locales = { ...locales };
    });
    for (const file of this.app.files ?? []) {
      // A lazy key belongs to whichever view calls the helper.
      const keys = file.textKeys.filter(({ key }) => !key.startsWith('.'));
      if (this.locales) this.findings.push(...missingTexts(file, '', keys, this.locales));
    }
  }

  /** Undefined if the file does not compile, since a stand-in for a broken def has other parameters. */
  viewAt(path: string): SurveyedView | undefined {
    const { view, findings } = this.store.compiled(path, this.wanted.get(path));
    return findings.length === 0 ? view : undefined;
  }

  pathFor(request: Lookup): string | undefined {
    return candidatePaths(request, this.roots).find(isFile);
  }

  viewFor(request: Lookup): SurveyedView | undefined {
    const path = this.pathFor(request);
    return path === undefined ? undefined : this.viewAt(path);
  }

  /** Fails if the name finds no file. */
  private follow(request: Lookup): void {
    // A view may be there only in its locales, as `_terms.de.html.erb` is.
    if (!this.pathFor(request) && localesWithFiles(request, this.roots, namesIn) !== '') return;
    const path = locateFile(request, this.roots, this.show);
    if (!this.wanted.has(path) && this.followsNames)
      this.wanted.set(path, this.compiler.languageOf(isTemplateName(path) ? path : (request.from ?? path)));
  }

  /** A partial or a layout also looks in the folder of whichever page uses it, and `formats:` may name any format. */
  private mayBeFoundLater(name: string, from: string): boolean {
    const isShared = /\/(_[^/]*|layouts\/.*|layout\.[^/]*)$/.test(from) && !name.includes('/');
    const base = name.replace(/.*\//, '');
    const namesakes = this.files.filter((file) => file.includes(base) && file.replace(/.*\/_?|\.[^/]*$/g, '') === base);
    return namesakes.some((file) =>
      candidatePaths(
        { name, kind: 'partial', from, page: isShared ? file : undefined, format: formatOf(file) },
        this.roots,
      ).includes(file),
    );
  }

  /** What would make a view fail as it compiles, or as it looks for its partials and its texts. */
  examine(path: string): { view: SurveyedView | undefined; findings: Finding[] } {
    const { view, findings: ofCompiler } = this.store.compiled(path, this.wanted.get(path));
    const findings = [...ofCompiler];
    if (!view) return { view, findings };
    if (this.locales) findings.push(...missingTexts(view, shortNameIn(this.roots, path), view.textKeys, this.locales));
    for (const { kind, name, offset } of view.references) {
      if (Object.hasOwn(this.options.helpers ?? {}, kind === 'partial' ? 'render' : kind)) continue;
      attempt(findings, { origin: view, offset }, () => {
        if (kind !== 'partial' || !this.mayBeFoundLater(name, path)) this.follow(lookupOf({ kind, name }, path));
      });
    }
    return { view, findings: [...findings, ...wrongLocals(view, this)] };
  }

  /** Examines each view that was asked for, and each file that those name. */
  examineAll(): { views: SurveyedView[]; findings: Finding[] } {
    if (this.wanted.size === 0) throw new Error(`no views (${EXTENSIONS.join(', ')}) in ${this.given.join(', ')}`);
    const ofApp = this.examineApp();
    const all = Array.from(this.wanted.keys(), (path) => this.examine(path));
    return {
      views: all.flatMap(({ view }) => view ?? []),
      findings: [...ofApp, ...all.flatMap(({ findings }) => findings)],
    };
  }
}
