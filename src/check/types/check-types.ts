// Checks the views that declare types, and those that call them, with the app's own TypeScript.

import { didYouMean } from '../../engine/base/suggest.js';
import { descendants, is } from '../../engine/compile/ruby/parse/nodes.js';
import { parametersOf } from '../../engine/compile/ruby/syntax/definitions.js';
import type { Finding } from '../finding.js';
import { definitionsIn, type Names } from '../names.js';
import { isRubyView, lookupOf, type SurveyedView } from '../surveyed-view.js';
import { typesIn } from './declarations.js';
import { askHabits } from './habits.js';
import { Inquiry } from './inquiry.js';
import { walkJavaScript } from './javascript-walk.js';
import type { Project, Projects } from './projects.js';
import { RubyQuestions } from './ruby-questions.js';
import { RubyTypes } from './ruby-types.js';
import type { Setting } from './setting.js';
import { anyOf, lackIn } from './shadow.js';
import type { Diagnose } from './typescript.js';

const declaresTypes = (view: SurveyedView | undefined) => view !== undefined && typesIn(view).length > 0;

/** Whether a view declares types, or may pass values to a partial or a definition that does. */
export function meetsTypes(view: SurveyedView, names: Names): boolean {
  const named = view.references.filter(({ kind }) => kind === 'partial' || kind === 'include');
  return (
    declaresTypes(view) ||
    names.importsOf(view).some(declaresTypes) ||
    named.some((reference) => declaresTypes(names.survey.viewFor(lookupOf(reference, view.path))))
  );
}

function askOfDeclarations(view: SurveyedView, { shadow, declarations }: Setting): void {
  const comments = typesIn(view);
  for (const { subject, offset } of comments.filter(
    (one) => comments.find(({ subject }) => subject === one.subject) === one,
  )) {
    const [declared, place] = [declarations.nameOf(view, subject) as string, { origin: view, offset }];
    const explain = () => 'this type is `any`, so nothing is checked against it';
    shadow.ask('IsKnown', [declared], { ...place, explain, isWarning: true });
    const defs = definitionsIn(view).find(({ name }) => name === subject)?.defs ?? [];
    const parameters = defs.flatMap(parametersOf);
    if (defs.length === 0 || parameters.some(([, kind]) => kind === 'keywordRest')) continue;
    const known = parameters.map(([name]) => name);
    const unknownIn = (printed: string) => {
      const [key = ''] = lackIn(printed).keys;
      return `'${subject}' has no parameter '${key}'${didYouMean(key, known)}`;
    };
    shadow.ask('HasOnly', [declared, anyOf(known)], { ...place, explain: unknownIn });
  }
}

function askOfView(view: SurveyedView, setting: Setting): void {
  askOfDeclarations(view, setting);
  if (view.tree.lang === 'js') walkJavaScript(view.tree, view, setting);
  if (!isRubyView(view)) return;
  const types = new RubyTypes(view, setting);
  const questions = new RubyQuestions(types);
  const isTyped = declaresTypes(view);
  for (const node of descendants(view.tree.root)) {
    if (is(node, 'Call')) questions.askOf(node);
    if (isTyped) askHabits(types, node);
  }
}

export function checkTypes(views: SurveyedView[], names: Names, projects: Projects, diagnose: Diagnose): Finding[] {
  const inquiries = new Map<Project, Inquiry>();
  for (const view of views.filter((one) => meetsTypes(one, names))) {
    const project = projects.of(view);
    const inquiry = inquiries.get(project) ?? new Inquiry(project, names);
    inquiries.set(project, inquiry);
    askOfView(view, inquiry);
  }
  return [...inquiries.values()].flatMap((inquiry) => inquiry.answer(diagnose));
}
