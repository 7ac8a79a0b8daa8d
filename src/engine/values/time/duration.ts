// Rails's `3.days`. It stands for its seconds, and keeps its parts for the calendar.

import { type Numeric, toNumber } from '../numbers/numbers.js';
import { RubyObject } from '../ruby-object.js';

export const SECONDS_IN = {
  years: 31_556_952,
  months: 2_629_746,
  weeks: 604_800,
  days: 86_400,
  hours: 3600,
  minutes: 60,
  seconds: 1,
};
export type Unit = keyof typeof SECONDS_IN;
export const UNITS = Object.keys(SECONDS_IN) as Unit[];

export class Duration extends RubyObject {
  constructor(
    readonly seconds: Numeric,
    readonly parts: Partial<Record<Unit, Numeric>>,
  ) {
    super();
  }
  get className() {
    return 'ActiveSupport::Duration';
  }
  inspect() {
    const shown = UNITS.flatMap((unit) => {
      const count = this.parts[unit];
      return count === undefined ? [] : [`${count} ${toNumber(count) === 1 ? unit.slice(0, -1) : unit}`];
    });
    return shown.length < 3 ? shown.join(' and ') : `${shown.slice(0, -1).join(', ')}, and ${shown.at(-1)}`;
  }
  override toString() {
    return `${this.seconds}`;
  }
  override toJs() {
    return toNumber(this.seconds);
  }
}
