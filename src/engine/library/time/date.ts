// Date's methods and constructors.

import { raise, unsupported } from '../../base/errors.js';
import type { RubyClass } from '../../values/classes.js';
import { int, str } from '../../values/coerce.js';
import { equal } from '../../values/equality.js';
import { native } from '../../values/foreign/stand-ins.js';
import type { Methods } from '../../values/method-lookup.js';
import { isNumeric, toNumber, toRational } from '../../values/numbers/numbers.js';
import { comparisonFailed } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { toS } from '../../values/text.js';
import { CalendarDate, DAY_MS, JULIAN_DAY_OF_1970 } from '../../values/time/date-value.js';
import { mapping } from '../collections/lazy-steps.js';
import { negate, numeric } from '../numbers/arithmetic.js';
import { Steps } from '../numbers/steps.js';
import { dayOf, dayOfYear, isoWeek, utcMidnight, wallClock } from './calendar.js';
import type { Fields } from './fields.js';
import { civilDay, commercialDay, dayNamedBy, daysInMonth, ordinalDay } from './fields.js';
import { parseLoosely } from './parsing.js';
import { strftime } from './strftime.js';
import { parseByLayout } from './strptime.js';
import { timeFrom } from './time.js';

const isLeap = (year: number) => daysInMonth(year, 2) === 29;
const existing = (date: CalendarDate | undefined) => date ?? raise('Date::Error', 'invalid date');
const dateFrom = (fields: Fields | undefined) => existing(fields && dayNamedBy(fields));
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
    addMonths(date, Math.floor(toNumber(numeric(count, 'months')) * each));

function dateSteps(date: CalendarDate, to: unknown, by: unknown = 1): Iterable<unknown> {
  const last = native(to);
  const days = new Steps(date.days, last instanceof CalendarDate ? last.days : comparisonFailed(date, last), by);
  return mapping(days, (day) => new CalendarDate(int(day)));
}

type Maker = (first: number, second: number, third: number) => CalendarDate | undefined;

const julianDay: Maker = (day) => new CalendarDate(day - JULIAN_DAY_OF_1970);
const noYear = () => unsupported('the first day of the Julian calendar, which a Date with no arguments is,');

const made =
  (make: Maker) =>
  (_: unknown, first: unknown = noYear(), second: unknown = 1, third: unknown = 1) =>
    existing(make(int(first), int(second), int(third)));

const validity =
  (make: Maker) =>
  (_: unknown, ...parts: unknown[]) =>
    parts.map(native).every(isNumeric) && make(...(parts.map(int) as Parameters<Maker>)) !== undefined;

/** A parser that takes only the texts of one standard. */
const standard = (form: RegExp) => (_: unknown, text: unknown) =>
  dateFrom(text != null && form.test(str(text).trim()) ? parseLoosely(str(text)) : undefined);

const ISO_8601 =
  /^(?:[-+]?\d{2,}-(?:\d\d(?:-\d\d)?|\d{3})|--\d\d-?\d\d|(?:\d\d){0,2}-?w\d\d-?\d|\d{5,8})(?:t\d\d.*)?$/i;
const RFC_2822 = /^(?:[a-z]{3}\s*,\s+)?\d\d?\s+[a-z]{3}\s+-?\d{2,}\s+\d\d:\d\d/i;

export const dateConstructors = (): Methods<RubyClass> => ({
  plain: {
    'new civil(0..3)': made(civilDay),
    'ordinal(0..2)': made(ordinalDay),
    'commercial(0..3)': made(commercialDay),
    'jd(0..1)': made(julianDay),
    'valid_date? valid_civil?(3)': validity(civilDay),
    'valid_ordinal?(2)': validity(ordinalDay),
    'valid_commercial?(3)': validity(commercialDay),
    'valid_jd?(1)': (_, day) => isNumeric(native(day)),
    'today current': () => dayOf(new Date()),
    'parse(0..2)': (_, text = noYear(), addsCentury = true) => dateFrom(parseLoosely(str(text), truthy(addsCentury))),
    'iso8601 xmlschema(1)': (self, text) =>
      standard(ISO_8601)(self, isString(text) ? str(text).replace(/^\d{4}-\d\d$/, '$&-01') : text),
    'rfc3339(1)': standard(/^-?\d{4}-\d\d-\d\d[t\s]\d\d:\d\d:\d\d(?:\.\d+)?(?:z|[-+]\d\d:\d\d)$/i),
    'rfc2822 rfc822 httpdate(1)': standard(RFC_2822),
    'strptime(0..2)': (_, text = noYear(), layout = '%F') => dateFrom(parseByLayout(str(text), str(layout), true)),
    'leap? gregorian_leap?(1)': (_, year) => isLeap(int(year)),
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
    ajd: (date) => date.astronomicalDay,
    '===(1)': (date, other) => (isNumeric(other) ? equal(date.days + JULIAN_DAY_OF_1970, other) : equal(date, other)),
    mjd: (date) => date.days + 40587,
    'leap?': (date) => isLeap(wallClock(date).getUTCFullYear()),
    'iso8601 xmlschema': toS,
    rfc3339: (date) => strftime(date, '%FT%T%:z'),
    'rfc2822 rfc822': (date) => strftime(date, '%a, %-d %b %Y %T %z'),
    'strftime(0..1)': (date, layout = '%F') => strftime(date, str(layout)),
    to_time: (date) => timeFrom({ year: wallClock(date).getUTCFullYear(), yearDay: dayOfYear(wallClock(date)) }),
  },
  sequences: {
    'step(1..2)': dateSteps,
    'upto(1)': (date, to) => dateSteps(date, to),
    'downto(1)': (date, to) => dateSteps(date, to, -1),
  },
});
