// The methods of a lazy enumerator.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import { int, nonNegative } from '../../values/coerce.js';
import { Enumerator, enumeratorOf, Lazy } from '../../values/collections/enumerator-value.js';
import { items, toList } from '../../values/collections/iteration.js';
import type { Methods } from '../../values/method-lookup.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { subtract } from '../numbers/arithmetic.js';
import { Chain, measureFrom, neededBlock, Yielder } from './enumerator.js';
import { enumeratorSize } from './enumerator-size.js';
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
import { packed, spreading } from './several-values.js';

type Step = (self: Lazy, block: Block | undefined, ...args: unknown[]) => Iterable<unknown>;
/** The size of a step from that of its source. A step without one has no known size. */
type Resize = (size: unknown, count: unknown) => unknown;

const keepsSize: Resize = (size) => size;

/** A table's entries for one step, under each of its names. */
function lazily(key: string, step: Step, resize?: Resize): Record<string, Step> {
  const [names = '', arity] = key.split(/(?=\()/);
  const method =
    (name: string): Step =>
    (self, block, ...args) => {
      // Made once here, so that bad arguments are refused at the call.
      step(self, block, ...args);
      return enumeratorOf([self, name, args], () => step(self, block, ...args)).sized(() => {
        const size = resize && enumeratorSize(self);
        return size == null ? null : resize?.(size, args[0]);
      });
    };
  return Object.fromEntries(words(names).map((name) => [name + (arity ?? ''), method(name)]));
}

const byBlock =
  (step: (self: Lazy, block: Block) => Iterable<unknown>): Step =>
  (self, block) =>
    step(self, block ?? argumentError('tried to call a lazy method without a block'));

const bySpreadBlock = (step: (self: Lazy, block: Block) => Iterable<unknown>) =>
  byBlock((self, block) => step(self, spreading(self, block)));

const mapped = (self: Lazy, block: Block) => mapping(self, spreading(self, block));

const dropping: Step = (self, _, count) => {
  let left = nonNegative(count, 'attempt to drop negative size');
  return droppingWhile(self, () => left-- > 0);
};

const indexing: Step = (self, block, offset) => {
  const start = int(offset ?? 0);
  return mapping(self, (value, index) => {
    block?.(value, start + index);
    return block ? value : packed([value, start + index]);
  });
};

const lazyZip = lazily('zip', (self, _, ...others) => zipping(self, others), keepsSize).zip as Step;

export const lazyMethods = (): Methods<Lazy> => ({
  plain: {
    force: toList,
    lazy: (self) => self,
    eager: (self) => new Enumerator(self.values, self.run, [self, 'each', []]),
    'chain +(0..)': (...parts) => send(new Chain(parts), 'lazy', []),
  },
  maybeBlock: {
    ...lazily('map collect', byBlock(mapped), keepsSize),
    ...lazily(
      'select filter find_all',
      byBlock((self, block) => filtering(self, (value) => truthy(block(value)))),
    ),
    ...lazily(
      'reject',
      byBlock((self, block) => filtering(self, (value) => !truthy(block(value)))),
    ),
    ...lazily(
      'filter_map',
      byBlock((self, block) => filtering(mapped(self, block), truthy)),
    ),
    ...lazily('flat_map collect_concat', bySpreadBlock(flatMapping)),
    ...lazily('take_while', bySpreadBlock(takingWhile)),
    ...lazily('drop_while', bySpreadBlock(droppingWhile)),
    ...lazily('compact', (self) => filtering(self, (value) => value != null)),
    ...lazily('uniq', distinct),
    ...lazily('grep(1)', (self, block, pattern) => grepping(self, pattern, true, block)),
    ...lazily('grep_v(1)', (self, block, pattern) => grepping(self, pattern, false, block)),
    ...lazily('with_index each_with_index(0..1)', indexing, keepsSize),
    ...lazily(
      'take(1)',
      (self, _, count) => taking(self, nonNegative(count)),
      (size, count) => (compare(size, count) < 0 ? size : int(count)),
    ),
    ...lazily('drop(1)', dropping, (size, count) => (compare(size, count) < 0 ? 0 : subtract(size, int(count)))),
    'zip(0..)': (self, block, ...others) =>
      block ? send(new Enumerator(self.values), 'zip', others, block) : lazyZip(self, block, ...others),
  },
});

function* fed(source: unknown, block: Block): Iterable<unknown> {
  const yielder = new Yielder();
  for (const value of items(source)) {
    block(yielder, value);
    yield* yielder.queue.splice(0);
  }
}

export const lazyConstructors = (): Methods<unknown> => ({
  maybeBlock: {
    'new(1..2)': (_, given, source, size) => {
      const block = neededBlock(given);
      return new Lazy(() => fed(source, block), undefined, [source, 'each', []]).sized(measureFrom(size));
    },
  },
});
