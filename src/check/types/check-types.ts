// Checks the views that declare types, and those that call them, with the app's own TypeScript.

import { didYouMean } from '../../engine/base/suggest.js';
import { descendants, is } from '../../engine/compile/ruby/parse/nodes.js';
import { parametersOf } from '../../engine/compile/ruby/syntax/definitions.js';
import { attempt, type Finding } from '../finding.js';
import { definitionsIn, type Names } from '../names.js';
import type { Survey } from '../survey.js';
import { isRubyView, lookupOf, type SurveyedView } from '../surveyed-view.js';
import type { TypeScriptThread } from '../typescript/typescript-thread.js';
import { typedFileOf, typesIn } from './declarations.js';
import { askHabits } from './habits.js';
import { Inquiry } from './inquiry.js';
import { askOfJavaScript } from './javascript-questions.js';
import { RubyQuestions } from './ruby-questions.js';
import { RubyTypes } from './ruby-types.js';
import type { Setting } from './setting.js';
import { anyOf, lackIn } from './shadow.js';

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
  if (view.tree.lang === 'js') askOfJavaScript(view.tree, view, setting);
  if (!isRubyView(view)) return;
  const types = new RubyTypes(view, setting);
  const questions = new RubyQuestions(types);
  const isTyped = declaresTypes(view);
  for (const node of descendants(view.tree.root)) {
    if (is(node, 'Call')) questions.askOf(node);
    if (isTyped) askHabits(types, node);
  }
}

/** Has TypeScript read the projects of the typed views while those are compiled. */
export function prepareTypes({ asked, store }: Survey, typescript: TypeScriptThread): void {
  const files: { path: string; source: string }[] = [];
  // What fails here fails again in the check, and is reported there.
  for (const path of asked) attempt([], path, () => files.push({ path, source: store.sourceOf(path) }));
  const typed = files.filter((file) => typesIn(file).length > 0);
  if (typed.length > 0) typescript.call('projectsOf', typed.map(typedFileOf)).catch(() => {});
}

export async function checkTypes(
  views: SurveyedView[],
  names: Names,
  typescript: TypeScriptThread,
): Promise<Finding[]> {
  const typed = views.filter((view) => meetsTypes(view, names));
  const projects = typed.length > 0 ? await typescript.call('projectsOf', typed.map(typedFileOf)) : [];
  const inquiries = new Map<string | undefined, Inquiry>();
  for (const [index, project] of projects.entries()) {
    const inquiry = inquiries.get(project.config) ?? new Inquiry(project, names);
    inquiries.set(project.config, inquiry);
    askOfView(typed[index] as SurveyedView, inquiry);
  }
  return (await Promise.all([...inquiries.values()].map((inquiry) => inquiry.answer(typescript)))).flat();
}
