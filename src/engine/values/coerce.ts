// Ruby's implicit conversions of arguments, with its errors.

import { argumentError, raise } from '../base/errors.js';
import { classNameOf } from './classes.js';
import { kindOf } from './foreign/kinds.js';
import { itemsOf } from './foreign/lists.js';
import { native } from './foreign/stand-ins.js';
import { isNumeric, toNumber } from './numbers/numbers.js';
import { SafeHtml } from './safe-html.js';

export function describeType(value: unknown): string {
  if (value == null) return 'nil';
  return typeof value === 'boolean' ? `${value}` : classNameOf(value);
}

export const noConversion = (value: unknown, into: string): never =>
  raise('TypeError', `no implicit conversion of ${describeType(value)} into ${into}`);

export function str(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof SafeHtml) return value.html;
  const text = native(value);
  return typeof text === 'string' ? text : noConversion(value, 'String');
}

export function int(value: unknown): number {
  if (Number.isInteger(value)) return value as number;
  const given = native(value);
  if (!isNumeric(given)) return noConversion(value, 'Integer');
  const number = toNumber(given);
  const fits = typeof given === 'bigint' ? BigInt.asIntN(64, given) === given : Math.abs(number) < 2 ** 63;
  return fits ? Math.trunc(number) + 0 : raise('RangeError', `${number} is out of the range of an index or a count`);
}

export function nonNegative(value: unknown, message = 'negative array size'): number {
  const count = int(value);
  return count < 0 ? argumentError(message) : count;
}

export function array(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return kindOf(value) === 'list' ? itemsOf(value as Iterable<unknown>) : noConversion(value, 'Array');
}

export const orNil = (index: number): number | null => (index < 0 ? null : index);
