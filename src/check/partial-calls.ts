// The calls of a partial that is named by a literal, and the locals that each gives it.

import { didYouMean } from '../engine/base/suggest.js';
import type { RubyTree } from '../engine/compile/ruby/compile-ruby.js';
import type { Node, NodeOf } from '../engine/compile/ruby/parse/nodes.js';
import { argumentsOf, is, knownPairs, literalPairs, literalText } from '../engine/compile/ruby/parse/nodes.js';
import { isFile } from '../engine/files/disk.js';
import { formatOf } from '../engine/render/lookup/formats.js';
import type { Roots } from '../engine/render/lookup/lookup.js';
import { candidatePaths } from '../engine/render/lookup/lookup.js';
import type { SurveyedView } from './surveyed-view.js';
import { problemAt } from './warning.js';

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

export function partialUses(view: SurveyedView, byPath: Map<string, SurveyedView>, roots: Roots): PartialUse[] {
  if (view.tree.lang !== 'ruby') return [];
  const { analysis } = view.tree;
  const find = (name: string) =>
    byPath.get(
      candidatePaths({ name, kind: 'partial', from: view.path, format: formatOf(view.path) }, roots).find(
        (path) => byPath.has(path) || isFile(path),
      ) ?? '',
    );
  return analysis.calls.flatMap((node) => (analysis.factsOf(node).intrinsic === 'partial' && useOf(node, find)) || []);
}

function faultOf({ target, locals, isComplete }: PartialUse): string | undefined {
  const declared = target.tree.lang === 'ruby' ? target.tree.strictLocals : undefined;
  if (!declared) return undefined;
  const given = locals.map(({ name }) => name);
  const isCompanion = (name: string) => /_(counter|iteration)$/.test(name);
  const list = (what: string, names: string[]) =>
    `${what}${names.length > 1 ? 's' : ''}: ${names.map((name) => `:${name}`).join(', ')} for ${target.file}`;
  const unknown =
    declared.rest === null ? given.filter((name) => !declared.names.includes(name) && !isCompanion(name)) : [];
  if (unknown[0]) return list('unknown local', unknown) + didYouMean(unknown[0], declared.names);
  const hasCompanions = locals.some(({ isItem }) => isItem);
  const missing = declared.required.filter((name) => !given.includes(name) && !(hasCompanions && isCompanion(name)));
  return isComplete && missing.length > 0 ? list('missing local', missing) : undefined;
}

/** The calls that the strict locals of their partial would refuse. */
export function wrongLocals(views: SurveyedView[], roots: Roots): string[] {
  const byPath = new Map(views.map((view) => [view.path, view]));
  return views.flatMap((view) =>
    partialUses(view, byPath, roots).flatMap((use) => {
      const fault = faultOf(use);
      return fault ? problemAt(view, (view.tree as RubyTree).program.offsetOf(use.node), fault) : [];
    }),
  );
}
