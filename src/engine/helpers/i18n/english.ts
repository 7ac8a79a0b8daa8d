// The texts that Rails has in English, which every locale falls back to.

import { words } from '../../base/words.js';
import { abbreviate, DAYS, MONTHS } from '../../library/time/calendar.js';
import type { Texts } from '../../render/settings/locales.js';

const counted = (one: string, other: string) => ({ one, other });
const spans = (prefix: string, unit: string) => counted(`${prefix}1 ${unit}`, `${prefix}%{count} ${unit}s`);
const byKey = (keys: string, texts: unknown[]) =>
  Object.fromEntries(words(keys).map((key, index) => [key, texts[index]]));

const build = (): Texts => ({
  date: {
    formats: { default: '%Y-%m-%d', short: '%b %d', long: '%B %d, %Y' },
    day_names: DAYS,
    abbr_day_names: DAYS.map(abbreviate),
    month_names: [null, ...MONTHS],
    abbr_month_names: [null, ...MONTHS.map(abbreviate)],
    order: words('year month day'),
  },
  time: {
    formats: { default: '%a, %d %b %Y %H:%M:%S %z', short: '%d %b %H:%M', long: '%B %d, %Y %H:%M' },
    am: 'am',
    pm: 'pm',
  },
  support: { array: { words_connector: ', ', two_words_connector: ' and ', last_word_connector: ', and ' } },
  number: {
    format: { separator: '.', delimiter: ',', precision: 3, significant: false, strip_insignificant_zeros: false },
    currency: {
      format: {
        format: '%u%n',
        unit: '$',
        separator: '.',
        delimiter: ',',
        precision: 2,
        significant: false,
        strip_insignificant_zeros: false,
      },
    },
    percentage: { format: { delimiter: '', format: '%n%' } },
    precision: { format: { delimiter: '' } },
    human: {
      format: { delimiter: '', precision: 3, significant: true, strip_insignificant_zeros: true },
      storage_units: {
        format: '%n %u',
        units: byKey('byte kb mb gb tb pb eb zb', [counted('Byte', 'Bytes'), ...words('KB MB GB TB PB EB ZB')]),
      },
      decimal_units: {
        format: '%n %u',
        units: byKey('unit thousand million billion trillion quadrillion', [
          '',
          ...words('Thousand Million Billion Trillion Quadrillion'),
        ]),
      },
    },
  },
  datetime: {
    distance_in_words: {
      half_a_minute: 'half a minute',
      less_than_x_seconds: spans('less than ', 'second'),
      x_seconds: spans('', 'second'),
      less_than_x_minutes: counted('less than a minute', 'less than %{count} minutes'),
      x_minutes: spans('', 'minute'),
      about_x_hours: spans('about ', 'hour'),
      x_days: spans('', 'day'),
      about_x_months: spans('about ', 'month'),
      x_months: spans('', 'month'),
      about_x_years: spans('about ', 'year'),
      over_x_years: spans('over ', 'year'),
      almost_x_years: spans('almost ', 'year'),
    },
  },
  errors: { format: '%{attribute} %{message}' },
  helpers: {
    select: { prompt: 'Please select' },
    submit: { create: 'Create %{model}', update: 'Update %{model}', submit: 'Save %{model}' },
  },
});

let texts: Texts | undefined;

export function englishTexts(): Texts {
  texts ??= build();
  return texts;
}
