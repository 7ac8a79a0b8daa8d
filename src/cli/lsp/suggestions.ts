// What completion offers, in groups from the most likely to the least.

import type { Names } from '../../check/names.js';
import type { SurveyedView } from '../../check/surveyed-view.js';
import { calleeOf, rubyHelpersOf } from './symbols.js';

/** The numbers are those of the Language Server Protocol. */
const KINDS = { method: 2, function: 3, attribute: 5, variable: 6, slot: 10, keyword: 14, view: 17, text: 12 } as const;

export interface Suggestion {
  label: string;
  kind: (typeof KINDS)[keyof typeof KINDS];
  detail?: string;
}

export type Groups = Suggestion[][];

export const suggested = (
  kind: keyof typeof KINDS,
  labels: Iterable<string>,
  detailOf?: (label: string) => string | undefined,
) =>
  Array.from(labels, (label): Suggestion => {
    const detail = detailOf?.(label);
    return { label, kind: KINDS[kind], ...(detail && { detail }) };
  });

/** Operators and setters are not typed after a dot. */
export const methodsAmong = (names: Iterable<string>): Suggestion[] =>
  suggested('method', [...names].filter((name) => /^[a-z]\w*[?!]?$/i.test(name)).sort());

/** The definitions that a view sees, then the app's helpers and routes. */
export function functionsFor(view: SurveyedView, names: Names): Groups {
  const { app } = names.survey;
  const [definitions, helpers] = [names.definitionsSeenBy(view), rubyHelpersOf(names)];
  const signatures = new Map(Array.from(definitions, ([name, definition]) => [name, calleeOf(definition).signature]));
  const detailOf = (name: string) => helpers.get(name)?.signature ?? app.routes?.routeOf(name)?.entry.pattern;
  return [
    suggested('function', signatures.keys(), (name) => signatures.get(name)),
    suggested('function', app.names, detailOf),
  ];
}
