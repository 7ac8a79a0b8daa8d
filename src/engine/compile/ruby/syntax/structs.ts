// The block of `Struct.new`, whose defs become the methods of the new class.

import { words } from '../../../base/words.js';
import { quote } from '../../module-writer.js';
import { makesStruct, structBodyOf } from '../analyse/namespaces.js';
import type { Compilation } from '../compilation.js';
import { Frame } from '../frame.js';
import type { Operand } from '../operand.js';
import type { Node, NodeOf } from '../parse/nodes.js';
import { argumentsOf, descendants, is, kindOf } from '../parse/nodes.js';
import { callMethod } from './calls/method-calls.js';
import { writeFunction } from './definitions.js';
import { listItems } from './literals.js';

/** A String there names the class, and once it runs it cannot be told from a member's Symbol. */
export function refuseNamedStruct(node: Node, c: Compilation): void {
  const [first] = makesStruct(node) ? argumentsOf(node) : [];
  if (is(first, 'String', 'InterpolatedString')) c.refuse(first, "a class's name as the first argument of Struct.new");
}

/** Ruby itself calls these, where eruby would not. */
const HOOKS = new Set(
  words('initialize initialize_copy == != eql? hash each coerce method_missing respond_to_missing? to_str to_ary'),
);

function includesComparable(node: Node): boolean {
  const [name, other] = is(node, 'Call') && node.name === 'include' ? argumentsOf(node) : [];
  return is(name, 'ConstantRead') && name.name === 'Comparable' && !other;
}

function checkMethod(node: Node, c: Compilation): asserts node is NodeOf<'Def'> {
  if (!is(node, 'Def') || node.receiver)
    c.refuse(node, 'in the block of Struct.new, anything but the def of a method or `include Comparable`');
  if (HOOKS.has(node.name)) c.refuse(node, `defining \`${node.name}\` for a Struct`);
  for (const inner of descendants(node))
    if (kindOf(inner).startsWith('InstanceVariable')) c.refuse(inner, 'an instance variable of a Struct');
}

export function structClass(node: NodeOf<'Call'>, c: Compilation): Operand {
  const body = structBodyOf(node) as Node[];
  const defs = body
    .filter((statement) => !includesComparable(statement))
    .map((statement) => {
      checkMethod(statement, c);
      return statement;
    });
  for (const member of argumentsOf(node))
    if (!is(member, 'KeywordHash', 'Symbol', 'String'))
      c.refuse(member, 'a member that is no literal, in a Struct with methods,');
  const made = callMethod(
    { node, receiver: c.value(node.receiver), name: 'new', args: listItems(argumentsOf(node), c) },
    c,
  );
  for (const def of defs) writeFunction(def, Object.assign(new Frame('def', c.id()), { isMethod: true }), c);
  const methods = defs.map((def) => `[${quote(def.name)}, ${c.functionName(def)}]`);
  return c.call(node, 'defineMethods', [made.code, 'c', `[${methods}]`, `${defs.length < body.length}`]);
}
