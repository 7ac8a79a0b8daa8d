// Time's methods and constructors.

import { argumentError, checkArity, unsupported } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import { ambient } from '../../values/ambient.js';
import { int, nonNegative, str } from '../../values/coerce.js';
import { native } from '../../values/foreign/stand-ins.js';
import { options, popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { float, isNumeric, type Rational, toNumber, toRational } from '../../values/numbers/numbers.js';
import { compare } from '../../values/order.js';
import { truthy } from '../../values/ruby-object.js';
import { isString } from '../../values/safe-html.js';
import { brief, inspect } from '../../values/text.js';
import { DAY_MS } from '../../values/time/date-value.js';
import {
  beyondRange,
  isInMilliseconds,
  millisecondsOf,
  secondsOf,
  timeAt,
  type Zone,
  ZonedTime,
} from '../../values/time/instants.js';
import { abbreviationAt, formatOffset, instantOf, LOCAL_UTC, offsetAt } from '../../values/time/zones.js';
import { add, divide, modulo, multiply, negate, numeric, subtract } from '../numbers/arithmetic.js';
import { strictInteger } from '../numbers/parsing.js';
import { type Rounding, round } from '../numbers/rounding.js';
import { fractionOf, offsetOf, utcMidnight, wallClock, zoneOf } from './calendar.js';
import type { Fields } from './fields.js';
import { completeDay, dayNamedBy, monthNumber, parseZone } from './fields.js';
import { parseLoosely } from './parsing.js';
import { strftime } from './strftime.js';
import { parseByLayout } from './strptime.js';

const exactSeconds = (seconds: unknown) => toRational(numeric(seconds, 'an exact number'));

/** Ruby divides a whole number of nanoseconds as a Float, which can cost the last digit. */
function inSeconds(seconds: unknown): unknown {
  const nanoseconds = multiply(seconds, 1_000_000_000) as Rational;
  return float(nanoseconds.bottom === 1n ? Number(nanoseconds.top) / 1e9 : toNumber(seconds as Rational));
}

const inZone = (time: Date, zone: Zone) =>
  time instanceof ZonedTime
    ? new ZonedTime(time.nanoseconds, zone, time.seconds)
    : new ZonedTime(millisecondsOf(time), zone);
const shifted = (time: Date, by: unknown) => timeAt(add(secondsOf(time), by) as Rational, zoneOf(time));

/** Ruby divides whole nanoseconds as a Float. The product here is rounded to the same Float as they are. */
function secondsBetween(time: Date, other: Date): unknown {
  const nanoseconds = (millisecondsOf(time) - millisecondsOf(other)) * 1e6;
  const isExact = isInMilliseconds(time) && isInMilliseconds(other);
  return isExact ? float(nanoseconds / 1e9) : inSeconds(subtract(secondsOf(time), secondsOf(other)));
}

const subsecond = (time: Date) => modulo(secondsOf(time), 1) as Rational;

/** The zone of a Time that a template makes. As in Ruby, it is not `utc?` even where local time is UTC. */
export const localZone = () => (ambient.current.timeZone === 'UTC' ? LOCAL_UTC : ambient.current.timeZone);

const MILITARY_ZONES = 'YXWVUTSRQPONZABCDEFGHIKLM';

function offsetFrom(value: unknown): Zone {
  if (!isString(value)) {
    const seconds = exactSeconds(value);
    return seconds.bottom === 1n ? Number(seconds.top) : unsupported('a UTC offset with a fraction of a second');
  }
  const text = str(value);
  const zone = /^[A-IK-Y]$/.test(text) ? (MILITARY_ZONES.indexOf(text) - 12) * 3600 : parseZone(text);
  const isWellFormed = !/^[-+]/.test(text) || /^[-+]\d\d(?:(:?)[0-5]\d(?:\1[0-5]\d)?)?$/.test(text);
  return isWellFormed && zone !== undefined
    ? zone
    : argumentError('"+HH:MM", "-HH:MM" or "UTC" expected for utc_offset');
}

function zoneFrom(value: unknown): Zone {
  const zone = value == null ? localZone() : offsetFrom(value);
  return typeof zone === 'number' && Math.abs(zone) >= 86_400 ? argumentError('utc_offset out of range') : zone;
}

const outOfRange = (): never => argumentError('argument out of range');

/** A day that its month lacks runs on into the next, as in Ruby. */
function midnightOf(fields: Fields): number {
  if ((fields.yearDay ?? fields.isoWeek ?? fields.sundayWeek ?? fields.mondayWeek) !== undefined)
    return (dayNamedBy(fields) ?? outOfRange()).days * DAY_MS;
  const [year, month, day] = completeDay(fields);
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? utcMidnight(year, month, day) : outOfRange();
}

export function timeFrom(fields: Fields): ZonedTime {
  const { hour = 0, minute = 0, second = 0, nanosecond = 0, zoneName } = fields;
  const zone = zoneName
    ? (parseZone(zoneName) ?? unsupported(`the zone name ${zoneName}`))
    : (fields.zone ?? localZone());
  const seconds = (hour * 60 + minute) * 60 + second;
  if (Math.min(hour, minute, second) < 0 || minute >= 60 || second > 60 || seconds > 86_400) outOfRange();
  const wall = midnightOf(fields) + seconds * 1000;
  if (Number.isNaN(wall)) beyondRange('Time');
  return new ZonedTime(
    BigInt(fields.isUniversal ? wall : instantOf(wall, zone, fields.isSummerTime ? 'first' : 'second')) * 1_000_000n +
      BigInt(nanosecond),
    zone,
  );
}

export function timeFromParts(zone: Zone, args: unknown[], isSummerTime = args.length === 10 && truthy(args[8])): Date {
  // Ten arguments are those of `to_a`, from the second up.
  const [year, month, day, hour, minute, second, microseconds] = args.length === 10 ? args.slice(0, 6).reverse() : args;
  checkArity(args.length, 1, args.length === 10 ? 10 : 8);
  const part = (value: unknown) => (isString(value) ? Number(strictInteger(value, 10)) : int(value));
  const monthName = isString(month) && str(month).length === 3 ? monthNumber(str(month)) : 0;
  const clock = { hour: part(hour ?? 0), minute: part(minute ?? 0), second: part(second ?? 0) };
  const time = timeFrom({
    year: part(year),
    month: monthName || part(month ?? 1),
    day: part(day ?? 1),
    ...clock,
    zone,
    isSummerTime,
  });
  if (microseconds == null || args.length !== 7)
    return isNumeric(second) ? shifted(time, modulo(toRational(second), 1)) : time;
  const fraction = divide(exactSeconds(isString(microseconds) ? part(microseconds) : microseconds), 1_000_000);
  return compare(fraction, 0) < 0 || compare(fraction, 1) >= 0 ? outOfRange() : shifted(time, fraction);
}

const toText = (time: Date) => strftime(time, `%F %T ${zoneOf(time) === 'UTC' ? 'UTC' : '%z'}`);

function inspectTime(time: Date): string {
  const isExact = time instanceof ZonedTime && time.seconds;
  const fraction = isExact ? ` ${subsecond(time)}` : strftime(time, '.%N').replace(/\.?0*$/, '');
  const offset = strftime(time, '%::z').replace(/:00$/, '').replaceAll(':', '');
  return `${strftime(time, '%F %T')}${fraction} ${zoneOf(time) === 'UTC' ? 'UTC' : offset}`;
}

export const fieldsIn = (text: unknown): Fields =>
  parseLoosely(str(text)) ?? argumentError(`no time information in ${brief(text)}`);

const parseTime = (_: unknown, text: unknown) => timeFrom(fieldsIn(text));

/** A parser that takes only the texts of one standard. */
const standard = (name: string, form: RegExp) => (self: unknown, text: unknown) =>
  form.test(str(text)) ? parseTime(self, text) : argumentError(`invalid ${name} format: ${brief(text)}`);

const PARTS_OF_A_SECOND = new Map(
  Object.entries({ millisecond: 1e3, usec: 1e6, microsecond: 1e6, nsec: 1e9, nanosecond: 1e9 }),
);

function timeAtSeconds(_: unknown, ...args: unknown[]): Date {
  const given = popOptions(args, 'in').in;
  const [seconds, extra, unit = 'usec'] = args.map(native);
  if (seconds instanceof Date && args.length === 1)
    return inZone(seconds, given == null ? zoneOf(seconds) : zoneFrom(given));
  const parts = PARTS_OF_A_SECOND.get(unit as string) ?? argumentError(`unexpected unit: ${inspect(unit)}`);
  const fraction = args.length > 1 ? divide(exactSeconds(extra), parts) : 0;
  return timeAt(add(exactSeconds(seconds), fraction) as Rational, zoneFrom(given));
}

export const timeConstructors = (): Methods<unknown> => ({
  plain: {
    'now(0..1)': (_, keywords) => new ZonedTime(Date.now(), zoneFrom(keywords && options(keywords, 'in').in)),
    'new(0..8)': (_, ...args) => {
      const given = popOptions(args, 'in').in;
      if (given != null && args[6] != null)
        argumentError('timezone argument given as positional and keyword arguments');
      const zone = zoneFrom(given ?? args[6]);
      return args.length === 0 ? inZone(new Date(), zone) : timeFromParts(zone, args.slice(0, 6));
    },
    'utc gm(1..10)': (_, ...args) => timeFromParts('UTC', args),
    'local mktime(1..10)': (_, ...args) => timeFromParts(localZone(), args),
    'at(1..4)': timeAtSeconds,
    'parse(1)': parseTime,
    'rfc2822 rfc822(1)': standard('RFC 2822', /^\s*(?:[a-z]{3}\s*,\s*)?\d\d?\s+[a-z]{3}\s+\d{2,}\s+\d\d\s*:\s*\d\d/i),
    'httpdate(1)': (self, text) => inZone(parseTime(self, /GMT/.test(str(text)) ? text : `${text} GMT`), 'UTC'),
    'iso8601 xmlschema(1)': standard('xmlschema', /^\s*-?\d+-\d\d-\d\dT\d\d:\d\d:\d\d/i),
    'strptime(2)': (_, text, layout) =>
      timeFrom(
        parseByLayout(str(text), str(layout)) ?? argumentError(`invalid date or strptime format - ${brief(text)}`),
      ),
  },
});

const rounded = (mode: Rounding) => (time: Date, digits?: unknown) =>
  timeAt(toRational(round(secondsOf(time), nonNegative(digits ?? 0, 'negative ndigits given'), mode)), zoneOf(time));

function isSummerTime(time: Date): boolean {
  const offsets = [1, 7].map((month) => offsetAt(zoneOf(time), utcMidnight(time.getUTCFullYear(), month, 1)));
  return offsetOf(time) > Math.min(...offsets);
}

export const timeMethods = (): Methods<Date> => ({
  plain: {
    to_s: toText,
    inspect: inspectTime,
    hour: (time) => wallClock(time).getUTCHours(),
    min: (time) => wallClock(time).getUTCMinutes(),
    sec: (time) => wallClock(time).getUTCSeconds(),
    'usec tv_usec': (time) => Math.floor(fractionOf(time) / 1000),
    'nsec tv_nsec': fractionOf,
    subsec: (time) => (subsecond(time).top === 0n ? 0 : subsecond(time)),
    'to_i tv_sec': (time) => Math.floor(millisecondsOf(time) / 1000),
    to_f: (time) => inSeconds(secondsOf(time)),
    to_r: secondsOf,
    to_time: (time) => time,
    to_a: (time) => words('sec min hour day month year wday yday isdst zone').map((name) => send(time, name, [])),
    '+(1)': (time, seconds) => shifted(time, exactSeconds(seconds)),
    '-(1)': (time, given) => {
      const other = native(given);
      return other instanceof Date ? secondsBetween(time, other) : shifted(time, negate(exactSeconds(other)));
    },
    'round(0..1)': rounded('up'),
    'floor(0..1)': rounded('floor'),
    'ceil(0..1)': rounded('ceil'),
    'utc gmtime getutc getgm': (time) => inZone(time, 'UTC'),
    'localtime getlocal(0..1)': (time, zone) => inZone(time, zoneFrom(zone)),
    'utc? gmt?': (time) => zoneOf(time) === 'UTC',
    'utc_offset gmt_offset gmtoff': offsetOf,
    zone: (time) => abbreviationAt(zoneOf(time), time.getTime()),
    'dst? isdst': isSummerTime,
    'iso8601 xmlschema(0..1)': (time, digits = 0) =>
      strftime(time, int(digits) > 0 ? `%FT%T.%${digits}N` : '%FT%T') +
      (zoneOf(time) === 'UTC' ? 'Z' : formatOffset(offsetOf(time), ':')),
    'rfc2822 rfc822': (time) => strftime(time, `%a, %d %b %Y %T ${zoneOf(time) === 'UTC' ? '-0000' : '%z'}`),
  },
});
