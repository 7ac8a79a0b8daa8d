// The methods of Enumerator, lazy enumerators and the yielder of `Enumerator.new`.

import { argumentError, raise, unsupported } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { type Block, yieldTo } from '../../values/block.js';
import { classNameOf } from '../../values/classes.js';
import { int, nonNegative } from '../../values/coerce.js';
import { Enumerator, Lazy } from '../../values/collections/enumerator-value.js';
import { toList } from '../../values/collections/iteration.js';
import { countEndlessStep } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { noMethod } from '../../values/no-method.js';
import { RubyObject, truthy } from '../../values/ruby-object.js';
import { slicesOf } from './grouping.js';
import {
  distinct,
  droppingWhile,
  filtering,
  flatMapping,
  grepping,
  mapping,
  taking,
  takingWhile,
  zipping,
} from './lazy-steps.js';
import { Range, rangeSize } from './range-value.js';

class Yielder extends RubyObject {
  readonly queue: unknown[] = [];
  get className() {
    return 'Enumerator::Yielder';
  }
  inspect() {
    return '#<Enumerator::Yielder>';
  }
  push(value: unknown): this {
    if (this.queue.push(value) > 5_000_000)
      unsupported('an endless Enumerator.new that yields from inside a nested block');
    return this;
  }
}

/** `Enumerator.new`. The compiler makes its block a generator, which pauses after it hands over a value. */
const generate = (block: Block): Enumerator =>
  new Enumerator(function* () {
    const yielder = new Yielder();
    const pauses = block(yielder) as Iterable<unknown> | null;
    if (Object.prototype.toString.call(pauses) === '[object Generator]')
      for (const _ of pauses ?? []) yield* yielder.queue.splice(0);
    yield* yielder.queue;
  });

const packed = (values: unknown[]) => (values.length > 1 ? values : values[0]);

export const yielderMethods = (): Methods<Yielder> => ({
  plain: {
    '<<(1)': (self, value) => self.push(value),
    'yield(0..)': (self, ...values) => self.push(packed(values)) && null,
  },
});

function peek(self: Enumerator): unknown {
  self.cursor ??= self[Symbol.iterator]();
  self.peeked ??= self.cursor.next();
  return self.peeked.done ? raise('StopIteration', 'iteration reached an end') : self.peeked.value;
}

function withIndex(self: Enumerator, block: Block | undefined, offset?: unknown): unknown {
  const start = int(offset ?? 0);
  const run = (later: Block) => {
    let index = start;
    return self.run((...values) => later(packed(values), index++));
  };
  return block ? run(block) : new Enumerator(() => mapping(self, (value, index) => [value, start + index]), run);
}

function enumeratorSize(self: Enumerator): unknown {
  if (!self.origin) return unsupported('Enumerator#size for this enumerator');
  const [receiver] = self.origin;
  return receiver instanceof Range && rangeSize(receiver) === Infinity ? Infinity : toList(self).length;
}

export const enumeratorMethods = (): Methods<Enumerator> => ({
  plain: {
    peek,
    next: (self) => {
      const value = peek(self);
      self.peeked = undefined;
      return value;
    },
    rewind: (self) => Object.assign(self, { cursor: undefined, peeked: undefined }),
    size: enumeratorSize,
    'last(0..1)': (self, ...count) =>
      self.origin?.[1] === 'step' ? send(toList(self), 'last', count) : noMethod(self, 'last'),
    '+(1)': (self, other) => send(self, 'chain', [other]),
  },
  maybeBlock: {
    each: (self, block) => (block ? self.run(block) : self),
    'with_index(0..1)': withIndex,
    each_with_index: (self, block) => withIndex(self, block),
    'with_object(1)': (self, block, memo) => send(self, 'each_with_object', [memo], block),
  },
});

const lazily = (step: (self: Lazy, block: Block) => Iterable<unknown>) => (self: Lazy, block?: Block) =>
  block ? new Lazy(() => step(self, block)) : argumentError('tried to call a lazy method without a block');

export const lazyMethods = (): Methods<Lazy> => ({
  plain: {
    force: toList,
    lazy: (self) => self,
    eager: (self) => new Enumerator(self.values),
    compact: (self) => new Lazy(() => filtering(self, (value) => value != null)),
    'take(1)': (self, count) => new Lazy(() => taking(self, nonNegative(count))),
    'zip(0..)': (self, ...others) => new Lazy(() => zipping(self, others)),
    'each_slice(1)': (self, size) => new Lazy(() => slicesOf(self, size)),
    'drop(1)': (self, count) =>
      new Lazy(() => {
        let left = nonNegative(count);
        return droppingWhile(self, () => left-- > 0);
      }),
  },
  maybeBlock: {
    'map collect': lazily((self, block) => mapping(self, (value) => block(value))),
    'select filter find_all': lazily((self, block) => filtering(self, (value) => truthy(block(value)))),
    reject: lazily((self, block) => filtering(self, (value) => !truthy(block(value)))),
    filter_map: lazily((self, block) =>
      filtering(
        mapping(self, (value) => block(value)),
        truthy,
      ),
    ),
    'flat_map collect_concat': lazily(flatMapping),
    take_while: lazily(takingWhile),
    drop_while: lazily(droppingWhile),
    uniq: (self, block) => new Lazy(() => distinct(self, block)),
    'grep(1)': (self, block, pattern) => new Lazy(() => grepping(self, pattern, true, block)),
    'grep_v(1)': (self, block, pattern) => new Lazy(() => grepping(self, pattern, false, block)),
    'with_index each_with_index(0..1)': (self, block, offset) =>
      new Lazy(() =>
        mapping(self, (value, index) => {
          block?.(value, index + int(offset ?? 0));
          return block ? value : [value, index + int(offset ?? 0)];
        }),
      ),
  },
});

function* produce(block: Block, first: unknown[]): Iterable<unknown> {
  try {
    let turn = 0;
    for (let value = first.length > 0 ? first[0] : block(); ; value = block(value)) {
      countEndlessStep(turn++);
      yield value;
    }
  } catch (error) {
    if (classNameOf(error) !== 'StopIteration') throw error;
  }
}

export const enumeratorConstructors = (): Methods<unknown> => ({
  maybeBlock: {
    new: (_, block) => generate(yieldTo(block)),
    'produce(0..1)': (_, block, ...first) => new Enumerator(() => produce(yieldTo(block), first)),
  },
});
