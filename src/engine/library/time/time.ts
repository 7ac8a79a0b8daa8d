// Time's methods and constructors.

import { argumentError } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { send } from '../../dispatch/send.js';
import { ambient } from '../../values/ambient.js';
import { int, str } from '../../values/coerce.js';
import { native } from '../../values/foreign/stand-ins.js';
import { options, popOptions } from '../../values/keywords.js';
import type { Methods } from '../../values/method-lookup.js';
import { float, floorDivide, integer, isNumeric, Rational } from '../../values/numbers.js';
import { isString } from '../../values/safe-html.js';
import { brief } from '../../values/text.js';
import { beyondRange, millisecondsOf, nanosecondsOf, type Zone, ZonedTime } from '../../values/time/instants.js';
import { abbreviationAt, formatOffset, instantOf, LOCAL_UTC, offsetAt } from '../../values/time/zones.js';
import { modulo, negate, numeric } from '../numbers/arithmetic.js';
import { strictInteger } from '../numbers/parsing.js';
import { type Rounding, round, scaledExactly } from '../numbers/rounding.js';
import { fractionOf, offsetOf, utcMidnight, wallClock, zoneOf } from './calendar.js';
import { completeDay, type Fields, monthNumber, parseByLayout, parseLoosely, parseZone } from './parsing.js';
import { strftime } from './strftime.js';

const inNanoseconds = (seconds: unknown) => scaledExactly(numeric(seconds, 'an exact number'), 9, 'floor');
const inSeconds = (nanoseconds: bigint) => float(Number(nanoseconds) / 1e9);
const inZone = (time: Date, zone: Zone) =>
  new ZonedTime(time instanceof ZonedTime ? time.nanoseconds : millisecondsOf(time), zone);
const shifted = (time: Date, by: bigint) => new ZonedTime(nanosecondsOf(time) + by, zoneOf(time));

/** The zone of a Time that a template makes. As in Ruby, it is not `utc?` even where local time is UTC. */
const localZone = () => (ambient.current.timeZone === 'UTC' ? LOCAL_UTC : ambient.current.timeZone);

function zoneFrom(value: unknown): Zone {
  if (value == null) return localZone();
  if (!isString(value)) return int(value);
  return parseZone(str(value)) ?? argumentError('"+HH:MM", "-HH:MM" or "UTC" expected for utc_offset');
}

export function timeFrom(fields: Fields): ZonedTime {
  const [year, month, day] = completeDay(fields);
  const { hour = 0, minute = 0, second = 0, nanosecond = 0, zone = localZone() } = fields;
  const inRange =
    month >= 1 && month <= 12 && day >= 1 && day <= 31 && hour >= 0 && hour <= 24 && minute >= 0 && minute < 60;
  if (!inRange || second < 0 || second > 60) argumentError('argument out of range');
  const wall = utcMidnight(year, month, day) + ((hour * 60 + minute) * 60 + second) * 1000;
  if (Number.isNaN(wall)) beyondRange('Time');
  return new ZonedTime(BigInt(instantOf(wall, zone)) * 1_000_000n + BigInt(nanosecond), zone);
}

function timeFromParts(zone: Zone, [year, month, day, hour, minute, second, microseconds]: unknown[]): Date {
  const part = (value: unknown, usual: number) =>
    value == null ? usual : Number(strictInteger(value, isString(value) ? 10 : null));
  const fraction = isNumeric(second) ? inNanoseconds(modulo(second, 1)) : 0n;
  const monthPart = (isString(month) && monthNumber(str(month))) || part(month, 1);
  const clock = { hour: part(hour, 0), minute: part(minute, 0), second: part(second, 0) };
  const nanosecond = Number(fraction + inNanoseconds(microseconds ?? 0) / 1_000_000n);
  return timeFrom({ year: int(part(year, NaN)), month: monthPart, day: part(day, 1), ...clock, nanosecond, zone });
}

