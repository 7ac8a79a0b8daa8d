// The steps of a Hash literal.

import { update } from '../../library/collections/hash.js';
import { str } from '../../values/coerce.js';
import { Hash } from '../../values/collections/hash-table.js';
import { written } from '../../values/collections/written.js';
import { isString } from '../../values/safe-html.js';
import { inspect, inspectSymbol } from '../../values/text.js';

export function hash(symbolKeys: string[] | undefined, isKeywords: boolean): Hash {
  const made = written(new Hash(), symbolKeys);
  if (symbolKeys) made.symbolKeys = symbolKeys;
  if (isKeywords) made.isKeywords = true;
  return made;
}

export function mergeInto(target: Hash, other: unknown): void {
  if (other != null) update(target, undefined, other);
}

/** `x.to_sym.inspect`, which shows its intent as a literal does. */
export const inspectAsSymbol = (value: unknown): string =>
  isString(value) ? inspectSymbol(str(value)) : inspect(value);
