// The calls of routes that would fail, or would not give the URL that was meant.

import type { SourceFile } from '../engine/base/positions.js';
import { didYouMean } from '../engine/base/suggest.js';
import type { RubyTree } from '../engine/compile/ruby/compile-ruby.js';
import {
  argumentsOf,
  descendants,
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
import type { Survey } from './survey.js';
import { problemAt, warningAt } from './warning.js';

interface Caller extends SourceFile {
  tree: RubyTree;
  /** `books#show`, if the file is that action's page. */
  action?: string | undefined;
}

type Finding = { message: string; isSure: boolean } | undefined;

const counted = (count: number) => `${count} argument${count === 1 ? '' : 's'}`;

const mayBeHash = (node: Node | undefined) =>
  is(node, 'Call', 'LocalVariableRead', 'InstanceVariableRead') &&
  /merge|permit|except|slice|param|opt|quer|args|filter|to_h/.test(node.name);

function wrongCount(node: NodeOf<'Call'>, route: Route, routes: Routes, { action }: Caller): Finding {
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

/** Every word that a view could mean as a local, a def or a key of the data. */
function namesInUse(callers: Caller[]): Set<string> {
  const asKeys = callers.flatMap(({ source }) =>
    Array.from(source.matchAll(/(\w+_(?:path|url))\??:|:(\w+_(?:path|url))\b/g), ([, one, other]) => one ?? other),
  );
  const defs = callers.flatMap(({ tree }) =>
    [...descendants(tree.root)].flatMap((node) => (is(node, 'Def') ? node.name : [])),
  );
  return new Set([...asKeys, ...defs] as string[]);
}

function unknownRoute(node: NodeOf<'Call'>, routes: Routes): Finding {
  const hint = didYouMean(node.name, routes.names());
  // A bare name such as `avatar_url` may well be data.
  return {
    message: `no route gives ${node.name}${hint}`,
    isSure: hint !== '' || !isBareName(node) || node.name.endsWith('_path'),
  };
}

export function wrongRouteCalls({ views, roots, app }: Survey): Pick<Survey, 'problems' | 'warnings'> {
  const found = { problems: [] as string[], warnings: [] as string[] };
  const { routes, files = [] } = app;
  if (!routes) return found;
  const actionOf = (path: string) =>
    /\/_[^/]*$/.test(path) ? undefined : shortNameIn(roots, path).replace(/\/([^/]*)$/, '#$1');
  const callers: Caller[] = [
    ...views.flatMap((view) =>
      view.tree.lang === 'ruby' ? { ...view, tree: view.tree, action: actionOf(view.path) } : [],
    ),
    ...files,
  ];
  const taken = namesInUse(callers);
  for (const caller of callers) {
    const { analysis, program } = caller.tree;
    for (const node of analysis.calls) {
      const { kind } = analysis.targetOf(node);
      if ((kind !== 'app' && kind !== 'unknown') || !/._(path|url)$/.test(node.name)) continue;
      const route = app.isRoute(node.name) ? routes.routeOf(node.name) : undefined;
      const isKnown = app.names.has(node.name) || taken.has(node.name) || builtInHelper(node.name);
      const isAsked = is(analysis.parentOf(node), 'Defined') || (isBareName(node) && taken.has(node.name));
      if (isAsked || (isKnown && !route)) continue;
      const finding = route ? wrongCount(node, route, routes, caller) : unknownRoute(node, routes);
      if (finding?.isSure) found.problems.push(problemAt(caller, program.offsetOf(node), finding.message));
      else if (finding) found.warnings.push(warningAt(caller, program.offsetOf(node), finding.message));
    }
  }
  return found;
}
