// Blocks and lambdas as JavaScript functions.

import { words } from '../../../base/words.js';
import { PAIRING } from '../../../library/collections/several-values.js';
import { changesString } from '../../../library/string/changes.js';
import type { Block } from '../../../values/block.js';
import type { Compilation, Handlers } from '../compilation.js';
import { Frame } from '../frame.js';
import { arrayOf, type BlockOperand, codes, isOutput, type Operand, type Use } from '../operand.js';
import { argumentsOf, is, type Node, type NodeOf } from '../parse/nodes.js';
import { Scope } from '../scope.js';
import { callMethod } from './calls/method-calls.js';
import { keepsToItself } from './calls/named-calls.js';
import { rebindIfString } from './calls/string-changes.js';
import { listItems } from './literals.js';
import { bindParameters, forbidChanges } from './parameters.js';
import { declareRest, readBareName } from './variables.js';

type Closure = NodeOf<'Block'> | NodeOf<'Lambda'>;
type Manner = 'block' | 'proc' | 'lambda' | 'generator';

/** The calls that use the value of their block even when their own is dropped. */
const USES_BLOCK_VALUE = /!$|_if$|^(fill|update)$/;

const keepsBlockValue = (call: NodeOf<'Call'>, c: Compilation) =>
  USES_BLOCK_VALUE.test(call.name) || c.analysis.targetOf(call).facts.keepsBlockValue;

function textMark(call: Node | undefined, c: Compilation, use: Use): Block['$text'] {
  if (!call || isOutput(use)) return 'value';
  return c.isUnused(call, use) ? 'statement' : 'operand';
}

/** `call` is the call that a plain block is given to. */
export function closure(node: Closure, manner: Manner, c: Compilation, use: Use, call?: NodeOf<'Call'>): BlockOperand {
  const mark = textMark(call, c, use);
  const frame = new Frame(manner === 'lambda' ? 'lambda' : 'block', c.id(), c.frame);
  const [breakTag, edits] = [c.frame.temp(), c.frame.temp()];
  let hasEdits = false;
  Object.assign(frame, { breakTag, isGenerator: manner === 'generator' });
  if (call) frame.block = { texts: c.countTexts(node), isDropped: mark === 'statement' && !keepsBlockValue(call, c) };
  const holdsText = c.holdsText(node);
  frame.isCaptured = call !== undefined && keepsToItself(call, c);
  if (holdsText && !frame.isCaptured) frame.owner.sharesText = true;
  const signature = c.inFrame(frame, new Scope(c.scope), () => {
    const bound = bindParameters(node.parameters, manner === 'lambda', 0, c);
    declareRest(node.locals, c);
    if (manner !== 'block') forbidChanges(bound, c);
    for (const [index, variable] of manner === 'block' ? bound.positional.entries() : []) {
      if (!variable) continue;
      variable.onChange = () => {
        hasEdits = true;
        c.step(`${edits}[${index}] = ${variable.js};`);
      };
    }
    c.jump(`return ${c.nested(node, () => c.compile(node.body, 'tail')).code}`);
    return bound;
  });
  const breaks = frame.isJumpedTo && frame.kind === 'block';
  if (breaks) c.step(`${breakTag} = new ${c.module.api('Jump')}();`);
  if (hasEdits) c.step(`${edits} = [];`);
  let [before, after] = holdsText ? [`${c.module.api('withText')}(`, `, "${mark}")`] : ['', ''];
  if (manner === 'proc' || manner === 'lambda')
    [before, after] = [
      `${c.module.api('makeProc')}(${before}`,
      `${after}, ${manner === 'lambda'}, ${signature.arity})`,
    ];
  const made = { parameters: signature.list, checks: signature.checks, frame, offset: c.offsetOf(node), within: '' };
  return {
    ...c.storeFunction(made, before, after),
    breakTag: breaks ? breakTag : undefined,
    edits: hasEdits ? edits : undefined,
  };
}

/** The methods whose block gets one value, for which `&:name` can be written out as `{ |item| item.name }`. */
const ONE_VALUE = new Set(
  words(`map collect map! flat_map filter_map each select filter find_all reject find detect sum count sort_by min_by max_by
  group_by index_by partition uniq any? all? none? transform_values each_value tap then`),
);

