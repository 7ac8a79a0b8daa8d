// The calls of a partial that is named by a literal, and the locals that each gives it.

import { didYouMean } from '../engine/base/suggest.js';
import type { RubyTree } from '../engine/compile/ruby/compile-ruby.js';
import type { Node, NodeOf } from '../engine/compile/ruby/parse/nodes.js';
import { argumentsOf, is, knownPairs, literalPairs, literalText } from '../engine/compile/ruby/parse/nodes.js';
import { type Finding, listOf, problemAt } from './finding.js';
import { isRubyView, lookupOf, type SurveyedView, type ViewFinder } from './surveyed-view.js';

export interface PartialUse {
  node: NodeOf<'Call'>;
  target: SurveyedView;
  /** `isItem`: the value is a collection, and the local is each of its items. */
  locals: { name: string; value: Node; isItem?: boolean }[];
  /** Whether these are all the locals. */
  isComplete: boolean;
}

function useOf(node: NodeOf<'Call'>, find: (name: string) => SurveyedView | undefined): PartialUse | undefined {
  const [first, second] = argumentsOf(node);
  const given = new Map(knownPairs(first));
  const isLong = is(first, 'KeywordHash', 'Hash');
  const name = literalText(
    isLong ? (given.get('partial') ?? given.get('template') ?? (node.block && given.get('layout'))) : first,
  );
  const target = name === undefined || given.has('formats') ? undefined : find(name);
  if (!target || name === undefined) return undefined;
  const passed = isLong ? given.get('locals') : second;
  const locals: PartialUse['locals'] = knownPairs(passed).map(([key, value]) => ({ name: key, value }));
  const subject = given.get('collection') ?? given.get('object');
  const variable = given.has('as') ? literalText(given.get('as')) : name.replace(/^.*\/|\..*$/g, '').replace(/^_/, '');
  if (subject && variable) locals.push({ name: variable, value: subject, isItem: given.has('collection') });
  const isComplete =
    [passed, isLong ? first : undefined].every((hash) => !hash || literalPairs(hash)) && variable !== undefined;
  return { node, target, locals, isComplete };
}

/** Undefined if the call renders no partial that a literal names. */
export function partialUseOf(node: NodeOf<'Call'>, view: SurveyedView, views: ViewFinder): PartialUse | undefined {
  if (!isRubyView(view) || view.tree.analysis.factsOf(node).intrinsic !== 'partial') return undefined;
  return useOf(node, (name) => views.viewFor(lookupOf({ name, kind: 'partial' }, view.path)));
}

export const partialUses = (view: SurveyedView, views: ViewFinder): PartialUse[] =>
  isRubyView(view) ? view.tree.analysis.calls.flatMap((node) => partialUseOf(node, view, views) ?? []) : [];

function faultOf({ target, locals, isComplete }: PartialUse): string | undefined {
  const declared = target.tree.lang === 'ruby' ? target.tree.strictLocals : undefined;
  if (!declared) return undefined;
  const given = locals.map(({ name }) => name);
  const isCompanion = (name: string) => /_(counter|iteration)$/.test(name);
  const list = (what: string, names: string[]) => `${listOf(what, names)} for ${target.file}`;
  const unknown =
    declared.rest === null ? given.filter((name) => !declared.names.includes(name) && !isCompanion(name)) : [];
  if (unknown[0]) return list('unknown local', unknown) + didYouMean(unknown[0], declared.names);
  const hasCompanions = locals.some(({ isItem }) => isItem);
  const missing = declared.required.filter((name) => !given.includes(name) && !(hasCompanions && isCompanion(name)));
  return isComplete && missing.length > 0 ? list('missing local', missing) : undefined;
}

/** The calls that the strict locals of their partial would refuse. */
export const wrongLocals = (view: SurveyedView, views: ViewFinder): Finding[] =>
  partialUses(view, views).flatMap((use) => {
    const fault = faultOf(use);
    return fault ? problemAt(view, (view.tree as RubyTree).program.offsetOf(use.node), fault) : [];
  });
