// One file of questions for the TypeScript of one project, and its answers.

import { type Finding, problemAt } from '../finding.js';
import type { Names } from '../names.js';
import { SlotUses } from '../slot-uses.js';
import type { SurveyedView } from '../surveyed-view.js';
import { Declarations } from './declarations.js';
import { PRELUDE } from './prelude.js';
import type { Project } from './projects.js';
import type { Setting } from './setting.js';
import { type Question, Shadow, withoutAliases } from './shadow.js';
import { type Diagnose, type Diagnostic, isLostModule } from './typescript.js';

/** It must fail. If it does not, TypeScript stopped before it came to the types. */
const CANARY = '{ const canary: string = 0; }';
const NOT_ASSIGNABLE = 2322;

interface Part {
  code: string;
  question?: Question;
  view?: SurveyedView;
  offset?: number;
}

function findingOf(diagnostic: Diagnostic, { question, view, offset = 0 }: Partial<Part>): Finding | undefined {
  const { file, line, code, message, losesTypes } = diagnostic;
  const report = question && code === NOT_ASSIGNABLE ? question.explain(message) : undefined;
  if (question && report)
    return { ...problemAt(question.origin, question.offset, report), isWarning: !!question.isWarning };
  if (question && code !== NOT_ASSIGNABLE)
    return {
      ...problemAt(question.origin, question.offset, `this is not checked: ${withoutAliases(message)}`),
      isWarning: true,
    };
  if (view) return problemAt(view, offset, `this type cannot be resolved: ${withoutAliases(message)}`);
  if (!isLostModule(diagnostic)) return undefined;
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
    private readonly project: Project,
    readonly names: Names,
  ) {
    this.declarations = new Declarations(project.folder);
    this.slots = new SlotUses(names);
  }

  /** Puts the questions to TypeScript. */
  answer(diagnose: Diagnose): Finding[] {
    const { imports, types } = this.declarations;
    const parts: Part[] = [
      { code: CANARY },
      ...imports,
      ...types,
      { code: `export {};\n${PRELUDE}` },
      ...this.shadow.lines,
    ];
    const byLine = parts.flatMap((part) => part.code.split('\n').map(() => part));
    const diagnostics = diagnose(this.project, parts.map(({ code }) => code).join('\n'));
    const found = diagnostics.flatMap(
      (one) => findingOf(one, (one.file === undefined && byLine[one.line - 1]) || {}) ?? [],
    );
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
