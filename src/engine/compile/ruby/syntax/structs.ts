// The block of `Struct.new`, whose defs become the methods of the new class.

import { makesStruct } from '../analyse/namespaces.js';
import type { Compilation } from '../compilation.js';
import type { Operand } from '../operand.js';
import type { Node, NodeOf } from '../parse/nodes.js';
import { argumentsOf, is } from '../parse/nodes.js';
import { callMethod } from './calls/method-calls.js';
import { codeOf } from './class-macros.js';
import { ClassBody } from './declarations.js';
import { listItems } from './literals.js';

/** A String there names the class, and once it runs it cannot be told from a member's Symbol. */
export function refuseNamedStruct(node: Node, c: Compilation): void {
  const [first] = makesStruct(node) ? argumentsOf(node) : [];
  if (is(first, 'String', 'InterpolatedString')) c.refuse(first, "a class's name as the first argument of Struct.new");
}

export function structClass(node: NodeOf<'Call'>, c: Compilation): Operand {
  // In a template, the members decide which names are the Struct's and which the view's.
  for (const member of c.isCode ? [] : argumentsOf(node))
    if (!is(member, 'KeywordHash', 'Symbol', 'String'))
      c.refuse(member, 'a member that is no literal, in a Struct with methods,');
  const made = callMethod(
    { node, receiver: c.value(node.receiver), name: 'new', args: listItems(argumentsOf(node), c) },
    c,
  );
  const body = new ClassBody(c, undefined).declarations((node.block as NodeOf<'Block'>).body);
  return c.call(node, 'declareIn', [made.code, '$template', c.module.once(codeOf(body), 'struct body')]);
}
