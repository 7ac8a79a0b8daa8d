// Ruby's blocks and procs, which are JavaScript functions with two marks.

import { raise } from '../base/errors.js';

// biome-ignore lint/suspicious/noExplicitAny: Ruby blocks take any values, and callers narrow them
export type Block = ((...args: any[]) => unknown) & BlockTraits;

/** What the compiler tells of the block of an `await`, which may run after the code around it. Built modules hold these. */
export interface LateTraits {
  /** Of the `await`. */
  offset: number;
  /** Whether it has a `rescue`, and so takes the rejection of its promise. */
  rescues: boolean;
  /** A variable that it assigns, and that the code around it reads. */
  assigns?: string;
  /** The variables around it that may change, and the way to give them those values again. */
  save(): unknown[];
  restore(saved: unknown[]): void;
  /** Escapes its text for the place of its tag, if that is not plain HTML. */
  escape?(value: unknown): string;
}

interface BlockTraits {
  $late?: LateTraits;
  /** Set on a block that holds template text: whether the value of its call is dropped, printed, or used by other code. */
  $text?: 'statement' | 'value' | 'operand' | undefined;
  /** Set on a function that Ruby code made. Any other function is JavaScript's, and gets plain values. */
  $proc?: { lambda: boolean; arity: number; symbol?: string };
  /** Set on what `method(:name)` gives: the same call with a block. */
  $withBlock?: (args: unknown[], block: Block) => unknown;
}

export function makeProc(block: Block, lambda: boolean, arity: number): Block {
  block.$proc ??= { lambda, arity };
  return block;
}

export const yieldTo = (block: Block | undefined): Block => block ?? raise('LocalJumpError', 'no block given (yield)');
