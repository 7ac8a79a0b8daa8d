import { escapeMarkup } from '../../base/escape-markup.js';
import { str } from '../../values/coerce.js';
import { Hash } from '../../values/collections/hash-table.js';
import type { Methods } from '../../values/method-lookup.js';
import { split } from '../string/search.js';
import { cgiEscape, formDecode } from './url-encoding.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function unescapeHtml(text: unknown): string {
  return str(text).replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d+|[xX][\da-fA-F]+));/g,
    (all, name?: string, code?: string) => {
      if (name) return ENTITIES[name] as string;
      const point = Number(`0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : all;
    },
  );
}

function parseFields(query: string): Hash {
  const fields = Object.assign(new Hash(), { fallback: Object.freeze([]) });
  for (const field of query.split(/[&;]/).filter(Boolean)) {
    const [name, ...value] = split(field, '=', 2).map(formDecode);
    fields.set(name, [...((fields.get(name) ?? []) as string[]), ...value]);
  }
  return fields;
}

export const cgiFunctions = (): Methods<unknown> => ({
  plain: {
    'escape(1)': { gives: 'encoded', run: (_, text) => cgiEscape(str(text)) },
    'unescape(1)': (_, text) => formDecode(text),
    'escapeHTML escape_html h(1)': (_, text) => escapeMarkup(str(text)),
    'unescapeHTML unescape_html(1)': (_, text) => unescapeHtml(text),
    'parse(1)': (_, query) => parseFields(str(query)),
  },
});
