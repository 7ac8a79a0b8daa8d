// The small steps of compiled Ruby that are not a method of any class.

import { raise } from '../../base/errors.js';
import { writeTo } from '../../base/streams.js';
import { linkMethod } from '../../dispatch/linked-calls.js';
import { update } from '../../library/collections/hash.js';
import { Struct } from '../../library/collections/struct-value.js';
import { unknownConstant } from '../../library/kernel/constants.js';
import type { MatchData } from '../../library/regexp/matching.js';
import { type Data, NO_LOCALS, type Render } from '../../render/render-state.js';
import { ambient } from '../../values/ambient.js';
import { type Block, yieldTo } from '../../values/block.js';
import { isA, RubyClass } from '../../values/classes.js';
import { hasKey, isHash, isRecord } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { brief, inspect } from '../../values/text.js';
import type { Name } from '../name-slot.js';

/** The rest of an attribute read, after compiled code has looked at the property and not found plain data. */
export function attribute(name: string): (receiver: unknown, found: unknown) => unknown {
  const method = linkMethod(name, 0, false);
  // A getter that gave undefined has run, and must not run twice.
  return (receiver, found) =>
    found === undefined && isRecord(receiver) && hasKey(receiver, name) ? null : method(receiver);
}

export function hash(symbolKeys: string[] | undefined, isKeywords: boolean): Hash {
  const made = new Hash();
  if (symbolKeys) made.symbolKeys = symbolKeys;
  if (isKeywords) made.isKeywords = true;
  return made;
}

export function mergeInto(target: Hash, other: unknown): void {
  if (other != null) update(target, undefined, other);
}

/** `yield` or `call` where the value is used: the text that the block writes is the value. */
export function yieldValue(render: Render, block: Block | undefined, isOutput: boolean, args: unknown[]): unknown {
  return block?.$text === 'statement' && !isOutput ? block(...args) : render.capture(yieldTo(block), args);
}

/** The block of a template. A partial that was given none yields nothing, as in Rails. */
export const templateBlock = (block: Block | undefined, locals: Data): Block | undefined =>
  block ?? (locals === NO_LOCALS ? undefined : () => null);

export function withText(block: Block, call: 'statement' | 'value'): Block {
  block.$text = call;
  return block;
}

export function rescues(error: unknown, handled: unknown[]): boolean {
  return (
    error instanceof Error &&
    handled.some((type) =>
      type instanceof RubyClass ? isA(error, type) : raise('TypeError', 'class or module required for rescue clause'),
    )
  );
}

export function setConstant(render: Render, name: string, value: unknown): unknown {
  if (value instanceof RubyClass) value.name ||= name;
  render.table('constants').set(name, value);
  return value;
}

export const constant = (render: Render, slot: Name): unknown => {
  const value = slot.constant(render);
  return value === undefined ? unknownConstant(slot.name) : value;
};

export function matchPart(part: number | string): unknown {
  const match = ambient.current.lastMatch as MatchData | null;
  if (!match || part === '~') return match;
  if (part === '+') return match.captures.findLast((group) => group !== null);
  return part === '`' ? match.before : part === "'" ? match.after : match.group(part === '&' ? 0 : part);
}

/** What an array pattern matches against, or null. */
export const deconstruct = (value: unknown): unknown =>
  Array.isArray(value) ? value : value instanceof Struct ? value.values : null;

/** What a hash pattern matches against, or null. */
export const deconstructKeys = (value: unknown): unknown =>
  isHash(value) ? value : value instanceof Struct ? Hash.of(value.pairs) : null;

export function noPattern(value: unknown, wantsKeys: string[]): never {
  const lacksKey = isHash(value) && wantsKeys.some((key) => !hasKey(value, key));
  return raise(lacksKey ? 'NoMatchingPatternKeyError' : 'NoMatchingPatternError', brief(value));
}

export function localAssigns(locals: Data): Hash {
  return Object.assign(Hash.of(Object.entries(locals)), { symbolKeys: Object.keys(locals) });
}

export const debugValue = (code: string, value: unknown): void =>
  writeTo('stderr', `*** debug: ${code}=${inspect(value)}\n`);

/** `name -1` was read as a subtraction, which is right unless the name turns out to be a function. */
export function checkOperand(render: Render, slot: Name): void {
  if (slot.fn || slot.dataFunction(render))
    raise('SyntaxError', `'${slot.name}' is a function, so put its argument in parentheses`);
}
