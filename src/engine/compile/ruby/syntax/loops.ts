// Loops that are compiled in place: `while`, `for`, `loop`, and `each` and its kin with a literal block.

import { words } from '../../../base/words.js';
import { changesString } from '../../../library/string/changes.js';
import { quote } from '../../module-writer.js';
import type { Compilation, Handlers } from '../compilation.js';
import type { Loop } from '../frame.js';
import { arrayOf, isOutput, NIL, type Operand, type Use } from '../operand.js';
import { argumentsOf, childrenOf, descendants, is, kindOf, type Node, type NodeOf } from '../parse/nodes.js';
import { Scope } from '../scope.js';
import { assignTo } from './assignment.js';
import { symbolOfBlock } from './blocks.js';
import type { BlockValue } from './calls/block-loops.js';
import { callMethod } from './calls/method-calls.js';
import { isChangedAsString } from './calls/string-changes.js';
import { listItems } from './literals.js';
import { declare, declareRest } from './variables.js';

function loopBody(body: Node | null, loop: Loop, c: Compilation): void {
  c.frame.loops.push(loop);
  c.branch(body, 'effect', NIL);
  c.frame.loops.pop();
}

const newLoop = (result: Operand, c: Compilation): Loop => ({
  label: `loop${c.id()}`,
  result: result === NIL ? undefined : result.code,
});

function whileLoop(node: NodeOf<'While'> | NodeOf<'Until'>, c: Compilation, use: Use): Operand {
  const result = c.result(isOutput(use) ? 'value' : use);
  const loop = newLoop(result, c);
  // `begin … end while` skips the first test.
  const tests = node.isBeginModifier() ? c.store('false').code : undefined;
  const test = () =>
    c.when((is(node, 'While') ? '!' : '') + c.test(node.predicate), () => c.jump(`break ${loop.label}`));
  c.labelled({ label: loop.label, loop: { next: tests && `${tests} = true` } }, () => {
    c.frame.loops.push(loop);
    if (tests) c.when(tests, test);
    else test();
    c.frame.loops.pop();
    c.at(node);
    c.step(`${c.module.api('countStep')}();`);
    loopBody(node.statements, loop, c);
  });
  return result;
}

const WALKS = new Set(['each', 'each_with_index', 'each_pair', 'times']);
const WALKS_WITH_ARGUMENTS = new Set(
  words('each_slice each_cons reverse_each each_key each_value each_char upto downto'),
);

interface Walk {
  node: Node;
  receiver: Operand;
  method: string;
  args?: Operand[];
  /** Where the count starts, for `each_with_index`. */
  first?: string | undefined;
}

function cursorFor({ receiver: { code }, method, args = [] }: Walk, c: Compilation): string {
  if (!WALKS.has(method)) return `${c.module.api('cursorWith')}(${code}, ${quote(method)}, ${arrayOf(args)})`;
  const slowly = `${c.module.api('cursor')}(${code}, ${quote(method)})`;
  return method === 'each_pair' || method === 'times' ? slowly : `Array.isArray(${code}) ? ${code} : ${slowly}`;
}

/** Walks the items of `receiver.method`. The body is written once, for arrays and all else alike. */
function walk(walked: Walk, loop: Loop, c: Compilation, body: (values: Operand[]) => void): void {
  const { node, receiver, first } = walked;
  c.at(node);
  const { code: list } = c.store(cursorFor(walked, c));
  const slot = c.store('0');
  const count = first === undefined ? [] : [c.store(first)];
  const more = `${list} !== ${receiver.code} && (at = ${c.offsetOf(node)}, ${slot.code} = 0, ${c.module.api('advance')}(${list}))`;
  const next = [slot, ...count].map(({ code }) => `${code}++`).join(', ');
  c.labelled({ label: loop.label, loop: { test: `${slot.code} < ${list}.length || (${more})`, next } }, () =>
    body([{ code: `${list}[${slot.code}]` }, ...count]),
  );
}

/** The parameters of a block, if they are all plain names. */
function plainParameters(block: NodeOf<'Block'>, { analysis }: Compilation): string[] | undefined {
  const { parameters: list } = block;
  if (!list) return [];
  if (!is(list, 'BlockParameters') || list.locals.length > 0) return undefined;
  const all = list.parameters ? childrenOf(list.parameters) : [];
  const names = all.flatMap((parameter) => (is(parameter, 'RequiredParameter') ? [parameter.name] : []));
  const isChanged = (name: string) => isChangedAsString(analysis.scopeOf(block).binding(name), analysis);
  return new Set(names).size === all.length && !names.some(isChanged) ? names : undefined;
}

