// Reads the dates and times that `parse` and `strptime` are given.

import { unsupported } from '../../base/errors.js';
import type { Zone } from '../../values/time/instants.js';
import { parseOffset } from '../../values/time/zones.js';
import { abbreviate, MONTHS, wallClock } from './calendar.js';

export interface Fields {
  year?: number;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
  nanosecond?: number;
  zone?: Zone;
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

type Groups = Record<string, string | undefined>;

function fieldsOf(groups: Groups): Fields {
  const number = (name: string) => (groups[name] === undefined ? undefined : Number(groups[name]));
  const year =
    groups.year?.length === 2 ? Number(groups.year) + (Number(groups.year) < 69 ? 2000 : 1900) : number('year');
  const hour = groups.half ? (Number(groups.hour) % 12) + (/p/i.test(groups.half) ? 12 : 0) : number('hour');
  const zone = groups.zone ? (parseZone(groups.zone) ?? unsupported(`the zone name ${groups.zone}`)) : undefined;
  const month = groups.name ? monthNumber(groups.name) : number('month');
  const nanosecond = Number((groups.fraction ?? '').padEnd(9, '0').slice(0, 9));
  return {
    year,
    month,
    day: number('day'),
    hour,
    minute: number('minute'),
    second: number('second'),
    nanosecond,
    zone,
  };
}

const NAME = '(?<name>(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)\\.?';
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
const ZONE = '(?<zone>(?:GMT|UTC)?[+-]\\d\\d(?::?\\d\\d)?|[a-z]{1,4}\\b)';
const CLOCK = `T?(?<hour>\\d\\d?)(?=:\\d|\\s*[ap]m\\b)(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?)?\\s*(?<half>[ap]m\\b)?\\s*${ZONE}?`;
const DATES = [
  '(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)',
  '(?<day>\\d\\d?)[-/.](?<month>\\d\\d?)[-/.](?<year>\\d{4})',
  '(?<year>\\d\\d)[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)',
  `(?<year>\\d{4})[\\s-]${NAME}[\\s-]${DAY}`,
  `${DAY}[\\s-]*${NAME}(?:[\\s,-]*(?<year>\\d{4}|\\d\\d))?`,
  `${NAME}\\s*${DAY}(?:[\\s,]+(?<year>\\d{4}))?`,
  `${NAME}[\\s,]*(?<year>\\d{4})`,
  `(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)(?:T?(?<hour>\\d\\d)(?<minute>\\d\\d)(?<second>\\d\\d)${ZONE}?)?`,
  '(?<year>\\d{4})/(?<month>\\d\\d?)',
];

/** The fields of a date in one of the usual forms, or undefined when the text has no date or time. */
export function parseLoosely(text: string): Fields | undefined {
  const clock = new RegExp(CLOCK, 'i').exec(text);
  const rest = clock ? text.replace(clock[0], ' ') : text;
  for (const form of DATES) {
    const date = new RegExp(`\\b${form}\\b`, 'i').exec(rest);
    if (date) return fieldsOf({ ...date.groups, ...clock?.groups });
  }
  return clock && !/\d/.test(rest) ? fieldsOf({ ...clock.groups }) : undefined;
}

const twoDigits = (name: string) => `\\s?(?<${name}>\\d\\d?)`;
const DIRECTIVES: Record<string, string> = {
  Y: '(?<year>\\d{4})',
  y: '(?<year>\\d\\d)',
  m: twoDigits('month'),
  de: twoDigits('day'),
  HIkl: twoDigits('hour'),
  M: twoDigits('minute'),
  S: twoDigits('second'),
  LN: '(?<fraction>\\d+)',
  bBh: NAME,
  aA: '[a-z]+',
  pP: '(?<half>[ap]m)',
  zZ: ZONE,
  '%': '%',
};

export function parseByLayout(text: string, layout: string): Fields | undefined {
  const simple = layout
    .replaceAll('%F', '%Y-%m-%d')
    .replaceAll('%T', '%H:%M:%S')
    .replaceAll('%D', '%m/%d/%y')
    .replaceAll('%R', '%H:%M');
  const source = simple.replace(/%[-:]?(.)|(\s+)|\W/g, (char, letter?: string, blank?: string) => {
    if (!letter) return blank ? '\\s*' : `\\${char}`;
    return (
      Object.entries(DIRECTIVES).find(([letters]) => letters.includes(letter))?.[1] ??
      unsupported(`%${letter} in strptime`)
    );
  });
  const match = new RegExp(`^${source}$`, 'i').exec(text);
  return match ? fieldsOf({ ...match.groups }) : undefined;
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
