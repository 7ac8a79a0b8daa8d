// A call with no receiver: a definition, a helper, or a name from the data.

import { isDefinedHelper } from '../../../../render/view-context.js';
import type { Compilation } from '../../compilation.js';
import { isOutput, NIL, type Operand, text, type Use } from '../../operand.js';
import {
  argumentsOf,
  descendants,
  is,
  isBareName,
  literalPairs,
  literalText,
  type Node,
  type NodeOf,
} from '../../parse/nodes.js';
import { signedOperandOf } from '../../parse/parse-program.js';
import { blockOf, catchingBreak, closure } from '../blocks.js';
import { listItems } from '../literals.js';
import { endlessLoop } from '../loops.js';
import { readBareName } from '../variables.js';
import { awaitCall } from './await-calls.js';
import { bareSlots, breakpoint, intrinsicOf, unlessHidden } from './intrinsics.js';
import { knownHelperCall } from './known-calls.js';
import { callMethod } from './method-calls.js';
import { callThroughSlot, generalCall, keepingMatch, keepsToItself, keywordCall } from './named-calls.js';
import { renderPartial } from './partial-calls.js';
import { routeCall } from './route-calls.js';
import { markSymbols } from './symbol-arguments.js';

/** The calls that are syntax in all but name. */
function keywordLike(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand | undefined {
  const { name, block } = node;
  if (name === 'block_given?') return c.store(`${c.currentBlock()} !== undefined`, 'test');
  if (name === '__method__' && c.frame.owner.definition) return text(c.frame.owner.definition.name);
  if (name === 'local_assigns' && c.locals === 'locals') return c.call(node, 'localAssigns', ['locals']);
  if (name === 'import' && node.arguments_ && !c.isCode) {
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
  if (node.openingLoc || node.block || extra || !(isIndex || is(only, 'Splat')) || c.locals !== 'locals') return call();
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

/** `count -1` subtracts, unless the name turns out to be a function. */
function orSum(node: NodeOf<'Call'>, operand: Node, c: Compilation, use: Use): Operand {
  const result = c.store('null');
  const keep = ({ code }: Operand) => c.step(`${result.code} = ${code};`);
  const sum = () => {
    const [receiver, value] = [readBareName(node, c), c.value(operand)];
    const [signed] = argumentsOf(node) as [Node];
    const name = c.program.textOf(signed.location).charAt(0);
    const size = signed === operand && name === '-' ? c.call(operand, 'negate', [value.code]) : value;
    return callMethod({ node, receiver, name, args: [size] }, c);
  };
  c.when(
    `${c.module.name(node.name)}.isFunction(c)`,
    () => keep(callByName(node, c, isOutput(use) ? 'value' : use)),
    () => keep(sum()),
  );
  return result;
}

function noteTextKey(node: NodeOf<'Call'>, c: Compilation): void {
  const [first, second] = argumentsOf(node);
  const key = c.analysis.factsOf(node).roles?.[0] === 'textKey' ? literalText(first) : undefined;
  const isAsWritten = !second || literalPairs(second)?.every(([name]) => !/^(scope|default|locale)$/.test(name));
  if (key !== undefined && isAsWritten) c.module.textKeys.push({ key, offset: c.offsetOf(node) });
}

/** A def with no text writes into its caller's text, if it calls one that has some. */
const mayPassOnText = (definition: NodeOf<'Def'>, c: Compilation) =>
  !c.holdsText(definition) && [...descendants(definition)].some((inner) => is(inner, 'Call') && !inner.receiver);

export function callFunction(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand {
  const { kind, facts } = c.analysis.targetOf(node);
  const own = kind === 'def';
  const isSilent = facts.writes === 'never' || node.name === 'import';
  // A call that is made only for its effect may well write text.
  const isGathered = keepsToItself(node, c) && !isBareName(node);
  const mayWrite = !isSilent && !isGathered && (use === 'effect' || facts.writes !== undefined);
  if (mayWrite || c.analysis.defsOf(node).some((definition) => mayPassOnText(definition, c)))
    c.frame.owner.sharesText = true;
  const mayBeData = !own && kind !== 'app' && !isDefinedHelper(node.name) && c.locals === 'locals';
  const operand = mayBeData && signedOperandOf(node, c.program);
  const result = operand ? orSum(node, operand, c, use) : callByName(node, c, use);
  if (result === NIL || isSilent || !c.isUnused(node, use)) return result;
  c.frame.owner.callsForText = true;
  c.frame.owner.sharesText ||= !isGathered;
  const slot = own ? '' : `, ${c.module.name(node.name)}`;
  const html = c.store(`${c.module.api('unusedText')}(${result.code}${slot})`, 'html');
  const isMisplaced = c.contexts && !c.contexts.isInText(node);
  c.when(html.code, () => (isMisplaced ? c.call(node, 'misplacedDefinition', []) : c.write(html, false, node)));
  return result;
}

function callByName(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand {
  const { kind, facts } = c.analysis.targetOf(node);
  const isOwn = kind === 'def';
  const special = isOwn
    ? undefined
    : (keywordLike(node, c, use) ?? (facts.intrinsic === 'partial' && renderPartial(node, c, use)));
  if (special) return special;
  const awaited = !isOwn && facts.intrinsic === 'await' && awaitCall(node, c, use);
  if (awaited) return awaited;
  const isBare = isBareName(node) && facts.intrinsic !== 'raise';
  if (isBare && !isOwn && facts.intrinsic === 'slots') return bareSlots(node, c);
  if (isBare && !isOwn) return facts.intrinsic === 'breakpoint' ? breakpoint(node, c) : readBareName(node, c);
  noteTextKey(node, c);
  const known = knownHelperCall(node, c, use) ?? routeCall(node, c) ?? keywordCall(node, c, use);
  if (known) return known;
  const isBuiltIn = () => `!${c.module.name(node.name)}.isFunction(c)`;
  const args = markSymbols(node, listItems(argumentsOf(node), c, node.block), isBuiltIn, c);
  const block = blockOf(node, c, use);
  const general = () => catchingBreak(block, c, () => generalCall(node, args, block, c));
  const builtIn = isOwn || block ? undefined : intrinsicOf(node, args, c, use);
  if (builtIn) return unlessHidden(node, c, use, builtIn, () => callThroughSlot(node, args, block, c));
  return keepingMatch(node, c, () => orOperator(node, args, c, general));
}