/** Opens the scope of a block that runs in place, with its parameters bound. */
function inBlockScope<T>(block: NodeOf<'Block'>, names: string[], values: Operand[], c: Compilation, body: () => T): T {
  const outer = c.scope;
  c.scope = new Scope(outer);
  const list =
    values.length === 1 && names.length > 1 ? c.store(`${c.module.api('destructure')}(${values[0]?.code})`) : undefined;
  for (const [index, name] of names.entries()) declare(name, c, list ? `${list.code}[${index}]` : values[index]?.code);
  declareRest(block.locals, c);
  const result = body();
  c.scope = outer;
  return result;
}

/** The list of `list.each.with_index(1)`, if the call is that with a small literal or nothing for its offset. */
function countedList(node: NodeOf<'Call'>, c: Compilation): Node | undefined {
  const { name, receiver } = node;
  const [offset, extra] = argumentsOf(node);
  const isEach =
    is(receiver, 'Call') &&
    receiver.name === 'each' &&
    !receiver.arguments_ &&
    !receiver.block &&
    !receiver.isSafeNavigation();
  const isPlain = !extra && (!offset || (is(offset, 'Integer') && /^\d{1,9}$/.test(c.program.textOf(offset.location))));
  return name === 'with_index' && isEach && isPlain ? (receiver.receiver ?? undefined) : undefined;
}

/** Compiles `receiver.each do … end` or one of its kin as a loop, and says whether it could. */
export function inlineWalk(node: NodeOf<'Call'>, c: Compilation): boolean {
  const { block, name } = node;
  const given = argumentsOf(node);
  const counted = countedList(node, c);
  const receiver = counted ?? node.receiver;
  const isWalk = counted || (WALKS.has(name) ? given.length === 0 : WALKS_WITH_ARGUMENTS.has(name));
  if (!isWalk || !receiver || node.isSafeNavigation() || !is(block, 'Block')) return false;
  const names = plainParameters(block, c);
  // `each` on an Enumerator such as `list.map!` gives the block's values back to it.
  const source = c.analysis.soleValueOf(receiver);
  const feedsBack =
    is(source, 'Call') &&
    !source.block &&
    /!$|_if$|^each_with_index$|^with_index$|^(to_enum|enum_for)$/.test(source.name);
  if (!names || feedsBack) return false;
  const loop = newLoop(NIL, c);
  const [value, args] = [c.held(c.value(receiver)), listItems(given, c)];
  const first = counted || name === 'each_with_index' ? (args[0]?.code ?? '0') : undefined;
  const call = counted ? (node.receiver as NodeOf<'Call'>) : node;
  walk({ node: call, receiver: value, method: call.name, args, first }, loop, c, (values) =>
    inBlockScope(block, names, values, c, () => loopBody(block.body, loop, c)),
  );
  return true;
}

/** Nodes that mean something else in a function of their own, or that are too much to compile twice. */
const NEEDS_FUNCTION =
  /^(Block|Lambda|Def|Next|Break|Return|Redo|Retry|Yield|Array|Begin|RescueModifier|While|Until|For)$/;
const SMALL_BLOCK = 200;

/** The way to run a call's block in place for one item, if it is small and only gives a value. */
export function blockInPlace(node: NodeOf<'Call'>, c: Compilation): BlockValue | undefined {
  const { block } = node;
  const symbol = symbolOfBlock(node);
  if (symbol) {
    const name = symbol.unescaped.value;
    return changesString(name) ? undefined : (receiver) => callMethod({ node: symbol, receiver, name, args: [] }, c);
  }
  if (!is(block, 'Block') || !block.body || block.location.length > SMALL_BLOCK || c.holdsText(block)) return undefined;
  const names = plainParameters(block, c);
  if (!names || [...descendants(block.body)].some((inner) => NEEDS_FUNCTION.test(kindOf(inner)))) return undefined;
  return (item) => inBlockScope(block, names, [item], c, () => c.held(c.nested(block, () => c.value(block.body))));
}

/** Kernel#loop. */
export function endlessLoop(block: NodeOf<'Block'>, c: Compilation): Operand {
  const result = c.store('null');
  const loop = newLoop(result, c);
  c.frame.catches = true;
  const turn = () => {
    c.at(block);
    c.step(`${c.module.api('countStep')}();`);
    inBlockScope(block, [], [], c, () => loopBody(block.body, loop, c));
  };
  c.attempt(() => c.labelled({ label: loop.label, loop: {} }, turn), {
    name: 'error',
    rescue: () => {
      c.when('error?.name !== "StopIteration"', () => c.jump('throw error'));
      c.step(`${result.code} = error.result ?? null;`);
    },
  });
  return result;
}

export const loopHandlers: Handlers = {
  While: whileLoop,
  Until: whileLoop,
  For: (node, c) => {
    const collection = c.held(c.value(node.collection));
    const result = c.store(collection.code);
    const loop = newLoop(result, c);
    walk({ node: node.collection, receiver: collection, method: 'each' }, loop, c, ([item = NIL]) => {
      assignTo(node.index, c.store(item.code), c);
      loopBody(node.statements, loop, c);
    });
    return result;
  },
};
