// What Rails adds to Time and Date.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import { ambient } from '../../values/ambient.js';
import { int } from '../../values/coerce.js';
import { options, popOptions } from '../../values/keywords.js';
import { callOwn, type Methods } from '../../values/method-lookup.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { brief, toS } from '../../values/text.js';
import { CalendarDate } from '../../values/time/date-value.js';
import { Duration } from '../../values/time/duration.js';
import { nanosecondsOf, ZonedTime } from '../../values/time/instants.js';
import type { Moment } from '../../values/time/moments.js';
import { isZoneName } from '../../values/time/zones.js';
import { Range } from '../collections/range-value.js';
import { add, modulo, subtract } from '../numbers/arithmetic.js';
import { DAYS, dayOf, fractionOf, wallClock, zoneOf } from '../time/calendar.js';
import { addMonths } from '../time/date.js';
import { strftime } from '../time/strftime.js';
import { fieldsIn, localZone, timeFrom, timeFromParts } from '../time/time.js';
import { advanced, asTime, durationFrom, onDay, shifted } from './durations.js';
import { railsZones } from './zone-names.js';

const now = () => new ZonedTime(Date.now(), ambient.current.timeZone);

const plusDays = (day: CalendarDate, days: number) => new CalendarDate(day.days + days);
const moved = (moment: Moment, parts: Duration['parts']) => advanced(moment, new Duration(0, parts));
const justBefore = (time: Date) => new ZonedTime(nanosecondsOf(time) - 1n, zoneOf(time));

export const weekdayOf = (name: unknown = 'monday'): number => DAYS.findIndex((day) => day.toLowerCase() === name);
const daysIntoWeek = (day: CalendarDate, start?: unknown) => {
  if (weekdayOf(start) < 0) argumentError(`${brief(start)} is no day of the week`);
  return (wallClock(day).getUTCDay() - weekdayOf(start) + 7) % 7;
};
const firstOfMonths = (count: number) => (day: CalendarDate) =>
  addMonths(plusDays(day, 1 - wallClock(day).getUTCDate()), -(wallClock(day).getUTCMonth() % count));

/** For each period: its first day, and the first day of the next. */
const PERIODS: Record<
  string,
  [(day: CalendarDate, start?: unknown) => CalendarDate, (first: CalendarDate) => CalendarDate]
> = {
  day: [(day) => day, (first) => plusDays(first, 1)],
  week: [(day, start) => plusDays(day, -daysIntoWeek(day, start)), (first) => plusDays(first, 7)],
  month: [firstOfMonths(1), (first) => addMonths(first, 1)],
  quarter: [firstOfMonths(3), (first) => addMonths(first, 3)],
  year: [firstOfMonths(12), (first) => addMonths(first, 12)],
};

function periodMethods([period, [firstOf, nextAfter]]: [string, (typeof PERIODS)[string]]) {
  const edge = (isEnd: boolean) => (moment: Moment, start?: unknown) => {
    const first = firstOf(dayOf(moment), start);
    const day = isEnd ? nextAfter(first) : first;
    if (moment instanceof CalendarDate && period !== 'day') return plusDays(day, -Number(isEnd));
    const midnight = onDay(asTime(moment), day, 0);
    return isEnd ? justBefore(midnight) : midnight;
  };
  return [
    [`beginning_of_${period} at_beginning_of_${period}${period === 'day' ? ' midnight' : ''}(0..1)`, edge(false)],
    [`end_of_${period} at_end_of_${period}(0..1)`, edge(true)],
    [
      `all_${period}${period === 'week' ? '(0..1)' : ''}`,
      (moment: Moment, start?: unknown) => new Range(edge(false)(moment, start), edge(true)(moment, start), false),
    ],
  ];
}

/** A day of the week before or after, at midnight unless `same_time:` is given. */
const otherWeek =
  (weeks: number) =>
  (moment: Moment, ...args: unknown[]): Moment => {
    const { same_time } = popOptions(args, 'same_time');
    const monday = plusDays(dayOf(moment), weeks * 7 - daysIntoWeek(dayOf(moment)));
    const day = plusDays(monday, (7 - daysIntoWeek(monday, args[0])) % 7);
    return moment instanceof Date ? onDay(moment, day, truthy(same_time) ? undefined : 0) : day;
  };

