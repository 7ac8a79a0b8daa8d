// `3.days`, and what it does to a Time or a Date.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import { Hash } from '../../values/collections/hash-table.js';
import { equal } from '../../values/equality.js';
import { native } from '../../values/foreign/stand-ins.js';
import { options } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { float, type Numeric, toNumber } from '../../values/numbers/numbers.js';
import { brief } from '../../values/text.js';
import { CalendarDate, DAY_MS } from '../../values/time/date-value.js';
import { Duration, SECONDS_IN, UNITS, type Unit } from '../../values/time/duration.js';
import { isInMilliseconds, millisecondsOf, nanosecondsOf, ZonedTime } from '../../values/time/instants.js';
import { isMoment, type Moment } from '../../values/time/moments.js';
import { instantOf, offsetAt } from '../../values/time/zones.js';
import { add, divide, modulo, multiply, negate, numeric } from '../numbers/arithmetic.js';
import { dayOf, fractionOf, wallClock, wallMilliseconds, zoneOf } from '../time/calendar.js';
import { addMonths } from '../time/date.js';

function durationOf(parts: Duration['parts']): Duration {
  let seconds: unknown = 0;
  let shown: Duration['parts'] | undefined;
  for (const unit of Object.keys(parts) as Unit[]) {
    const count = parts[unit] as Numeric;
    seconds = add(seconds, multiply(count, SECONDS_IN[unit]));
    if (equal(count, 0)) continue;
    shown ??= {};
    shown[unit] = count;
  }
  return new Duration(seconds as Numeric, shown ?? parts);
}

const asDuration = (value: unknown) => (value instanceof Duration ? value : durationOf({ seconds: numeric(value) }));

function mapParts({ parts }: Duration, map: (count: Numeric) => unknown): Duration['parts'] {
  const mapped: Duration['parts'] = {};
  for (const unit of Object.keys(parts) as Unit[]) mapped[unit] = map(parts[unit] as Numeric) as Numeric;
  return mapped;
}

export const negated = (duration: Duration): Duration => durationOf(mapParts(duration, negate));

function sum(one: Duration, other: Duration): Duration {
  const units = UNITS.filter((unit) => unit in one.parts || unit in other.parts);
  return durationOf(Object.fromEntries(units.map((unit) => [unit, add(one.parts[unit] ?? 0, other.parts[unit] ?? 0)])));
}

/** Parts that do not divide evenly would lose their rest, so then the result is in seconds. */
function divided(duration: Duration, by: Numeric): Duration {
  const seconds = divide(duration.seconds, by) as Numeric;
  const byParts = durationOf(mapParts(duration, (count) => divide(count, by)));
  const isEven = Math.abs(toNumber(byParts.seconds) - toNumber(seconds)) < 1e-6;
  return isEven ? new Duration(seconds, byParts.parts) : durationOf({ seconds });
}

/** The same time of day on another day, in the same zone. */
export function onDay(time: Date, day: CalendarDate, sinceMidnight?: number): Date {
  const clock = sinceMidnight ?? Number(modulo(wallClock(time).getTime(), DAY_MS));
  const finer = sinceMidnight === undefined ? BigInt(fractionOf(time) % 1_000_000) : 0n;
  const [wall, zone] = [day.days * DAY_MS + clock, zoneOf(time)];
  // In the hour that repeats, a time keeps its offset.
  const second = instantOf(wall, zone, 'second');
  const instant = offsetAt(zone, second) === offsetAt(zone, millisecondsOf(time)) ? second : instantOf(wall, zone);
  return new ZonedTime(BigInt(instant) * 1_000_000n + finer, zone);
}

const midnightOf = (day: CalendarDate): Date => onDay(new Date(0), day, 0);
export const asTime = (moment: Moment): Date => (moment instanceof Date ? moment : midnightOf(moment));

/** The usual case of `advanced`: a Time to the millisecond, by whole units of up to weeks. `sign` is 1 or -1. */
function plainlyAdvanced(moment: Moment, { parts, seconds }: Duration, sign: number): Date | undefined {
  const isPlain =
    moment instanceof Date && isInMilliseconds(moment) && parts.years === undefined && parts.months === undefined;
  const [weeks = 0, days = 0] = [parts.weeks, parts.days];
  if (!isPlain || !Number.isInteger(weeks) || !Number.isInteger(days) || !Number.isInteger(seconds)) return undefined;
  const zone = zoneOf(moment as Date);
  const byDays = sign * ((weeks as number) * 7 + (days as number)) * DAY_MS;
  const start = byDays === 0 ? millisecondsOf(moment as Date) : instantOf(wallMilliseconds(moment) + byDays, zone);
  const end = new Date(start + sign * (seconds as number) * 1000 - byDays);
  if (Number.isNaN(end.getTime())) return undefined;
  return moment instanceof ZonedTime ? new ZonedTime(end.getTime(), zone) : end;
}

