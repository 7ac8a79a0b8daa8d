// Sequences of statements, with the text and the expression tags that stand between them.

import type { Segment } from '../../../scan/segments.js';
import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import { NIL, type Operand, type Use } from '../operand.js';
import { is, type Node, type NodeOf } from '../parse/nodes.js';

interface Part {
  /** Set for a text or an expression tag. */
  marker?: { segment: Segment; at: number };
  /** One statement, or all that start inside the expression tag, wherever they end. */
  parts: Node[];
}

export function* partsOf({ body }: NodeOf<'Statements'>, c: Compilation): Iterable<Part> {
  for (let index = 0; index < body.length; index++) {
    const node = body[index] as Node;
    const at = node.location.startOffset;
    const marker = is(node, 'Nil') ? c.program.markers.get(at) : undefined;
    const parts = marker ? [] : [node];
    while (marker && (body[index + 1]?.location.startOffset ?? Infinity) < marker.end)
      parts.push(body[++index] as Node);
    yield { marker: marker && { segment: marker.segment, at }, parts };
  }
}

function output({ kind, value }: Segment, parts: Node[], c: Compilation): void {
  if (kind === 'text') c.writeText(value);
  for (const part of parts) {
    if (part !== parts.at(-1)) c.compile(part, 'effect');
    else if (kind === 'debug') c.call(part, 'debugValue', [quote(value.trim()), c.value(part).code]);
    else c.compile(part, kind as Use);
  }
}

function statements(node: NodeOf<'Statements'>, c: Compilation, use: Use): Operand {
  let result = NIL;
  for (const { marker, parts } of partsOf(node, c)) {
    if (parts[0]) c.frame.lines.push({ origin: c.program.offsetAt(parts[0].location.startOffset) });
    if (!marker) {
      result = c.compile(parts[0] as Node, parts[0] === node.body.at(-1) ? use : 'effect');
      continue;
    }
    const { segment, at } = marker;
    c.unwritten.delete(at);
    if (c.contexts && segment.kind !== 'debug') c.contexts.segment(segment, () => output(segment, parts, c));
    else output(segment, parts, c);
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
