// `s << x` and `s.upcase!` on strings that cannot change: the new text is put back where the receiver came from.

import { changesString } from '../../../../library/string/changes.js';
import { quote } from '../../../module-writer.js';
import type { Analysis } from '../../analyse/analysis.js';
import type { Binding } from '../../analyse/bindings.js';
import { withParentheses } from '../../analyse/uses.js';
import type { Compilation } from '../../compilation.js';
import { codes, type Operand, type Use } from '../../operand.js';
import { argumentsOf, is, type Node, type NodeOf, unwrapped } from '../../parse/nodes.js';
import { attributeTarget, indexTarget, type Target, targetOf } from '../assignables.js';
import { writeIf } from '../assignment.js';
import { listItems } from '../literals.js';
import { callOn, isPageBuffer } from './calls.js';
import { callMethod } from './method-calls.js';

export interface Place {
  value: Operand;
  rebind?: (value: Operand) => void;
}

const placeAt = (target: Target, value = target.read()): Place => ({ value, rebind: target.rebind ?? target.write });

/** Evaluates a receiver, and keeps the way back to it. */
export function placeOf(given: Node, c: Compilation): Place {
  const node = unwrapped(given);
  if (
    is(
      node,
      'LocalVariableRead',
      'ItLocalVariableRead',
      'InstanceVariableRead',
      'ClassVariableRead',
      'GlobalVariableRead',
      'ConstantRead',
    )
  )
    return placeAt(targetOf(node, c));
  if (is(node, 'LocalVariableWrite', 'InstanceVariableWrite')) return placeAt(targetOf(node, c), c.value(node));
  if (is(node, 'LocalVariableOrWrite', 'InstanceVariableOrWrite', 'IndexOrWrite', 'CallOrWrite')) {
    const target = targetOf(node, c);
    return placeAt(target, writeIf(node, target, c));
  }
  if (!is(node, 'Call') || node.isSafeNavigation()) return { value: c.value(node) };
  const args = argumentsOf(node);
  if (c.analysis.targetOf(node).kind === 'self' && args.length === 0) {
    const rebind = ({ code }: Operand) => c.call(node, 'rebindAttribute', ['self', quote(node.name), code]);
    return { value: c.value(node), rebind };
  }
  if (!node.receiver) {
    const own = node.isVariableCall() && c.locals === 'locals' ? c.dataVariables.get(node.name) : undefined;
    return {
      value: c.value(node),
      rebind: own && ((value) => c.step(`${own.js} = ${value.code}; ${own.test} = true;`)),
    };
  }
  if (changesString(node.name) && node.name !== 'slice!' && !isPageBuffer(node)) return changingCall(node, c, 'value');
  if (node.block) return { value: c.value(node) };
  if (node.name === '[]') return placeAt(indexTarget(node, node.receiver, args, c));
  if (args.length === 0) return placeAt(attributeTarget(node, c.held(c.value(node.receiver)), node.name, c));
  if (node.name !== 'fetch' && node.name !== 'at') return { value: c.value(node) };
  const owner = c.held(c.value(node.receiver));
  const keys = listItems(args, c).map((arg) => c.held(arg));
  const value = callMethod({ node, receiver: owner, name: node.name, args: keys }, c);
  return { value, rebind: (edited) => c.call(node, 'rebindIndex', codes([owner, keys[0] as Operand, edited])) };
}

export function rebindIfString(receiver: Operand, { rebind }: Place, c: Compilation, edited = 'c.edited'): void {
  if (rebind) c.when(`${c.module.api('isString')}(${receiver.code})`, () => rebind({ code: edited }));
}

/** A call that may change a string. Its result is that same string, so it has the same place. */
export function changingCall(node: NodeOf<'Call'>, c: Compilation, use: Use): Place {
  const place = placeOf(node.receiver as Node, c);
  const receiver = c.held(place.value);
  const value = callOn(node, receiver, c, use);
  rebindIfString(receiver, place, c, node.name === 'tap' ? value.code : undefined);
  return { value, rebind: place.rebind };
}

/** Whether a variable is read anywhere as the receiver of a method that changes a string. */
export const isChangedAsString = ({ reads }: Binding, analysis: Analysis): boolean =>
  reads.some((read) => changesString(analysis.callOn(withParentheses(read, analysis))?.name ?? ''));
