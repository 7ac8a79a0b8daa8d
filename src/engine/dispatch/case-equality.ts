import type { Block } from '../values/block.js';
import { isA, RubyClass } from '../values/classes.js';
import { setHas } from '../values/collections/hash-table.js';
import { equal } from '../values/equality.js';
import { isJsClass } from '../values/foreign/js-classes.js';
import { native } from '../values/foreign/stand-ins.js';
import { callOwn } from '../values/method-lookup.js';
import { RubyObject, truthy } from '../values/ruby-object.js';
import { callProc } from './interop.js';

/** Ruby's `===`. */
export function matches(given: unknown, value: unknown): boolean {
  const pattern = native(given);
  if (isJsClass(pattern)) return value instanceof pattern;
  if (typeof pattern === 'function') return truthy(callProc(pattern as Block, value));
  if (typeof pattern !== 'object') return equal(pattern, value);
  if (pattern instanceof RubyClass) return isA(value, pattern);
  if (pattern instanceof RegExp) return callOwn('Regexp', '===', pattern, value) === true;
  if (pattern instanceof RubyObject && pattern.covers) return pattern.covers(value);
  return pattern instanceof Set ? setHas(pattern, value) : equal(pattern, value);
}
