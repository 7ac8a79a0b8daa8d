// The code that calls a name with no receiver, once its arguments are evaluated.

import { isPlainName, quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';
import { arrayOf, type BlockOperand, codes, isSpread, type Operand, type Use } from '../../operand.js';
import type { NodeOf } from '../../parse/nodes.js';
import { argumentsOf, is, knownPairs, type Node } from '../../parse/nodes.js';
import { blockOf, catchingBreak } from '../blocks.js';
import { definitionFor } from '../definitions.js';
import { listItems, symbolKeysOf } from '../literals.js';
import { hasKnownShape } from './shapes.js';
import { marksSymbols } from './symbol-arguments.js';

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

/** A call of a built-in helper's name, by the way that finds whatever the name turns out to mean. */
export function callThroughSlot(
  node: NodeOf<'Call'>,
  args: Operand[],
  block: Operand | undefined,
  c: Compilation,
): Operand {
  const call = () => c.store(`${c.module.name(node.name)}.call(c, ${block?.code ?? 'undefined'}, ${arrayOf(args)})`);
  c.at(node);
  return keepsToItself(node, c) ? gathered(call, c) : call();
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
  const hidden = () => callThroughSlot(node, args, block, c);
  if (block?.isDynamic || args.some(isSpread)) return hidden();
  const result = c.store('null');
  c.when(
    c.isBuiltIn(node.name),
    () => c.step(`${result.code} = ${builtInCall(node.name, args, block, c)};`),
    () => c.step(`${result.code} = ${hidden().code};`),
  );
  return result;
}

/** `$~` belongs to one method in Ruby, so a def that matches must not change its caller's. */
export function keepingMatch(node: NodeOf<'Call'>, c: Compilation, call: () => Operand): Operand {
  const match = c.analysis.targetOf(node).kind === 'def' ? c.store('c.lastMatch') : undefined;
  const result = call();
  if (match) c.step(`c.lastMatch = ${match.code};`);
  return result;
}

/** The names of the keywords that a call writes out, if they can be the keys of an object as they are. */
function keywordNames(last: Node | undefined): string[] | undefined {
  const names = is(last, 'KeywordHash') ? symbolKeysOf(last) : [];
  const isPlain = names.length > 0 && new Set(names).size === (last as NodeOf<'KeywordHash'>).elements.length;
  return isPlain && names.every(isPlainName) ? names : undefined;
}

/** A call of a definition or of one of the app's helpers, with its keywords as one plain object. */
export function keywordCall(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand | undefined {
  const given = argumentsOf(node);
  const names = keywordNames(given.at(-1));
  const isSpreading = given.some((arg) => is(arg, 'Splat', 'ForwardingArguments'));
  if (!names || isSpreading || c.analysis.targetOf(node).kind === 'builtIn' || marksSymbols(node, c)) return undefined;
  const nodes = [...given.slice(0, -1), ...knownPairs(given.at(-1)).map(([, value]) => value)];
  const args = listItems(nodes, c, node.block);
  const values = args.splice(given.length - 1);
  const block = blockOf(node, c, use);
  const orNil = (value: Operand) => (value.type ? value.code : `${value.code} ?? null`);
  const keywords = `{ ${names.map((name, index) => `${name}: ${orNil(values[index] as Operand)}`).join(', ')} }`;
  const general = () => {
    const made = `${c.module.api('hash')}(${c.module.once(quote(names), 'symbol keys')}, true)`;
    const sets = names.map((name, index) => `.set(${quote(name)}, ${values[index]?.code})`);
    return generalCall(node, [...args, c.store(made + sets.join(''))], block, c);
  };
  const made = `new ${c.module.api('KeywordCall')}(${args.length}, ${quote(names)}) /* to ${node.name} */`;
  const callee = definitionFor(node, c) ?? `${c.module.name(node.name)}.fn`;
  const call = () => {
    const result = c.store(`${c.module.once(made, 'call', node.name)}.to(${callee})`);
    const all = ['c', block?.code ?? 'undefined', keywords, ...args.map(orNil)];
    c.at(node);
    c.when(
      `${result.code} !== undefined`,
      () => c.step(`${result.code} = ${result.code}(${all.join(', ')});`),
      () => c.step(`${result.code} = ${general().code};`),
    );
    return result;
  };
  return keepingMatch(node, c, () => catchingBreak(block, c, call));
}
