// The calls of routes that would fail, or would not give the URL that was meant.

import type { SourceFile } from '../engine/base/positions.js';
import { didYouMean } from '../engine/base/suggest.js';
import type { RubyTree } from '../engine/compile/ruby/compile-ruby.js';
import {
  argumentsOf,
  is,
  isBareName,
  literalPairs,
  type Node,
  type NodeOf,
} from '../engine/compile/ruby/parse/nodes.js';
import type { Route } from '../engine/helpers/routes/route.js';
import type { Routes } from '../engine/helpers/routes/routes.js';
import { shortNameIn } from '../engine/render/lookup/lookup.js';
import { builtInHelper } from '../engine/render/view-context.js';
import { type Finding, problemAt, warningAt } from './finding.js';
import type { Survey } from './survey.js';
import type { Vocabulary } from './vocabulary.js';

interface Caller extends SourceFile {
  tree: Pick<RubyTree, 'analysis' | 'program'>;
  /** Only a view has one. */
  path?: string;
}

type Fault = { message: string; isSure: boolean } | undefined;

const counted = (count: number) => `${count} argument${count === 1 ? '' : 's'}`;

const mayBeHash = (node: Node | undefined) =>
  is(node, 'Call', 'LocalVariableRead', 'InstanceVariableRead') &&
  /merge|permit|except|slice|param|opt|quer|args|filter|to_h/.test(node.name);

/** `action` is `books#show`, if the call stands in that action's page. */
function wrongCount(node: NodeOf<'Call'>, route: Route, routes: Routes, action: string | undefined): Fault {
  const args = argumentsOf(node);
  const pairs = is(args.at(-1), 'KeywordHash', 'Hash') ? literalPairs(args.at(-1)) : [];
  if (!pairs || args.some((arg) => is(arg, 'Splat', 'ForwardingArguments'))) return undefined;
  const values = is(args.at(-1), 'KeywordHash', 'Hash') ? args.slice(0, -1) : args;
  const isOpen = (name: string) => !pairs.some(([key]) => key === name);
  const open = route.segments.filter((name) => name !== 'format' && isOpen(name));
  const extra = values.slice(open.length);
  const start = `${node.name} is given ${counted(values.length)} for ${route.entry.pattern}`;
  if (extra.length > 0) {
    // Rails takes one more as the format. It may also be a Hash for the query that is not written out.
    const [first] = extra;
    if (extra.length === 1 && (is(first, 'Symbol', 'String') || mayBeHash(first))) return undefined;
    return { message: start, isSure: extra.length > 1 || is(first, 'Integer') || !routes.hasActions };
  }
  const lacking = route.required.filter((name) => isOpen(name) && !route.defaults.has(name)).slice(values.length);
  const here = action === undefined ? [] : routes.routesTo(action);
  const isRecalled = (name: string) => here.some(({ segments }) => segments.includes(name));
  if (lacking.every(isRecalled) || mayBeHash(values.at(-1))) return undefined;
  // The request's own path may give the rest, and it is known only for a page of an action.
  return { message: `${start}, and has no :${lacking.join(' or :')}`, isSure: here.length > 0 || !routes.hasActions };
}

function unknownRoute(node: NodeOf<'Call'>, routes: Routes): Fault {
  const hint = didYouMean(node.name, routes.names());
  // A bare name such as `avatar_url` may well be data.
  return {
    message: `no route gives ${node.name}${hint}`,
    isSure: hint !== '' || !isBareName(node) || node.name.endsWith('_path'),
  };
}

export function wrongRouteCalls(caller: Caller, { roots, app }: Survey, vocabulary: Vocabulary): Finding[] {
  const { routes } = app;
  if (!routes) return [];
  const { path, tree } = caller;
  const action = !path || /\/_[^/]*$/.test(path) ? undefined : shortNameIn(roots, path).replace(/\/([^/]*)$/, '#$1');
  return tree.analysis.calls.flatMap((node) => {
    const { kind } = tree.analysis.targetOf(node);
    if ((kind !== 'app' && kind !== 'unknown') || !/._(path|url)$/.test(node.name)) return [];
    const route = app.isRoute(node.name) ? routes.routeOf(node.name) : undefined;
    const isTaken = vocabulary.mayBeNoRoute(node.name);
    const isKnown = app.names.has(node.name) || isTaken || builtInHelper(node.name);
    const isAsked = is(tree.analysis.parentOf(node), 'Defined') || (isBareName(node) && isTaken);
    if (isAsked || (isKnown && !route)) return [];
    const fault = route ? wrongCount(node, route, routes, action) : unknownRoute(node, routes);
    return fault ? (fault.isSure ? problemAt : warningAt)(caller, tree.program.offsetOf(node), fault.message) : [];
  });
}
