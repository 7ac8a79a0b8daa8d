// Struct's methods, and `Struct.new`.

import { argumentError, checkArity, raise } from '../../base/errors.js';
import { DefinedClass } from '../../dispatch/objects/defined-class.js';
import { send } from '../../dispatch/send.js';
import type { RubyClass } from '../../values/classes.js';
import { array, int, orNil, str } from '../../values/coerce.js';
import { unfrozen } from '../../values/collections/changes.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Pair } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import { popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { mapping, takingWhile } from './lazy-steps.js';
import { dig } from './nesting.js';
import { Range } from './range-value.js';
import { Struct } from './struct-value.js';

function slot({ names }: Struct, key: unknown): number {
  if (isString(key)) return orNil(names.indexOf(str(key))) ?? raise('NameError', `no member '${key}' in struct`);
  const index = int(key) < 0 ? int(key) + names.length : int(key);
  return index in names ? index : raise('IndexError', `offset ${key} is outside a struct of size ${names.length}`);
}

function newStructClass(parent: RubyClass, args: unknown[]): RubyClass {
  const given = popOptions(args, 'keyword_init').keyword_init;
  const keywordInit = given == null ? null : truthy(given);
  checkArity(args.length, 1, Infinity, 'new');
  const names = args.slice(args[0] == null ? 1 : 0).map(str);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined) argumentError(`duplicate member: ${twice}`);
  const allocate = (type: DefinedClass) =>
    new Struct(
      type,
      names.map(() => null),
    );
  return Object.assign(new DefinedClass('', parent), { members: { names, keywordInit }, allocate });
}

const membersOf = (type: RubyClass) => (type instanceof DefinedClass ? type.members : undefined);

export const structConstructors = (): Methods<RubyClass> => ({
  plain: {
    'new [](0..)': (type, ...args) =>
      type instanceof DefinedClass ? type.call('new', args) : newStructClass(type, args),
    'keyword_init?': (type) => membersOf(type)?.keywordInit,
    members: (type) => [...(membersOf(type)?.names ?? [])],
  },
});

const structHash = (struct: Struct) => Object.assign(written(Hash.of(struct.pairs)), { symbolKeys: struct.names });

/** The members that are asked for, up to the first that is missing. */
function someMembers(struct: Struct, keys: unknown): Hash {
  if (keys == null) return structHash(struct);
  const asked = array(keys).length > struct.names.length ? [] : array(keys);
  const isMember = (key: unknown) =>
    isString(key) ? struct.names.includes(str(key)) : struct.names.at(int(key)) !== undefined;
  const pairs = mapping(takingWhile(asked, isMember), (key) => [key, struct.values[slot(struct, key)]]);
  return Object.assign(written(Hash.of(pairs as Iterable<Pair>)), { symbolKeys: struct.names });
}

export const structMethods = (): Methods<Struct> => ({
  plain: {
    '[](1)': (struct, key) => struct.values[slot(struct, key)],
    '[]=(2)': (struct, key, value) => (unfrozen(struct).values[slot(struct, key)] = value),
    'to_a values deconstruct': (struct) => [...struct.values],
    'deconstruct_keys(1)': someMembers,
    'values_at(0..)': (struct, ...keys) =>
      keys.flatMap((key) =>
        key instanceof Range ? send(struct.values, 'values_at', [key]) : [struct.values[slot(struct, int(key))]],
      ),
    'dig(1..)': dig,
    members: (struct) => [...struct.names],
    'size length': (struct) => struct.values.length,
  },
  maybeBlock: { to_h: (struct, block) => send(structHash(struct), 'to_h', [], block) },
  sequences: { each_pair: (struct) => struct.pairs },
});
