import { checkArity, raise } from '../../base/errors.js';
import { callProc } from '../../dispatch/interop.js';
import { type Block, makeProc } from '../../values/block.js';
import { int } from '../../values/coerce.js';
import { equal } from '../../values/equality.js';
import type { Methods } from '../../values/method-lookup.js';
import { neededBlock } from '../collections/enumerator.js';

const arityOf = (proc: Block) => proc.$proc?.arity ?? proc.length;
const callable = (value: unknown) =>
  typeof value === 'function' ? (value as Block) : raise('TypeError', 'callable object is expected');

const isLambda = (proc: Block) => proc.$proc?.lambda ?? true;
const compose = (first: Block, second: Block) =>
  makeProc((...args) => callProc(second, callProc(first, ...args)), isLambda(first), -1);

function curried(proc: Block, arity: number, given: unknown[]): Block {
  const next = (...args: unknown[]) =>
    given.length + args.length >= arity ? callProc(proc, ...given, ...args) : curried(proc, arity, [...given, ...args]);
  return makeProc(next, isLambda(proc), -1);
}

function curry(proc: Block, count?: unknown): unknown {
  const least = arityOf(proc) < 0 ? ~arityOf(proc) : arityOf(proc);
  const arity = int(count ?? least);
  if (proc.$proc?.lambda) checkArity(arity, least, arityOf(proc) < 0 ? Infinity : least);
  return curried(proc, arity, []);
}

export const procMethods = (): Methods<Block> => ({
  plain: {
    'yield [] ===(0..)': callProc,
    to_proc: (proc) => proc,
    'eql?(1)': equal,
    arity: arityOf,
    'lambda?': isLambda,
    'curry(0..1)': curry,
    '>>(1)': (proc, other) => compose(proc, callable(other)),
    '<<(1)': (proc, other) => compose(callable(other), proc),
  },
  maybeBlock: {
    'call(0..)': (proc, block, ...args) =>
      block && proc.$withBlock ? proc.$withBlock(args, block) : callProc(proc, ...args),
  },
});

export const procConstructors = (): Methods<unknown> => ({
  maybeBlock: { new: { block: 'captured', run: (_, block) => makeProc(neededBlock(block), false, -1) } },
});
