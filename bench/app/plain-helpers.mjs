// What a person would write in JavaScript in place of Rails's helpers, with each formatter made once.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const TIME_ZONE = 'America/New_York';
export const TEXTS = {
  translated: { greeting: 'Welcome back, %{name}!' },
  post: { by: 'Written by %{name}', read: 'Read more', comments: { one: '1 comment', other: '%{count} comments' } },
};

const flattened = (texts, prefix = '') =>
  Object.entries(texts).flatMap(([key, text]) =>
    typeof text === 'object' && !text.other ? flattened(text, `${prefix}${key}.`) : [[prefix + key, text]],
  );
const siteTexts = parse(readFileSync(new URL('../../examples/locales/en.yml', import.meta.url), 'utf8')).en;
const texts = new Map(flattened({ ...siteTexts, ...TEXTS }));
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
  t(key, values) {
    const found = texts.get(key);
    const text = typeof found === 'string' ? found : found[values.count === 1 ? 'one' : 'other'];
    return values ? text.replace(/%\{(\w+)\}/g, (_, name) => values[name]) : text;
  },
};