function timeToS(time: Date, withFraction: boolean): string {
  const fraction = withFraction ? strftime(time, '.%N').replace(/\.?0*$/, '') : '';
  return strftime(time, `%F %T${fraction} ${zoneOf(time) === 'UTC' ? 'UTC' : '%z'}`);
}

const parseTime = (_: unknown, text: unknown) =>
  timeFrom(parseLoosely(str(text)) ?? argumentError(`no time information in ${brief(text)}`));

export const timeConstructors = (): Methods<unknown> => ({
  plain: {
    'now(0..1)': (_, keywords) => inZone(new Date(), zoneFrom(options(keywords, 'in').in)),
    'new(0..7)': (_, ...args) => {
      const zone = zoneFrom(popOptions(args, 'in').in ?? args[6]);
      return args.length === 0 ? inZone(new Date(), zone) : timeFromParts(zone, args.slice(0, 6));
    },
    'utc gm(1..7)': (_, ...args) => timeFromParts('UTC', args),
    'local mktime(1..7)': (_, ...args) => timeFromParts(zoneFrom(null), args),
    'at(1..4)': (_, ...args) => {
      const zone = zoneFrom(popOptions(args, 'in').in);
      const [seconds, extra = 0, unit = 'usec'] = args.map(native);
      const parts = {
        millisecond: 1000n,
        usec: 1_000_000n,
        microsecond: 1_000_000n,
        nsec: 10n ** 9n,
        nanosecond: 10n ** 9n,
      }[str(unit)];
      if (typeof parts !== 'bigint') return argumentError(`unexpected unit: ${unit}`);
      return seconds instanceof Date
        ? seconds
        : new ZonedTime(inNanoseconds(seconds) + inNanoseconds(extra) / parts, zone);
    },
    'parse rfc2822 rfc822(1)': parseTime,
    'httpdate(1)': (self, text) => inZone(parseTime(self, text), 'UTC'),
    'iso8601 xmlschema(1)': (self, text) =>
      /^\s*\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/.test(str(text))
        ? parseTime(self, text)
        : argumentError(`invalid xmlschema format: ${brief(text)}`),
    'strptime(2)': (_, text, layout) =>
      timeFrom(
        parseByLayout(str(text), str(layout)) ?? argumentError(`invalid date or strptime format - ${brief(text)}`),
      ),
  },
});

const rounded =
  (mode: Rounding) =>
  (time: Date, digits: unknown = 0) =>
    new ZonedTime(BigInt(round(nanosecondsOf(time), int(digits) - 9, mode) as bigint), zoneOf(time));

function isSummerTime(time: Date): boolean {
  const offsets = [1, 7].map((month) => offsetAt(zoneOf(time), utcMidnight(time.getUTCFullYear(), month, 1)));
  return offsetOf(time) > Math.min(...offsets);
}

export const timeMethods = (): Methods<Date> => ({
  plain: {
    to_s: (time) => timeToS(time, false),
    inspect: (time) => timeToS(time, true),
    hour: (time) => wallClock(time).getUTCHours(),
    min: (time) => wallClock(time).getUTCMinutes(),
    sec: (time) => wallClock(time).getUTCSeconds(),
    'usec tv_usec': (time) => Math.floor(fractionOf(time) / 1000),
    'nsec tv_nsec': fractionOf,
    subsec: (time) => fractionOf(time) && new Rational(BigInt(fractionOf(time)), 10n ** 9n),
    'to_i tv_sec': (time) => integer(floorDivide(nanosecondsOf(time), 10n ** 9n)),
    to_f: (time) => inSeconds(nanosecondsOf(time)),
    to_r: (time) => new Rational(nanosecondsOf(time), 10n ** 9n),
    to_time: (time) => time,
    to_a: (time) => words('sec min hour day month year wday yday isdst zone').map((name) => send(time, name, [])),
    '+(1)': (time, seconds) => shifted(time, inNanoseconds(seconds)),
    '-(1)': (time, given) => {
      const other = native(given);
      return other instanceof Date
        ? inSeconds(nanosecondsOf(time) - nanosecondsOf(other))
        : shifted(time, inNanoseconds(negate(numeric(other))));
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
