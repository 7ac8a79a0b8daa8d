// The calls of a definition whose arguments or keywords it would refuse.

import { didYouMean } from '../engine/base/suggest.js';
import {
  is,
  isBareName,
  knownPairs,
  literalPairs,
  literalText,
  type Node,
  type NodeOf,
} from '../engine/compile/ruby/parse/nodes.js';
import { type Finding, listOf, problemAt } from './finding.js';
import type { Names } from './names.js';
import type { RubyView } from './surveyed-view.js';
import { argumentsFor, expectsToFail, isSplat, namedParametersOf } from './syntax.js';

function wrongCount(positional: Node[], { parameters, name }: NodeOf<'Def'>): string | undefined {
  const least = (parameters?.requireds.length ?? 0) + (parameters?.posts.length ?? 0);
  const most = parameters?.rest ? Infinity : least + (parameters?.optionals.length ?? 0);
  const given = positional.length;
  if (given >= least && given <= most) return undefined;
  const span = most === Infinity ? `${least}+` : `${least}..${most}`;
  return `wrong number of arguments (given ${given}, expected ${most === least ? least : span}) for '${name}'`;
}

function faultOf(call: NodeOf<'Call'>, def: NodeOf<'Def'>): { node: Node; message: string } | undefined {
  if (is(def.parameters?.keywordRest, 'ForwardingParameter')) return undefined;
  const { positional, keywords } = argumentsFor(call, def);
  const wanted = namedParametersOf(def).filter(({ isKeyword }) => isKeyword);
  const names = wanted.map(({ name }) => name);
  const given = knownPairs(keywords).map(([key]) => key);
  const unknown = is(def.parameters?.keywordRest, 'KeywordRestParameter')
    ? []
    : given.filter((key) => !names.includes(key));
  if (unknown[0]) {
    const node = keywords?.elements.find((pair) => is(pair, 'Assoc') && literalText(pair.key) === unknown[0]) ?? call;
    return { node, message: `${listOf('unknown keyword', unknown)} for '${def.name}'${didYouMean(unknown[0], names)}` };
  }
  // A splat may hold any number of arguments, and `**` may be empty.
  const isEmptiable = (node: Node) => is(node, 'KeywordHash') && knownPairs(node).length === 0;
  if (positional.some((node) => isSplat(node) || isEmptiable(node))) return undefined;
  const missing = wanted.filter(({ name, fallback }) => !fallback && !given.includes(name)).map(({ name }) => name);
  const lacks = missing.length > 0 && (!keywords || literalPairs(keywords));
  const message = wrongCount(positional, def) ?? (lacks && `${listOf('missing keyword', missing)} for '${def.name}'`);
  return message ? { node: call, message } : undefined;
}

export function wrongDefinitionCalls(view: RubyView, names: Names): Finding[] {
  const { analysis, program } = view.tree;
  return analysis.calls.flatMap((call) => {
    const faults = names.definitionFor(view, call)?.defs.map((def) => faultOf(call, def)) ?? [];
    // Of several defs with one name, any may be the one that has run.
    const fault = faults.every(Boolean) ? faults.at(-1) : undefined;
    if (!fault || expectsToFail(call, analysis)) return [];
    const isReadAsData = isBareName(call) && analysis.callOn(call);
    const hint = isReadAsData ? `. A definition hides the data of its name: write @${call.name} for that` : '';
    return problemAt(view, program.offsetOf(fault.node), fault.message + hint);
  });
}
