// Checks the views that declare types, with the app's own TypeScript.

import { folderOf } from '../../engine/base/paths.js';
import { isFile } from '../../engine/files/disk.js';
import { candidatePaths } from '../../engine/render/lookup/lookup.js';
import { partialUses } from '../partial-calls.js';
import type { Survey } from '../survey.js';
import type { SurveyedView } from '../surveyed-view.js';
import { problemAt } from '../warning.js';
import { Declarations, declaresTypes } from './declarations.js';
import { walkJavaScript } from './javascript-walk.js';
import type { Setting } from './ruby-walk.js';
import { RubyWalk } from './ruby-walk.js';
import type { Question } from './shadow.js';
import { PRELUDE, Shadow, withoutAliases } from './shadow.js';
import type { Diagnostic } from './typescript.js';
import { diagnose, projectFolder } from './typescript.js';

/** It must fail. If it does not, TypeScript stopped before it came to the types. */
const CANARY = '{ const canary: string = 0; }';
const NOT_ASSIGNABLE = 2322;
const NO_SUCH_MODULE = 2307;

function shadowOf({ views, roots }: Survey, declarations: Declarations, helpers: Set<string>): Shadow {
  const shadow = new Shadow();
  const byPath = new Map(views.map((view) => [view.path, view]));
  const uses = new Map(views.map((view) => [view, partialUses(view, byPath, roots)]));
  const partials = new Set([...uses.values()].flat().map(({ target }) => target));
  for (const view of views) {
    const setting: Setting = { view, shadow, helpers, declared: (other) => declarations.nameOf(other) };
    const { tree, path } = view;
    const own = uses.get(view) ?? [];
    if (tree.lang === 'js') {
      const include = (name: string) =>
        byPath.get(candidatePaths({ name, kind: 'include', from: path, anyExtension: true }, roots).find(isFile) ?? '');
      walkJavaScript(tree, setting, include);
    } else if ([view, ...own.map(({ target }) => target)].some(setting.declared)) {
      new RubyWalk(tree, setting, own, partials.has(view) || /\/_[^/]*$/.test(path));
    }
  }
  return shadow;
}

export function checkTypes(survey: Survey, helpers: Set<string>): Pick<Survey, 'problems' | 'warnings'> {
  const found = { problems: [] as string[], warnings: [] as string[] };
  const first = survey.views.find(declaresTypes);
  if (!first) return found;
  const folder = projectFolder(folderOf(first.path));
  const declarations = new Declarations(survey.views, folder);
  const parts: { code: string; question?: Question; view?: SurveyedView; offset?: number }[] = [
    { code: CANARY },
    ...declarations.imports,
    ...declarations.types,
    { code: `export {};\n${PRELUDE}` },
    ...shadowOf(survey, declarations, helpers).lines,
  ];
  const byLine = parts.flatMap((part) => part.code.split('\n').map(() => part));
  const diagnostics = diagnose(folder, parts.map(({ code }) => code).join('\n'));
  for (const { file, line, code, message } of diagnostics) {
    const { question, view, offset = 0 } = (file === undefined && byLine[line - 1]) || {};
    const report = question && code === NOT_ASSIGNABLE ? question.explain(message) : undefined;
    if (question && report) found.problems.push(problemAt(question.view, question.offset, report));
    else if (view)
      found.problems.push(problemAt(view, offset, `this type cannot be resolved: ${withoutAliases(message)}`));
    else if (file && code === NO_SUCH_MODULE)
      found.warnings.push(`${file}:${line}: warning: types from here may go unchecked: ${message}`);
  }
  const hasRun = diagnostics.some(({ file, line }) => file === undefined && line === 1);
  const [{ file, line, message }] = diagnostics as [Diagnostic];
  if (!hasRun && found.problems.length === 0)
    found.problems.push(
      `${file ? `${file}:${line}` : 'tsconfig.json'}: TypeScript stopped before it checked the views: ${message}`,
    );
  return found;
}
