// The code that calls a name with no receiver, once its arguments are evaluated.

import { quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';
import { arrayOf, type BlockOperand, codes, isSpread, type Operand } from '../../operand.js';
import type { NodeOf } from '../../parse/nodes.js';
import { is } from '../../parse/nodes.js';
import { definitionFor } from '../definitions.js';
import { hasKnownShape } from './shapes.js';

/**
 * Whether a call may leave the text of its function in a local variable, though it has a block with text or is a
 * statement. The built-in helper writes nothing, and what a helper of the app writes in its place is `gathered`.
 */
export function keepsToItself(node: NodeOf<'Call'>, c: Compilation): boolean {
  const { kind, facts } = c.analysis.targetOf(node);
  const isQuiet =
    kind === 'element'
      ? hasKnownShape(node, c)
      : kind === 'builtIn' && (facts.block === 'captured' || facts.hasStencil === true);
  return isQuiet && c.frame.hasOwnText && !is(node.block, 'BlockArgument') && !node.arguments_?.isContainsForwarding();
}

/** Makes a call, and adds what it writes to the text of the function, wherever that is kept. */
export function gathered(call: () => Operand, c: Compilation): Operand {
  const [result, outer] = [c.store('null'), c.store('c.open()')];
  c.attempt(() => c.step(`${result.code} = ${call().code};`), {
    ensure: () => {
      const written = c.store('c.out');
      c.step(`c.close(${outer.code});`);
      c.frame.lines.push({ value: written.code });
    },
  });
  return result;
}

/** The code that calls the built-in helper of a name, which is found when the view is linked. */
export function builtInCall(name: string, args: Operand[], block: Operand | undefined, c: Compilation): string {
  const linked = `${c.module.api('linkHelper')}(${quote(name)}, ${args.length}, ${block !== undefined})`;
  return `${c.module.once(linked, name, 'helper')}(${[c.view, ...codes(block ? [block, ...args] : args)].join(', ')})`;
}

export function generalCall(
  node: NodeOf<'Call'>,
  args: Operand[],
  block: BlockOperand | undefined,
  c: Compilation,
): Operand {
  const slot = c.module.name(node.name);
  const given = block?.code ?? 'undefined';
  const own = definitionFor(node, c);
  const values = ['c', given, ...codes(args)].join(', ');
  const byName = `${slot}.call(c, ${given}, ${arrayOf(args)})`;
  c.at(node);
  if (own) return c.store(`${own}(${values})`);
  const isBuiltIn = c.analysis.targetOf(node).kind === 'builtIn';
  if (!isBuiltIn) return c.store(`${slot}.fn !== undefined ? ${slot}.fn(${values}) : ${byName}`);
  const hidden = () => (keepsToItself(node, c) ? gathered(() => c.store(byName), c) : c.store(byName));
  if (block?.isDynamic || args.some(isSpread)) return hidden();
  const result = c.store('null');
  c.when(
    c.isBuiltIn(node.name),
    () => c.step(`${result.code} = ${builtInCall(node.name, args, block, c)};`),
    () => c.step(`${result.code} = ${hidden().code};`),
  );
  return result;
}