/** It goes back from the instant, so it stays on its own side of an hour that repeats. */
function clockPeriodMethods([period, milliseconds]: [string, number]) {
  const shiftedStart = (time: Date, by: number) => {
    const past = BigInt(modulo(wallClock(time).getTime(), milliseconds) as number) * 1_000_000n;
    const start = nanosecondsOf(time) - past - BigInt(fractionOf(time) % 1_000_000);
    return new ZonedTime(start + BigInt(by) * 1_000_000n, zoneOf(time));
  };
  return [
    [`beginning_of_${period} at_beginning_of_${period}`, (time: Date) => shiftedStart(time, 0)],
    [`end_of_${period} at_end_of_${period}`, (time: Date) => justBefore(shiftedStart(time, milliseconds))],
  ];
}

function change(moment: Moment, keywords: unknown): unknown {
  const given = options(keywords, ...words('year month day hour min sec usec'));
  const part = (name: string, isReset = false) => given[name] ?? (isReset ? 0 : send(moment, name, []));
  const day = callOwn('Date.', 'new', null, part('year'), part('month'), part('day')) as CalendarDate;
  if (moment instanceof CalendarDate) return day;
  const [min, sec] = [part('min', 'hour' in given), part('sec', 'hour' in given || 'min' in given)];
  const usec = part('usec', 'hour' in given || 'min' in given || 'sec' in given);
  return onDay(
    moment,
    day,
    ((int(part('hour')) * 60 + int(min)) * 60 + int(sec)) * 1000 + Math.floor(int(usec) / 1000),
  );
}

function inZone(moment: Moment, name: unknown = ambient.current.timeZone): Date {
  const zone = name === 'UTC' ? name : (railsZones().get(toS(name)) ?? toS(name));
  if (!isZoneName(zone)) argumentError(`Invalid Timezone: ${zone}. Give an IANA name, such as 'Europe/Paris'`);
  return moment instanceof Date
    ? new ZonedTime(nanosecondsOf(moment), zone)
    : onDay(new ZonedTime(0n, zone), moment, 0);
}

const LAYOUTS: Record<string, [time: string, date: string]> = {
  db: ['%F %T', '%F'],
  number: ['%Y%m%d%H%M%S', '%Y%m%d'],
  usec: ['%Y%m%d%H%M%S%6N', '%F'],
  nsec: ['%Y%m%d%H%M%S%9N', '%F'],
  time: ['%H:%M', '%F'],
  short: ['%d %b %H:%M', '%d %b'],
  long: ['%B %d, %Y %H:%M', '%B %d, %Y'],
  long_ordinal: ['%B %o, %Y %H:%M', '%B %o, %Y'],
  rfc822: ['%a, %d %b %Y %T %z', '%d %b %Y'],
  inspect: ['%F %T.%9N %z', '%F'],
};

function formatted(moment: Moment, style: unknown): unknown {
  if (style === 'iso8601') return send(moment, 'iso8601', []);
  const layout = Object.hasOwn(LAYOUTS, toS(style))
    ? LAYOUTS[toS(style)]?.[Number(moment instanceof CalendarDate)]
    : undefined;
  if (!layout) return toS(moment);
  const shown = style === 'db' && moment instanceof Date ? inZone(moment, 'UTC') : moment;
  return strftime(
    shown,
    layout.replace('%o', () => toS(send(wallClock(moment).getUTCDate(), 'ordinalize', []))),
  );
}

const untilNow = (moment: Moment) => compare(moment, moment instanceof Date ? new Date() : dayOf(now()));
const isDay = (offset: number) => (moment: Moment) => dayOf(moment).days === dayOf(now()).days + offset;
const isWeekend = (moment: Moment) => wallClock(moment).getUTCDay() % 6 === 0;

