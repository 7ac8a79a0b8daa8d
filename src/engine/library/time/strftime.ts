import { raise } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { Memo } from '../../base/memo.js';
import type { Numeric } from '../../values/numbers/numbers.js';
import { secondsOf } from '../../values/time/instants.js';
import type { Moment } from '../../values/time/moments.js';
import { abbreviationAt } from '../../values/time/zones.js';
import { modulo } from '../numbers/arithmetic.js';
import { scaledExactly } from '../numbers/rounding.js';
import {
  abbreviate,
  DAYS,
  dayOfYear,
  fractionOf,
  isoWeek,
  MONTHS,
  offsetOf,
  wallMilliseconds,
  zoneOf,
} from './calendar.js';
import { WallFields } from './wall-fields.js';

export const COMPOSITES: Record<string, string> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  v: '%e-%^b-%Y',
  '+': '%a %b %e %H:%M:%S %Z %Y',
};

/** For each numeric directive: its value, its width and what pads it. */
const NUMBERS: Record<string, [(wall: WallFields, moment: Moment) => number, number, string?]> = {
  Y: [(wall) => wall.year, 4],
  C: [(wall) => Math.floor(wall.year / 100), 2],
  y: [(wall) => ((wall.year % 100) + 100) % 100, 2],
  m: [(wall) => wall.month, 2],
  d: [(wall) => wall.day, 2],
  e: [(wall) => wall.day, 2, ' '],
  j: [(wall) => dayOfYear(wall.date), 3],
  H: [(wall) => wall.hour, 2],
  k: [(wall) => wall.hour, 2, ' '],
  I: [(wall) => wall.hour % 12 || 12, 2],
  l: [(wall) => wall.hour % 12 || 12, 2, ' '],
  M: [(wall) => wall.minute, 2],
  S: [(wall) => wall.second, 2],
  s: [(wall, moment) => Math.floor(wall.milliseconds / 1000) - offsetOf(moment), 1],
  Q: [(wall) => wall.milliseconds, 1],
  u: [(wall) => wall.weekday || 7, 1],
  w: [(wall) => wall.weekday, 1],
  G: [(wall) => isoWeek(wall.date).year, 4],
  g: [(wall) => isoWeek(wall.date).year % 100, 2],
  V: [(wall) => isoWeek(wall.date).week, 2],
  U: [(wall) => Math.floor((dayOfYear(wall.date) + 6 - wall.weekday) / 7), 2],
  W: [(wall) => Math.floor((dayOfYear(wall.date) + 6 - ((wall.weekday + 6) % 7)) / 7), 2],
};

const [SHORT_DAYS, SHORT_MONTHS] = [DAYS.map(abbreviate), MONTHS.map(abbreviate)];

const TEXTS: Record<string, (wall: WallFields, moment: Moment) => string> = {
  A: (wall) => DAYS[wall.weekday] as string,
  a: (wall) => SHORT_DAYS[wall.weekday] as string,
  B: (wall) => MONTHS[wall.month - 1] as string,
  b: (wall) => SHORT_MONTHS[wall.month - 1] as string,
  p: (wall) => (wall.hour < 12 ? 'AM' : 'PM'),
  P: (wall) => (wall.hour < 12 ? 'am' : 'pm'),
  Z: (_, moment) => (moment instanceof Date ? (abbreviationAt(zoneOf(moment), moment.getTime()) ?? '') : '+00:00'),
  n: () => '\n',
  t: () => '\t',
  '%': () => '%',
};

export type Writer = (wall: WallFields, moment: Moment) => string;

function numberWriter([read, usualWidth]: (typeof NUMBERS)[string], flags: string, width: number, pad: string): Writer {
  const size = flags.includes('-') ? 0 : width || usualWidth;
  return (wall, moment) => {
    const value = read(wall, moment);
    if (value >= 0 && size <= 2) return value < 10 && size === 2 ? pad + value : `${value}`;
    if (value >= 0) return value >= 1000 && size <= 4 ? `${value}` : `${value}`.padStart(size, pad);
    // A year's sign takes up a place only in a width that was asked for.
    const whole = width === 0 && size === 4 ? size + 1 : size;
    return pad === '0' ? `-${`${-value}`.padStart(whole - 1, pad)}` : `${value}`.padStart(whole, pad);
  };
}

