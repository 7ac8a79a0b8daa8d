// The Symbol literals that a Rails helper must tell from strings.

import { quote } from '../../module-writer.js';
import type { Compilation } from '../compilation.js';
import { isSpread, type Operand } from '../operand.js';
import { argumentsOf, is, literalText, type Node, type NodeOf } from '../parse/nodes.js';

function symbolsIn(call: string, argument: Node): string[] {
  if ((call !== 't' && call !== 'translate') || !is(argument, 'KeywordHash', 'Hash')) return [];
  const pair = argument.elements.find((element) => is(element, 'Assoc') && literalText(element.key) === 'default');
  const given = is(pair, 'Assoc') ? pair.value : undefined;
  return (is(given, 'Array') ? given.elements : [given]).flatMap((node) =>
    is(node, 'Symbol') ? [node.unescaped.value] : [],
  );
}

/** The arguments with those Symbols marked, when `isBuiltIn` holds as the code runs. */
export const markSymbols = (
  node: NodeOf<'Call'>,
  args: Operand[],
  isBuiltIn: () => string,
  c: Compilation,
): Operand[] =>
  argumentsOf(node).map((argument, index) => {
    const value = args[index] as Operand;
    const names = isSpread(value) ? [] : symbolsIn(node.name, argument);
    if (names.length === 0) return value;
    return c.store(`${isBuiltIn()} ? ${c.module.api('withSymbols')}(${value.code}, ${quote(names)}) : ${value.code}`);
  });
