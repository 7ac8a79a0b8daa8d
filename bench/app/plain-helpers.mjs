// What a person would write in JavaScript in place of Rails's helpers, with each formatter made once.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { BOX_OFFICE_TEXTS, ROUTES } from './box-office-data.mjs';

export const TIME_ZONE = 'America/New_York';
export const TEXTS = {
  post: { read: 'Read more', comments: { one: '1 comment', other: '%{count} comments' } },
};

const flattened = (texts, prefix = '') =>
  Object.entries(texts).flatMap(([key, text]) =>
    typeof text === 'object' && !text.other ? flattened(text, `${prefix}${key}.`) : [[prefix + key, text]],
  );
const siteTexts = parse(readFileSync(new URL('../../examples/locales/en.yml', import.meta.url), 'utf8')).en;

function translator(all) {
  const texts = new Map(flattened(all));
  return (key, values) => {
    const found = texts.get(key);
    const text = typeof found === 'string' ? found : found[values.count === 1 ? 'one' : 'other'];
    return values ? text.replace(/%\{(\w+)\}/g, (_, name) => values[name]) : text;
  };
}

const numericDay = (locale) =>
  new Intl.DateTimeFormat(locale, { day: '2-digit', month: '2-digit', year: 'numeric', timeZone: TIME_ZONE });
const capitalize = (text) => text[0].toUpperCase() + text.slice(1);

export const plain = {
  day: new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: TIME_ZONE }),
  dollars: new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }),
  count: new Intl.NumberFormat('en-US'),
  encode: encodeURIComponent,
  truncate: (text, length) => (text.length > length ? `${text.slice(0, length - 3)}...` : text),
  humanize: (text) => capitalize(text.replaceAll('_', ' ')),
  slug: (text) =>
    text
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, ''),
  messages: (errors) =>
    Object.entries(errors).flatMap(([name, all]) => all.map((text) => `${capitalize(name)} ${text}`)),
  article_path: (article) => `/articles/${article.id}`,
  upTo: (count) => Array.from({ length: count }, (_, index) => index + 1),
  query: (params) => new URLSearchParams(params).toString(),
  t: translator({ ...siteTexts, ...TEXTS }),
  ...ROUTES,
  textsIn: { en: translator(BOX_OFFICE_TEXTS.en), fr: translator(BOX_OFFICE_TEXTS.fr) },
  daysIn: { en: numericDay('en-US'), fr: numericDay('fr-FR') },
  addSold: (sum, show) => sum + show.sold,
  addTakings: (sum, show) => sum + show.sold * show.price,
  mostSoldFirst: (one, other) => other.sold - one.sold,
  byKind(shows) {
    const groups = new Map();
    for (const show of shows) {
      if (groups.has(show.kind)) groups.get(show.kind).push(show);
      else groups.set(show.kind, [show]);
    }
    return [...groups];
  },
};
