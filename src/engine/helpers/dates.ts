// Rails's helpers that put a time into words.

import { escapeMarkup } from '../base/escape-markup.js';
import { Memo } from '../base/memo.js';
import { send } from '../dispatch/send.js';
import { asTime, momentIn } from '../library/active-support/durations.js';
import { wallClock } from '../library/time/calendar.js';
import type { RenderState } from '../render/render-state.js';
import { readerOf, type SpecialForm } from '../render/special-form.js';
import type { HelperTable, ViewContext } from '../render/view-context.js';
import type { Block } from '../values/block.js';
import { native } from '../values/foreign/stand-ins.js';
import { options } from '../values/keywords.js';
import { isNumeric, toNumber } from '../values/numbers/numbers.js';
import { truthy } from '../values/ruby-object.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import { millisecondsOf } from '../values/time/instants.js';
import { step, taken } from './holes.js';
import { byCatalog, localeOf } from './i18n/catalog.js';
import { localize } from './i18n/localize.js';
import { firstText, prepared } from './i18n/texts.js';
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
  if (given instanceof Date) return given;
  const value = native(given);
  if (isNumeric(value)) return new Date(toNumber(value) * 1000);
  return asTime(momentIn(isString(value) ? send(value, 'to_time', []) : value));
}

/** The key of the text for a span of time, and its count. */
function spanBetween(one: unknown, other: unknown, hasSeconds: boolean): [string, number] {
  const [first, second] = [timeIn(one), timeIn(other)];
  const apart = millisecondsOf(second) - millisecondsOf(first);
  const seconds = Math.abs(apart) / 1000;
  const minutes = Math.round(seconds / 60);
  if (minutes <= 1 && hasSeconds) return inSeconds(Math.round(seconds));
  return (
    inMinutes(minutes) ?? inYears(minutes, wallClock(apart < 0 ? second : first), wallClock(apart < 0 ? first : second))
  );
}

const SCOPE = 'datetime.distance_in_words';

function distance({ render }: ViewContext, one: unknown, other: unknown = 0, keywords?: unknown): unknown {
  const { include_seconds, scope = SCOPE, locale } = options(keywords, 'include_seconds', 'scope', 'locale');
  const [key, count] = spanBetween(one, other, truthy(include_seconds));
  const full = `${toS(scope)}.${key}`;
  return firstText(render, [full], { count, locale }) ?? `Translation missing: ${localeOf(render, locale)}.${full}`;
}

const spanTexts = (fixed?: (piece: string) => string) =>
  byCatalog(
    ({ found }) =>
      new Memo((key: string) =>
        prepared<number>(found.get(`${SCOPE}.${key}`), (name) => (name === 'count' ? toS : undefined), fixed),
      ),
  );

const [plainSpans, printedSpans] = [spanTexts(), spanTexts(escapeMarkup)];

/** The form for a call with `count` times and no options. */
const distanceForm =
  (count: number): SpecialForm =>
  ({ parts, hasBlock, isPrinted, general }) => {
    if (hasBlock || parts.length !== count) return undefined;
    const [readOne, readOther = () => new Date()] = parts.map(readerOf);
    const textsIn = isPrinted ? printedSpans : plainSpans;
    return (render, self, leaves, block) => {
      const [one, other] = [readOne?.(leaves), readOther(leaves)];
      if (!(one instanceof Date && other instanceof Date)) return general(render, self, leaves, block);
      const span = spanBetween(one, other, false);
      const text = textsIn(render).get(span[0])?.(span[1], span[1]);
      if (text === undefined) return general(render, self, leaves, block);
      return isPrinted ? new SafeHtml(text) : text;
    };
  };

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
    'distance_of_time_in_words(1..3)': { form: distanceForm(2), run: distance },
    'time_ago_in_words distance_of_time_in_words_to_now(1..2)': {
      form: distanceForm(1),
      run: (view, time, keywords) => distance(view, time, new Date(), keywords),
    },
  },
  maybeBlock: { 'time_tag(1..3)': { hasStencil: true, run: timeTag } },
});
