// All that `eruby check` asks of views that compile.

import type { Finding } from './finding.js';
import { otherRisks, riskyTags } from './risky-tags.js';
import { wrongRouteCalls } from './route-calls.js';
import type { Survey } from './survey.js';
import { isRubyView, type SurveyedView } from './surveyed-view.js';
import { Vocabulary } from './vocabulary.js';

function risksIn(views: SurveyedView[], usesContexts: boolean): Finding[] {
  const risks = views.flatMap((view) => (view.outline ? riskyTags(view, view.outline, view.lang, usesContexts) : []));
  const others = risks.reduce((count, risk) => count + risk.others, 0);
  return [...risks.flatMap(({ warnings }) => warnings), ...(others > 0 ? [otherRisks(others)] : [])];
}

/** What can be found with no TypeScript. */
export function checkViews(views: SurveyedView[], survey: Survey): Finding[] {
  const vocabulary = new Vocabulary(survey);
  const callers = [...views.filter(isRubyView), ...(survey.app.files ?? [])];
  return [
    ...risksIn(views, survey.compiler.escape === 'context'),
    ...callers.flatMap((caller) => wrongRouteCalls(caller, survey, vocabulary)),
  ];
}
