// One file of questions for the TypeScript of one project, and its answers.

import { type Finding, problemAt, warningAt } from '../finding.js';
import type { Names } from '../names.js';
import { SlotUses } from '../slot-uses.js';
import type { SurveyedView } from '../surveyed-view.js';
import type { Project } from '../typescript/projects.js';
import { type Diagnostic, isLostModule } from '../typescript/session.js';
import type { TypeScriptThread } from '../typescript/typescript-thread.js';
import { Declarations } from './declarations.js';
import { PRELUDE } from './prelude.js';
import type { Setting } from './setting.js';
import { type Question, Shadow, withoutAliases } from './shadow.js';

/** It must fail. If it does not, TypeScript stopped before it came to the types. */
const CANARY = '{ const canary: string = 0; }';
const NOT_SATISFIED = 1360;

interface Part {
  code: string;
  questions?: Question[];
  view?: SurveyedView;
  offset?: number;
}

function answerTo({ origin, offset, explain, isWarning = false }: Question, { code, message }: Diagnostic): Finding[] {
  if (code !== NOT_SATISFIED) return [warningAt(origin, offset, `this is not checked: ${withoutAliases(message)}`)];
  const report = explain(message);
  return report ? [{ ...problemAt(origin, offset, report), isWarning }] : [];
}

function findingsOf(diagnostic: Diagnostic, { questions, view, offset = 0 }: Partial<Part>): Finding | Finding[] {
  const { file, line, message, losesTypes } = diagnostic;
  if (questions) return questions.flatMap((question) => answerTo(question, diagnostic));
  if (view) return problemAt(view, offset, `this type cannot be resolved: ${withoutAliases(message)}`);
  if (!isLostModule(diagnostic)) return [];
  const harm = losesTypes
    ? 'the types that views take from here cannot be checked'
    : 'types from here may go unchecked';
  return { place: `${file}:${line}`, message: `${harm}: ${message}`, isWarning: !losesTypes };
}

export class Inquiry implements Setting {
  readonly shadow = new Shadow();
  readonly declarations: Declarations;
  readonly slots: SlotUses;

  constructor(
    private readonly project: Pick<Project, 'folder' | 'config'>,
    readonly names: Names,
  ) {
    this.declarations = new Declarations(project.folder);
    this.slots = new SlotUses(names);
  }

  /** Puts the questions to TypeScript. */
  async answer(typescript: TypeScriptThread): Promise<Finding[]> {
    const { imports, types } = this.declarations;
    const parts: Part[] = [
      { code: CANARY },
      ...imports,
      ...types,
      { code: `export {};\n${PRELUDE}` },
      ...this.shadow.lines(),
    ];
    const byLine = parts.flatMap((part) => part.code.split('\n').map(() => part));
    const diagnostics = await typescript.diagnose(this.project, parts.map(({ code }) => code).join('\n'));
    const found = diagnostics.flatMap((one) => findingsOf(one, (one.file === undefined && byLine[one.line - 1]) || {}));
    const hasRun = diagnostics.some(({ file, line }) => file === undefined && line === 1);
    if (hasRun || found.some(({ isWarning }) => !isWarning)) return found;
    const [{ file, line, message }] = diagnostics as [Diagnostic];
    const place = `${file || 'tsconfig.json'}${line ? `:${line}` : ''}`;
    return [
      ...found,
      { place, message: `TypeScript stopped before it checked the views: ${message}`, isWarning: false },
    ];
  }
}
