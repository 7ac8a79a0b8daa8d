// What `eruby check` finds in one view, as ranges of its text.

import { checkViews } from '../../check/check.js';
import { type Finding, lineOf } from '../../check/finding.js';
import { checkTypes } from '../../check/types/check-types.js';
import { typesIn } from '../../check/types/declarations.js';
import { matchAt } from '../../engine/scan/segments.js';
import type { OpenView } from './open-view.js';

export interface Mark {
  start: number;
  end: number;
  message: string;
  isWarning: boolean;
}

/** A comment, a string, a name or a number, or else one character. */
const TOKEN = /<%[-_]?\s?#.*?%>|<%[-=]*|'[^'\n]*'|"[^"\n]*"|[:@$]*[\p{L}\d_]+[?!]?|[^\r\n]/uy;

export async function marksOf({ path, text, names, workspace }: OpenView): Promise<Mark[]> {
  const { survey } = names;
  const { view, findings } = survey.examine(path);
  const notChecked = ({ message }: Error): Finding[] =>
    view ? [{ place: { origin: view, offset: typesIn(view)[0]?.offset ?? 0 }, message, isWarning: true }] : [];
  const ofView = view
    ? [...checkViews([view], names), ...(await checkTypes([view], names, workspace.typescript).catch(notChecked))]
    : [];
  await workspace.noteScripts();
  const file = survey.show(path);
  const atTop = (message: string): Mark => ({
    start: 0,
    end: matchAt(/.*/y, text, 0).length,
    message,
    isWarning: false,
  });
  const own = [...findings, ...ofView].flatMap((finding): Mark[] => {
    const { place, message, isWarning } = finding;
    if (typeof place === 'string') return isWarning ? [] : [atTop(lineOf(finding))];
    const start = Math.min(place.offset, text.length);
    const end = start + matchAt(TOKEN, text, start).length;
    return place.origin.file === file ? [{ start, end, message, isWarning }] : [];
  });
  // A fault in the app may leave the view half checked, so each view shows it.
  const ofApp = survey.examineApp().filter(({ isWarning }) => !isWarning);
  return [...[workspace.configError ?? [], ofApp.map(lineOf)].flat().map(atTop), ...own];
}