function symbolBlock(node: Node, name: string, c: Compilation): BlockOperand {
  const frame = new Frame('block', c.id(), c.frame);
  const edits = changesString(name) ? c.store('[]').code : undefined;
  c.inFrame(frame, c.scope, () => {
    const receiver = { code: 'item' };
    const result = callMethod({ node, receiver, name, args: [] }, c);
    if (edits) rebindIfString(receiver, { value: receiver, rebind: ({ code }) => c.step(`${edits}[0] = ${code};`) }, c);
    c.jump(`return ${result.code}`);
  });
  return { ...c.storeFunction({ parameters: 'item', frame, offset: c.offsetOf(node), within: '' }), edits };
}

/** The Symbol of `&:name`, where that can be written out. */
export function symbolOfBlock({ name, receiver, block }: NodeOf<'Call'>): NodeOf<'Symbol'> | undefined {
  const given = is(block, 'BlockArgument') ? block.expression : null;
  const followsPairs = is(receiver, 'Call') && PAIRING.has(receiver.name);
  return is(given, 'Symbol') && receiver && ONE_VALUE.has(name) && !followsPairs ? given : undefined;
}

export function blockOf(node: NodeOf<'Call'>, c: Compilation, use: Use): BlockOperand | undefined {
  const { block } = node;
  if (is(block, 'Block')) return closure(block, 'block', c, use, node);
  if (!is(block, 'BlockArgument') && !node.arguments_?.isContainsForwarding()) return undefined;
  const given = is(block, 'BlockArgument') ? block.expression : null;
  const symbol = symbolOfBlock(node);
  if (symbol) return symbolBlock(symbol, symbol.unescaped.value, c);
  c.frame.owner.sharesText = true;
  return {
    ...(given ? c.call(given, 'toBlock', [functionValue(given, c).code]) : { code: c.currentBlock() }),
    isDynamic: true,
  };
}

/** A value where a function from the data is meant as itself, and is not called. */
export const functionValue = (node: Node, c: Compilation): Operand =>
  is(node, 'Call') && node.isVariableCall() && !['def', 'self'].includes(c.analysis.targetOf(node).kind)
    ? readBareName(node, c, false)
    : c.value(node);

/** Makes a call, and catches the `break` of its block. */
export function catchingBreak(block: BlockOperand | undefined, c: Compilation, call: () => Operand): Operand {
  if (!block?.breakTag) return call();
  const result = c.store('null');
  c.attempt(() => c.step(`${result.code} = ${call().code};`), {
    name: 'error',
    rescue: () => {
      c.when(`error !== ${block.breakTag}`, () => c.jump('throw error'));
      c.step(`${result.code} = error.value;`);
    },
    ensure: () => c.step(`${block.breakTag}.isOver = true;`),
  });
  return result;
}

/** Calls a block. Where the value is used, the text that the block writes is that value. */
export function callBlock(node: Node, block: string, args: Operand[], c: Compilation, use: Use): Operand {
  // Where the value is printed, the block's text is captured.
  if (!isOutput(use)) c.frame.owner.sharesText = true;
  if (use !== 'effect' && use !== 'tail')
    return c.call(node, 'yieldValue', ['c', block, `${isOutput(use)}`, arrayOf(args)]);
  c.at(node);
  return c.store(`${c.module.api('yieldTo')}(${block})(${codes(args).join(', ')})`);
}

export const blockHandlers: Handlers = {
  Lambda: (node, c, use) => closure(node, 'lambda', c, use),
  Yield: (node, c, use) => {
    const args = argumentsOf(node);
    const [first] = args;
    const isTemplate = c.frame.owner.kind === 'template';
    if (isTemplate && args.length === 1 && is(first, 'Symbol'))
      return c.call(node, 'sectionOf', [
        'c',
        c.value(first).code,
        ...(isOutput(use) && !c.contexts?.changesOutput ? ['true'] : []),
      ]);
    const block = isTemplate ? `${c.module.api('templateBlock')}(block, locals, c)` : c.currentBlock();
    return callBlock(node, block, listItems(args, c), c, use);
  },
};
