// Offsets and names of time zones, from `Intl`.

import { firstIndexWhere } from '../../base/binary-search.js';
import { Memo } from '../../base/memo.js';
import type { Zone } from './instants.js';

export const LOCAL_UTC = 'Etc/UTC';

/** A formatter holds much memory outside the heap, so every spelling of a zone shares one. */
const formatters = new Memo((key: string) => {
  const [locale, timeZoneName, ...zone] = key.split(' ');
  return new Intl.DateTimeFormat(locale, { timeZone: zone.join(' '), timeZoneName: timeZoneName as 'short' });
}, 1000);

function zoneName(zone: string, style: 'longOffset' | 'short', milliseconds: number, locale = 'en-US'): string {
  const parts = formatters.get(`${locale} ${style} ${zone.toLowerCase()}`).formatToParts(milliseconds);
  return parts.find((part) => part.type === 'timeZoneName')?.value ?? '';
}

export function parseOffset(text: string): number | undefined {
  const match = /^(?:GMT|UTC)?([+-])(\d\d?)(?::?(\d\d))?(?::?(\d\d))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) + 0;
}

const exactOffset = (zone: string, milliseconds: number) =>
  parseOffset(zoneName(zone, 'longOffset', milliseconds)) ?? 0;

/** No zone has changed its offset and changed it back within this time. */
const SPAN = 4 * 86_400_000;
const LAST_SPAN = 8.64e15 / SPAN - 1;

interface Span {
  before: number;
  after: number;
  /** The second from which `after` holds. */
  change: number;
}

function spanOf(zone: string, index: number): Span {
  const start = index * SPAN;
  const [before, after] = [exactOffset(zone, start), exactOffset(zone, start + SPAN)];
  const hasChanged = (second: number) => exactOffset(zone, start + second * 1000) !== before;
  const second = before === after ? 0 : (firstIndexWhere(SPAN / 1000 + 1, hasChanged) as number);
  return { before, after, change: start + second * 1000 };
}

/** `Intl` takes microseconds to tell an offset. */
const spans = new Memo((zone: string) => new Memo((index: number) => spanOf(zone, index), 10_000), 50);

let last = { zone: '', spans: new Memo((index: number) => spanOf('', index)) };

export function offsetAt(zone: Zone, milliseconds: number): number {
  if (typeof zone === 'number') return zone;
  if (zone === 'UTC' || zone === LOCAL_UTC) return 0;
  const index = Math.floor(milliseconds / SPAN);
  if (!(Math.abs(index) < LAST_SPAN)) return exactOffset(zone, milliseconds);
  if (zone !== last.zone) last = { zone, spans: spans.get(zone) };
  const { before, after, change } = last.spans.get(index);
  return milliseconds < change ? before : after;
}

export function formatOffset(offset: number, separator: string): string {
  const two = (value: number) => `${Math.floor(value)}`.padStart(2, '0');
  return (offset < 0 ? '-' : '+') + two(Math.abs(offset) / 3600) + separator + two((Math.abs(offset) / 60) % 60);
}

/** Each English locale knows the short names of its own region's zones. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-CA', 'en-ZA', 'en-HK'];
const UNLISTED: Record<string, string> = {
  'Asia/Tokyo': 'JST',
  'Asia/Seoul': 'KST',
  'Asia/Shanghai': 'CST',
  'Europe/Moscow': 'MSK',
};

export function abbreviationAt(zone: Zone, milliseconds: number): string | null {
  if (typeof zone === 'number') return null;
  if (zone === 'UTC' || zone === LOCAL_UTC) return 'UTC';
  for (const locale of LOCALES) {
    const name = zoneName(zone, 'short', milliseconds, locale);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return UNLISTED[zone] ?? formatOffset(offsetAt(zone, milliseconds), '').replace(/00$/, '');
}

/** The instant that a zone's clocks show as `wall`. In a gap, the offset from before it holds. */
export function instantOf(wall: number, zone: Zone, ofRepeated: 'first' | 'second' = 'first'): number {
  const before = wall - offsetAt(zone, wall - 86_400_000) * 1000;
  const after = wall - offsetAt(zone, wall + 86_400_000) * 1000;
  if (before === after) return before;
  const fits = (instant: number) => instant + offsetAt(zone, instant) * 1000 === wall;
  return (fits(before) && ofRepeated === 'first') || !fits(after) ? before : after;
}

export function isZoneName(value: unknown): boolean {
  try {
    return value === 'UTC' || (typeof value === 'string' && value !== '' && Number.isFinite(offsetAt(value, 0)));
  } catch {
    return false;
  }
}
