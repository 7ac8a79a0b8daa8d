// `OpenStruct`: a Hash whose keys are its methods.

import { checkArity, raise } from '../../base/errors.js';
import { toJs } from '../../dispatch/interop.js';
import { send } from '../../dispatch/send.js';
import { classOf } from '../../values/classes.js';
import { str } from '../../values/coerce.js';
import { remove, store, unfrozen } from '../../values/collections/changes.js';
import { hashLike } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import { pairsOf } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import type { Methods } from '../../values/method-lookup.js';
import { findMethod } from '../../values/method-lookup.js';
import { noMethod } from '../../values/missing/no-method.js';
import { Responder } from '../../values/ruby-object.js';
import { inspect } from '../../values/text.js';
import { dig } from '../collections/nesting.js';

class OpenStruct extends Responder {
  constructor(readonly table: Hash) {
    super();
  }
  get className() {
    return 'OpenStruct';
  }
  inspect() {
    return `#<OpenStruct${Array.from(this.table, ([key, value]) => ` ${key}=${value === this ? '#<OpenStruct ...>' : inspect(value)}`).join(',')}>`;
  }
  takes(name: string) {
    return this.table.has(name) || !findMethod(classOf(this), name);
  }
  override knows(name: string) {
    return this.table.has(name.replace(/=$/, ''));
  }
  call(name: string, args: unknown[]): unknown {
    const isSetter = /\w=$/.test(name);
    if (isSetter) checkArity(args.length, 1, 1);
    if (isSetter) return store(unfrozen(this).table, name.slice(0, -1), args[0]);
    if (this.table.has(name)) checkArity(args.length, 0, 0);
    return args.length > 0 ? noMethod(this, name) : (this.table.get(name) ?? null);
  }
  override identity() {
    return [this.table];
  }
  override duplicate() {
    return new OpenStruct(Hash.of(this.table));
  }
  override toJs() {
    return toJs(this.table);
  }
}

const tableOfStruct = ({ table }: OpenStruct) =>
  Object.assign(written(Hash.of(table)), { symbolKeys: [...table.keys()] as string[] });

export const openStructConstructors = (): Methods<unknown> => ({
  plain: {
    'new(0..1)': (_, given) => {
      const pairs = pairsOf(given instanceof OpenStruct ? given.table : hashLike(given ?? {}));
      return new OpenStruct(Hash.of(pairs.map(([key, value]): Pair => [str(key), value])));
    },
  },
});

export const openStructMethods = (): Methods<OpenStruct> => ({
  plain: {
    '[](1)': ({ table }, key) => table.get(str(key)),
    '[]=(2)': (self, key, value) => store(unfrozen(self).table, str(key), value),
    'dig(1..)': ({ table }, key, ...keys) => dig(table, str(key), ...keys),
    'marshal_dump table': tableOfStruct,
    'delete_field(1)': ({ table }, key) =>
      table.has(key) ? remove(table, key) : raise('NameError', `no field '${key}'`),
  },
  maybeBlock: { to_h: (self, block) => send(tableOfStruct(self), 'to_h', [], block) },
  sequences: { each_pair: ({ table }) => [...table] },
});
