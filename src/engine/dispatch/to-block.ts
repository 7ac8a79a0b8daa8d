import { raise } from '../base/errors.js';
import { type Block, makeProc } from '../values/block.js';
import { classNameOf } from '../values/classes.js';
import { isHash, valueAt } from '../values/collections/hash-access.js';
import { isString } from '../values/safe-html.js';
import { callProc } from './interop.js';
import { sendByName } from './send.js';

/** Ruby's `&value`. */
export function toBlock(value: unknown): Block | undefined {
  if (value == null) return undefined;
  if (typeof value === 'function')
    return (value as Block).$proc ? (value as Block) : (...args) => callProc(value as Block, ...args);
  if (isString(value)) return makeProc((receiver, ...args) => sendByName(receiver, value, args), true, -2);
  if (isHash(value)) return makeProc((key) => valueAt(value, key), true, 1);
  return raise('TypeError', `wrong argument type ${classNameOf(value)} (expected Proc)`);
}
