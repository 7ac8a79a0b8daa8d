// Sorts a call node into a function call, a loop, a change to a string, or a method call.

import { changesString } from '../../../../library/string/changes.js';
import { isPlainName } from '../../../module-writer.js';
import { structBodyOf } from '../../analyse/namespaces.js';
import type { Compilation, Handlers } from '../../compilation.js';
import { isOutput, NIL, type Operand, type Use } from '../../operand.js';
import { argumentsOf, is, isBareName, literalText, type Node, type NodeOf, unwrapped } from '../../parse/nodes.js';
import { isOutOfScope } from '../../refused.js';
import { blockOf, callBlock, catchingBreak, closure, functionValue } from '../blocks.js';
import { givesWrittenList, markList } from '../lists.js';
import { listItems } from '../literals.js';
import { blockInPlace, inlineWalk } from '../loops.js';
import { callOnSelf } from '../methods.js';
import { refuseNamedStruct, structClass } from '../structs.js';
import { askSymbol } from '../symbols.js';
import { readLocal } from '../variables.js';
import { type BlockValue, hasLoop, loopOr } from './block-loops.js';
import { callFunction } from './function-calls.js';
import { knownMethodCall } from './known-calls.js';
import { callMethod } from './method-calls.js';
import { changingCall } from './string-changes.js';
import { markReceiverSymbols } from './symbol-arguments.js';

const PROC_METHODS = new Set(['call', 'yield', 'curry', 'arity', 'to_proc', 'lambda?']);

/** `list.map { |item| item.name }` and its kin, with the block's code in the loop. */
function loopWithBlock(node: NodeOf<'Call'>, receiver: Operand, c: Compilation, use: Use): Operand | undefined {
  const { name } = node;
  const inPlace = node.block && !node.arguments_ && hasLoop(name) && !c.isUnused(node, use) && blockInPlace(node, c);
  if (!inPlace) return undefined;
  // The block has its own places, and what follows it belongs to the call.
  const blockValue: BlockValue = (item) => {
    const value = inPlace(item);
    c.at(node);
    return value;
  };
  const other = () => callMethod({ node, receiver, name, args: [], block: blockOf(node, c, use), isNoArray: true }, c);
  return loopOr(name, receiver, blockValue, other, c);
}

/** `local_assigns[:tone]`, `.key?(:tone)` and `.fetch(:tone, 'plain')`, with no Hash. */
function askLocals(node: NodeOf<'Call'>, receiver: Node, c: Compilation): Operand | undefined {
  const isLocals =
    is(receiver, 'Call') && receiver.name === 'local_assigns' && isBareName(receiver) && c.locals === 'locals';
  const [first, fallback, extra] = argumentsOf(node);
  const key = literalText(first);
  if (!isLocals || c.analysis.targetOf(receiver).kind === 'def' || !key || !isPlainName(key) || node.block || extra)
    return undefined;
  const [hasIt, value] = [`Object.hasOwn(locals, "${key}")`, `locals.${key} ?? null`];
  if (!fallback && node.name === '[]') return c.store(`locals.${key} !== undefined && ${hasIt} ? ${value} : null`);
  if (!fallback && /^(key|has_key|include)\?$/.test(node.name))
    return c.store(`"${key}" in locals && ${hasIt}`, 'test');
  if (node.name !== 'fetch' || !fallback || is(fallback, 'Splat', 'KeywordHash')) return undefined;
  const otherwise = c.value(fallback);
  return c.store(`"${key}" in locals && ${hasIt} ? ${value} : ${otherwise.code}`);
}

/** Evaluates the arguments and the block of a call, and makes it on a receiver that is already evaluated. */
export function callOn(node: NodeOf<'Call'>, receiver: Operand, c: Compilation, use: Use): Operand {
  const { name } = node;
  const call = () => {
    const known = knownMethodCall(node, receiver, c, use) ?? loopWithBlock(node, receiver, c, use);
    if (known) return known;
    const given = listItems(argumentsOf(node), c, is(node.block, 'BlockArgument') ? node.block : null);
    const args = markReceiverSymbols(node, receiver, given, c);
    const block = blockOf(node, c, use);
    const general = () => catchingBreak(block, c, () => callMethod({ node, receiver, name, args, block }, c));
    if (name === '[]' && use === 'effect') c.frame.owner.sharesText = true;
    if (name !== 'call' || block) {
      const result = general();
      return node.isAttributeWrite() ? (args.at(-1) ?? NIL) : result;
    }
    const result = c.store('null');
    const keep = (value: Operand) => c.step(`${result.code} = ${value.code};`);
    c.when(
      `typeof ${receiver.code} === "function" && (${receiver.code}.$proc || ${receiver.code}.$text)`,
      () => keep(callBlock(node, receiver.code, args, c, use)),
      () => keep(general()),
    );
    return result;
  };
  const result = node.isSafeNavigation() ? c.store('null') : call();
  if (node.isSafeNavigation()) c.when(`${receiver.code} != null`, () => c.step(`${result.code} = ${call().code};`));
  if (c.frame.isGenerator && (name === '<<' || name === 'yield')) c.step('yield;');
  return result;
}

/** `_out << text`, in templates that were written for the buffer of Erubis or ERB. */
export function isPageBuffer({ receiver, name }: NodeOf<'Call'>): boolean {
  if (!is(receiver, 'Call') || (name !== '<<' && name !== 'concat')) return false;
  return receiver.isVariableCall() ? /^_(out|buf|erbout)$/.test(receiver.name) : isPageBuffer(receiver);
}

