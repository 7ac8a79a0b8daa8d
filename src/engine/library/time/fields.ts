// What a text says of a date and a time, and the day that this means.

import { CalendarDate, DAY_MS } from '../../values/time/date-value.js';
import type { Zone } from '../../values/time/instants.js';
import { parseOffset } from '../../values/time/zones.js';
import { abbreviate, DAYS, dayOf, isoWeek, MONTHS, utcMidnight, wallClock } from './calendar.js';

export interface Fields {
  year?: number;
  month?: number;
  day?: number;
  yearDay?: number;
  /** From 0, on Sunday. */
  weekday?: number;
  isoYear?: number;
  isoWeek?: number;
  /** The week of `%U` or of `%W`, which start on Sunday and on Monday. */
  sundayWeek?: number;
  mondayWeek?: number;
  hour?: number;
  minute?: number;
  second?: number;
  nanosecond?: number;
  zone?: Zone;
  /** A zone as the text names it, which only a Time needs to understand. */
  zoneName?: string;
  /** Whether the fields are in UTC, whatever the zone, as those from a count of seconds are. */
  isUniversal?: boolean;
  /** Whether a time in the hour that repeats is in its first turn. Ruby takes the second, and Rails's zones the first. */
  isSummerTime?: boolean;
}

const ZONE_HOURS: Record<string, number> = {
  GMT: 0,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  CET: 1,
  CEST: 2,
  JST: 9,
};

export function parseZone(text: string): Zone | undefined {
  if (/^(Z|UTC?|-00:?00)$/i.test(text)) return 'UTC';
  const hours = ZONE_HOURS[text.toUpperCase()];
  return hours === undefined ? parseOffset(text) : hours * 3600;
}

export const monthNumber = (name: string): number =>
  MONTHS.findIndex((month) => abbreviate(month).toLowerCase() === abbreviate(name).toLowerCase()) + 1;

export const weekdayNumber = (name: string): number =>
  DAYS.findIndex((day) => abbreviate(day).toLowerCase() === abbreviate(name).toLowerCase());
export const withCentury = (year: number): number => year + (year < 69 ? 2000 : 1900);
export const nanosecondsIn = (fraction = ''): number => Number(fraction.padEnd(9, '0').slice(0, 9));

export const daysInMonth = (year: number, month: number): number =>
  new Date(utcMidnight(year, month + 1, 0)).getUTCDate();
const firstOfYear = (year: number) => utcMidnight(year, 1, 1) / DAY_MS;
const weekdayOf = (days: number) => ((days % 7) + 11) % 7;

/** Each of these gives undefined for a day that does not exist. A negative number counts from the end. */
export function civilDay(year: number, givenMonth: number, givenDay: number): CalendarDate | undefined {
  const month = givenMonth < 0 ? givenMonth + 13 : givenMonth;
  const day = givenDay < 0 ? givenDay + daysInMonth(year, month) + 1 : givenDay;
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  return new CalendarDate(utcMidnight(year, month, day) / DAY_MS);
}

const within = (days: number, from: number, to: number) =>
  days >= from && days < to ? new CalendarDate(days) : undefined;

export function ordinalDay(year: number, day: number): CalendarDate | undefined {
  const [from, to] = [firstOfYear(year), firstOfYear(year + 1)];
  return within(day < 0 ? to + day : from + day - 1, from, to);
}

export function commercialDay(year: number, week: number, day: number): CalendarDate | undefined {
  const firstMonday = (of: number) => firstOfYear(of) + 3 - weekdayOf(firstOfYear(of) + 2);
  const [from, to] = [firstMonday(year), firstMonday(year + 1)];
  const monday = week < 0 ? to + week * 7 : from + (week - 1) * 7;
  return day === 0 || Math.abs(day) > 7 ? undefined : within(monday + (day < 0 ? day + 7 : day - 1), from, to);
}

function numberedWeekDay(year: number, week: number, start: number, weekday = start): CalendarDate | undefined {
  const firstWeek = firstOfYear(year) + 6 - weekdayOf(firstOfYear(year) + 6 - start);
  return within(firstWeek + (week - 1) * 7 + ((weekday + 7 - start) % 7), firstOfYear(year), firstOfYear(year + 1));
}

/** Missing fields before the first given one are today's; those after it are the least they can be. */
export function completeDay({ year, month, day }: Fields): [number, number, number] {
  const today = wallClock(new Date());
  const thisMonth = year === undefined ? today.getUTCMonth() + 1 : 1;
  return [
    year ?? today.getUTCFullYear(),
    month ?? thisMonth,
    day ?? ((year ?? month) === undefined ? today.getUTCDate() : 1),
  ];
}

/** The day that the fields name, in whichever way they do. Undefined if they name none, or one that does not exist. */
export function dayNamedBy(fields: Fields): CalendarDate | undefined {
  const { month, day, yearDay, weekday, isoYear, sundayWeek, mondayWeek } = fields;
  const today = dayOf(new Date());
  const [year] = completeDay(fields);
  if ((month ?? day) !== undefined) return civilDay(...completeDay(fields));
  if (yearDay !== undefined) return ordinalDay(year, yearDay);
  if ((isoYear ?? fields.isoWeek) !== undefined)
    return commercialDay(
      isoYear ?? isoWeek(today.toJs()).year,
      fields.isoWeek ?? 1,
      weekday === 0 ? 7 : (weekday ?? 1),
    );
  if (sundayWeek !== undefined) return numberedWeekDay(year, sundayWeek, 0, weekday);
  if (mondayWeek !== undefined) return numberedWeekDay(year, mondayWeek, 1, weekday);
  if (fields.year !== undefined)
    return weekday === undefined ? civilDay(year, 1, 1) : numberedWeekDay(year, 0, 0, weekday);
  return weekday === undefined ? undefined : new CalendarDate(today.days - weekdayOf(today.days) + weekday);
}
