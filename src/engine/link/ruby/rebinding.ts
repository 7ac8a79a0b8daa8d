// Puts a changed string back where it came from.

import { raise } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { fieldNamed } from '../../dispatch/attributes.js';
import { Instance } from '../../dispatch/objects/instance.js';
import { send } from '../../dispatch/send.js';
import { Struct } from '../../library/collections/struct-value.js';
import type { Block } from '../../values/block.js';
import { isHash, lookup } from '../../values/collections/hash-access.js';
import { pairsOf } from '../../values/collections/pairs.js';
import { isInteger } from '../../values/numbers/numbers.js';
import { isString } from '../../values/safe-html.js';

/** After `owner[key] << text`. A piece of a string or of a match has no home to go back to. */
export function rebindIndex(owner: unknown, key: unknown, text: unknown): void {
  if (isHash(owner) || owner instanceof Struct || (Array.isArray(owner) && isInteger(key)))
    send(owner, '[]=', [key, text]);
}

/** After `owner.name << text`. */
export function rebindAttribute(owner: unknown, name: string, text: unknown): void {
  if (Array.isArray(owner) && (name === 'first' || name === 'last'))
    rebindIndex(owner, name === 'first' ? 0 : -1, text);
  else if (owner instanceof Struct && owner.names.includes(name)) rebindIndex(owner, name, text);
  else if (owner instanceof Instance && isString(owner.ivars.get(`@${name}`))) owner.setIvar(`@${name}`, text);
  else if (isHash(owner)) {
    const field = fieldNamed(owner, name);
    if (field !== undefined && lookup(owner, field) !== undefined) rebindIndex(owner, field, text);
  }
}

export const changedArgument = (name: string): never =>
  raise(
    'NotImplementedError',
    `a def cannot change the string in its parameter '${name}', as the caller would not see it. Change a copy: ${name} = ${name}.dup`,
  );

const IN_ORDER = new Set(
  words(
    'each each_with_index each_with_object each_pair each_value map collect map! select reject flat_map filter_map',
  ),
);

/**
 * Calls a method with a block that may change a string parameter. The block leaves the new text in `edits`, at the
 * parameter's position, and from there it goes back into the receiver or the memo.
 */
export function carryBack(receiver: unknown, name: string, args: unknown[], block: Block, edits: unknown[]): unknown {
  const keys = isHash(receiver) ? pairsOf(receiver).map(([key]) => key) : undefined;
  const hasMemo = name === 'each_with_object' || name === 'with_object';
  const itemSlot = keys && name !== 'each_value' ? 1 : 0;
  let kept = hasMemo ? args[0] : receiver;
  let round = 0;
  const putBack = (values: unknown[]) => {
    if (hasMemo || name === 'tap') kept = edits[hasMemo ? 1 : 0] ?? kept;
    const [item] = values;
    const edited = keys && name.startsWith('each_with') ? undefined : edits[itemSlot];
    if (!keys && values.length === 1 && Array.isArray(item)) Object.assign(item, edits);
    else if (edited !== undefined && IN_ORDER.has(name)) rebindIndex(receiver, keys ? keys[round] : round, edited);
    edits.length = 0;
  };
  const carrying: Block = (...values) => {
    try {
      return hasMemo ? block(values[0], kept) : block(...values);
    } finally {
      // Most such blocks change a list or a Hash, and no string.
      if (edits.length > 0) putBack(values);
      round++;
    }
  };
  carrying.$text = block.$text;
  const result = send(receiver, name, args, carrying);
  return hasMemo || name === 'tap' ? kept : result;
}
