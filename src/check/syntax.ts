// Questions about a Ruby view's tree that several checks ask.

import type { Analysis } from '../engine/compile/ruby/analyse/analysis.js';
import type { Binding } from '../engine/compile/ruby/analyse/bindings.js';
import { argumentsOf, childrenOf, is, knownPairs, type Node, type NodeOf } from '../engine/compile/ruby/parse/nodes.js';

export function* ancestorsOf(node: Node, analysis: Analysis): Iterable<Node> {
  for (let outer = analysis.parentOf(node); outer; outer = analysis.parentOf(outer)) yield outer;
}

export const defAround = (node: Node, analysis: Analysis): NodeOf<'Def'> | undefined =>
  [...ancestorsOf(node, analysis)].find((outer) => is(outer, 'Def'));

/** Code in `defined?` or before a `rescue` may be meant to fail. */
export const expectsToFail = (node: Node, analysis: Analysis): boolean =>
  [...ancestorsOf(node, analysis)].some(
    (outer) => is(outer, 'Defined', 'RescueModifier') || (is(outer, 'Begin') && outer.rescueClause !== null),
  );

export interface BlockParameter {
  /** The call that has the block, or a lambda. */
  owner: Node;
  index: number;
  /** How many parameters the block has. */
  count: number;
}

/** Where a variable is a plain parameter of a block or a lambda, if it is one and is never assigned. */
export function blockParameterOf(binding: Binding | undefined, analysis: Analysis): BlockParameter | undefined {
  const block = binding?.scope.node;
  if (!binding || binding.writes.length > 0 || !is(block, 'Block', 'Lambda')) return undefined;
  const { parameters } = block;
  const list = is(parameters, 'BlockParameters') ? parameters.parameters : null;
  const numbered = is(parameters, 'NumberedParameters') && parameters.maximum > 1 ? [] : ['_1'];
  const names = list ? childrenOf(list).map((one) => (is(one, 'RequiredParameter') ? one.name : '')) : numbered;
  const index = names.indexOf(binding.name);
  const owner = is(block, 'Lambda') ? block : (analysis.parentOf(block) as Node);
  return index < 0 ? undefined : { owner, index, count: names.length };
}

export interface Parameter {
  name: string;
  isKeyword: boolean;
  /** Undefined if a call must give it. */
  fallback: Node | undefined;
}

/** The parameters that take one value each, in order. */
export const namedParametersOf = ({ parameters }: NodeOf<'Def'>): Parameter[] =>
  (parameters ? childrenOf(parameters) : []).flatMap((node): Parameter[] => {
    const isKeyword = is(node, 'RequiredKeywordParameter', 'OptionalKeywordParameter');
    if (is(node, 'OptionalParameter', 'OptionalKeywordParameter'))
      return [{ name: node.name, isKeyword, fallback: node.value }];
    return is(node, 'RequiredParameter', 'RequiredKeywordParameter')
      ? [{ name: node.name, isKeyword, fallback: undefined }]
      : [];
  });

export const takesKeywords = ({ parameters }: NodeOf<'Def'>): boolean =>
  parameters !== null && (parameters.keywords.length > 0 || parameters.keywordRest !== null);

/** A call's arguments as a def sees them. To one that takes no keywords, they are one more Hash. */
export function argumentsFor(call: NodeOf<'Call'>, def: NodeOf<'Def'>) {
  const all = argumentsOf(call);
  const last = all.at(-1);
  const keywords = is(last, 'KeywordHash') && takesKeywords(def) ? last : undefined;
  return { positional: keywords ? all.slice(0, -1) : all, keywords };
}

export const isSplat = (node: Node): boolean => is(node, 'Splat', 'ForwardingArguments');

/** The argument of each parameter, as far as the call shows it. */
export function argumentsByName(call: NodeOf<'Call'>, def: NodeOf<'Def'>): Map<string, Node> {
  const { positional, keywords } = argumentsFor(call, def);
  const named = namedParametersOf(def);
  const given = new Map(knownPairs(keywords).filter(([key]) => named.some((one) => one.isKeyword && one.name === key)));
  const leading = [...(def.parameters?.requireds ?? []), ...(def.parameters?.optionals ?? [])];
  const sure = def.parameters?.posts.length ? leading.slice(0, def.parameters.requireds.length) : leading;
  for (const [index, parameter] of sure.entries()) {
    const argument = positional[index];
    if (!argument || isSplat(argument)) break;
    if (is(parameter, 'RequiredParameter', 'OptionalParameter')) given.set(parameter.name, argument);
  }
  return given;
}
