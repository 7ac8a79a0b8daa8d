// A call that may have a special form. Its literals go to the helper once, and only its other values on each call.

import type { Stencil } from '../../../../helpers/stencils.js';
import { stencilOfCall } from '../../../../helpers/stencils.js';
import type { Part } from '../../../../render/special-form.js';
import { quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';
import type { Operand, Use } from '../../operand.js';
import { arrayOf, isOutput, NIL } from '../../operand.js';
import type { Node, NodeOf } from '../../parse/nodes.js';
import { argumentsOf, is, literalPairs } from '../../parse/nodes.js';
import { blockOf, catchingBreak } from '../blocks.js';
import { listItems, symbolKeysOf } from '../literals.js';
import { marksSymbols } from './symbol-arguments.js';

const isPlainHash = (node: Node) => (literalPairs(node)?.length ?? 0) > 0;

/** The values of the arguments in the order of their evaluation, with literal Hashes opened. */
const valuesIn = (node: Node, depth = 0): Node[] =>
  isPlainHash(node) && depth < 2
    ? (literalPairs(node) ?? []).flatMap(([, inner]) => valuesIn(inner, depth + 1))
    : [node];

function literalOf({ code, text, type }: Operand): Part | undefined {
  if (text !== undefined) return { value: text };
  const isWritten =
    (type === 'test' && /^(null|true|false)$/.test(code)) || (type === 'number' && /^\(-?\d+\)$/.test(code));
  return isWritten ? { value: JSON.parse(code.replace(/[()]/g, '')) } : undefined;
}

function hasKnownShape(node: NodeOf<'Call'>, c: Compilation): boolean {
  const { block } = node;
  const args = argumentsOf(node);
  const isSpreading = (arg: Node) =>
    is(arg, 'Splat', 'ForwardingArguments') || (is(arg, 'KeywordHash') && !isPlainHash(arg));
  const hasPlainBlock = !block || (is(block, 'Block') && !block.parameters);
  return hasPlainBlock && (args.length > 0 || block !== null) && !args.some(isSpreading) && !marksSymbols(node, c);
}

interface Shape {
  parts: Part[];
  leaves: Operand[];
}

/** Evaluates the arguments. */
function shapeOf(node: NodeOf<'Call'>, c: Compilation): Shape {
  const args = argumentsOf(node);
  const values = listItems(
    args.flatMap((arg) => valuesIn(arg)),
    c,
    node.block,
  ).reverse();
  const leaves: Operand[] = [];
  const partOf = (arg: Node, depth: number): Part => {
    if (is(arg, 'Hash', 'KeywordHash') && isPlainHash(arg) && depth < 2) {
      const pairs = (literalPairs(arg) ?? []).map(([key, inner]): [string, Part] => [key, partOf(inner, depth + 1)]);
      const symbolKeys = symbolKeysOf(arg);
      return { pairs, symbolKeys: symbolKeys.length > 0 ? symbolKeys : undefined, isKeywords: is(arg, 'KeywordHash') };
    }
    const value = values.pop() as Operand;
    return literalOf(value) ?? { leaf: leaves.push(value) - 1 };
  };
  return { parts: args.map((arg) => partOf(arg, 0)), leaves };
}

function emit(
  node: NodeOf<'Call'>,
  { parts, leaves }: Shape,
  link: (shape: string) => string,
  self: string,
  c: Compilation,
  use: Use,
): Operand {
  const shape = `${quote(parts)}, ${node.block !== null}`;
  const block = blockOf(node, c, use);
  return catchingBreak(block, c, () => {
    c.at(node);
    return c.store(
      `${c.module.once(link(shape), 'call', node.name)}(c, ${self}, ${arrayOf(leaves)}, ${block?.code ?? 'undefined'})`,
    );
  });
}

const testsFor = ({ holes }: Stencil, leaves: Operand[], c: Compilation): string[] => [
  ...leaves.filter(({ type }) => type !== 'string').map(({ code }) => `typeof ${code} === "string"`),
  ...holes.filter(({ isUrl }) => isUrl).map(({ leaf }) => `!${c.module.api('runsScript')}(${leaves[leaf]?.code}, "")`),
];

function writeStencil({ start, holes }: Stencil, leaves: Operand[], c: Compilation): void {
  c.writeText(start);
  for (const { leaf, text } of holes) {
    c.frame.lines.push({ value: `${c.module.escape}(${leaves[leaf]?.code})` });
    c.writeText(text);
  }
}

export function knownHelperCall(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand | undefined {
  const { name } = node;
  const [first, second] = argumentsOf(node);
  // `tag [0]` may index a data key.
  const mayBeOperator = !node.openingLoc && !second && is(first, 'Array');
  if (!c.analysis.targetOf(node).facts.form || mayBeOperator || !hasKnownShape(node, c)) return undefined;
  const slot = c.module.name(name);
  const isBuiltIn = c.isBuiltIn(name);
  const shape = shapeOf(node, c);
  const call = () =>
    emit(node, shape, (written) => `${c.module.api('linkHelperCall')}(${slot}, ${written})`, isBuiltIn, c, use);
  const isWrittenAsItIs = isOutput(use) && !node.block && !c.options.hasEscaper && !c.contexts?.changesOutput;
  const stencil = isWrittenAsItIs && stencilOfCall(name, shape.parts, shape.leaves.length, c.options.checksUrls);
  if (!stencil || stencil.holes.some(({ escapes }) => escapes !== 'all')) return call();
  c.when(
    [isBuiltIn, ...testsFor(stencil, shape.leaves, c)].join(' && '),
    () => writeStencil(stencil, shape.leaves, c),
    () => c.write(call(), use === 'escaped', node),
  );
  return NIL;
}

/** A call on `tag`, or one that a form's builder knows. */
export function knownMethodCall(
  node: NodeOf<'Call'>,
  receiver: Operand,
  c: Compilation,
  use: Use,
): Operand | undefined {
  const { kind, facts } = c.analysis.targetOf(node);
  if (!(kind === 'element' || facts.form) || !hasKnownShape(node, c)) return undefined;
  const owner = kind === 'element' ? (node.receiver as NodeOf<'Call'>).name : 'form';
  const link = (shape: string) =>
    `${c.module.api('linkMethodCall')}($template, ${quote(owner)}, ${quote(node.name)}, ${shape})`;
  return emit(node, shapeOf(node, c), link, receiver.code, c, use);
}
