// The arguments of a call as they are written: its literals, and the places of its other values.

import type { Part } from '../../../../render/special-form.js';
import type { Compilation } from '../../compilation.js';
import type { Operand } from '../../operand.js';
import { argumentsOf, is, literalPairs, type Node, type NodeOf } from '../../parse/nodes.js';
import { interpolationOf, symbolKeysOf } from '../literals.js';
import { marksSymbols } from './symbol-arguments.js';

const DEEPEST = 3;

export interface Shape {
  parts: Part[];
  leaves: Operand[];
}

const isPlainHash = (node: Node) => (literalPairs(node)?.length ?? 0) > 0;

export function hasKnownShape(node: NodeOf<'Call'>, c: Compilation): boolean {
  const isSpreading = (arg: Node) =>
    is(arg, 'Splat', 'ForwardingArguments') || (is(arg, 'KeywordHash') && !isPlainHash(arg));
  return !is(node.block, 'BlockArgument') && !argumentsOf(node).some(isSpreading) && !marksSymbols(node, c);
}

/** The values inside a Hash or a list that is written out. Undefined for any other node. */
function innerValues(node: Node, depth: number): Node[] | undefined {
  if (depth >= DEEPEST) return undefined;
  if (is(node, 'Array')) {
    const isPlain = !node.elements.some((item) => is(item, 'Splat') || (is(item, 'KeywordHash') && !isPlainHash(item)));
    return isPlain && node.elements.length <= 50 ? node.elements : undefined;
  }
  return literalPairs(node)?.map(([, value]) => value);
}

const valuesIn = (node: Node, depth: number): Node[] =>
  innerValues(node, depth)?.flatMap((inner) => valuesIn(inner, depth + 1)) ?? [node];

function literalOf({ code, text, type }: Operand): Part | undefined {
  if (text !== undefined) return { value: text };
  const isWritten =
    (type === 'test' && /^(null|true|false)$/.test(code)) || (type === 'number' && /^\(-?\d+(\.\d+)?\)$/.test(code));
  return isWritten ? { value: JSON.parse(code.replace(/[()]/g, '')) } : undefined;
}

/** Evaluates the arguments. */
export function shapeOf(node: NodeOf<'Call'>, c: Compilation): Shape {
  const args = argumentsOf(node);
  const nodes = args.flatMap((arg) => valuesIn(arg, 0));
  const values = nodes
    .map((value, index) =>
      is(value, 'InterpolatedString')
        ? interpolationOf(value.parts, c)
        : c.valueBefore(value, [...nodes.slice(index + 1, index + 6), node.block]),
    )
    .reverse();
  const leaves: Operand[] = [];
  const partOf = (arg: Node, depth: number): Part => {
    if (!innerValues(arg, depth)) {
      const value = values.pop() as Operand;
      return literalOf(value) ?? { leaf: leaves.push(value) - 1 };
    }
    if (is(arg, 'Array')) return { items: arg.elements.map((item) => partOf(item, depth + 1)) };
    const pairs = (literalPairs(arg) ?? []).map(([key, inner]): [string, Part] => [key, partOf(inner, depth + 1)]);
    const symbolKeys = symbolKeysOf(arg as NodeOf<'Hash'>);
    return { pairs, symbolKeys: symbolKeys.length > 0 ? symbolKeys : undefined, isKeywords: is(arg, 'KeywordHash') };
  };
  return { parts: args.map((arg) => partOf(arg, 0)), leaves };
}
