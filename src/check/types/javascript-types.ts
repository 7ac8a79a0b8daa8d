// Follows the declared types through a JavaScript view. Its own objects are not typed, since views build them freely.

import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn';
import type { JavaScriptTree } from '../../engine/compile/ejs/compile-ejs.js';
import type { Visit } from '../../engine/compile/ejs/scopes.js';
import { quote } from '../../engine/compile/module-writer.js';
import type { SurveyedView } from '../surveyed-view.js';
import type { Setting } from './setting.js';
import { ANY } from './shadow.js';

const YIELDS_ITEMS = /^(forEach|map|flatMap|filter|find|findLast|findIndex|some|every|sort|toSorted)$/;
const KEEPS_ITEMS = /^(filter|slice|sort|toSorted|reverse|toReversed)$/;
const PICKS_ITEM = /^(find|findLast|at)$/;
const CHANGES_ITEMS = /^(push|unshift|splice|fill)$/;

export function keyOf({ property, computed }: MemberExpression): string | undefined {
  if (!computed) return property.type === 'Identifier' ? property.name : undefined;
  return property.type === 'Literal' && typeof property.value === 'string' ? property.value : undefined;
}

export function javaScriptTypes(
  { script, analysis }: JavaScriptTree,
  view: SurveyedView,
  { shadow, declarations: declared, names: { survey } }: Setting,
) {
  const data = declared.nameOf(view) ?? ANY;
  const helpers = survey.app.names;
  const visits = new Map(analysis.visits.map((visit) => [visit.node, visit]));
  const types = new Map<AnyNode, string>();
  /** The names and the keys that the view assigns, changes or tests for. */
  const doubted = new Set<string | undefined>();
  const declarations = new Map<string, Visit[]>();
  for (const visit of analysis.visits) {
    const { node, binds } = visit;
    if (node.type === 'Identifier' && binds === 'assign') doubted.add(node.name);
    else if (node.type === 'Identifier' && binds)
      declarations.set(node.name, [...(declarations.get(node.name) ?? []), visit]);
    else if (node.type === 'MemberExpression' && (binds || CHANGES_ITEMS.test(keyOf(node) ?? '')))
      doubted.add(binds ? keyOf(node) : /[\w$]*$/.exec(script.text.slice(node.object.start, node.object.end))?.[0]);
    else if (
      node.type === 'Literal' &&
      visit.parent?.node.type === 'BinaryExpression' &&
      visit.parent.node.operator === 'in'
    )
      doubted.add(`${node.value}`);
  }

  const methodOf = ({ callee }: CallExpression) =>
    callee.type === 'MemberExpression' ? { list: callee.object, name: keyOf(callee) ?? '' } : undefined;

  function boundType({ parent, key, node }: Visit): string {
    const [owner, outer] = [parent?.node, parent?.parent];
    if (owner?.type === 'VariableDeclarator') {
      const loop = outer?.key === 'left' ? outer.parent?.node : undefined;
      if (loop) return loop.type === 'ForOfStatement' ? shadow.of('Item', typeOf(loop.right)) : ANY;
      return owner.init ? typeOf(owner.init) : ANY;
    }
    if (owner?.type === 'Property' && !owner.computed && owner.key.type === 'Identifier' && outer)
      return shadow.of('Field', boundType(outer), quote(owner.key.name));
    const isFirst = key === 'params' && (owner as { params: AnyNode[] }).params[0] === node;
    const method =
      isFirst && outer?.node.type === 'CallExpression' && parent?.key === 'arguments'
        ? methodOf(outer.node)
        : undefined;
    return method && YIELDS_ITEMS.test(method.name) ? shadow.of('Item', typeOf(method.list)) : ANY;
  }

  function variableType(node: Identifier): string {
    const { name } = node;
    if (doubted.has(name)) return ANY;
    let scope = visits.get(node)?.scope;
    while (scope && !scope.names.has(name)) scope = scope.parent;
    if (!scope) return helpers.has(name) ? ANY : shadow.of('Field', data, quote(name));
    const [only, other] = declarations.get(name)?.filter(({ binds }) => binds === scope) ?? [];
    return only && !other ? boundType(only) : ANY;
  }

  function findType(node: AnyNode): string {
    if (node.type === 'Identifier') return variableType(node);
    if (node.type === 'ChainExpression') return typeOf(node.expression);
    if (node.type === 'Literal')
      return typeof node.value === 'string'
        ? quote(node.value)
        : ({ number: 'number', boolean: 'boolean' }[typeof node.value as string] ?? ANY);
    if (node.type === 'MemberExpression') {
      const key = keyOf(node);
      const isLocals = node.object.type === 'Identifier' && node.object.name === 'locals';
      if (key === undefined) return shadow.of('Item', typeOf(node.object));
      return doubted.has(key) ? ANY : shadow.of('Field', isLocals ? data : typeOf(node.object), quote(key));
    }
    const method = node.type === 'CallExpression' ? methodOf(node) : undefined;
    const item = method ? shadow.of('Item', typeOf(method.list)) : ANY;
    if (method && KEEPS_ITEMS.test(method.name) && item !== ANY)
      return shadow.of('Listed', typeOf(method.list), shadow.listOf(item));
    return method && PICKS_ITEM.test(method.name) ? item : ANY;
  }

  function typeOf(node: AnyNode): string {
    if (!types.has(node)) {
      // A variable may be made from itself.
      types.set(node, ANY);
      types.set(node, findType(node));
    }
    return types.get(node) as string;
  }

  return { data, typeOf, doubted, declarations, visits };
}