export const shifted = (moment: Moment, by: Duration, sign: number) =>
  plainlyAdvanced(moment, by, sign) ?? advanced(moment, sign < 0 ? negated(by) : by);

/** Days and longer units follow the calendar, so a day across a change of the clocks is not 24 hours. */
export function advanced(moment: Moment, { parts }: Duration): Moment {
  const count = (unit: Unit) => toNumber(parts[unit] ?? 0);
  const days = count('weeks') * 7 + count('days');
  const day = new CalendarDate(
    addMonths(dayOf(moment), Math.trunc(count('years') * 12 + count('months'))).days + Math.trunc(days),
  );
  const seconds = (days % 1) * 86_400 + count('hours') * 3600 + count('minutes') * 60 + count('seconds');
  const hasClock = 'hours' in parts || 'minutes' in parts || 'seconds' in parts;
  if (moment instanceof CalendarDate && !hasClock) return day;
  const moved = (time: Date) => (day.days === dayOf(time).days ? time : onDay(time, day));
  const start = moment instanceof CalendarDate ? midnightOf(day) : moved(moment);
  return new ZonedTime(nanosecondsOf(start) + BigInt(Math.round(seconds * 1e6)) * 1000n, zoneOf(start));
}

export const durationFrom = (keywords: unknown): Duration =>
  durationOf(options(keywords, ...UNITS) as Duration['parts']);

export function momentIn(value: unknown): Moment {
  const moment = native(value);
  return isMoment(moment) ? moment : argumentError(`expected a time or date, got ${brief(value)}`);
}

const BYTES = words('byte kilobyte megabyte gigabyte terabyte petabyte');

export const durationConstructors = (): Methods<Numeric> => ({
  plain: {
    ...Object.fromEntries(
      UNITS.map((unit) => {
        const run = (count: Numeric) => durationOf({ [unit]: count });
        const ofLiteral = (count: number) => {
          const duration = run(count);
          return () => duration;
        };
        return [`${unit} ${unit.slice(0, -1)}`, { run, ofLiteral }];
      }),
    ),
    'fortnight fortnights': (count) => durationOf({ weeks: multiply(count, 2) as Numeric }),
    ...Object.fromEntries(
      BYTES.map((unit, step) => [`${unit} ${unit}s`, (count: Numeric) => multiply(count, 1024 ** step)]),
    ),
  },
});

const asSeconds =
  (name: string) =>
  (self: Duration, ...args: unknown[]) =>
    send(self.seconds, name, args);

export const durationMethods = (): Methods<Duration> => ({
  plain: {
    '+(1)': (self, other) => sum(self, asDuration(other)),
    '-(1)': (self, other) => sum(self, negated(asDuration(other))),
    '-@': negated,
    '*(1)': (self, by) => durationOf(mapParts(self, (count) => multiply(count, numeric(by)))),
    '/(1)': (self, by) => (by instanceof Duration ? divide(self.seconds, by.seconds) : divided(self, numeric(by))),
    '%(1)': (self, by) => asDuration(modulo(self.seconds, by)),
    'since from_now after(0..1)': (self, time = new Date()) => shifted(momentIn(time), self, 1),
    'ago until before(0..1)': (self, time = new Date()) => shifted(momentIn(time), self, -1),
    parts: (self) => Hash.of(Object.entries(self.parts)),
    value: (self) => self.seconds,
    in_seconds: asSeconds('to_i'),
    ...Object.fromEntries(
      UNITS.slice(0, -1).map((unit) => [
        `in_${unit}`,
        (self: Duration) => float(toNumber(self.seconds) / SECONDS_IN[unit]),
      ]),
    ),
    ...Object.fromEntries(
      words('to_i to_f abs round floor ceil zero? positive? negative?').map((name) => [
        `${name}(0..1)`,
        asSeconds(name),
      ]),
    ),
  },
});
