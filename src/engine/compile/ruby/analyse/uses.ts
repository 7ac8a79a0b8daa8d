// What the code around a value does with it, where that changes how the value is made.

import { words } from '../../../base/words.js';
import { classNamed } from '../../../values/classes.js';
import { findMethod } from '../../../values/method-lookup.js';
import { is, type Node, type NodeOf } from '../parse/nodes.js';
import type { Analysis } from './analysis.js';

const ENUMERATOR_METHODS = new Set(words('with_index with_object each_with_index each_with_object next peek lazy'));
const wantsBlock = (name: string) => name === 'cycle' || findMethod(classNamed('Hash'), name)?.style === 'withBlock';

/** Whether a call's value is used as an Enumerator, as that of `map` is in `map.with_index`. */
export const isUsedAsEnumerator = (node: Node, analysis: Analysis): boolean =>
  is(node, 'Call') && ENUMERATOR_METHODS.has(analysis.callOn(node)?.name ?? '') && wantsBlock(node.name);

function walksPairs({ name, block }: NodeOf<'Call'>): boolean {
  const list = is(block, 'Block') && is(block.parameters, 'BlockParameters') ? block.parameters.parameters : null;
  const [first, second] = list?.requireds ?? [];
  return is(first, 'MultiTarget') || (second !== undefined && !name.includes('with_'));
}

/** The node with any parentheses around it. */
export function withParentheses(node: Node, analysis: Analysis): Node {
  const body = analysis.parentOf(node);
  const outer = is(body, 'Statements') && body.body.length === 1 ? analysis.parentOf(body) : undefined;
  return is(outer, 'Parentheses') ? withParentheses(outer, analysis) : node;
}

/** Whether a value is used as a plain Hash, as in `row.errors || {}` and `row.errors.each { |field, messages| }`. */
export function isUsedAsHash(node: Node, analysis: Analysis): boolean {
  const call = analysis.callOn(node);
  if (call) return walksPairs(call);
  const whole = withParentheses(node, analysis);
  const parent = analysis.parentOf(whole);
  if (!is(parent, 'And', 'Or')) return false;
  return parent.left === whole ? is(parent, 'Or') : isUsedAsHash(parent, analysis);
}
