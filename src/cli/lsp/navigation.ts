// Going to what a name stands for, and showing it on hover.

import type { Spot } from '../../check/finding.js';
import { SlotUses } from '../../check/slot-uses.js';
import { isRubyView, lookupOf } from '../../check/surveyed-view.js';
import { argumentsOf, is, literalText } from '../../engine/compile/ruby/parse/nodes.js';
import { literalAt, pathOfKey, spotOfKey, textsOfKey } from './literals.js';
import { type OpenView, typeTextOf } from './open-view.js';
import { calleeAt, rubyNodeAt, typeFinderAt, wordAt } from './symbols.js';

export function targetAt({ path, text, names }: OpenView, offset: number): Spot | undefined {
  const { survey } = names;
  const literal = literalAt(text, offset);
  if (literal?.kind === 'text') return spotOfKey(survey, pathOfKey(survey, path, literal.value));
  const file = literal && survey.pathFor(lookupOf({ kind: literal.kind, name: literal.value }, path));
  if (literal) return file ? { origin: { file, source: '' }, offset: 0 } : undefined;
  const [{ view }, word] = [survey.store.compiled(path), wordAt(text, offset)];
  const callee = view && calleeAt(view, word, names);
  if (callee || !view || !isRubyView(view)) return callee;
  const node = rubyNodeAt(view, word.start);
  const [set] = (is(node, 'Call') && new SlotUses(names).fillerOf(view, node.receiver)?.sets) || [];
  const slot = set && argumentsOf(set.call).find((name) => literalText(name) === word.text);
  return slot && { origin: set.view, offset: set.view.tree.program.offsetOf(slot) };
}

const fenced = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\``;
const MOST_LOCALES = 5;

/** In Markdown. */
export async function hoverAt(open: OpenView, offset: number): Promise<string | undefined> {
  const { path, text, names } = open;
  const { survey } = names;
  const literal = literalAt(text, offset);
  if (literal?.kind === 'text') {
    const texts = textsOfKey(survey, pathOfKey(survey, path, literal.value)).slice(0, MOST_LOCALES);
    return texts.length > 0 ? fenced('text', texts.map((pair) => pair.join(': ')).join('\n')) : undefined;
  }
  const [{ view }, word] = [survey.store.compiled(path), wordAt(text, offset)];
  if (!view || word.text === '') return undefined;
  const callee = calleeAt(view, word, names);
  if (callee) {
    const language = callee.signature.startsWith('def') ? 'ruby' : 'js';
    return fenced(language, callee.signature) + (callee.note ? `\n${fenced('ts', callee.note)}` : '');
  }
  const route = survey.app.isRoute(word.text) ? survey.app.routes?.routeOf(word.text) : undefined;
  if (route) return fenced('text', route.entry.pattern);
  const find = typeFinderAt(view, word.start);
  const type = find && (await typeTextOf(open, view, find));
  return type && fenced('ts', `${word.text}: ${type}`);
}
