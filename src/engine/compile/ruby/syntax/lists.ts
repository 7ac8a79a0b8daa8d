// Marks the Arrays that the source writes, so that a helper can tell `[:edit, post]` from a list in the data.

import type { Compilation } from '../compilation.js';
import type { Operand, Use } from '../operand.js';
import { argumentsOf, is, type Node, type NodeOf, unwrapped } from '../parse/nodes.js';

const KEEPS_LIST = /^(compact|compact_blank|flatten|uniq|reject|select|dup|freeze|push|unshift|concat|<<|\+|\|)$/;

const ONLY_READS_LIST = /^(%|-|&|==|!=|in\?|include\?)$/;

/** Whether a call only tidies or extends a list that is written in place, as in `[:admin, shop, post].compact`. */
export function givesWrittenList(node: NodeOf<'Call'>): boolean {
  let call: Node | null = node;
  for (; is(call, 'Call') && KEEPS_LIST.test(call.name); call = call.receiver && unwrapped(call.receiver))
    if (call.name === '+' && is(argumentsOf(call)[0], 'Array')) return true;
  return call !== node && is(call, 'Array');
}

/** A mark takes time, so a list that no helper will see has none, nor does the pair that `map` makes for each row. */
export function needsMark(node: NodeOf<'Array'>, c: Compilation, use: Use): boolean {
  const isPair = node.elements.length < 3 && !node.elements.some((item) => is(item, 'Symbol', 'Splat'));
  const list = c.analysis.parentOf(node);
  const taker = is(list, 'Arguments') ? c.analysis.parentOf(list) : undefined;
  if (is(taker, 'Call') && taker.receiver && ONLY_READS_LIST.test(taker.name)) return false;
  return !c.analysis.callOn(node) && !(isPair && use === 'tail' && c.frame.kind === 'block');
}

export const markList = ({ code }: Operand, c: Compilation): Operand =>
  c.store(`${c.module.api('writtenList')}(${code})`);
