// `await value do … end`, whose block may run after the code around it has ended.

import { quote } from '../../../module-writer.js';
import type { Binding, LexicalScope } from '../../analyse/bindings.js';
import type { Compilation } from '../../compilation.js';
import { type BlockOperand, isOutput, NIL, type Operand, type Use } from '../../operand.js';
import { argumentsOf, is, type Node, type NodeOf, startsWithin } from '../../parse/nodes.js';
import { blockOf, catchingBreak } from '../blocks.js';
import { listItems } from '../literals.js';
import { generalCall } from './named-calls.js';
import { isChangedAsString } from './string-changes.js';

function bindingsAround(block: NodeOf<'Block'>, c: Compilation): Binding[] {
  const all: Binding[] = [];
  for (let scope: LexicalScope | undefined = c.analysis.scopeOf(block).outer; scope; scope = scope.outer)
    all.push(...[...scope.bindings.values()].filter(({ kind }) => kind === 'local'));
  return all;
}

/** The JavaScript variables that the block can see, and that may have other values by the time that it runs. */
function changingVariables(bindings: Binding[], { breakTag, edits }: BlockOperand, c: Compilation): string[] {
  const changing = bindings.filter((binding) => binding.writes.length > 0 || isChangedAsString(binding, c.analysis));
  const ofData = c.locals === 'locals' ? [...c.dataVariables.values()] : [];
  const names = [...changing.map(({ name }) => c.scope.find(name)), ...ofData].map((variable) => variable?.js);
  return [...new Set([...names, breakTag, edits])].filter((name) => name !== undefined);
}

/** The code that escapes the text as its tag would have. Undefined if the tag does more than write that. */
function escaperOf(node: Node, c: Compilation, use: Use): string | undefined {
  const line = c.linesOf(() => c.write({ code: 'text' }, use === 'escaped', node)).at(-1);
  return line && 'value' in line ? line.value : undefined;
}

export function awaitCall(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand | undefined {
  const written = node.block;
  if (!is(written, 'Block')) return undefined;
  const args = listItems(argumentsOf(node), c, written);
  const block = blockOf(node, c, use) as BlockOperand;
  const bindings = bindingsAround(written, c);
  const isInside = (inner: Node) => startsWithin(inner, written);
  const assigned = bindings.find(({ writes, reads }) => writes.some(isInside) && !reads.every(isInside));
  const variables = `[${changingVariables(bindings, block, c).join(', ')}]`;
  const escaper = isOutput(use) && c.contexts?.changesOutput ? escaperOf(node, c, use) : undefined;
  const traits = [
    `offset: ${c.offsetOf(node)}`,
    `rescues: ${is(written.body, 'Begin') && written.body.rescueClause !== null}`,
    assigned && `assigns: ${quote(assigned.name)}`,
    `save: () => ${variables}`,
    `restore: (saved) => { ${variables} = saved; }`,
    escaper && `escape: (text) => ${escaper}`,
  ];
  c.step(`${block.code}.$late = { ${traits.filter(Boolean).join(', ')} };`);
  const result = catchingBreak(block, c, () => generalCall(node, args, block, c));
  if (!escaper) return result;
  c.when(
    `c.late?.isMarker(${result.code})`,
    () => c.frame.lines.push({ value: `${result.code}.html` }),
    () => c.write(result, use === 'escaped', node),
  );
  return NIL;
}
