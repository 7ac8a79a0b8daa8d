// Compiles every view of some folders, for `eruby check` and `eruby build`.

import { dirname, relative } from 'node:path';
import type { TemplateError } from '../engine/base/errors.js';
import { isInside, joinPath } from '../engine/base/paths.js';
import { explain, trace } from '../engine/base/tracing.js';
import { TemplateCompiler, toFunction } from '../engine/compile/template-compiler.js';
import { localeSourceOf } from '../engine/engine.js';
import { type EngineOptions, rootsOf } from '../engine/engine-options.js';
import {
  absolutePath,
  isFile,
  listFiles,
  locateFile,
  namesIn,
  pathOf,
  readTemplate,
  statOf,
} from '../engine/files/disk.js';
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
import { type Attempt, type SurveyedApp, surveyApp } from './app-code.js';
import { missingTexts } from './missing-texts.js';
import { wrongLocals } from './partial-calls.js';
import { otherRisks, riskyTags } from './risky-tags.js';
import type { SurveyedView } from './surveyed-view.js';

export interface Survey {
  roots: Roots;
  /** For each root, the folder as it was given. */
  folders: Record<string, string>;
  escape: boolean | 'context';
  views: SurveyedView[];
  app: SurveyedApp;
  /** Each as `file:line:column: message`. */
  problems: string[];
  /** In the same form. They do not fail the check. */
  warnings: string[];
  locales?: Locales;
}

/** The view folder of a single file: one that the options name, else the nearest called `views`, else its own. */
function folderAround(file: string, { views }: EngineOptions): string {
  const named = [views ?? []]
    .flat()
    .map(pathOf)
    .find((folder) => isInside(absolutePath(file), absolutePath(folder)));
  return named ?? /^((?:.*[/\\])?views)[/\\]/.exec(file)?.[1] ?? dirname(file);
}

/** `given` has folders, and single files. */
export function surveyViews(given: string[], options: EngineOptions, findsRisks = false): Survey {
  const missing = given.find((path) => !statOf(path));
  if (missing !== undefined) throw new Error(`${missing} is not a folder or a file`);
  const compiler = TemplateCompiler.forViews(options);
  compiler.outlines = findsRisks;
  let otherTags = 0;
  const viewFolders = [...new Set(given.map((path) => (isFile(path) ? folderAround(path, options) : path)))];
  const roots = rootsOf({ ...options, views: viewFolders });
  const folders = Object.fromEntries(
    [viewFolders, options.root ?? []]
      .flat()
      .map(pathOf)
      .map((folder) => [absolutePath(folder), folder.replace(/(?<=.)[/\\]+$/, '')]),
  );
  const problems: string[] = [];
  const show = (path: string) => (showPath(folders, path) === path ? relative('', path) : showPath(folders, path));
  const attempt: Attempt = (step, fallback) => {
    try {
      step();
    } catch (thrown) {
      const { file, line, column, reason, message } = explain(thrown) as TemplateError;
      problems.push(file ? `${file}:${line}:${column}: ${reason}` : `${fallback}: ${message}`);
    }
  };

  const app = surveyApp({ ...options, views: viewFolders }, compiler, attempt);
  const survey: Survey = { roots, folders, escape: compiler.escape, views: [], app, problems, warnings: app.warnings };
  attempt(() => {
    const locales = localeSourceOf(options)?.(0);
    // To copy them parses every file, so that each mistake shows here.
    if (locales) survey.locales = { ...locales };
  }, 'the locales option');
  const queue = new Map<string, Language>();
  const follow = (request: Lookup) => {
    // A view may be there only in its locales, as `_terms.de.html.erb` is.
    if (!candidatePaths(request, roots).some(isFile) && localesWithFiles(request, roots, namesIn) !== '') return;
    const path = locateFile(request, roots, show);
    if (!queue.has(path) && !given.every(isFile))
      queue.set(path, compiler.languageOf(isTemplateName(path) ? path : (request.from ?? path)));
  };
  const viewsIn = (root: string) =>
    listFiles(root)
      .filter((file) => isViewFile(file, roots))
      .map((file) => joinPath(root, file));
  const wanted = given.every(isFile) ? given : [...given, ...roots.includes];
  for (const path of wanted.map(absolutePath).flatMap((one) => (isFile(one) ? [one] : viewsIn(one))))
    queue.set(path, compiler.languageOf(path));
  if (queue.size === 0) throw new Error(`no views (${EXTENSIONS.join(', ')}) in ${given.join(', ')}`);
  const files = [...roots.views, ...roots.includes]
    .flatMap(viewsIn)
    .map((file) => ({ file, base: file.replace(/.*\/_?|\.[^/]*$/g, '') }));
  /** A partial or a layout also looks in the folder of whichever page uses it, and `formats:` may name any format. */
  const mayBeFoundLater = (name: string, from: string) => {
    const isShared = /\/(_[^/]*|layouts\/.*|layout\.[^/]*)$/.test(from) && !name.includes('/');
    const base = name.replace(/.*\//, '');
    const namesakes = files.filter((other) => other.base === base);
    return namesakes.some(({ file }) =>
      candidatePaths(
        { name, kind: 'partial', from, page: isShared ? file : undefined, format: formatOf(file) },
        roots,
      ).includes(file),
    );
  };
  for (const name of [options.imports ?? []].flat())
    attempt(() => follow({ name, kind: 'import' }), 'the imports option');
  const { layout } = options;
  if (layout) attempt(() => follow({ name: layout, kind: 'layout' }), 'the layout option');

  for (const [path, lang] of queue) {
    attempt(
      () => {
        const origin = { file: show(path), source: readTemplate(path, show(path), options.encoding) };
        const { code, references, textKeys, outline, tree } = compiler.generate(origin, lang);
        toFunction(origin, code);
        survey.views.push({ ...origin, path, lang, code, tree });
        if (outline && findsRisks) {
          const { warnings, others } = riskyTags(origin, outline, lang, compiler.escape === 'context');
          survey.warnings.push(...warnings);
          otherTags += others;
        }
        if (survey.locales)
          survey.warnings.push(...missingTexts(origin, shortNameIn(roots, path), textKeys, survey.locales));
        for (const { kind, name, offset } of references) {
          if (options.helpers && Object.hasOwn(options.helpers, kind === 'partial' ? 'render' : kind)) continue;
          attempt(() => {
            try {
              if (kind === 'partial' && mayBeFoundLater(name, path)) return;
              follow({ name, kind, from: path, anyExtension: kind === 'include', format: formatOf(path) });
            } catch (error) {
              throw trace(error, origin, offset, 'view');
            }
          }, origin.file);
        }
      },
      `${show(path)}:1:1`,
    );
  }
  for (const file of app.files ?? []) {
    // A lazy key belongs to whichever view calls the helper.
    const keys = file.textKeys.filter(({ key }) => !key.startsWith('.'));
    if (survey.locales) survey.warnings.push(...missingTexts(file, '', keys, survey.locales));
  }
  survey.problems.push(...wrongLocals(survey.views, roots));
  if (otherTags > 0) survey.warnings.push(otherRisks(otherTags));
  return survey;
}
