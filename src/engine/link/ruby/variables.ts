// Constants, the globals of a match, and the locals as a Hash.

import { raise } from '../../base/errors.js';
import { didYouMean } from '../../base/suggest.js';
import { unknownConstant } from '../../library/kernel/constants.js';
import { lastMatch, MatchData, remember } from '../../library/regexp/matching.js';
import type { Data } from '../../render/data.js';
import { NO_LOCALS, provides } from '../../render/data.js';
import type { RenderState } from '../../render/render-state.js';
import { classNameOf } from '../../values/classes.js';
import { Hash } from '../../values/collections/hash-table.js';
import { written } from '../../values/collections/written.js';
import type { NameSlot } from '../name-slot.js';
import { refuseNames } from './arguments.js';

export const constant = (render: RenderState, slot: NameSlot, path?: string): unknown => {
  const value = slot.constant(render);
  return value === undefined ? unknownConstant(slot.name, path) : value;
};

export function matchPart(part: number | string): unknown {
  const match = lastMatch();
  if (!match || part === '~') return match;
  if (part === '+') return match.captures.findLast((group) => group !== null);
  if (part === '`') return match.before;
  if (part === "'") return match.after;
  return match.group(part === '&' ? 0 : part);
}

export function setLastMatch(value: unknown): void {
  if (value != null && !(value instanceof MatchData))
    raise('TypeError', `wrong argument type ${classNameOf(value)} (expected MatchData)`);
  remember((value ?? null) as MatchData | null);
}

export function localAssigns(locals: Data): Hash {
  const symbolKeys = Object.keys(locals);
  return written(Object.assign(Hash.of(Object.entries(locals)), { symbolKeys }), symbolKeys);
}

/** `name -1` was read as a subtraction, which is right unless the name turns out to be a function. */
export function checkOperand(render: RenderState, slot: NameSlot): void {
  if (slot.isFunction(render)) raise('SyntaxError', `'${slot.name}' is a function, so put its argument in parentheses`);
}

export interface StrictLocals {
  names: string[];
  required: string[];
  rest: string | null;
}

const isCompanion = (key: string) => key.endsWith('_counter') || key.endsWith('_iteration');

/** Whether a partial was given no local but these, and those that go with the items of a collection. */
export function hasOnlyLocals(locals: Data, names: string[]): boolean {
  for (const key in locals) if (!names.includes(key) && !isCompanion(key)) return false;
  return locals !== NO_LOCALS;
}

/** A page takes its locals from the data, where other keys are no error. */
export function strictLocals(render: RenderState, locals: Data, { names, required, rest }: StrictLocals): Data {
  const isPage = locals === NO_LOCALS;
  const source = isPage ? render.data : locals;
  const isOther = (key: string) => !names.includes(key);
  const isMissing = (name: string) => !provides(source, name);
  const isUnknown = (key: string) => isOther(key) && !isCompanion(key);
  if (required.some(isMissing)) refuseNames('missing local', required.filter(isMissing));
  const unknown = isPage || rest !== null ? [] : Object.keys(source).filter(isUnknown);
  if (unknown.length > 0) refuseNames('unknown local', unknown, didYouMean(unknown[0] as string, names));
  const bound: Data = { ...locals };
  for (const name of names) {
    if (provides(source, name) && (source[name] !== undefined || required.includes(name)))
      bound[name] = source[name] ?? null;
  }
  if (rest !== null)
    bound[rest] = localAssigns(
      Object.fromEntries(
        Object.keys(source)
          .filter(isOther)
          .map((key) => [key, source[key]]),
      ),
    );
  return bound;
}