function offsetWriter(colons: number, flags: string, width: number, pad: string): Writer {
  return (_, moment) => {
    const offset = offsetOf(moment);
    const size = Math.abs(offset);
    const [minutes, seconds] = [Math.floor(size / 60) % 60, size % 60].map((part) => `${part}`.padStart(2, '0'));
    const full = `:${minutes}:${seconds}`;
    const tail = [minutes, `:${minutes}`, full][colons] ?? full.replace(/(:00)+$/, '');
    const isUnknown = flags.includes('-') && moment instanceof Date && zoneOf(moment) === 'UTC';
    const [sign, hours] = [offset < 0 || isUnknown ? '-' : '+', `${Math.floor(size / 3600)}`];
    const room = Math.max(2, width - tail.length - 1);
    return (pad === ' ' ? (sign + hours).padStart(room + 1) : sign + hours.padStart(room, '0')) + tail;
  };
}

function fractionDigits(moment: Moment, count: number): string {
  if (count <= 9 || !(moment instanceof Date))
    return `${fractionOf(moment)}`.padStart(9, '0').padEnd(count, '0').slice(0, count);
  return `${scaledExactly(modulo(secondsOf(moment), 1) as Numeric, count, 'floor')}`.padStart(count, '0');
}

/** A Time prints these two as they stand. */
const isOnlyForDates = (letter: string) => letter === '+' || letter === 'Q';

/** Undefined for an unknown directive, which stays as it is. */
function writerOf(flags: string, width: number, letter: string): Writer | undefined {
  const padWith = (usual: string) => ({ _: ' ', 0: '0' })[flags.match(/[_0]/g)?.at(-1) ?? ''] ?? usual;
  if (letter.endsWith('z')) return offsetWriter(letter.length - 1, flags, width, padWith('0'));
  if (letter === 'L' || letter === 'N') {
    const digits = width || (letter === 'L' ? 3 : 9);
    return (_, moment) => fractionDigits(moment, digits);
  }
  const number = NUMBERS[letter];
  if (number) return numberWriter(number, flags, width, padWith(number[2] ?? '0'));
  const composite = COMPOSITES[letter];
  const write = composite ? layouts.get(composite) : TEXTS[letter === 'h' ? 'b' : letter];
  if (!write || (flags === '' && width === 0)) return write;
  return (wall, moment) => {
    let text = write(wall, moment);
    if (flags.includes('#')) text = 'pZ'.includes(letter) ? text.toLowerCase() : text.toUpperCase();
    return (flags.includes('^') ? text.toUpperCase() : text).padStart(flags.includes('-') ? 0 : width, padWith(' '));
  };
}

const layouts: Memo<string, Writer> = new Memo((layout) => {
  let widths = 0;
  const parts = layout
    .split(/(%[-0^#_]*\d*(?::{0,3}z|E[cCxXyY]|O[deHkIlmMSuUVwWy]|[A-Za-z%+]))/)
    .flatMap((part, index) => {
      const [, flags = '', width, letter] = (index % 2 === 1 && /^%([-0^#_]*)(\d*)[EO]?(.+)$/.exec(part)) || [];
      widths += Number(width ?? 0);
      if (widths > LIMITS.timeWidths)
        raise('RangeError', `this format of a time is over ${LIMITS.timeWidths} characters wide`);
      const write = letter ? writerOf(flags, Number(width), letter) : undefined;
      const forDates: Writer = (wall, moment) => (moment instanceof Date ? part : (write as Writer)(wall, moment));
      return (letter && isOnlyForDates(letter) ? forDates : write) || part || [];
    });
  return (wall, moment) => {
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(wall, moment);
    return text;
  };
});

export const strftime = (moment: Moment, layout: string): string =>
  layouts.get(layout)(new WallFields(wallMilliseconds(moment)), moment);

export const writerFor = (layout: string): Writer => layouts.get(layout);
