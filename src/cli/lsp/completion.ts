// What may stand at the cursor.

import { isRubyView, type SurveyedView } from '../../check/surveyed-view.js';
import { coreNamesOf } from '../../check/types/javascript-questions.js';
import { ANY } from '../../check/types/shadow.js';
import type { JsScope } from '../../engine/compile/ejs/scopes.js';
import { RubyCompletion } from './complete-ruby.js';
import { CURSOR, closersFor, codeBefore, compiledAround } from './half-typed.js';
import { type Literal, literalAt, textKeysFor, viewNamesFor } from './literals.js';
import { membersOf, type OpenView } from './open-view.js';
import { functionsFor, type Groups, methodsAmong, suggested } from './suggestions.js';
import { javaScriptTypeOf, javaScriptVisitAt, rubyNodeAt, wordAt } from './symbols.js';

function ofLiteral({ path, names: { survey } }: OpenView, { kind, value }: Literal): Groups {
  if (kind !== 'text') return viewNamesFor(survey, path, kind).map((group) => suggested('view', group));
  const scopes = value === '' ? [true, false] : [value.startsWith('.')];
  return scopes.map((isLazy) => {
    const texts = new Map(textKeysFor(survey, path, isLazy));
    return suggested('text', texts.keys(), (key) => texts.get(key));
  });
}

async function ofJavaScript(open: OpenView, view: SurveyedView, start: number): Promise<Groups> {
  const visit = javaScriptVisitAt(view, start);
  const owner = visit?.key === 'property' ? visit.parent?.node : undefined;
  const dataKeys = async () =>
    (await membersOf(open, view, ({ declarations }) => declarations.nameOf(view) ?? ANY)).keys;
  if (owner?.type === 'MemberExpression') {
    const { object } = owner;
    if (object.type === 'Identifier' && object.name === 'locals') return [suggested('attribute', await dataKeys())];
    const { keys, classes } = await membersOf(open, view, javaScriptTypeOf(view, object));
    return [suggested('attribute', keys), methodsAmong(coreNamesOf(classes).filter((name) => name !== 'constructor'))];
  }
  if (!visit) return [];
  const functions = functionsFor(view, open.names);
  const locals: string[] = [];
  for (let scope: JsScope | undefined = visit.scope; scope; scope = scope.parent) locals.push(...scope.names);
  const variables = [...locals, ...(await dataKeys())].filter(
    (name) => name !== CURSOR && name !== 'arguments' && !functions[0]?.some(({ label }) => label === name),
  );
  return [suggested('variable', variables), ...functions, suggested('function', ['include'])];
}

/** `start` is where the text begins that a suggestion takes the place of. */
export async function completionsAt(open: OpenView, offset: number): Promise<{ start: number; groups: Groups }> {
  const { text } = open;
  const literal = literalAt(text, offset);
  if (literal) return { start: literal.start, groups: ofLiteral(open, literal) };
  const { start, end, text: word } = wordAt(text, offset);
  const code = codeBefore(text, offset);
  if (code === undefined || /["'`]/.test(closersFor(code)[0] ?? '')) return { start, groups: [] };
  const view = compiledAround(open, start + Number(word.startsWith('@')), end);
  if (!view || !isRubyView(view)) return { start, groups: view ? await ofJavaScript(open, view, start) : [] };
  const node = rubyNodeAt(view, start);
  return { start, groups: node ? await new RubyCompletion(open, view).at(node) : [] };
}
