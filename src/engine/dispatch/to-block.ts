import { argumentError, checkArity, raise } from '../base/errors.js';
import { type Block, makeProc } from '../values/block.js';
import { classNameOf } from '../values/classes.js';
import { str } from '../values/coerce.js';
import { isHash, valueAt } from '../values/collections/hash-access.js';
import type { HashLike } from '../values/collections/pairs.js';
import { RubyObject } from '../values/ruby-object.js';
import { isString } from '../values/safe-html.js';
import { callProc } from './interop.js';
import { respondsTo, send, sendByName } from './send.js';

function symbolProc(name: string): Block {
  const call: Block = (...args) =>
    args.length > 0 ? sendByName(args[0], name, args.slice(1)) : argumentError('no receiver given');
  call.$proc = { lambda: true, arity: -2, symbol: name };
  return call;
}

function hashProc(hash: HashLike): Block {
  const read: Block = (...keys) => {
    checkArity(keys.length, 1, 1);
    return valueAt(hash, keys[0]);
  };
  return makeProc(read, true, 1);
}

/** Ruby's `&value`. */
export function toBlock(value: unknown): Block | undefined {
  if (value == null) return undefined;
  if (typeof value === 'function')
    return (value as Block).$proc ? (value as Block) : (...args) => callProc(value as Block, ...args);
  if (isString(value)) return symbolProc(str(value));
  if (isHash(value)) return hashProc(value);
  if (value instanceof RubyObject && respondsTo(value, 'to_proc')) return send(value, 'to_proc', []) as Block;
  return raise('TypeError', `wrong argument type ${classNameOf(value)} (expected Proc)`);
}
