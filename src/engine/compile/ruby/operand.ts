// What a compiled node gives to the node around it, and how that uses it.

import { quote } from '../module-writer.js';

/**
 * How a node's value is used. `tail` is the value of a block or def, which its caller may drop. `escaped` and `raw`
 * write it to the page.
 */
export type Use = 'effect' | 'value' | 'tail' | 'escaped' | 'raw';

/** A JavaScript expression that is cheap and has no effect, with what is known of it. */
export interface Operand {
  code: string;
  /** `test`: JavaScript's truth is Ruby's. `html`: a string to write as it is. `digits`: a string with nothing to escape. */
  type?: 'string' | 'digits' | 'html' | 'number' | 'test';
  /** The value of a string literal. */
  text?: string;
  /** The strings that an interpolation joins. */
  pieces?: Operand[];
  /** A test that holds only if the value is a string with nothing to escape. */
  isCleanIf?: string | undefined;
  isVariable?: boolean;
  /** For `html`: whether the template marked it as raw. */
  isRaw?: boolean;
}

export interface BlockOperand extends Operand {
  /** Whether the block may be absent when the call runs, as with `&value`. */
  isDynamic?: boolean;
  /** The variable for the Jump that a `break` throws, if the block has one. */
  breakTag?: string;
  /** The array where the block leaves a string parameter that it changed. */
  edits?: string;
}

export const NIL: Operand = { code: 'null', type: 'test' };

export const isOutput = (use: Use): boolean => use === 'escaped' || use === 'raw';

export const text = (value: string): Operand => ({ code: quote(value), type: 'string', text: value });

export const codes = (operands: Operand[]): string[] => operands.map(({ code }) => code);

export const arrayOf = (operands: Operand[]): string => `[${codes(operands).join(', ')}]`;

export const isSpread = ({ code }: Operand): boolean => code.startsWith('...');

/** `escaping` is the code that escapes the value. */
export const unlessClean = ({ code, isCleanIf }: Operand, escaping: string): string =>
  isCleanIf ? `(${isCleanIf} ? ${code} : ${escaping})` : escaping;
