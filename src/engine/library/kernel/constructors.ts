// The methods of class objects, for the classes that have only a few.

import { argumentError, raise, TemplateError } from '../../base/errors.js';
import { type Block, makeProc, yieldTo } from '../../values/block.js';
import { classNameOf, type RubyClass } from '../../values/classes.js';
import { array, nonNegative, str } from '../../values/coerce.js';
import { Enumerator } from '../../values/collections/enumerator-value.js';
import { Hash, ValueSet } from '../../values/collections/hash-table.js';
import { listOf } from '../../values/collections/iteration.js';
import type { Pair } from '../../values/collections/pairs.js';
import { popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { noMethod } from '../../values/no-method.js';
import { integer } from '../../values/numbers.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { toS } from '../../values/text.js';
import { mapList } from '../collections/enumerable.js';
import { generate } from '../collections/enumerator.js';
import { slicesOf } from '../collections/grouping.js';
import { Range } from '../collections/range.js';
import { big } from '../numbers/arithmetic.js';

/** An Object with no behaviour, as used for a unique marker. */
class PlainObject extends RubyObject {
  get className() {
    return 'Object';
  }
  inspect() {
    return '#<Object>';
  }
}

function newArray(_: unknown, block: Block | undefined, size: unknown = 0, filler: unknown = null): unknown[] {
  if (Array.isArray(size)) return size.slice();
  return Array.from({ length: nonNegative(size) }, (_item, index) => (block ? block(index) : filler));
}

function hashFrom(_: unknown, ...args: unknown[]): Hash {
  if (args.length === 1)
    return Hash.of(
      listOf(args[0]).map((pair): Pair => [array(pair)[0], array(pair)[1]]),
      args[0],
    );
  return args.length % 2
    ? argumentError('odd number of arguments for Hash')
    : Hash.of(slicesOf(args, 2) as Iterable<Pair>);
}

function* produce(block: Block, first: unknown[]): Iterable<unknown> {
  try {
    for (let value = first.length > 0 ? first[0] : block(); ; value = block(value)) yield value;
  } catch (error) {
    if (classNameOf(error) !== 'StopIteration') throw error;
  }
}

function squareRoot(_: unknown, value: unknown): unknown {
  const square = big(value);
  if (square < 0n) raise('Math::DomainError', 'Numerical argument is out of domain - "isqrt"');
  let root = square;
  for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return integer(root);
}

export const constructors = (): Record<string, Methods<RubyClass>> => ({
  'Array.': {
    maybeBlock: { 'new(0..2)': newArray },
    plain: {
      '[](0..)': (_, ...list) => list,
      'wrap(1)': (_, value) => (value == null ? [] : Array.isArray(value) ? value : [value]),
    },
  },
  'Hash.': {
    maybeBlock: { 'new(0..1)': (_, fallbackBlock, fallback) => Object.assign(new Hash(), { fallback, fallbackBlock }) },
    plain: { '[](0..)': hashFrom },
  },
  'Set.': {
    maybeBlock: {
      'new(0..1)': (_, block, list) => new ValueSet(mapList(listOf(list ?? []), block ?? ((item) => item))),
    },
    plain: { '[](0..)': (_, ...list) => new ValueSet(list) },
  },
  'String.': {
    plain: {
      'new(0..2)': (_, ...args) => (popOptions(args, 'capacity', 'encoding') && args.length > 0 ? str(args[0]) : ''),
    },
  },
  'Range.': { plain: { 'new(2..3)': (_, begin, end, excludesEnd) => new Range(begin, end, truthy(excludesEnd)) } },
  'Integer.': { plain: { 'sqrt(1)': squareRoot } },
  'Proc.': { maybeBlock: { new: (_, block) => makeProc(yieldTo(block), false, -1) } },
  'Object.': { plain: { new: (type) => (type.name === 'Object' ? new PlainObject() : noMethod(type, 'new')) } },
  'Exception.': {
    plain: {
      'new exception(0..1)': (type, message) =>
        new TemplateError(type.name, message == null ? type.name : toS(message)),
    },
  },
  'Enumerator.': {
    maybeBlock: {
      new: (_, block) => generate(yieldTo(block)),
      'produce(0..1)': (_, block, ...first) => new Enumerator(() => produce(yieldTo(block), first)),
    },
  },
  Encoding: { plain: { name: toS } },
});
