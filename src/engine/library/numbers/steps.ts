// The numbers that `step` gives, and the Enumerator that it returns for them.

import { argumentError, raise } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import type { Block } from '../../values/block.js';
import type { Origin } from '../../values/collections/enumerator-value.js';
import { Enumerator, enumeratorOf, inspectArguments } from '../../values/collections/enumerator-value.js';
import { toList } from '../../values/collections/iteration.js';
import { countEndlessStep } from '../../values/growth.js';
import type { Methods } from '../../values/method-lookup.js';
import type { Numeric } from '../../values/numbers/numbers.js';
import { float, isFloat, isNumeric, toNumber, toRational, whole } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';
import { inspect } from '../../values/text.js';
import { add, divide, numeric, subtract } from './arithmetic.js';
import { round } from './rounding.js';

export class Steps {
  private readonly direction: number;

  constructor(
    readonly begin: Numeric,
    readonly end: unknown,
    readonly step: unknown,
    readonly excludesEnd = false,
  ) {
    this.direction = compare(step, 0);
    if (this.direction === 0) argumentError("step can't be 0");
  }

  private get isFloating(): boolean {
    return [this.begin, this.end, this.step].some(isFloat);
  }

  private get floats(): [start: number, end: number, unit: number] {
    const end = this.end == null ? this.direction * Infinity : toNumber(numeric(this.end));
    return [toNumber(this.begin), end, toNumber(numeric(this.step))];
  }

  /** As Ruby counts, with room for the error of the floats. */
  private get floatCount(): number {
    const [start, end, unit] = this.floats;
    if (!Number.isFinite(unit)) return Number(unit > 0 ? start <= end : start >= end);
    const span = (end - start) / unit;
    const error = Math.min(
      0.5,
      ((Math.abs(start) + Math.abs(end) + Math.abs(end - start)) / Math.abs(unit)) * Number.EPSILON,
    );
    if (!this.excludesEnd) return span >= 0 ? Math.floor(span + error) + 1 : 0;
    if (!(span > 0)) return 0;
    const last = span < 1 ? 0 : Math.floor(span - error);
    return last + (((last + 1) * unit + start - end) * this.direction < 0 ? 2 : 1);
  }

  get size(): unknown {
    if (this.isFloating) return this.floatCount === Infinity ? Infinity : whole(this.floatCount);
    if (this.end == null) return Infinity;
    if (compare(this.begin, this.end) * this.direction > 0) return 0;
    const span = divide(toRational(subtract(this.end, this.begin) as Numeric), this.step) as Numeric;
    return this.excludesEnd ? round(span, 0, 'ceil') : add(round(span, 0, 'floor'), 1);
  }

  *[Symbol.iterator](): Iterator<unknown> {
    const { begin, end, step, direction, excludesEnd } = this;
    if (this.isFloating) return yield* this.floatValues();
    let turn = 0;
    for (
      let at: unknown = begin;
      end == null || compare(at, end) * direction < (excludesEnd ? 0 : 1);
      at = add(at, step)
    ) {
      countEndlessStep(end == null ? turn++ : 0);
      yield at;
    }
  }

  private *floatValues(): Iterable<unknown> {
    const [start, end, unit] = this.floats;
    for (let [index, count] = [0, this.floatCount]; index < count; index++) {
      countEndlessStep(count === Infinity ? index : 0);
      const value = index === 0 ? start : index * unit + start;
      yield float((value - end) * this.direction > 0 ? end : value);
    }
  }
}

export class ArithmeticSequence extends Enumerator {
  constructor(
    readonly steps: Steps,
    override readonly origin: Origin,
  ) {
    super(
      () => steps,
      (block) => {
        for (const value of steps) block(value);
        return this;
      },
    );
    this.sized(() => steps.size);
  }
  override get className() {
    return 'Enumerator::ArithmeticSequence';
  }
  override inspect() {
    const [receiver, method, args] = this.origin;
    return `(${isNumeric(receiver) ? inspect(receiver) : `(${inspect(receiver)})`}.${method}${inspectArguments(args)})`;
  }
  override identity() {
    const { begin, end, step, excludesEnd } = this.steps;
    return [begin, end ?? null, step, excludesEnd];
  }
}

/** What a `step` method gives: the receiver once its block has had the values, or else their Enumerator. */
export function stepping(
  origin: Origin,
  block: Block | undefined,
  values: () => Iterable<unknown>,
  isArithmetic: boolean,
): unknown {
  const run = (later: Block) => {
    for (const value of values()) later(value);
    return origin[0];
  };
  if (block) return run(block);
  return isArithmetic
    ? new ArithmeticSequence(values() as Steps, origin)
    : enumeratorOf(origin, values, run).sized(() => (values() as Steps).size);
}

function last(self: ArithmeticSequence, ...count: unknown[]): unknown {
  if (self.steps.end == null) raise('RangeError', 'cannot get the last element of endless arithmetic sequence');
  return send(toList(self), 'last', count);
}

export const arithmeticSequenceMethods = (): Methods<ArithmeticSequence> => ({
  plain: {
    begin: ({ steps }) => steps.begin,
    end: ({ steps }) => steps.end,
    step: ({ steps }) => steps.step,
    'exclude_end?': ({ steps }) => steps.excludesEnd,
    'last(0..1)': last,
  },
});
