// What only a method has: calls on its `self`, and `super`.

import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import { type BlockOperand, codes, NIL, type Operand, type Use } from '../operand.js';
import { argumentsOf, childrenOf, is, isBareName, type Node, type NodeOf } from '../parse/nodes.js';
import { blockOf, catchingBreak, closure } from './blocks.js';
import { listItems } from './literals.js';
import { readLocal } from './variables.js';

export function sendToSelf(
  node: Node,
  name: string,
  args: Operand[],
  block: Operand | undefined,
  c: Compilation,
): Operand {
  const mayBeVariable = is(node, 'Call') && isBareName(node);
  const link = `${c.module.api('linkSelfCall')}($template, ${quote(name)}${mayBeVariable ? ', true' : ''})`;
  c.at(node);
  return c.store(
    `${c.module.once(link, 'own', name)}.call(${['self, c', block?.code ?? 'undefined', ...codes(args)].join(', ')})`,
  );
}

export function callOnSelf(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand {
  const args = listItems(argumentsOf(node), c, node.block);
  const block = blockOf(node, c, use);
  const result = catchingBreak(block, c, () => sendToSelf(node, node.name, args, block, c));
  return node.isAttributeWrite() ? (args.at(-1) ?? NIL) : result;
}

/** The code of the `super` of the method that is being compiled, and of its `self`. Undefined outside a method. */
export function superOf(c: Compilation): [call: string, self: string] | undefined {
  const { definition, isMethod } = c.frame.owner;
  if (!definition || !(isMethod || c.isCode)) return undefined;
  const made = `new ${c.module.api('SuperCall')}($template, ${c.offsetOf(definition)}, ${quote(definition.name)})`;
  return [c.module.once(made, 'super', definition.name), isMethod ? 'self' : 'null'];
}

/** A bare `super` passes on what the parameters hold now. */
function presentArguments(node: Node, c: Compilation): Operand[] {
  const list = c.frame.owner.definition?.parameters;
  const parameters = (list ? childrenOf(list) : []) as (Node & { name: string | null })[];
  const read = (name: string) => readLocal(name, c).code;
  const args: Operand[] = [];
  const keywords = c.store(`${c.module.api('hash')}(undefined, true)`);
  for (const parameter of parameters) {
    const { name } = parameter;
    if (is(parameter, 'MultiTarget')) c.refuse(node, 'a bare `super` in a method that takes an argument apart');
    else if (is(parameter, 'RequiredParameter', 'OptionalParameter')) args.push({ code: read(name as string) });
    else if (is(parameter, 'RestParameter', 'ForwardingParameter'))
      args.push({ code: `...${c.module.api('splat')}(${read(name ?? '*')})` });
    else if (is(parameter, 'KeywordRestParameter')) c.call(node, 'mergeInto', [keywords.code, read(name ?? '**')]);
    else if (name && !is(parameter, 'BlockParameter')) c.step(`${keywords.code}.set(${quote(name)}, ${read(name)});`);
  }
  return [...args, { code: `...${c.module.api('keywordsIfAny')}(${keywords.code})` }];
}

function callSuper(node: NodeOf<'Super'> | NodeOf<'ForwardingSuper'>, c: Compilation, use: Use): Operand {
  const [call, self] = superOf(c) ?? c.refuse(node, '`super`');
  const args = is(node, 'Super') ? listItems(argumentsOf(node), c, node.block) : presentArguments(node, c);
  const given = is(node.block, 'BlockArgument') ? node.block.expression : null;
  const passed = () => (given ? c.call(given, 'toBlock', [c.value(given).code]) : { code: c.currentBlock() });
  const block: BlockOperand = is(node.block, 'Block') ? closure(node.block, 'block', c, use) : passed();
  return catchingBreak(block, c, () => {
    c.at(node);
    return c.store(`${call}.call(${[self, 'c', block.code, ...codes(args)].join(', ')})`);
  });
}

export const methodHandlers: Handlers = { Super: callSuper, ForwardingSuper: callSuper };
