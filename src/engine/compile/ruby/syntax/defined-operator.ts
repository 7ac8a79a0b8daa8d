// `defined?`, which gives a description or nil and does not raise.

import { givesWay } from '../../../library/kernel/constants.js';
import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import { NIL, type Operand, text } from '../operand.js';
import { argumentsOf, is, kindOf, type Node, unwrapped } from '../parse/nodes.js';
import { superOf } from './methods.js';
import { isRubysGlobal, scopedName } from './variables.js';

const when = (test: string, description: string, c: Compilation) => c.store(`${test} ? ${quote(description)} : null`);

/** The test, or false if the code that it needs raises. */
function attempt(test: () => string, c: Compilation): string {
  const { code } = c.store('false');
  c.frame.catches = true;
  c.attempt(() => c.step(`${code} = ${test()};`), { rescue: () => {} });
  return code;
}

function describe(given: Node, c: Compilation): Operand {
  const node = unwrapped(given);
  if (is(node, 'LocalVariableRead', 'ItLocalVariableRead')) return text('local-variable');
  if (is(node, 'InstanceVariableRead') && c.frame.owner.isMethod)
    return when(`${c.value(node).code} !== undefined`, 'instance-variable', c);
  if (is(node, 'InstanceVariableRead')) return when(`c.hasIvar(${quote(node.name.slice(1))})`, 'instance-variable', c);
  if (is(node, 'GlobalVariableRead') && isRubysGlobal(node.name)) return text('global-variable');
  if (is(node, 'GlobalVariableRead')) return when(`c.globals?.has(${quote(node.name)})`, 'global-variable', c);
  if (is(node, 'NumberedReferenceRead', 'BackReferenceRead'))
    return when(`${c.value(node).code} != null`, 'global-variable', c);
  if (is(node, 'ConstantRead') && givesWay(node.name))
    return when(`${c.module.name(node.name)}.definedConstant(c) !== undefined`, 'constant', c);
  if (is(node, 'ConstantRead', 'ConstantPath'))
    return when(
      attempt(() => `${c.value(node).code} !== undefined`, c),
      'constant',
      c,
    );
  if (is(node, 'Yield')) return when(`${c.currentBlock()} !== undefined`, 'yield', c);
  if (is(node, 'Super', 'ForwardingSuper')) {
    const [call, self] = superOf(c) ?? [];
    return call ? when(`${call}.isDefined(${self})`, 'super', c) : NIL;
  }
  if (is(node, 'ClassVariableRead')) {
    const scoped = scopedName(node, node.name, c);
    return scoped ? when(`${scoped}.isSet()`, 'class variable', c) : NIL;
  }
  if (is(node, 'Self', 'Nil', 'True', 'False')) return text(kindOf(node).toLowerCase());
  if (is(node, 'Parentheses') && !node.body) return text('nil');
  if (/Write$/.test(kindOf(node))) return text('assignment');
  if (!is(node, 'Call') || is(node.block, 'Block')) return text('expression');
  const { receiver, name } = node;
  if (receiver)
    return when(
      attempt(() => `${c.module.api('respondsTo')}(${c.value(receiver).code}, ${quote(name)})`, c),
      'method',
      c,
    );
  if (c.analysis.targetOf(node).kind === 'self')
    return when(`${c.module.api('respondsTo')}(self, ${quote(name)}, true)`, 'method', c);
  if (name === 'local_assigns' || name === 'block_given?') return text('method');
  return c.store(`${c.module.name(name)}.defined(c, ${node.isVariableCall() ? c.locals : 'null'})`);
}

function partsOf(node: Node): Node[] {
  if (is(node, 'Call')) return [...(node.receiver ? [node.receiver] : []), ...argumentsOf(node)];
  return is(node, 'Array') ? node.elements : [];
}

/** The description of a node, once the parts that it needs are known to be defined. */
function defined(given: Node, c: Compilation): Operand {
  const node = unwrapped(given);

  const result = c.store('null');
  const tests = partsOf(node).map((part) => `${defined(part, c).code} !== null`);
  c.when(tests.join(' && ') || 'true', () => c.step(`${result.code} = ${describe(node, c).code};`));
  return result;
}

export const definedHandlers: Handlers = { Defined: (node, c) => defined(node.value, c) };
