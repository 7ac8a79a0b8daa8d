// A Time is a JavaScript Date.

import { argumentError, raise } from '../../base/errors.js';
import { floorDivide, Rational } from '../numbers/numbers.js';

/** A fixed offset in seconds, `'UTC'`, or the name of an IANA zone. */
export type Zone = number | string;

export const beyondRange = (what: string): never =>
  raise('RangeError', `the ${what} is beyond the years -271821 to 275760, which JavaScript can hold`);

/** A Time with its own zone or a finer fraction than a Date can hold. */
export class ZonedTime extends Date {
  /** The nanoseconds, unless it was made from milliseconds. */
  readonly exact: bigint | undefined;

  /** `instant` is in nanoseconds if it is a bigint, and else in milliseconds. */
  constructor(
    instant: bigint | number,
    readonly zone: Zone,
    /** The seconds since 1970, where they are no whole number of nanoseconds, as most Floats are not. */
    readonly seconds?: Rational,
  ) {
    super(typeof instant === 'number' ? instant : Number(floorDivide(instant, 1_000_000n)));
    if (Number.isNaN(this.getTime())) beyondRange('Time');
    this.exact = typeof instant === 'number' ? undefined : instant;
  }

  get nanoseconds(): bigint {
    return this.exact ?? BigInt(this.getTime()) * 1_000_000n;
  }

  get $ruby() {
    return true;
  }
}

/** Whether a Time is known to have no finer part than a millisecond, so that it needs no big integers. */
export const isInMilliseconds = (time: Date): boolean => !(time instanceof ZonedTime) || time.exact === undefined;

export function millisecondsOf(time: Date): number {
  return Number.isNaN(time.getTime()) ? argumentError('the data holds an invalid Date') : time.getTime();
}

export const nanosecondsOf = (time: Date): bigint =>
  time instanceof ZonedTime ? time.nanoseconds : BigInt(millisecondsOf(time)) * 1_000_000n;

export const secondsOf = (time: Date): Rational =>
  (time instanceof ZonedTime && time.seconds) || new Rational(nanosecondsOf(time), 10n ** 9n);

export function timeAt(seconds: Rational, zone: Zone): ZonedTime {
  const scaled = seconds.top * 10n ** 9n;
  return new ZonedTime(floorDivide(scaled, seconds.bottom), zone, scaled % seconds.bottom === 0n ? undefined : seconds);
}
