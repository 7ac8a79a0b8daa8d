// A call with no receiver: a definition, a helper, or one of the few built-in helpers that the compiler knows.

import { quote } from '../../module-writer.js';
import type { Compilation } from '../compilation.js';
import {
  arrayOf,
  type BlockOperand,
  codes,
  isOutput,
  isSpread,
  NIL,
  type Operand,
  text,
  type Use,
} from '../operand.js';
import { argumentsOf, descendants, is, isBareName, literalPairs, literalText, type NodeOf } from '../parse/nodes.js';
import { blockOf, catchingBreak, closure } from './blocks.js';
import { definitionFor } from './definitions.js';
import { knownHelperCall } from './known-calls.js';
import { listItems } from './literals.js';
import { endlessLoop } from './loops.js';
import { callMethod, fixedFormat } from './method-calls.js';
import { markSymbols } from './symbol-arguments.js';
import { readBareName } from './variables.js';

const generalCall = (
  node: NodeOf<'Call'>,
  args: Operand[],
  block: BlockOperand | undefined,
  c: Compilation,
): Operand => {
  const slot = c.module.name(node.name);
  const given = block?.code ?? 'undefined';
  const own = definitionFor(node.name, c);
  const values = ['c', given, ...codes(args)].join(', ');
  c.at(node);
  return c.store(
    own
      ? `${own}(${values})`
      : `${slot}.fn !== undefined ? ${slot}.fn(${values}) : ${slot}.call(c, ${given}, ${arrayOf(args)})`,
  );
};

/** Takes the compiler's own way, unless a helper or a definition of the same name turns out to hide the built-in. */
function unlessHidden(
  node: NodeOf<'Call'>,
  c: Compilation,
  use: Use,
  builtIn: () => Operand,
  hidden: () => Operand,
): Operand {
  const result = c.result(use);
  const finish = (value: Operand) => {
    if (isOutput(use)) c.write(value, use === 'escaped', node);
    else if (result !== NIL) c.step(`${result.code} = ${value.code};`);
  };
  c.when(
    `${c.module.name(node.name)}.fn === undefined && typeof data.${node.name} !== "function"`,
    () => finish(builtIn()),
    () => finish(hidden()),
  );
  return result;
}

