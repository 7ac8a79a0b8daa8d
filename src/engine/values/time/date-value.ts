import { Rational } from '../numbers/numbers.js';
import { RubyObject } from '../ruby-object.js';
import { beyondRange } from './instants.js';

export const DAY_MS = 86_400_000;

export const JULIAN_DAY_OF_1970 = 2440588;

/** Ruby's Date: a day with no time or zone. */
export class CalendarDate extends RubyObject {
  /** `days` counts from 1970-01-01. */
  constructor(readonly days: number) {
    super();
    if (!(Math.abs(days) <= 100_000_000)) beyondRange('Date');
  }
  get className() {
    return 'Date';
  }
  /** What a Date is beside a number. */
  get astronomicalDay(): Rational {
    return new Rational(BigInt(this.days + JULIAN_DAY_OF_1970) * 2n - 1n, 2n);
  }
  inspect() {
    return `#<Date: ${this} ((${this.days + JULIAN_DAY_OF_1970}j,0s,0n),+0s,2299161j)>`;
  }
  override toString(): string {
    const day = this.toJs();
    const year = day.getUTCFullYear();
    const padded = (value: number, width: number) => `${value}`.padStart(width, '0');
    return `${year < 0 ? '-' : ''}${padded(Math.abs(year), 4)}-${padded(day.getUTCMonth() + 1, 2)}-${padded(day.getUTCDate(), 2)}`;
  }
  override identity() {
    return [this.days];
  }
  override toJs() {
    return new Date(this.days * DAY_MS);
  }
}