function specialCall(node: NodeOf<'Call'>, receiver: Node, c: Compilation, use: Use): Operand | undefined {
  const { name, block } = node;
  const [first] = argumentsOf(node);
  const facts = c.analysis.factsOf(node);
  const inner = c.contexts?.skipped.get(node);
  if (inner) return c.value(inner);
  const answer = askSymbol(node, receiver, c) ?? askLocals(node, receiver, c);
  if (answer) return answer;
  refuseNamedStruct(node, c);
  if (structBodyOf(node)) return structClass(node, c);
  // A row's class is Hash here, so the row answers for it.
  if (facts.answersForClass && is(receiver, 'Call') && receiver.name === 'class' && receiver.receiver)
    return callOn(node, c.held(c.value(receiver.receiver)), c, use);
  if (is(receiver, 'ConstantRead') && name === 'new' && is(block, 'Block')) {
    if (receiver.name === 'Class') c.refuse(block, 'a block of Class.new, which is a class body,');
    if (receiver.name === 'Enumerator')
      return callMethod(
        {
          node,
          receiver: c.value(receiver),
          name,
          args: listItems(argumentsOf(node), c),
          block: closure(block, 'generator', c, use),
        },
        c,
      );
  }
  if (is(receiver, 'Call') && receiver.isVariableCall() && receiver.name === 'binding') {
    const local = literalText(first) ?? c.refuse(receiver, '`binding`');
    if (name === 'local_variable_get')
      return c.scope.find(local) ? readLocal(local, c) : c.store(`${c.module.name(local)}.read(c, ${c.locals}, [])`);
    if (name === 'local_variable_defined?')
      return c.store(
        `${c.scope.find(local) !== undefined} || ${c.module.name(local)}.defined(c, ${c.locals}) === "local-variable"`,
      );
    c.refuse(receiver, '`binding`');
  }
  if (isPageBuffer(node) && first) {
    if (is(receiver, 'Call') && receiver.receiver) c.compile(receiver, 'effect');
    c.frame.owner.sharesText = true;
    return c.compile(first, 'raw');
  }
  if (facts.gives === 'raw' && isOutput(use) && is(receiver, 'String', 'InterpolatedString'))
    return c.compile(receiver, 'raw');
  return undefined;
}

/** `Proc.new`, `Kernel.lambda` and `send(:lambda)` need their block compiled as `proc` and `lambda` have it. */
function procKindOf(node: NodeOf<'Call'>, c: Compilation): 'proc' | 'lambda' | undefined {
  const [first, extra] = argumentsOf(node);
  const isSent = /^(send|__send__)$/.test(node.name) && !c.analysis.file.defs.has(node.name);
  if (isSent ? extra : first) return undefined;
  const name = isSent ? literalText(first) : node.name;
  const owner = is(node.receiver, 'ConstantRead') ? node.receiver.name : undefined;
  if (owner === 'Proc' && name === 'new') return 'proc';
  if (name !== 'proc' && name !== 'lambda') return undefined;
  return owner === 'Kernel' || (isSent && !node.receiver && !c.analysis.file.defs.has(name)) ? name : undefined;
}

/** The ways in which a class reaches the helpers and the routes with no view at hand. */
const ALL_HELPERS =
  /^(::)?((ActionController::Base|ApplicationController)\.helpers|Rails\.application\.routes\.url_helpers)$/;

function call(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand {
  const { receiver, name } = node;
  if (isOutOfScope(name)) c.refuse(node, `\`${name}\``);
  if (is(node.block, 'Block')) {
    const procKind = procKindOf(node, c);
    if (procKind) return closure(node.block, procKind, c, use);
  }
  const { kind } = c.analysis.targetOf(node);
  if (kind === 'self') return callOnSelf(node, c, use);
  if (c.isCode && name.endsWith('helpers') && ALL_HELPERS.test(c.program.textOf(node.location))) return c.store(c.view);
  if (!receiver || (kind !== 'method' && kind !== 'element')) return callFunction(node, c, use);
  if (name.endsWith('?') && !node.block && c.isUnused(node, use)) c.dropped.add(unwrapped(receiver));
  if (use === 'effect' && inlineWalk(node, c)) return NIL;
  const special = specialCall(node, receiver, c, use);
  if (special) return special;
  if (changesString(name) || name === 'tap') return changingCall(node, c, use).value;
  const value = PROC_METHODS.has(name)
    ? c.held(functionValue(receiver, c))
    : c.valueBefore(receiver, [...argumentsOf(node), node.block]);
  return callOn(node, value, c, use);
}

/** A helper that writes a tag takes its URL as an argument, or among its attributes. */
function checkedCall(node: NodeOf<'Call'>, c: Compilation, use: Use): Operand {
  const result = call(node, c, use);
  const last = argumentsOf(node).at(-1);
  if (c.contexts && last && (!node.receiver || is(last, 'KeywordHash', 'Hash'))) {
    const report = c.module.once(
      `${c.module.api('blockedUrlReporter')}($template, ${c.offsetOf(node)})`,
      'report blocked url',
    );
    c.step(`if (c.hasBlockedUrl) ${report}(c);`);
  }
  return result !== NIL && !c.analysis.callOn(node) && givesWrittenList(node) ? markList(result, c) : result;
}

export const callHandlers: Handlers = { Call: checkedCall };