/** `render 'card', user: user`, with the locals as one object literal and the partial linked once. */
function renderPartial(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand | undefined {
  const [first, second, extra] = argumentsOf(node);
  const keywords = literalPairs(first);
  const named = keywords ? keywords.find(([key]) => ['partial', 'template', 'layout'].includes(key))?.[1] : first;
  const site = named && c.module.site('partial', c.offsetOf(node), literalText(named));
  const pairs = second ? literalPairs(second) : [];
  const hasPlainLocals = pairs && !extra && pairs.every(([key]) => key !== '__proto__');
  if (!is(first, 'String', 'InterpolatedString', 'Symbol') || !hasPlainLocals) return undefined;
  const [name = NIL, ...values] = listItems([first, ...pairs.map(([, value]) => value)], c, node.block);
  const block = blockOf(node, c, use);
  const builtIn = (): Operand => {
    const locals = pairs.map(([key], index) => `${quote(key)}: ${values[index]?.code} ?? null`).join(', ');
    c.at(node);
    const html = `${site}.render(c, ${name.code}, { ${locals} }, ${block?.code ?? 'undefined'})`;
    return isOutput(use) ? c.store(html, 'html') : c.store(`new ${c.module.api('RenderedHtml')}(${html})`);
  };
  const hidden = () => {
    const sets = pairs.map(([key], index) => `.set(${quote(key)}, ${values[index]?.code})`).join('');
    return generalCall(
      node,
      second ? [name, c.store(`${c.module.api('hash')}(undefined, true)${sets}`)] : [name],
      block,
      c,
    );
  };
  return block?.breakTag ? catchingBreak(block, c, hidden) : unlessHidden(node, c, use, builtIn, hidden);
}

/** The built-in helpers that are quicker, or need their position, when they are compiled in place. */
function shortcut(node: NodeOf<'Call'>, args: Operand[], c: Compilation, use: Use): (() => Operand) | undefined {
  const [first, second] = args;
  if (node.name === 'raise' || node.name === 'fail')
    return () => c.call(node, 'raiseFrom', ['c.rescued', ...codes(args)]);
  if (node.name === 'print' && c.options.printsToPage) {
    c.frame.owner.sharesText = true;
    return () => c.store(`${arrayOf(args)}.forEach((value) => c.write(${c.module.api('toS')}(value)))`);
  }
  if (!first || args.some(isSpread)) return undefined;
  const isFormat = node.name === 'format' || node.name === 'sprintf';
  if (isFormat && second && args.length === 2)
    return () => fixedFormat(node, first, second, c) ?? generalCall(node, args, undefined, c);
  if (second) return undefined;
  if (c.contexts?.skipped.has(node)) return () => first;
  if (node.name === 'raw')
    return () => (isOutput(use) ? c.call(node, 'toS', [first.code], 'html') : c.call(node, 'raw', [first.code]));
  if (node.name === 'h') return () => c.call(node, 'escapeToSafe', [first.code]);
  if (node.name !== 'layout') return undefined;
  if (first.text !== undefined)
    c.module.references.push({ kind: 'layout', name: first.text, offset: c.offsetOf(node) });
  return () => c.call(node, 'chooseLayout', ['c', '$template', first.code, `${c.offsetOf(node)}`]);
}

/** The calls that are syntax in all but name. */
function keywordLike(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand | undefined {
  const { name, block } = node;
  if (name === 'block_given?') return c.store(`${c.currentBlock()} !== undefined`, 'test');
  if (name === '__method__' && c.frame.owner.name !== undefined) return text(c.frame.owner.name);
  if (name === 'local_assigns' && c.locals === 'locals') return c.call(node, 'localAssigns', ['locals']);
  if (name === 'render') return node.arguments_ ? renderPartial(node, c, use) : undefined;
  if (name === 'import' && node.arguments_) {
    for (const given of argumentsOf(node)) {
      const path =
        literalText(given) ?? c.fail(given, 'SyntaxError', 'import needs the name of a template as a plain string');
      c.module.references.push({ kind: 'import', name: path, offset: c.offsetOf(node) });
    }
    return NIL;
  }
  if (!is(block, 'Block') || node.arguments_) return undefined;
  if (name === 'lambda' || name === 'proc') return closure(block, name, c, use);
  return name === 'loop' && !block.parameters ? endlessLoop(block, c) : undefined;
}

/** `list [0]` and `width *2` are operators when the name turns out to be a data key. */
function orOperator(node: NodeOf<'Call'>, args: Operand[], c: Compilation, call: () => Operand): Operand {
  const [only, extra] = argumentsOf(node);
  const isIndex = is(only, 'Array') && only.openingLoc?.length === 1;
  if (node.openingLoc || extra || !(isIndex || is(only, 'Splat')) || c.locals !== 'locals') return call();
  const result = c.store('null');
  const operands = { code: isIndex ? `...${args[0]?.code}` : (args[0]?.code as string) };
  const operate = () =>
    callMethod({ node, receiver: readBareName(node, c), name: isIndex ? '[]' : '*', args: [operands] }, c);
  c.when(
    `${c.module.name(node.name)}.isVariable(c, locals)`,
    () => c.step(`${result.code} = ${operate().code};`),
    () => c.step(`${result.code} = ${call().code};`),
  );
  return result;
}

function noteTextKey(node: NodeOf<'Call'>, c: Compilation): void {
  const [first, second] = argumentsOf(node);
  const key = node.name === 't' || node.name === 'translate' ? literalText(first) : undefined;
  const isAsWritten = !second || literalPairs(second)?.every(([name]) => !/^(scope|default|locale)$/.test(name));
  if (key !== undefined && isAsWritten) c.module.textKeys.push({ key, offset: c.offsetOf(node) });
}

const SILENT_FUNCTIONS = new Set(['layout', 'import', 'raise']);

/** A call that is made only for its effect may well write text. */
const mayWriteText = (name: string, use: Use): boolean =>
  (use === 'effect' && !SILENT_FUNCTIONS.has(name)) || name.endsWith('concat');

/** A def with no text writes into its caller's text, if it calls one that has some. */
const mayPassOnText = (definition: NodeOf<'Def'>, c: Compilation) =>
  !c.holdsText(definition) && [...descendants(definition)].some((inner) => is(inner, 'Call') && !inner.receiver);

export function callFunction(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand {
  const own = c.defs.get(node.name);
  if (mayWriteText(node.name, use) || own?.some((definition) => mayPassOnText(definition, c)))
    c.frame.owner.sharesText = true;
  const result = callByName(node, c, use);
  if (result === NIL || SILENT_FUNCTIONS.has(node.name) || !c.isUnused(node, use)) return result;
  Object.assign(c.frame.owner, { sharesText: true, callsForText: true });
  const slot = own ? '' : `, ${c.module.name(node.name)}`;
  const html = c.store(`${c.module.api('unusedText')}(${result.code}${slot})`, 'html');
  const isMisplaced = c.contexts && !c.contexts.isInText(node);
  c.when(html.code, () => (isMisplaced ? c.call(node, 'misplacedDefinition', []) : c.write(html, false, node)));
  return result;
}

function callByName(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand {
  const isOwn = c.defs.has(node.name);
  const special = isOwn ? undefined : keywordLike(node, c, use);
  if (special) return special;
  const isBare = isBareName(node) && node.name !== 'raise' && node.name !== 'fail';
  if (isBare && !isOwn) return readBareName(node, c);
  if (!isOwn) noteTextKey(node, c);
  const known = isOwn ? undefined : knownHelperCall(node, c, use);
  if (known) return known;
  const isBuiltIn = () => `!${c.module.name(node.name)}.isFunction(c)`;
  const args = markSymbols(node, listItems(argumentsOf(node), c, node.block), isBuiltIn, c);
  const block = blockOf(node, c, use);
  const general = () => catchingBreak(block, c, () => generalCall(node, args, block, c));
  const builtIn = isOwn || block ? undefined : shortcut(node, args, c, use);
  if (builtIn) return unlessHidden(node, c, use, builtIn, general);
  // `$~` belongs to one method in Ruby, so a def that matches must not change its caller's.
  const match = isOwn ? c.store('c.lastMatch') : undefined;
  const result = orOperator(node, args, c, general);
  if (match) c.step(`c.lastMatch = ${match.code};`);
  return result;
}
