// A Symbol is a string when the code runs, so what tells them apart is answered here, where the source shows one.

import { inspectSymbol } from '../../../values/text.js';
import type { Compilation } from '../compilation.js';
import type { Operand } from '../operand.js';
import { text } from '../operand.js';
import type { Node, NodeOf } from '../parse/nodes.js';
import { argumentsOf, is } from '../parse/nodes.js';
import { readConstant } from './variables.js';

function isSymbol(given: Node, c: Compilation): boolean {
  const node = c.analysis.soleValueOf(given);
  return (
    is(node, 'Symbol', 'InterpolatedSymbol') ||
    (is(node, 'Call') && /^(to_sym|intern)$/.test(node.name) && !node.isSafeNavigation())
  );
}

/** The result of `type === subject`, if the subject is a Symbol and the type is Symbol or String. */
export function symbolTypeTest(
  type: Node | undefined,
  subject: Node | null | undefined,
  c: Compilation,
): string | undefined {
  const isTest = is(type, 'ConstantRead') && /^(Symbol|String)$/.test(type.name) && subject && isSymbol(subject, c);
  return isTest ? `${type.name === 'Symbol'}` : undefined;
}

export function askSymbol(node: NodeOf<'Call'>, receiver: Node, c: Compilation): Operand | undefined {
  const [first] = argumentsOf(node);
  const isReversed = node.name === '===';
  const subject = isReversed ? first : receiver;
  const asksType = isReversed || /^(is_a|kind_of|instance_of)\?$/.test(node.name);
  const test = asksType ? symbolTypeTest(isReversed ? receiver : first, subject, c) : undefined;
  if (test && subject) {
    c.value(subject);
    return { code: test, type: 'test' };
  }
  if (node.name !== 'inspect' && node.name !== 'class') return undefined;
  if (!isSymbol(receiver, c)) return undefined;
  const { code, text: name } = c.value(receiver);
  if (node.name === 'class') return readConstant(node, 'Symbol', c);
  return name === undefined ? c.call(node, 'inspectAsSymbol', [code], 'string') : text(inspectSymbol(name));
}
