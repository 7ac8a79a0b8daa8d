// The app's routes and its Ruby files, for `eruby check` and `eruby build`.

import { relative } from 'node:path';
import type { SourceFile } from '../engine/base/positions.js';
import type { Generated } from '../engine/compile/module-writer.js';
import type { CodeTree } from '../engine/compile/ruby/compile-code.js';
import { type TemplateCompiler, toFunction } from '../engine/compile/template-compiler.js';
import { pagesFor } from '../engine/engine.js';
import { absolutePaths, type EngineOptions } from '../engine/engine-options.js';
import { codePathsIn } from '../engine/files/code-files.js';
import { absolutePath, readTemplate } from '../engine/files/disk.js';
import type { Routes } from '../engine/helpers/routes/routes.js';
import type { RubyCode } from '../engine/link/app/ruby-code.js';
import { attempt, type Finding, warningAt } from './finding.js';

export interface SurveyedCode extends SourceFile, Pick<Generated<CodeTree>, 'code' | 'tree' | 'textKeys'> {
  /** Its path from its folder. */
  name: string;
  /** The code of its modules' methods for objects, if something includes one of its modules. */
  forObjects?: string;
}

export interface SurveyedApp {
  routes: Routes | undefined;
  /** Undefined without the option `rubyHelpers`. */
  files: SurveyedCode[] | undefined;
  /** The names of all the app's helpers and routes. */
  names: Set<string>;
  /** Whether a name means a route, and no helper hides that. */
  isRoute(name: string): boolean;
}

const shown = (path: string) => relative('', path).replaceAll('\\', '/');

function compileAll(folders: string[], compiler: TemplateCompiler, findings: Finding[]): SurveyedCode[] {
  const files: SurveyedCode[] = [];
  for (const { name, path } of codePathsIn(folders))
    attempt(findings, shown(path), () => {
      const origin = { file: shown(path), source: readTemplate(path, shown(path)) };
      const { code, tree, textKeys } = compiler.generateCode(origin, 'views');
      toFunction(origin, code);
      files.push({ ...origin, name, code, tree, textKeys });
    });
  const mixedIn = new Set(files.flatMap(({ tree }) => [...tree.mixedIn]));
  for (const file of files) {
    const { analysis } = file.tree;
    const isMixedIn = [...analysis.moduleMethods].some((node) =>
      mixedIn.has(analysis.nestingOf(node)[0]?.replace(/.*::/, '') ?? ''),
    );
    if (isMixedIn) file.forObjects = compiler.generateCode(file, 'objects').code;
  }
  return files;
}

/** Loads the routes and the helpers as an engine does, which also tells the compiler of them. */
export function surveyApp(options: EngineOptions, compiler: TemplateCompiler, findings: Finding[]): SurveyedApp {
  const { settings } = pagesFor({ ...options, precompiled: undefined, cache: true }, compiler);
  settings.warnings.isOn = false;
  const app: SurveyedApp = {
    routes: undefined,
    files: undefined,
    names: new Set(),
    isRoute: (name) => settings.callable(name)?.route !== undefined,
  };
  const { routes } = compiler;
  attempt(findings, 'the routes option', () => {
    routes?.prepare(0);
    app.routes = routes;
  });
  settings.routes = compiler.routes = app.routes;
  const code = settings.code as RubyCode | undefined;
  if (code)
    attempt(findings, 'the rubyHelpers option', () => {
      const folders = absolutePaths(options.rubyHelpers ?? []);
      app.files = compileAll(folders, compiler, findings);
      if (app.files.length === codePathsIn(folders).length) code.prepare(0);
    });
  app.names = new Set(settings.callableNames());
  if (code) compiler.rubyHelperNames = () => code.names();
  for (const file of app.files ?? []) {
    const skipped = (code?.skipped ?? []).filter(({ origin }) => origin.file === absolutePath(file.file));
    const reasons = new Map([
      ...file.tree.refusals.map(({ offset, message }): [number, string] => [
        offset,
        `this fails when it is used: ${message}`,
      ]),
      ...skipped.map(({ offset, reason }): [number, string] => [offset, `this line is left out: ${reason}`]),
    ]);
    findings.push(
      ...[...reasons].sort(([one], [other]) => one - other).map(([offset, text]) => warningAt(file, offset, text)),
    );
  }
  return app;
}
