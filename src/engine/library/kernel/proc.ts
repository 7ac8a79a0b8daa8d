import { raise } from '../../base/errors.js';
import { callProc } from '../../dispatch/interop.js';
import { type Block, makeProc, yieldTo } from '../../values/block.js';
import { int } from '../../values/coerce.js';
import type { Methods } from '../../values/method-lookup.js';

const arityOf = (proc: Block) => proc.$proc?.arity ?? proc.length;
const callable = (value: unknown) =>
  typeof value === 'function' ? (value as Block) : raise('TypeError', 'callable object is expected');

const compose = (first: Block, second: Block) =>
  makeProc((...args) => callProc(second, callProc(first, ...args)), true, -1);

function curry(proc: Block, arity: number, given: unknown[]): Block {
  const next = (...args: unknown[]) =>
    given.length + args.length >= arity ? callProc(proc, ...given, ...args) : curry(proc, arity, [...given, ...args]);
  return makeProc(next, true, 1);
}

export const procMethods = (): Methods<Block> => ({
  plain: {
    'call yield [] ===(0..)': callProc,
    to_proc: (proc) => proc,
    arity: arityOf,
    'lambda?': (proc) => proc.$proc?.lambda ?? true,
    'curry(0..1)': (proc, arity) => curry(proc, int(arity ?? (arityOf(proc) < 0 ? ~arityOf(proc) : arityOf(proc))), []),
    '>>(1)': (proc, other) => compose(proc, callable(other)),
    '<<(1)': (proc, other) => compose(callable(other), proc),
  },
});

export const procConstructors = (): Methods<unknown> => ({
  maybeBlock: { new: (_, block) => makeProc(yieldTo(block), false, -1) },
});
