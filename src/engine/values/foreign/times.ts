// The Time or Date that a value of a date library stands for, from the ISO 8601 text that it gives for JSON.

import { ambient } from '../ambient.js';
import { CalendarDate, DAY_MS } from '../time/date-value.js';
import { type Zone, ZonedTime } from '../time/instants.js';
import { instantOf, offsetAt, parseOffset } from '../time/zones.js';
import { ask, type Foreign } from './kinds.js';

const ISO =
  /^(\d{4}-\d\d-\d\d|[+-]\d{6}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d)?)(?:\.(\d{1,9}))?(Z|[+-][\d:]+)?)?(?:\[!?([^=\]]+)\])?(?:\[.*\])?$/;

/** A named zone, if `Intl` knows it and agrees on its offset. */
function namedZone(name: unknown, instant: number, offset: number): Zone | undefined {
  if (typeof name !== 'string' || parseOffset(name) !== undefined) return undefined;
  try {
    return offsetAt(name, instant) === offset ? name : undefined;
  } catch {
    return undefined;
  }
}

/** Some libraries always write UTC. Their value is as a JavaScript Date, unless the app gave it an offset. */
function chosenOffset(value: Foreign, instant: number): Zone | undefined {
  const minutes = ask(value, 'utcOffset');
  if (typeof minutes !== 'number') return undefined;
  if (minutes === 0 && ask(value, 'isUTC') === true) return 'UTC';
  const isChosen = ask(value, 'isLocal') === false || Math.abs(minutes + new Date(instant).getTimezoneOffset()) >= 15;
  return isChosen ? minutes * 60 : undefined;
}

export function timeFromIso(value: Foreign, text: string): ZonedTime | CalendarDate | undefined {
  const [, day, clock, fraction = '', suffix, bracketed] = ISO.exec(text) ?? [];
  const wall = day ? Date.parse(`${day}T${clock ?? '00:00'}Z`) : NaN;
  if (Number.isNaN(wall)) return undefined;
  if (!clock) return new CalendarDate(wall / DAY_MS);
  const { timeZone } = ambient.current;
  const offset = parseOffset(suffix ?? '');
  const instant = suffix ? wall - (offset ?? 0) * 1000 : instantOf(wall, timeZone);
  const zone = namedZone(bracketed ?? value.zoneName, instant, offset ?? 0) ?? offset ?? chosenOffset(value, instant);
  return new ZonedTime(BigInt(instant) * 1_000_000n + BigInt(fraction.padEnd(9, '0')), zone ?? timeZone);
}
