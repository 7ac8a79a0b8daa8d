// What Time and Date share: the fields of a moment as a zone's clocks show it.

import { words } from '../../base/words.js';
import { ambient } from '../../values/ambient.js';
import { str } from '../../values/coerce.js';
import { millisecondsOf, nanosecondsOf, type Zone, ZonedTime } from '../../values/instants.js';
import type { Methods } from '../../values/method-lookup.js';
import { RubyObject } from '../../values/ruby-object.js';
import { modulo } from '../numbers/arithmetic.js';
import { strftime } from './strftime.js';
import { offsetAt } from './zones.js';

export const MONTHS = words('January February March April May June July August September October November December');
export const DAYS = words('Sunday Monday Tuesday Wednesday Thursday Friday Saturday');
export const abbreviate = (name: string): string => name.slice(0, 3);
export const DAY_MS = 86_400_000;

/** Ruby's Date: a day with no time or zone. */
export class CalendarDate extends RubyObject {
  /** `days` counts from 1970-01-01. */
  constructor(readonly days: number) {
    super();
  }
  get className() {
    return 'Date';
  }
  inspect() {
    return `#<Date: ${this} ((${this.days + 2440588}j,0s,0n),+0s,2299161j)>`;
  }
  override toString(): string {
    return strftime(this, '%Y-%m-%d');
  }
  override identity() {
    return [this.days];
  }
  override compareTo(other: unknown) {
    return other instanceof CalendarDate ? Math.sign(this.days - other.days) : null;
  }
  override toJs() {
    return new Date(this.days * DAY_MS);
  }
}

export type Moment = Date | CalendarDate;

export const zoneOf = (time: Date): Zone => (time instanceof ZonedTime ? time.zone : ambient.current.timeZone);
export const offsetOf = (moment: Moment): number =>
  moment instanceof Date ? offsetAt(zoneOf(moment), millisecondsOf(moment)) : 0;

/** A Date whose UTC fields are the moment's local ones. */
export const wallClock = (moment: Moment): Date =>
  moment instanceof Date ? new Date(millisecondsOf(moment) + offsetOf(moment) * 1000) : moment.toJs();

export const fractionOf = (moment: Moment): number =>
  moment instanceof Date ? Number(modulo(nanosecondsOf(moment), 1e9)) : 0;

/** As `Date.UTC`, which takes the years 0 to 99 for 1900 to 1999. The month counts from 1. */
export const utcMidnight = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month - 1, day);

export const dayOfYear = (wall: Date): number =>
  Math.floor((wall.getTime() - utcMidnight(wall.getUTCFullYear(), 1, 1)) / DAY_MS) + 1;

/** The Thursday of a week decides its ISO year and number. */
export function isoWeek(wall: Date): { year: number; week: number } {
  const thursday = new Date(wall.getTime() + (4 - (wall.getUTCDay() || 7)) * DAY_MS);
  return { year: thursday.getUTCFullYear(), week: Math.ceil(dayOfYear(thursday) / 7) };
}

export const calendarMethods = (): Methods<Moment> => ({
  plain: {
    year: (moment) => wallClock(moment).getUTCFullYear(),
    'month mon': (moment) => wallClock(moment).getUTCMonth() + 1,
    'day mday': (moment) => wallClock(moment).getUTCDate(),
    wday: (moment) => wallClock(moment).getUTCDay(),
    yday: (moment) => dayOfYear(wallClock(moment)),
    'strftime(1)': (moment, layout) => strftime(moment, str(layout)),
    'asctime ctime': (moment) => strftime(moment, '%c'),
    httpdate: (moment) =>
      strftime(moment instanceof Date ? new ZonedTime(nanosecondsOf(moment), 0) : moment, '%a, %d %b %Y %T GMT'),
    to_date: (moment) => new CalendarDate(Math.floor(wallClock(moment).getTime() / DAY_MS)),
    ...Object.fromEntries(
      DAYS.map((name, day) => [`${name.toLowerCase()}?`, (moment: Moment) => wallClock(moment).getUTCDay() === day]),
    ),
  },
});
