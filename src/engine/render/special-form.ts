// A call whose shape the compiler knows, so that a helper can do once what its literals decide.

import type { Block } from '../values/block.js';
import type { CallFacts } from '../values/call-facts.js';
import { Hash } from '../values/collections/hash-table.js';
import { written, writtenList } from '../values/collections/written.js';
import type { RenderState } from './render-state.js';
import type { Template } from './template.js';

/** An argument as it is written. Built modules hold these. A `leaf` is the index of a value that comes with the call. */
export type Part =
  | { value: string | number | boolean | null }
  | { leaf: number }
  | { items: Part[] }
  | { pairs: [string, Part][]; symbolKeys?: string[]; isKeywords: boolean };

/** `self` is the receiver of a method. */
export type Run = (render: RenderState, self: unknown, leaves: unknown[], block: Block | undefined) => unknown;

export interface KnownCall {
  template: Template;
  name: string;
  parts: Part[];
  hasBlock: boolean;
  /** Whether its value is only escaped and written. It may then give SafeHtml in place of a string. */
  isPrinted: boolean;
  /** The call as if nothing were known of it. */
  general: Run;
}

/** Gives a quicker way to the same result, or nothing if this call has none. */
export type SpecialForm = (call: KnownCall) => Run | undefined;

export interface HelperFacts extends CallFacts {
  form?: SpecialForm;
}

export function argumentOf(part: Part, leaves: unknown[]): unknown {
  if ('value' in part) return part.value;
  if ('leaf' in part) return leaves[part.leaf];
  if ('items' in part) return writtenList(argumentsFrom(part.items, leaves));
  const made = written(new Hash(), part.symbolKeys);
  if (part.symbolKeys) made.symbolKeys = part.symbolKeys;
  if (part.isKeywords) made.isKeywords = true;
  for (const [key, inner] of part.pairs) made.set(key, argumentOf(inner, leaves));
  return made;
}

/** `argumentOf` for one part, with its kind told once. */
export function readerOf(part: Part): (leaves: unknown[]) => unknown {
  if ('leaf' in part) {
    const { leaf } = part;
    return (leaves) => leaves[leaf];
  }
  if (!('value' in part)) return (leaves) => argumentOf(part, leaves);
  const { value } = part;
  return () => value;
}

export const argumentsFrom = (parts: Part[], leaves: unknown[]): unknown[] =>
  parts.map((part) => argumentOf(part, leaves));

export const isFixed = (part: Part): boolean =>
  'value' in part ||
  ('items' in part && part.items.every(isFixed)) ||
  ('pairs' in part && part.pairs.every(([, inner]) => isFixed(inner)));

export const textOfPart = (part: Part | undefined): string | undefined =>
  part && 'value' in part && typeof part.value === 'string' ? part.value : undefined;

export const pairsOfPart = (part: Part | undefined): [string, Part][] => (part && 'pairs' in part ? part.pairs : []);
