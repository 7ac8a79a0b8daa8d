// The attributes that a Ruby view sets or tests for, and so knows that the type may lack.

import { argumentsOf, descendants, is, literalText, type Node } from '../../engine/compile/ruby/parse/nodes.js';
import { CHANGE_ITEMS } from './ruby-results.js';

const ASKS_FOR_NAME = /^(respond_to\?|key\?|has_key\?|include\?|member\?|\[\]=|store)$/;

function doubtsAt(node: Node): (string | undefined)[] {
  if (is(node, 'CallOrWrite', 'CallAndWrite', 'CallOperatorWrite')) return [node.readName];
  if (is(node, 'IndexOrWrite', 'IndexTarget')) return [literalText(argumentsOf(node)[0])];
  if (!is(node, 'Call', 'CallTarget')) return [];
  const { name, receiver } = node;
  const asked = is(node, 'Call') && ASKS_FOR_NAME.test(name) ? literalText(argumentsOf(node)[0]) : undefined;
  return [
    /\w=$/.test(name) ? name.slice(0, -1) : undefined,
    asked?.replace(/\?$/, ''),
    CHANGE_ITEMS.has(name) && is(receiver, 'Call') && receiver.receiver ? receiver.name : undefined,
  ];
}

const known = new WeakMap<Node, Set<string | undefined>>();

export function doubtsIn(root: Node): ReadonlySet<string | undefined> {
  const doubts = known.get(root) ?? new Set([...descendants(root)].flatMap(doubtsAt).filter(Boolean));
  known.set(root, doubts);
  return doubts;
}
