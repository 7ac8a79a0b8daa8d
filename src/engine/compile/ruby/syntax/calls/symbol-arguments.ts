// The Symbol literals that a Rails helper must tell from strings.

import type { Role } from '../../../../values/call-facts.js';
import { quote } from '../../../module-writer.js';
import type { Compilation } from '../../compilation.js';
import { isSpread, type Operand } from '../../operand.js';
import { argumentsOf, descendants, is, knownPairs, type Node, type NodeOf } from '../../parse/nodes.js';

const TELLS_SYMBOLS: (Role | undefined)[] = ['url', 'fallback', 'field'];

/** Where a helper takes such a Symbol: in a keyword, or at a position. */
function placeIn(node: NodeOf<'Call'>, c: Compilation): string | number | undefined {
  const { roles = [], keywordRoles = {}, block } = c.analysis.targetOf(node).facts;
  const position = roles
    .slice(node.block && block === 'label' ? 1 : 0)
    .findIndex((role) => TELLS_SYMBOLS.includes(role));
  return position >= 0 ? position : Object.keys(keywordRoles).find((key) => TELLS_SYMBOLS.includes(keywordRoles[key]));
}

/** The Symbols that an expression may give, as either arm of `a ? :back : url` may. */
const symbolsIn = (expression: Node): string[] =>
  [...descendants(expression, (node) => !is(node, 'Call'))].flatMap((node) =>
    is(node, 'Symbol') ? [node.unescaped.value] : [],
  );

/** For each argument, the Symbols in it that the helper must know. */
function symbolsOf(node: NodeOf<'Call'>, c: Compilation): string[][] {
  const place = placeIn(node, c);
  return argumentsOf(node).map((argument, index) => {
    const isAtPlace = index === place && !is(argument, 'Call', 'Array', 'Hash', 'KeywordHash');
    const expression =
      typeof place === 'string' ? knownPairs(argument).find(([key]) => key === place)?.[1] : isAtPlace && argument;
    // Only the `default:` of `t` looks for Symbols in a list.
    return expression && (place === 'default' || !is(expression, 'Array')) ? symbolsIn(expression) : [];
  });
}

export const marksSymbols = (node: NodeOf<'Call'>, c: Compilation): boolean => symbolsOf(node, c).flat().length > 0;

/** The arguments with those Symbols marked, when `isBuiltIn` holds as the code runs. */
export function markSymbols(node: NodeOf<'Call'>, args: Operand[], isBuiltIn: () => string, c: Compilation): Operand[] {
  const place = placeIn(node, c);
  const keyword = typeof place === 'string' ? `, ${quote(place)}` : '';
  return symbolsOf(node, c).map((names, index) => {
    const value = args[index] as Operand;
    if (names.length === 0 || isSpread(value)) return value;
    const marked = `${c.module.api('withSymbols')}(${value.code}, ${quote(names)}${keyword})`;
    return c.store(`${isBuiltIn()} ? ${marked} : ${value.code}`);
  });
}

/** The same for a method of a built-in module, or of a form's builder. */
export function markReceiverSymbols(
  node: NodeOf<'Call'>,
  { code }: Operand,
  args: Operand[],
  c: Compilation,
): Operand[] {
  const { receiver } = node;
  const isBuiltIn = () =>
    is(receiver, 'ConstantRead')
      ? `${code} === ${c.module.api('classNamed')}(${quote(receiver.name)})`
      : `${code}?.$ruby === true && ${code}.className === "ActionView::FormBuilder"`;
  return markSymbols(node, args, isBuiltIn, c);
}
