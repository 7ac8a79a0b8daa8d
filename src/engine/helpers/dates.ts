// Rails's helpers that put a time into words.

import { send } from '../dispatch/send.js';
import { asTime, momentIn } from '../library/active-support/durations.js';
import { wallClock } from '../library/time/calendar.js';
import type { RenderState } from '../render/render-state.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { native } from '../values/foreign/stand-ins.js';
import { options } from '../values/keywords.js';
import { isNumeric, toNumber } from '../values/numbers/numbers.js';
import { compare } from '../values/order.js';
import { truthy } from '../values/ruby-object.js';
import { isString, type SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { millisecondsOf } from '../values/time/instants.js';
import { step, taken } from './holes.js';
import { localeOf } from './i18n/catalog.js';
import { firstText } from './i18n/texts.js';
import { localize } from './i18n/translate.js';
import { blockHtml, contentOf, element, optionsOf } from './markup.js';
import { popAttributes } from './roles.js';

/** The key and the count for a span of under a minute and a half, in seconds. */
function inSeconds(seconds: number): [string, number] {
  const bound = [5, 10, 20].find((limit) => seconds < limit);
  if (bound) return ['less_than_x_seconds', bound];
  if (seconds < 40) return ['half_a_minute', 0];
  return [seconds < 60 ? 'less_than_x_minutes' : 'x_minutes', 1];
}

const [DAY, MONTH, YEAR] = [1440, 43_200, 525_600];

/** Leap days are left out, so that 80 years are "about 80 years". */
function inYears(minutes: number, from: Date, to: Date): [string, number] {
  const first = from.getUTCFullYear() + Number(from.getUTCMonth() >= 2);
  const last = to.getUTCFullYear() - Number(to.getUTCMonth() < 2);
  const leapsTo = (year: number) => Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  const rest = minutes - (first > last ? 0 : leapsTo(last) - leapsTo(first - 1)) * DAY;
  const years = Math.floor(rest / YEAR);
  if (rest % YEAR < YEAR / 4) return ['about_x_years', years];
  return rest % YEAR < (YEAR * 3) / 4 ? ['over_x_years', years] : ['almost_x_years', years + 1];
}

function inMinutes(minutes: number): [string, number] | undefined {
  if (minutes === 0) return ['less_than_x_minutes', 1];
  if (minutes < 45) return ['x_minutes', minutes];
  if (minutes < DAY) return ['about_x_hours', Math.max(1, Math.round(minutes / 60))];
  if (minutes < MONTH) return ['x_days', minutes < 2520 ? 1 : Math.round(minutes / DAY)];
  return minutes < YEAR
    ? [minutes < 2 * MONTH ? 'about_x_months' : 'x_months', Math.round(minutes / MONTH)]
    : undefined;
}

function timeIn(given: unknown): Date {
  const value = native(given);
  if (isNumeric(value)) return new Date(toNumber(value) * 1000);
  return asTime(momentIn(isString(value) ? send(value, 'to_time', []) : value));
}

function distance({ render }: ViewContext, one: unknown, other: unknown = 0, keywords?: unknown): unknown {
  const {
    include_seconds,
    scope = 'datetime.distance_in_words',
    locale,
  } = options(keywords, 'include_seconds', 'scope', 'locale');
  const [from, to] = [timeIn(one), timeIn(other)].sort(compare) as [Date, Date];
  const seconds = (millisecondsOf(to) - millisecondsOf(from)) / 1000;
  const minutes = Math.round(seconds / 60);
  const [key, count] =
    minutes <= 1 && truthy(include_seconds)
      ? inSeconds(Math.round(seconds))
      : (inMinutes(minutes) ?? inYears(minutes, wallClock(from), wallClock(to)));
  const full = `${toS(scope)}.${key}`;
  return firstText(render, [full], { count, locale }) ?? `Translation missing: ${localeOf(render, locale)}.${full}`;
}

export const timeText = step((render: RenderState, time: unknown, format: unknown) =>
  localize(render, time, { format: format ?? 'long' }),
);

export const isoText = step((time: unknown) => toS(send(momentIn(time), 'iso8601', [])), { gives: 'string' });

function timeTag({ render }: ViewContext, block: Block | undefined, given: unknown, ...args: unknown[]): SafeHtml {
  const all = popAttributes(args, block);
  const format = taken(all, 'format');
  const content = block ? blockHtml(render, block, []) : contentOf(args[0] ?? timeText(render, given, format));
  return element('time', content, optionsOf({ datetime: isoText(given) }, all));
}

export const dateHelpers = (): HelperTable => ({
  plain: {
    'distance_of_time_in_words(1..3)': distance,
    'time_ago_in_words distance_of_time_in_words_to_now(1..2)': (view, time, keywords) =>
      distance(view, time, new Date(), keywords),
  },
  maybeBlock: { 'time_tag(1..3)': { hasStencil: true, run: timeTag } },
});
