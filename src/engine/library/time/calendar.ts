// The fields of a Time or a Date, as a zone's clocks show them.

import { words } from '../../base/words.js';
import { ambient } from '../../values/ambient.js';
import { CalendarDate, DAY_MS } from '../../values/time/date-value.js';
import { millisecondsOf, nanosecondsOf, type Zone, ZonedTime } from '../../values/time/instants.js';
import type { Moment } from '../../values/time/moments.js';
import { offsetAt } from '../../values/time/zones.js';
import { modulo } from '../numbers/arithmetic.js';

export const MONTHS = words('January February March April May June July August September October November December');
export const DAYS = words('Sunday Monday Tuesday Wednesday Thursday Friday Saturday');
export const abbreviate = (name: string): string => name.slice(0, 3);

export const zoneOf = (time: Date): Zone => (time instanceof ZonedTime ? time.zone : ambient.current.timeZone);
export const offsetOf = (moment: Moment): number =>
  moment instanceof Date ? offsetAt(zoneOf(moment), millisecondsOf(moment)) : 0;

export const wallMilliseconds = (moment: Moment): number =>
  moment instanceof Date ? millisecondsOf(moment) + offsetOf(moment) * 1000 : moment.days * DAY_MS;

/** A Date whose UTC fields are the moment's local ones. */
export const wallClock = (moment: Moment): Date => new Date(wallMilliseconds(moment));

export const dayOf = (moment: Moment): CalendarDate => new CalendarDate(Math.floor(wallMilliseconds(moment) / DAY_MS));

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
