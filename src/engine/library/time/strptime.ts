// Reads a date and a time by a layout of `strftime`'s directives.

import { abbreviate, DAYS, MONTHS } from './calendar.js';
import type { Fields } from './fields.js';
import { monthNumber, nanosecondsIn, weekdayNumber, withCentury } from './fields.js';
import { COMPOSITES } from './strftime.js';
import { WallFields } from './wall-fields.js';

type Found = Fields & { century?: number; shortYear?: number; half?: string };

/** For each numeric directive: its field, its most digits, and its least and greatest value. */
const NUMBERS: Record<string, [field: keyof Found, digits: number, least: number, greatest: number]> = {
  C: ['century', 2, -Infinity, Infinity],
  Y: ['year', 4, -Infinity, Infinity],
  G: ['isoYear', 4, -Infinity, Infinity],
  y: ['shortYear', 2, 0, 99],
  g: ['isoYear', 2, 0, 99],
  m: ['month', 2, 1, 12],
  d: ['day', 2, 1, 31],
  e: ['day', 2, 1, 31],
  j: ['yearDay', 3, 1, 366],
  U: ['sundayWeek', 2, 0, 53],
  W: ['mondayWeek', 2, 0, 53],
  V: ['isoWeek', 2, 1, 53],
  u: ['weekday', 1, 1, 7],
  w: ['weekday', 1, 0, 6],
  H: ['hour', 2, 0, 24],
  k: ['hour', 2, 0, 24],
  I: ['hour', 2, 1, 12],
  l: ['hour', 2, 1, 12],
  M: ['minute', 2, 0, 59],
  S: ['second', 2, 0, 60],
};

const namesOf = (names: string[]) => [...names, ...names.map(abbreviate)].join('|');

function sinceEpoch(milliseconds: number): Found {
  const { year, month, day, hour, minute, second } = new WallFields(milliseconds);
  return {
    year,
    month,
    day,
    hour,
    minute,
    second,
    nanosecond: (((milliseconds % 1000) + 1000) % 1000) * 1e6,
    isUniversal: true,
  };
}

const OTHERS: [letters: string, pattern: string, read: (text: string) => Found][] = [
  ['bBh', namesOf(MONTHS), (name) => ({ month: monthNumber(name) })],
  ['aA', namesOf(DAYS), (name) => ({ weekday: weekdayNumber(name) })],
  ['pP', String.raw`[ap](?:m|\.m\.)`, (half) => ({ half })],
  ['LN', String.raw`\d+`, (digits) => ({ nanosecond: nanosecondsIn(digits) })],
  ['zZ', String.raw`(?:gmt|utc?)?[-+]\d+(?::\d+){0,2}|[a-z]+\b`, (zoneName) => ({ zoneName })],
  ['s', String.raw`-?\d+`, (seconds) => sinceEpoch(Number(seconds) * 1000)],
  ['Q', String.raw`-?\d+`, (milliseconds) => sinceEpoch(Number(milliseconds))],
  ['nt', String.raw`\s*`, () => ({})],
  ['%', '%', () => ({})],
];

const DIRECTIVE = /%[-0^#_]?:{0,3}[EO]?([a-z%+])|(\s+)|[\s\S]/gi;

/** Undefined unless the text fits. As in Ruby, a Date may have more text after it, and a Time may not. */
export function parseByLayout(text: string, layout: string, allowsMore = false): Fields | undefined {
  const simple = layout.replace(DIRECTIVE, (all, letter = '') => COMPOSITES[letter] ?? all);
  const found: Found = {};
  let rest = text;
  const take = (source: string) => {
    const taken = new RegExp(`^(?:${source})`, 'i').exec(rest)?.[0];
    rest = rest.slice(taken?.length);
    return taken;
  };
  const readsNumber = (letter: string, after: string) => {
    const [field, digits, least, greatest] = NUMBERS[letter] as (typeof NUMBERS)[string];
    const isOpen = greatest === Infinity && !/^(\d|%[-EO]?[CDdeFGgHIjkLlMmNQRrSsTUuVvWwXxYy])/.test(after);
    const sign = greatest === Infinity ? '[-+]?' : String.raw`(?: (?=\d))?`;
    const value = Number(take(String.raw`${sign}\d{1,${isOpen ? '' : digits}}`));
    Object.assign(found, { [field]: letter === 'g' ? withCentury(value) : value });
    return value >= least && value <= greatest;
  };
  const readsOther = (all: string, letter: string | undefined) => {
    const [, pattern, read] = OTHERS.find(([letters]) => letter && letters.includes(letter)) ?? [];
    const taken = pattern === undefined && !rest.startsWith(all) ? undefined : take(pattern ?? `[^]{${all.length}}`);
    return taken !== undefined && Object.assign(found, read?.(taken));
  };
  for (const { 0: all, 1: letter, 2: blank, index } of simple.matchAll(DIRECTIVE)) {
    const fits =
      letter && NUMBERS[letter]
        ? readsNumber(letter, simple.slice(index + all.length))
        : readsOther(all, blank ? 'n' : letter);
    if (!fits) return undefined;
  }
  const { century, shortYear, half, ...fields } = found;
  if (shortYear !== undefined) fields.year = century === undefined ? withCentury(shortYear) : century * 100 + shortYear;
  if (half && fields.hour !== undefined) fields.hour = (fields.hour % 12) + (/p/i.test(half) ? 12 : 0);
  return rest === '' || allowsMore ? fields : undefined;
}