export const railsCalendarMethods = (): Methods<Moment> => ({
  plain: {
    ...Object.fromEntries(Object.entries(PERIODS).flatMap(periodMethods)),
    'advance(1)': (moment, keywords) => advanced(moment, durationFrom(keywords)),
    'change(1)': change,
    'since in(1)': (moment, seconds) => add(asTime(moment), seconds),
    'ago(1)': (moment, seconds) => subtract(asTime(moment), seconds),
    yesterday: (moment) => moved(moment, { days: -1 }),
    tomorrow: (moment) => moved(moment, { days: 1 }),
    'next_week(0..2)': otherWeek(1),
    'prev_week last_week(0..2)': otherWeek(-1),
    quarter: (moment) => Math.floor(wallClock(moment).getUTCMonth() / 3) + 1,
    next_quarter: (moment) => moved(moment, { months: 3 }),
    'prev_quarter last_quarter': (moment) => moved(moment, { months: -3 }),
    last_month: (moment) => moved(moment, { months: -1 }),
    last_year: (moment) => moved(moment, { years: -1 }),
    ...Object.fromEntries(
      (['days', 'weeks', 'months', 'years'] as const).flatMap((unit) => [
        [`${unit}_ago(1)`, (moment: Moment, count: unknown) => moved(moment, { [unit]: -int(count) })],
        [`${unit}_since(1)`, (moment: Moment, count: unknown) => moved(moment, { [unit]: int(count) })],
      ]),
    ),
    'past?': (moment) => untilNow(moment) < 0,
    'future?': (moment) => untilNow(moment) > 0,
    'today?': isDay(0),
    'yesterday?': isDay(-1),
    'tomorrow?': isDay(1),
    'on_weekend?': isWeekend,
    'on_weekday?': (moment) => !isWeekend(moment),
    'before?(1)': (moment, other) => compare(moment, other) < 0,
    'after?(1)': (moment, other) => compare(moment, other) > 0,
    'in_time_zone(0..1)': inZone,
    'to_fs to_formatted_s(0..1)': formatted,
  },
});

export const railsTimeMethods = (): Methods<Date> => ({
  plain: Object.fromEntries([
    ...Object.entries({ hour: 3_600_000, minute: 60_000 }).flatMap(clockPeriodMethods),
    ...(['day', 'month', 'year'] as const).flatMap((unit) => [
      [`next_${unit}(0..1)`, (time: Date, count: unknown = 1) => moved(time, { [`${unit}s`]: int(count) })],
      [`prev_${unit}(0..1)`, (time: Date, count: unknown = 1) => moved(time, { [`${unit}s`]: -int(count) })],
    ]),
  ]),
});

/** `Time.zone`, which is the request's or else the engine's. */
function zone(): Record<string, unknown> {
  const { timeZone } = ambient.current;
  const own = {
    name: timeZone,
    now,
    today: () => dayOf(now()),
    at: (...args: unknown[]) => inZone(callOwn('Time.', 'at', null, ...args) as Date),
    parse: (text: unknown) => inZone(timeFrom({ ...fieldsIn(text), isSummerTime: true })),
    local: (...parts: unknown[]) => inZone(timeFromParts(localZone(), parts, true)),
  };
  return Object.assign(Object.create({ toString: () => timeZone }), own);
}

export const railsTimeConstructors = (): Methods<unknown> => ({ plain: { current: now, zone } });

export const railsDateConstructors = (): Methods<unknown> => ({
  plain: { yesterday: () => plusDays(dayOf(now()), -1), tomorrow: () => plusDays(dayOf(now()), 1) },
});

function timeIn(text: string, form: unknown): unknown {
  const { year, month, day, hour } = fieldsIn(text);
  if ((year ?? month ?? day ?? hour) === undefined) return null;
  if (form !== 'utc') return callOwn('Time.', 'parse', null, text);
  const hasZone = /:\d\d(\.\d+)?\s*([ap]m\s*)?([-+]\d|(?![ap]m\b)[a-z])/i.test(text);
  return send(callOwn('Time.', 'parse', null, hasZone ? text : `${text} UTC`), 'getutc', []);
}

export const stringTimeMethods = (): Methods<string> => ({
  plain: {
    to_date: (text) => (text.trim() ? callOwn('Date.', 'parse', null, text) : null),
    'to_time(0..1)': (text, form) => (text.trim() ? timeIn(text, form) : null),
  },
});

/** `+` and `-` of a Time or a Date, which also take a duration. */
export const withDurations = (plain: () => Methods<never>) => (): Methods<Moment> => {
  const own = plain().plain as Record<string, (moment: Moment, by: unknown) => unknown>;
  return {
    plain: {
      '+(1)': (moment, by) => (by instanceof Duration ? shifted(moment, by, 1) : own['+(1)']?.(moment, by)),
      '-(1)': (moment, by) => (by instanceof Duration ? shifted(moment, by, -1) : own['-(1)']?.(moment, by)),
    },
  };
};
