// `=`, `+=`, `||=`, multiple assignment, and the named groups of `=~`.

import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import type { Operand } from '../operand.js';
import { is, kindOf, type Node, type NodeOf } from '../parse/nodes.js';
import { type Target, targetOf } from './assignables.js';
import { callMethod } from './calls/method-calls.js';

type Write = Node & { value: Node };

function write(node: Write, c: Compilation): Operand {
  const value = c.value(node.value);
  targetOf(node, c).write(value);
  return value;
}

/** `||=` and `&&=`. */
export function writeIf(node: Write, target: Target, c: Compilation): Operand {
  const result = c.store(target.read().code);
  c.when((kindOf(node).endsWith('OrWrite') ? '!' : '') + c.truth(result, node), () => {
    c.branch(node.value, 'value', result);
    target.write(result);
  });
  return result;
}

const conditionalWrite = (node: Write, c: Compilation) => writeIf(node, targetOf(node, c), c);

function operatorWrite(node: Write & { binaryOperator: string }, c: Compilation): Operand {
  const target = targetOf(node, c);
  const receiver = c.held(target.read());
  const result = callMethod({ node, receiver, name: node.binaryOperator, args: [c.value(node.value)] }, c);
  target.write(result);
  return result;
}

/** Evaluates the receivers and indexes of a target, which may be a nested list, and gives the way to assign to it. */
function writerOf(node: Node, c: Compilation): Target['write'] {
  if (!is(node, 'MultiTarget', 'MultiWrite')) return targetOf(node, c).write;
  const { lefts, rest, rights } = node;
  const targets = [...lefts, ...(rest ? [is(rest, 'Splat') ? rest.expression : null] : []), ...rights];
  const writers = targets.map((target) => target && writerOf(target, c));
  return (value) => {
    const { code } = c.store(
      `${c.module.api('bindPositional')}(${c.module.api('destructure')}(${value.code}), ${lefts.length}, 0, ${rest !== null}, ${rights.length})`,
    );
    for (const [index, writer] of writers.entries()) writer?.(c.store(`${code}[${index}]`));
  };
}

export function assignTo(node: Node, value: Operand, c: Compilation): void {
  writerOf(node, c)(value);
}

const everyPlace = (
  suffix: string,
  handler: unknown,
  places = ['LocalVariable', 'InstanceVariable', 'ClassVariable', 'GlobalVariable', 'Constant', 'Index', 'Call'],
) => Object.fromEntries(places.map((place) => [place + suffix, handler]));

export const assignmentHandlers: Handlers = {
  LocalVariableWrite: write,
  InstanceVariableWrite: write,
  ClassVariableWrite: write,
  GlobalVariableWrite: write,
  ConstantWrite: write,
  ...everyPlace('OrWrite', conditionalWrite),
  ...everyPlace('AndWrite', conditionalWrite),
  ...everyPlace('OperatorWrite', operatorWrite),
  MultiWrite: (node, c) => {
    const assign = writerOf(node, c);
    const value = c.held(c.value(node.value));
    assign(value);
    return value;
  },
  MatchWrite: (node, c) => {
    const result = c.value(node.call);
    for (const target of node.targets)
      assignTo(
        target,
        c.store(`${c.module.api('matchPart')}(${quote((target as NodeOf<'LocalVariableTarget'>).name)})`),
        c,
      );
    return result;
  },
};
