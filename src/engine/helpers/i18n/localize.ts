// `l`: a time or a date in a format of the locale.

import { argumentError } from '../../base/errors.js';
import { Memo } from '../../base/memo.js';
import { wallMilliseconds } from '../../library/time/calendar.js';
import { type Writer, writerFor } from '../../library/time/strftime.js';
import { WallFields } from '../../library/time/wall-fields.js';
import type { RenderState } from '../../render/render-state.js';
import { pairsOfPart, readerOf, type SpecialForm, textOfPart } from '../../render/special-form.js';
import { native } from '../../values/foreign/stand-ins.js';
import { truthy } from '../../values/ruby-object.js';
import { brief, toS } from '../../values/text.js';
import { isMoment, type Moment } from '../../values/time/moments.js';
import { byCatalog, type Catalog, catalogOf, localeOf } from './catalog.js';
import { dataOf, firstText } from './texts.js';

/** A Symbol is a string, so any other `format:` is itself the layout. */
const FORMAT_NAME = /^\w[\w./-]*$/;

const NAME_LISTS: Record<string, string> = {
  a: 'abbr_day_names',
  A: 'day_names',
  b: 'abbr_month_names',
  B: 'month_names',
};

/** Writes `%a`, `%^B`, `%p` or one of their kin with the locale's names. */
function nameWriter({ found }: Catalog, directive: string): Writer {
  const letter = directive.slice(-1);
  if (letter === 'p' || letter === 'P') {
    const halves = ['time.am', 'time.pm'].map((key) => toS(found.get(key)?.text));
    const [am = '', pm = ''] = halves.map((half) => (letter === 'p' ? half.toUpperCase() : half.toLowerCase()));
    return (wall) => (wall.hour < 12 ? am : pm);
  }
  const listed = found.get(`date.${NAME_LISTS[letter]}`)?.text as unknown[];
  const names = Array.from({ length: 13 }, (_, index) => toS(listed[index]));
  const shown = directive[1] === '^' ? names.map((name) => name.toUpperCase()) : names;
  return /a/i.test(letter) ? (wall) => shown[wall.weekday] as string : (wall) => shown[wall.month] as string;
}

function localWriter(catalog: Catalog, layout: string): (moment: Moment) => string {
  const writers = (layout.match(/%\^?[aAbBpP]|(?:%%|(?!%\^?[aAbBpP]).)+/gs) ?? []).map((part) =>
    /^%\^?[aAbBpP]$/.test(part) ? nameWriter(catalog, part) : writerFor(part),
  );
  return (moment) => {
    const wall = new WallFields(wallMilliseconds(moment));
    let text = '';
    for (const write of writers) text += write(wall, moment);
    return text;
  };
}

const writerIn = (catalog: Catalog, layout: string) =>
  catalog.noted(localWriter, () => new Memo((own: string) => localWriter(catalog, own))).get(layout);

export function localize(render: RenderState, given: unknown, keywords?: unknown): unknown {
  const { format = 'default', locale, default: fallback, ...values } = dataOf(keywords);
  const moment = native(given);
  if (moment == null && fallback !== undefined) return fallback;
  if (!isMoment(moment)) return argumentError(`Object must be a Date, DateTime or Time object. ${brief(given)} given.`);
  const key = `${moment instanceof Date ? 'time' : 'date'}.formats.${toS(format)}`;
  const layout = FORMAT_NAME.test(toS(format))
    ? (firstText(render, [key], { ...values, ...(truthy(locale) && { locale }) }) ??
      argumentError(`Translation missing: ${localeOf(render, locale)}.${key}`))
    : toS(format);
  return writerIn(catalogOf(render, locale), layout)(moment);
}

/** `l time, format: :short`. */
export const localizeForm: SpecialForm = ({ parts: [value, keywords], hasBlock, general }) => {
  const [first, second] = pairsOfPart(keywords);
  const format = keywords ? first?.[0] === 'format' && !second && textOfPart(first[1]) : 'default';
  if (!value || hasBlock || !format) return undefined;
  const writerOf = (kind: 'time' | 'date') =>
    byCatalog((catalog) => {
      const layout = FORMAT_NAME.test(format) ? catalog.found.get(`${kind}.formats.${format}`)?.text : format;
      return typeof layout === 'string' ? writerIn(catalog, layout) : undefined;
    });
  const [read, ofTimes, ofDates] = [readerOf(value), writerOf('time'), writerOf('date')];
  return (render, self, leaves, block) => {
    const moment = read(leaves);
    const write = isMoment(moment) && (moment instanceof Date ? ofTimes : ofDates)(render);
    return write ? write(moment as Moment) : general(render, self, leaves, block);
  };
};
