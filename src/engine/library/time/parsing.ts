// `Date.parse` and `Time.parse`. As in Ruby, the weekday and the clock are cut out, and then the first form that fits
// what is left gives the date.

import { argumentError } from '../../base/errors.js';
import { Memo } from '../../base/memo.js';
import type { Fields } from './fields.js';
import { monthNumber, nanosecondsIn, weekdayNumber, withCentury } from './fields.js';

type Parts = (string | undefined)[];
type Form = [pattern: string, read: (parts: Parts, addsCentury: boolean) => Fields];

const numberIn = (text: string | undefined) => (text ? Number(/[-+]?\d+/.exec(text)?.[0]) : undefined);

function yearIn(text: string | undefined, addsCentury: boolean): number | undefined {
  const year = numberIn(text);
  return addsCentury && /^'?\d\d?(?!\d)/.test(text ?? '') ? withCentury(year as number) : year;
}

/** A year, a month and a day, which change places when one of them can only be the year. */
function ordered(parts: Parts, addsCentury: boolean): Fields {
  const isYear = (text: string | undefined) => /^'|\d{3}/.test(text ?? '');
  let [year, month, day] = parts;
  if (year && month && !day) [year, month, day] = [day, year, month];
  if (year && /\d\D/.test(year)) [year, day] = [day, year];
  if (isYear(month)) [year, month, day] = [month, day, year];
  if (isYear(day)) [year, day] = [day, year];
  const unsigned = (text: string | undefined) => numberIn(text?.replace(/[-+]/, ''));
  return { year: yearIn(year, addsCentury), month: unsigned(month), day: unsigned(day) };
}

const byName = (year: string | undefined, name = '', day: string | undefined, addsCentury: boolean) =>
  ordered([year, `${monthNumber(name)}`, day], addsCentury);

/** Digits with nothing between them: `0229`, `24060`, `20240229T0930`. */
function packed([digits = '', clock = '', fraction, zoneName]: Parts, addsCentury: boolean): Fields {
  const pairs = (text: string) => (text.match(/\d\d/g) ?? []).map(Number);
  const yearSize = [0, 0, 0, 0, 0, 2, 2][digits.length] ?? 4;
  const rest = digits.slice(yearSize);
  const [month, day, ...inside] = rest.length === 2 ? [undefined, Number(rest)] : pairs(rest);
  const [hour, minute, second] = clock ? pairs(clock) : inside;
  const time = { hour, minute, second, nanosecond: nanosecondsIn(fraction), zoneName };
  const year = yearIn(digits.slice(0, yearSize), addsCentury);
  if (rest.length === 3) return { year, yearDay: Number(rest), ...time };
  return rest.length % 2 ? {} : { year, month, day, ...time };
}

const NAME = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
const ERA = String.raw`(?:c\.?e\.?|b\.?c\.?(?:e\.?)?|a\.?d\.?)?`;
const NUMBER = String.raw`('?-?\d+)`;
const JAPANESE_ERAS: Record<string, number> = { m: 1867, t: 1911, s: 1925, h: 1988, r: 2018 };

