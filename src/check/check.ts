// All that `eruby check` asks of views that compile.

import { wrongDefinitionCalls } from './definition-calls.js';
import { type Finding, inOrder } from './finding.js';
import type { Names } from './names.js';
import { otherRisks, riskyTags } from './risky-tags.js';
import { wrongRouteCalls } from './route-calls.js';
import { wrongSlotCalls } from './slot-calls.js';
import { SlotUses } from './slot-uses.js';
import { isRubyView, type SurveyedView } from './surveyed-view.js';
import { unreadTypes } from './types/declarations.js';
import { misspeltNames } from './unknown-names.js';

function risksIn(views: SurveyedView[], usesContexts: boolean): Finding[] {
  const risks = views.flatMap((view) => (view.outline ? riskyTags(view, view.outline, view.lang, usesContexts) : []));
  const others = risks.reduce((count, risk) => count + risk.others, 0);
  return [...risks.flatMap(({ warnings }) => warnings), ...(others > 0 ? [otherRisks(others)] : [])];
}

/** What can be found with no TypeScript. */
export function checkViews(views: SurveyedView[], names: Names): Finding[] {
  const { survey, vocabulary } = names;
  const slots = new SlotUses(names);
  const rubyViews = views.filter(isRubyView);
  return [
    ...risksIn(views, survey.compiler.escape === 'context'),
    ...views.flatMap(unreadTypes),
    ...rubyViews.flatMap((view) =>
      inOrder([
        ...wrongRouteCalls(view, survey, vocabulary),
        ...wrongDefinitionCalls(view, names),
        ...wrongSlotCalls(view, slots),
        ...misspeltNames(view, names),
      ]),
    ),
  ];
}

export const checkRubyHelpers = ({ survey, vocabulary }: Names): Finding[] =>
  (survey.app.files ?? []).flatMap((file) => wrongRouteCalls(file, survey, vocabulary));
