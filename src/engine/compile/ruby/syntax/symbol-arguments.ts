// The Symbol literals that a Rails helper must tell from strings.

import { quote } from '../../module-writer.js';
import type { Compilation } from '../compilation.js';
import { isSpread, type Operand } from '../operand.js';
import { argumentsOf, descendants, is, literalText, type Node, type NodeOf } from '../parse/nodes.js';

/** Where each helper takes such a Symbol: in a keyword, or at a position. */
const PLACES = new Map<string, string | number>(
  Object.entries({
    t: 'default',
    translate: 'default',
    form_with: 'url',
    form_for: 'url',
    form_tag: 0,
    url_for: 0,
    'current_page?': 0,
    button: 0,
    link_to: 1,
    button_to: 1,
    link_to_unless_current: 1,
    link_to_if: 2,
    link_to_unless: 2,
  }),
);

function placeIn({ name, block }: NodeOf<'Call'>): string | number | undefined {
  const isLabelledByBlock = block && (name === 'link_to' || name === 'button_to');
  return isLabelledByBlock ? 0 : PLACES.get(name);
}

/** The Symbols that an expression may give, as either arm of `a ? :back : url` may. */
const symbolsIn = (expression: Node): string[] =>
  [...descendants(expression, (node) => !is(node, 'Call'))].flatMap((node) =>
    is(node, 'Symbol') ? [node.unescaped.value] : [],
  );

function keywordValue(argument: Node, keyword: string): Node | undefined {
  const pairs = is(argument, 'KeywordHash', 'Hash') ? argument.elements : [];
  const pair = pairs.find((element) => is(element, 'Assoc') && literalText(element.key) === keyword);
  return is(pair, 'Assoc') ? pair.value : undefined;
}

/** For each argument, the Symbols in it that the helper must know. */
function symbolsOf(node: NodeOf<'Call'>): string[][] {
  const place = placeIn(node);
  return argumentsOf(node).map((argument, index) => {
    const isAtPlace = index === place && !is(argument, 'Call', 'Array', 'Hash', 'KeywordHash');
    const expression = typeof place === 'string' ? keywordValue(argument, place) : isAtPlace && argument;
    return expression ? symbolsIn(expression) : [];
  });
}

export const marksSymbols = (node: NodeOf<'Call'>): boolean => symbolsOf(node).flat().length > 0;

/** The arguments with those Symbols marked, when `isBuiltIn` holds as the code runs. */
export function markSymbols(node: NodeOf<'Call'>, args: Operand[], isBuiltIn: () => string, c: Compilation): Operand[] {
  const place = placeIn(node);
  const keyword = typeof place === 'string' ? `, ${quote(place)}` : '';
  return symbolsOf(node).map((names, index) => {
    const value = args[index] as Operand;
    if (names.length === 0 || isSpread(value)) return value;
    const marked = `${c.module.api('withSymbols')}(${value.code}, ${quote(names)}${keyword})`;
    return c.store(`${isBuiltIn()} ? ${marked} : ${value.code}`);
  });
}

/** The same for `I18n.t`, and for a form builder's `button`. */
export function markReceiverSymbols(
  node: NodeOf<'Call'>,
  { code }: Operand,
  args: Operand[],
  c: Compilation,
): Operand[] {
  if (node.name === 'button')
    return markSymbols(
      node,
      args,
      () => `${code}?.$ruby === true && ${code}.className === "ActionView::FormBuilder"`,
      c,
    );
  const isOnI18n = is(node.receiver, 'ConstantRead') && node.receiver.name === 'I18n';
  return isOnI18n ? markSymbols(node, args, () => `${code} === ${c.module.api('classNamed')}("I18n")`, c) : args;
}