const FORMS: Form[] = [
  [
    String.raw`('?\d+)[^-\d\s]*\s*${NAME}[^-\d\s']*(?:\s*${ERA}\s*('?-?\d+(?:(?:st|nd|rd|th)\b)?))?`,
    ([day, name, year], addsCentury) => byName(year, name, day, addsCentury),
  ],
  [
    String.raw`\b${NAME}[^-\d\s']*\s*('?\d+)[^-\d\s']*(?:\s*,?\s*${ERA}\s*${NUMBER})?`,
    ([name, day, year], addsCentury) => byName(year, name, day, addsCentury),
  ],
  [String.raw`('?[-+]?\d+)-(\d+)-${NUMBER}`, ordered],
  [
    String.raw`\b([mtshr])(\d+)\.(\d+)\.(\d+)`,
    ([era = '', year, month, day]) => ({
      year: Number(JAPANESE_ERAS[era.toLowerCase()]) + Number(year),
      month: Number(month),
      day: Number(day),
    }),
  ],
  [`${NUMBER}-${NAME}[^-.]*-${NUMBER}`, ([day, name, year], addsCentury) => byName(year, name, day, addsCentury)],
  [
    String.raw`\b${NAME}[^-.]*-${NUMBER}(?:-${NUMBER})?`,
    ([name, day, year], addsCentury) => byName(year, name, day, addsCentury),
  ],
  [String.raw`${NUMBER}/\s*('?\d+)(?:\D\s*${NUMBER})?`, ordered],
  [String.raw`${NUMBER}\.\s*('?\d+)\.\s*${NUMBER}`, ordered],
  [
    String.raw`\b(\d\d|\d{4})?-?w(\d\d)(?:-?(\d))?\b`,
    ([year, week, day], addsCentury) => ({
      isoYear: yearIn(year, addsCentury),
      isoWeek: Number(week),
      weekday: numberIn(day),
    }),
  ],
  [String.raw`--(\d\d)?-?(\d\d)\b`, ([month, day]) => ({ month: numberIn(month), day: numberIn(day) })],
  [
    String.raw`(?<![,.])\b(\d\d|\d{4})-(\d{3})\b`,
    ([year, day], addsCentury) => ({ year: yearIn(year, addsCentury), yearDay: Number(day) }),
  ],
  [String.raw`'(\d+)\b`, ([year], addsCentury) => ({ year: yearIn(year, addsCentury) })],
  [String.raw`\b${NAME}\S*`, ([name = '']) => ({ month: monthNumber(name) })],
  [String.raw`(\d+)(?:st|nd|rd|th)\b`, ([day]) => ({ day: Number(day) })],
  [String.raw`(\d{2,14})(?:\s*t?\s*(\d{2,6})?(?:[,.](\d*))?)?(?:\s*(z\b|[-+]\d{1,4}\b))?`, packed],
];

const WEEKDAY = String.raw`\b(sun|mon|tue|wed|thu|fri|sat)[^-/\d\s]*`;
const HALF = String.raw`[ap](?:m\b|\.m\.)`;
const ZONE = String.raw`(?:gmt|utc?)?[-+]\d+(?::\d+){0,2}|[a-z]+(?:\sdst)?\b`;
const CLOCK = String.raw`(\d+)(?:\s*:\s*(\d+)(?:\s*:\s*(\d+)(?:[,.](\d*))?)?|\s*h\b(?:\s*(\d+)m)?(?:\s*(\d+)s)?|(?=\s*${HALF}))\s*(${HALF})?\s*(${ZONE})?`;

function clockOf([
  hour,
  minutes,
  seconds,
  fraction,
  minute = minutes,
  second = seconds,
  half,
  zoneName,
]: Parts): Fields {
  return {
    hour: half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour),
    minute: numberIn(minute),
    second: numberIn(second),
    nanosecond: nanosecondsIn(fraction),
    zoneName,
  };
}

const patterns = new Memo((source: string) => new RegExp(source, 'i'));
const LONGEST = 128;

/** The fields of a date and a time, or undefined when the text has neither. */
export function parseLoosely(text: string, addsCentury = true): Fields | undefined {
  if (text.length > LONGEST) argumentError(`string length (${text.length}) exceeds the limit ${LONGEST}`);
  let rest = text.replace(/[^-+',./:@[\]a-z\d]+/gi, ' ');
  const cut = (source: string): Parts | undefined => {
    const match = patterns.get(source).exec(rest);
    if (match) rest = rest.replace(patterns.get(source), ' ');
    return match?.slice(1);
  };
  const [weekday] = cut(WEEKDAY) ?? [];
  const clock = cut(CLOCK);
  const isBeforeChrist = /\bb\.?c(?:\.?e)?\b/i.test(rest);
  const [source, read] = FORMS.find(([pattern]) => patterns.get(pattern).test(rest)) ?? [];
  if (!weekday && !clock && !source) return undefined;
  const fields: Fields = {
    ...(weekday && { weekday: weekdayNumber(weekday) }),
    ...(source && read?.(cut(source) as Parts, addsCentury && !isBeforeChrist)),
    ...(clock && clockOf(clock)),
  };
  if (isBeforeChrist && fields.year !== undefined) fields.year = 1 - fields.year;
  // A number that is left over is the day beside a clock, or the hour beside a day.
  const spare = numberIn(/^\s*\d\d?\s*$/.exec(rest)?.[0]);
  if (spare !== undefined && spare <= 31 && fields.hour !== undefined) fields.day ??= spare || undefined;
  if (spare !== undefined && spare <= 24 && fields.day !== undefined) fields.hour ??= spare;
  return fields;
}
