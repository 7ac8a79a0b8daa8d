// Date's methods and constructors.

import { raise, unsupported } from '../../base/errors.js';
import type { RubyClass } from '../../values/classes.js';
import { int, str } from '../../values/coerce.js';
import { native } from '../../values/foreign/stand-ins.js';
import type { Methods } from '../../values/method-lookup.js';
import { toNumber, toRational } from '../../values/numbers.js';
import { comparisonFailed } from '../../values/order.js';
import { toS } from '../../values/text.js';
import { CalendarDate, DAY_MS, JULIAN_DAY_OF_1970 } from '../../values/time/date-value.js';
import { mapping } from '../collections/lazy-steps.js';
import { negate, numeric } from '../numbers/arithmetic.js';
import { steps } from '../numbers/numeric.js';
import { isoWeek, utcMidnight, wallClock } from './calendar.js';
import { completeDay, type Fields, parseByLayout, parseLoosely } from './parsing.js';
import { strftime } from './strftime.js';
import { timeFrom } from './time.js';

const daysInMonth = (year: number, month: number) => new Date(utcMidnight(year, month + 1, 0)).getUTCDate();
const isLeap = (year: number) => daysInMonth(year, 2) === 29;
const invalidDate = (): never => raise('Date::Error', 'invalid date');

/** A negative month or day counts from the end. */
function civil(year: number, givenMonth: number, givenDay: number): CalendarDate | undefined {
  const month = givenMonth < 0 ? givenMonth + 13 : givenMonth;
  const day = givenDay < 0 ? givenDay + daysInMonth(year, month) + 1 : givenDay;
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  return new CalendarDate(utcMidnight(year, month, day) / DAY_MS);
}

const dateFrom = (fields: Fields | undefined) => (fields && civil(...completeDay(fields))) ?? invalidDate();
const addDays = (date: CalendarDate, days: unknown) =>
  new CalendarDate(date.days + Math.floor(toNumber(numeric(days, 'days'))));

export function addMonths(date: CalendarDate, months: number): CalendarDate {
  const wall = wallClock(date);
  const [year, month] = [wall.getUTCFullYear(), wall.getUTCMonth() + 1 + months];
  return new CalendarDate(utcMidnight(year, month, Math.min(wall.getUTCDate(), daysInMonth(year, month))) / DAY_MS);
}

const monthsOn =
  (each: number) =>
  (date: CalendarDate, count: unknown = 1) =>
    addMonths(date, int(count) * each);

function dateSteps(date: CalendarDate, to: unknown, by: unknown = 1): Iterable<unknown> {
  const last = native(to);
  const days = steps(date.days, last instanceof CalendarDate ? last.days : comparisonFailed(date, last), by);
  return mapping(days, (day) => new CalendarDate(int(day)));
}

export const dateConstructors = (): Methods<RubyClass> => ({
  plain: {
    'new civil(1..3)': (_, year, month = 1, day = 1) => civil(int(year), int(month), int(day)) ?? invalidDate(),
    'today current': () => dateFrom({}),
    'parse iso8601(1)': (_, text) => {
      const fields = parseLoosely(str(text));
      return dateFrom(fields?.month === undefined ? undefined : fields);
    },
    'strptime(1..2)': (_, text, layout = '%F') => dateFrom(parseByLayout(str(text), str(layout))),
    'valid_date? valid_civil?(3)': (_, year, month, day) => civil(int(year), int(month), int(day)) !== undefined,
    'leap?(1)': (_, year) => isLeap(int(year)),
    'jd(1)': (_, day) => new CalendarDate(int(day) - JULIAN_DAY_OF_1970),
    'ordinal(2)': (_, year, day) => addDays(dateFrom({ year: int(year) }), int(day) - 1),
    'commercial(1..3)': (_, year, week = 1, day = 1) => {
      const fourth = dateFrom({ year: int(year), month: 1, day: 4 });
      return addDays(fourth, (int(week) - 1) * 7 + int(day) - (wallClock(fourth).getUTCDay() || 7));
    },
  },
});

/** Without these, DateTime would inherit Date's, and lose the time of day. */
export const dateTimeConstructors = (): Methods<RubyClass> => ({
  plain: {
    'new civil now today current parse iso8601 strptime jd ordinal commercial(0..)': () =>
      unsupported('DateTime (use Time)'),
  },
});

export const dateMethods = (): Methods<CalendarDate> => ({
  plain: {
    '+(1)': addDays,
    '-(1)': (date, given) => {
      const other = native(given);
      return other instanceof CalendarDate ? toRational(date.days - other.days) : addDays(date, negate(numeric(other)));
    },
    '>>(1)': monthsOn(1),
    '<<(1)': monthsOn(-1),
    'next_day(0..1)': (date, days = 1) => addDays(date, days),
    'prev_day(0..1)': (date, days = 1) => addDays(date, negate(days)),
    'succ next': (date) => addDays(date, 1),
    'next_month(0..1)': monthsOn(1),
    'prev_month(0..1)': monthsOn(-1),
    'next_year(0..1)': monthsOn(12),
    'prev_year(0..1)': monthsOn(-12),
    cwday: (date) => wallClock(date).getUTCDay() || 7,
    cweek: (date) => isoWeek(wallClock(date)).week,
    cwyear: (date) => isoWeek(wallClock(date)).year,
    jd: (date) => date.days + JULIAN_DAY_OF_1970,
    mjd: (date) => date.days + 40587,
    'leap?': (date) => isLeap(wallClock(date).getUTCFullYear()),
    'iso8601 xmlschema': toS,
    rfc3339: (date) => strftime(date, '%FT%T%:z'),
    'rfc2822 rfc822': (date) => strftime(date, '%a, %-d %b %Y %T %z'),
    'strftime(0..1)': (date, layout = '%F') => strftime(date, str(layout)),
    to_time: (date) => timeFrom({ ...parseLoosely(toS(date)) }),
  },
  sequences: {
    'step(1..2)': dateSteps,
    'upto(1)': (date, to) => dateSteps(date, to),
    'downto(1)': (date, to) => dateSteps(date, to, -1),
  },
});
