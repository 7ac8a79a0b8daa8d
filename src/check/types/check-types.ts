// Checks the views that declare types, with the app's own TypeScript.

import { folderOf } from '../../engine/base/paths.js';
import { type Finding, problemAt } from '../finding.js';
import { partialUses } from '../partial-calls.js';
import type { Survey } from '../survey.js';
import type { SurveyedView } from '../surveyed-view.js';
import { Vocabulary } from '../vocabulary.js';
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

function shadowOf(views: SurveyedView[], survey: Survey, declarations: Declarations): Shadow {
  const shadow = new Shadow();
  const helpers = survey.app.names;
  const vocabulary = new Vocabulary(survey);
  for (const view of views) {
    const setting: Setting = { view, shadow, helpers, declared: (other) => declarations.nameOf(other) };
    const { tree, path } = view;
    const own = partialUses(view, survey);
    if (tree.lang === 'js') {
      const include = (name: string) => survey.viewFor({ name, kind: 'include', from: path, anyExtension: true });
      walkJavaScript(tree, setting, include);
    } else if ([view, ...own.map(({ target }) => target)].some(setting.declared)) {
      new RubyWalk(tree, setting, own, vocabulary.mayBePartial(path));
    }
  }
  return shadow;
}

export function checkTypes(views: SurveyedView[], survey: Survey): Finding[] {
  const found: Finding[] = [];
  const first = views.find(declaresTypes);
  if (!first) return found;
  const folder = projectFolder(folderOf(first.path));
  const declarations = new Declarations(views, folder);
  const parts: { code: string; question?: Question; view?: SurveyedView; offset?: number }[] = [
    { code: CANARY },
    ...declarations.imports,
    ...declarations.types,
    { code: `export {};\n${PRELUDE}` },
    ...shadowOf(views, survey, declarations).lines,
  ];
  const byLine = parts.flatMap((part) => part.code.split('\n').map(() => part));
  const diagnostics = diagnose(folder, parts.map(({ code }) => code).join('\n'));
  for (const { file, line, code, message } of diagnostics) {
    const { question, view, offset = 0 } = (file === undefined && byLine[line - 1]) || {};
    const report = question && code === NOT_ASSIGNABLE ? question.explain(message) : undefined;
    if (question && report) found.push(problemAt(question.view, question.offset, report));
    else if (view) found.push(problemAt(view, offset, `this type cannot be resolved: ${withoutAliases(message)}`));
    else if (file && code === NO_SUCH_MODULE)
      found.push({
        place: `${file}:${line}`,
        message: `types from here may go unchecked: ${message}`,
        isWarning: true,
      });
  }
  const hasRun = diagnostics.some(({ file, line }) => file === undefined && line === 1);
  const [{ file, line, message }] = diagnostics as [Diagnostic];
  if (!hasRun && found.every(({ isWarning }) => isWarning))
    found.push({
      place: file ? `${file}:${line}` : 'tsconfig.json',
      message: `TypeScript stopped before it checked the views: ${message}`,
      isWarning: false,
    });
  return found;
}
