// How rows and their attributes pass through the form helpers.

import {
  argumentsOf,
  is,
  knownPairs,
  literalText,
  type Node,
  type NodeOf,
} from '../../engine/compile/ruby/parse/nodes.js';
import { builderFieldMethods } from '../../engine/helpers/forms/builder.js';
import type { Names } from '../names.js';
import type { RubyView } from '../surveyed-view.js';
import { blockParameterOf } from '../syntax.js';

/** A form's `f`. Its row is an expression, or an attribute of the row of an outer builder. It may have none. */
export interface Builder {
  row?: Node | undefined;
  outer?: Builder;
  attribute?: string;
}

const keywordOf = (call: NodeOf<'Call'>, name: string) => new Map(knownPairs(argumentsOf(call).at(-1))).get(name);

/** The row that a form edits is the last of `[post, comment]`. */
const edited = (model: Node | undefined): Node | undefined => (is(model, 'Array') ? model.elements.at(-1) : model);

export function builderOf(view: RubyView, node: Node | null, names: Names): Builder | undefined {
  const { analysis } = view.tree;
  const { owner: call, index } = (node && blockParameterOf(analysis.bindingOf(node), analysis)) ?? {};
  if (!is(call, 'Call') || index !== 0 || !/^(form_with|form_for|fields_for|fields)$/.test(call.name)) return undefined;
  const outer = builderOf(view, call.receiver, names);
  if (!outer && !names.isBuiltIn(view, call)) return undefined;
  const [first, second] = argumentsOf(call).filter((argument) => !is(argument, 'KeywordHash'));
  const attribute = literalText(first);
  const row = keywordOf(call, 'model') ?? second ?? (attribute === undefined ? first : undefined);
  return !row && outer && attribute !== undefined ? { outer, attribute } : { row: edited(row) };
}

let fieldHelpers: Set<string> | undefined;

/** Whether a method of the builder takes the name of an attribute first. */
export function isFieldHelper(name: string): boolean {
  const keys = () => Object.keys(builderFieldMethods().maybeBlock ?? {});
  fieldHelpers ??= new Set(keys().flatMap((key) => key.replace(/\(.*/, '').split(' ')));
  return fieldHelpers.has(name);
}

/** In `f.collection_select :id, people, :id, :name`, the list and the two arguments that read each of its items. */
export function itemReadersOf(call: NodeOf<'Call'>): { list: Node; readers: Node[] } | undefined {
  const isField = /^collection_(select|radio_buttons|check_?boxes)$/.test(call.name);
  if (!isField && call.name !== 'options_from_collection_for_select') return undefined;
  const [list, ...rest] = argumentsOf(call).slice(isField ? 2 - Number(call.receiver !== null) : 0);
  return list && { list, readers: rest.slice(0, 2) };
}
