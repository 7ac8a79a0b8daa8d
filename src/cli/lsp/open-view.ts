import type { Names } from '../../check/names.js';
import type { SurveyedView } from '../../check/surveyed-view.js';
import { meetsTypes } from '../../check/types/check-types.js';
import { typedFileOf } from '../../check/types/declarations.js';
import { Inquiry } from '../../check/types/inquiry.js';
import type { QuestionName } from '../../check/types/prelude.js';
import type { Setting } from '../../check/types/setting.js';
import { lackIn, withoutAliases } from '../../check/types/shadow.js';
import type { Workspace } from './workspace.js';

/** A view that the editor has open, for the time of one request. */
export interface OpenView {
  path: string;
  text: string;
  names: Names;
  workspace: Workspace;
}

/** Gives the type that is asked about. */
export type TypeFinder = (setting: Setting) => string;

/** Empty if the type is not known, or if the app has no TypeScript. */
async function ask({ names, workspace }: OpenView, view: SurveyedView, question: QuestionName, find: TypeFinder) {
  if (!meetsTypes(view, names)) return '';
  const { typescript } = workspace;
  const [project] = await typescript.call('projectsOf', [typedFileOf(view)]).catch(() => []);
  if (!project) return '';
  const inquiry = new Inquiry(project, names);
  let printed = '';
  const explain = (text: string) => {
    printed = text;
    return undefined;
  };
  inquiry.shadow.ask(question, [find(inquiry)], { origin: view, offset: 0, explain });
  if (inquiry.shadow.lines().length > 0) await inquiry.answer(typescript);
  return printed;
}

/** The keys of a value, and its Ruby classes. */
export const membersOf = async (open: OpenView, view: SurveyedView, find: TypeFinder) =>
  lackIn(await ask(open, view, 'Members', find));

export async function typeTextOf(open: OpenView, view: SurveyedView, find: TypeFinder): Promise<string | undefined> {
  const text = /\{ is: (.*); \}/.exec(await ask(open, view, 'Describe', find))?.[1];
  return text && withoutAliases(text);
}
