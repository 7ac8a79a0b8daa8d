// The methods of Enumerator, and the yielder of `Enumerator.new`.

import { argumentError, TemplateError, unsupported } from '../../base/errors.js';
import { callProc } from '../../dispatch/interop.js';
import { send } from '../../dispatch/send.js';
import { ambient } from '../../values/ambient.js';
import type { Block } from '../../values/block.js';
import { makeProc } from '../../values/block.js';
import { classNameOf, classOf } from '../../values/classes.js';
import { int, str } from '../../values/coerce.js';
import { Enumerator, enumeratorOf } from '../../values/collections/enumerator-value.js';
import { items } from '../../values/collections/iteration.js';
import { append, countEndlessStep } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import { findMethod } from '../../values/method-lookup.js';
import { isInteger } from '../../values/numbers/numbers.js';
import { Responder, RubyObject } from '../../values/ruby-object.js';
import { inspect } from '../../values/text.js';
import { add } from '../numbers/arithmetic.js';
import { enumeratorSize, sizeOfSource } from './enumerator-size.js';
import { mapping } from './lazy-steps.js';
import { packed, unpacked, valuesOfYield } from './several-values.js';

export class Yielder extends RubyObject {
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
function generate(block: Block): Enumerator {
  function* values(): Generator<unknown, unknown> {
    const yielder = new Yielder();
    let result = block(yielder);
    if (Object.prototype.toString.call(result) === '[object Generator]') {
      const pauses = result as Generator;
      let step = pauses.next();
      for (; !step.done; step = pauses.next()) yield* yielder.queue.splice(0);
      result = step.value;
    }
    yield* yielder.queue;
    return result;
  }
  return new Enumerator(values, (later) => {
    const cursor = values();
    for (let step = cursor.next(); ; step = cursor.next()) {
      if (step.done) return step.value;
      later(...unpacked(step.value));
    }
  });
}

const yieldAll = (self: Yielder, ...values: unknown[]) => self.push(packed(values)) && null;

export const yielderMethods = (): Methods<Yielder> => ({
  plain: {
    '<<(1)': (self, value) => self.push(value),
    'yield(0..)': yieldAll,
    to_proc: (self) => makeProc((...values) => yieldAll(self, ...values), false, -1),
  },
});

/** What `to_enum` gives. A method that only works with a block is run to its end first, and each `$~` is kept. */
export function enumeratorFor(
  self: unknown,
  size: Block | undefined,
  name: unknown = 'each',
  ...args: unknown[]
): Enumerator {
  const run = (block?: Block) => send(self, str(name), args, block);
  function* collected(): Iterable<unknown> {
    const turns: [value: unknown, match: unknown][] = [];
    run((...values) => append(turns, [packed(values), ambient.current.lastMatch]));
    for (const [value, match] of turns) {
      ambient.current.lastMatch = match;
      yield value;
    }
  }
  const isOwn = self instanceof Responder && self.takes(str(name));
  const style = isOwn ? undefined : findMethod(classOf(self), str(name))?.style;
  const givesOwn =
    style === 'sequences' || style === 'withBlock' || /^(each|with_|cycle|step)/.test(style ? str(name) : '');
  const values = () => (givesOwn ? items(run()) : collected());
  return enumeratorOf([self, str(name), args], values, run).sized(() => size?.(...args));
}

export class Chain extends Enumerator {
  constructor(readonly parts: unknown[]) {
    super(function* () {
      for (const part of parts) yield* items(part);
    });
    this.sized(() =>
      parts
        .map(sizeOfSource)
        .reduce((total, size) => (isInteger(total) && size != null ? add(total, size) : total && size), 0),
    );
  }
  override get className() {
    return 'Enumerator::Chain';
  }
  override inspect() {
    return `#<Enumerator::Chain: ${inspect(this.parts)}>`;
  }
}

function peek(self: Enumerator): unknown {
  const cursor = self.cursor ?? self[Symbol.iterator]();
  // After an error, the next call starts again.
  self.cursor = undefined;
  self.peeked ??= cursor.next();
  self.cursor = cursor;
  if (!self.peeked.done) return self.peeked.value;
  const result = self.peeked.value ?? (self.origin?.[1] === 'each' ? self.origin[0] : null);
  throw Object.assign(new TemplateError('StopIteration', 'iteration reached an end'), { result });
}

function next(self: Enumerator): unknown {
  const value = peek(self);
  self.peeked = undefined;
  return value;
}

const withIndex =
  (name: string) =>
  (self: Enumerator, block: Block | undefined, ...args: unknown[]): unknown => {
    const start = int(args[0] ?? 0);
    const run = (later: Block) => {
      let index = start;
      return self.run((...values) => later(packed(values), index++));
    };
    return block
      ? run(block)
      : enumeratorOf([self, name, args], () => mapping(self, (value, index) => [value, start + index]), run);
  };

const withObject =
  (name: string) =>
  (self: Enumerator, block: Block | undefined, memo: unknown): unknown => {
    const run = (later: Block) => {
      self.run((...values) => later(packed(values), memo));
      return memo;
    };
    return block ? run(block) : enumeratorOf([self, name, [memo]], () => mapping(self, (value) => [value, memo]), run);
  };

export const enumeratorMethods = (): Methods<Enumerator> => ({
  plain: {
    peek,
    next,
    peek_values: (self) => valuesOfYield(self, peek(self)),
    next_values: (self) => valuesOfYield(self, next(self)),
    rewind: (self) => Object.assign(self, { cursor: undefined, peeked: undefined }),
    size: enumeratorSize,
    '+(1)': (self, other) => send(self, 'chain', [other]),
  },
  maybeBlock: {
    each: (self, block) => (block ? self.run(block) : self),
    'with_index(0..1)': withIndex('with_index'),
    each_with_index: withIndex('each_with_index'),
    'with_object(1)': withObject('with_object'),
    'each_with_object(1)': withObject('each_with_object'),
  },
});

/** The size that a constructor is given: a number, nil or a proc. */
export function measureFrom(size: unknown): () => unknown {
  if (typeof size === 'function') return () => callProc(size as Block);
  const known = size == null || size === Infinity ? size : int(size);
  return () => known;
}

export const neededBlock = (block: Block | undefined): Block => block ?? argumentError('no block given');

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
    'new(0..1)': (_, block, size) => generate(neededBlock(block)).sized(measureFrom(size)),
    'produce(0..1)': (_, given, ...first) => {
      const block = neededBlock(given);
      return new Enumerator(() => produce(block, first)).sized(() => Infinity);
    },
  },
});

export const chainConstructors = (): Methods<unknown> => ({ plain: { 'new(0..)': (_, ...parts) => new Chain(parts) } });
