// Ruby's implicit conversions of arguments, with its errors.

import { argumentError, raise } from '../base/errors.js';
import { didYouMean } from '../base/suggest.js';
import { isNumeric, toNumber } from '../library/numbers/arithmetic.js';
import { classNameOf } from './classes.js';
import { hashLike, isHash, pairsOf } from './hash-table.js';
import { SafeHtml } from './ruby-object.js';
import { brief, toS } from './text.js';

export function describeType(value: unknown): string {
  return value == null ? 'nil' : typeof value === 'boolean' ? `${value}` : classNameOf(value);
}

export const noConversion = (value: unknown, into: string): never =>
  raise('TypeError', `no implicit conversion of ${describeType(value)} into ${into}`);

export function str(value: unknown): string {
  if (typeof value === 'string') return value;
  return value instanceof SafeHtml ? value.html : noConversion(value, 'String');
}

export function int(value: unknown): number {
  if (Number.isInteger(value)) return value as number;
  if (!isNumeric(value)) return noConversion(value, 'Integer');
  const number = toNumber(value);
  return Number.isFinite(number) ? Math.trunc(number) + 0 : raise('FloatDomainError', `${number}`);
}

export function nonNegative(value: unknown, message = 'negative array size'): number {
  const count = int(value);
  return count < 0 ? argumentError(message) : count;
}

export const array = (value: unknown): unknown[] => (Array.isArray(value) ? value : noConversion(value, 'Array'));

export function unfrozen<T>(value: T): T {
  if (!Object.isFrozen(value)) return value;
  return raise('FrozenError', `can't modify frozen ${classNameOf(value)}: ${brief(value)}`);
}

/** Reads keyword arguments, and refuses any that the method does not know. */
export function options(value: unknown, ...known: string[]): Record<string, unknown> {
  const found: Record<string, unknown> = {};
  for (const [key, item] of value == null ? [] : pairsOf(hashLike(value))) {
    const name = toS(key);
    if (!known.includes(name)) argumentError(`unknown keyword: :${name}${didYouMean(name, known)}`);
    found[name] = item;
  }
  return found;
}

/** Takes a last Hash argument off the list, as keyword arguments. */
export const popOptions = (args: unknown[], ...known: string[]): Record<string, unknown> =>
  options(isHash(args.at(-1)) ? args.pop() : null, ...known);

export const orNil = (index: number): number | null => (index < 0 ? null : index);
