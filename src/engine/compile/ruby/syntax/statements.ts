// Sequences of statements, with the text and the expression tags that stand between them.

import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import { NIL, type Operand, type Use } from '../operand.js';
import { is, type Node, type NodeOf } from '../parse/nodes.js';

function statements({ body }: NodeOf<'Statements'>, c: Compilation, use: Use): Operand {
  let result = NIL;
  for (let index = 0; index < body.length; index++) {
    const node = body[index] as Node;
    const marker = c.program.markers.get(node.location.startOffset);
    if (!marker || !is(node, 'Nil')) {
      result = c.compile(node, index === body.length - 1 ? use : 'effect');
      continue;
    }
    c.unwritten.delete(node.location.startOffset);
    const { kind, value } = marker.segment;
    if (kind === 'text') c.writeText(value);
    // The statements that start inside an expression tag are the expression, wherever they end.
    const startsInTag = (at: number) => (body[at]?.location.startOffset ?? Infinity) < marker.end;
    while (startsInTag(index + 1)) {
      const part = body[++index] as Node;
      if (startsInTag(index + 1)) c.compile(part, 'effect');
      else if (kind === 'debug') c.call(part, 'debugValue', [quote(value.trim()), c.value(part).code]);
      else c.compile(part, kind as Use);
    }
  }
  return result;
}

export const statementHandlers: Handlers = {
  Statements: statements,
  Parentheses: (node, c, use) => c.nested(node, () => c.compile(node.body, use)),
  Else: (node, c, use) => c.compile(node.statements, use),
  Implicit: (node, c, use) => c.compile(node.value, use),
  ShareableConstant: (node, c, use) => c.compile(node.write, use),
};
