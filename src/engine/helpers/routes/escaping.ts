// The text of a value in each part of a URL.

import { toQuery } from '../../library/active-support/hash.js';
import { toParam } from '../../library/active-support/to-param.js';
import { execute } from '../../library/regexp/patterns.js';
import { cgiEscape, urlEncode } from '../../library/standard/url-encoding.js';
import { isHash } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { type Pair, pairsOf } from '../../values/collections/pairs.js';
import { asNested } from '../../values/foreign/lists.js';
import { isRow, isRowOrNewEntity } from '../../values/foreign/rows.js';

/** A plain row has no methods, so here a field may be its `to_param`. */
export function paramOf(value: unknown): string | null {
  if (typeof value === 'string') return value;
  if (!isRowOrNewEntity(value)) return toParam(value);
  const field = value.to_param ?? value.toParam;
  return typeof field === 'string' ? field : toParam(isRow(value) ? value : null);
}

const NEEDS_NO_ESCAPE = /^[\w.~-]*$/;

/** Rails leaves all of these as they are. */
const keeping = (kept: RegExp) => (text: string) =>
  NEEDS_NO_ESCAPE.test(text) ? text : urlEncode(text).replace(kept, decodeURIComponent);

export const escapeSegment = keeping(/%(2[146-9A-C]|3[ABD]|40)/g);
export const escapePath = keeping(/%(2[146-9A-CF]|3[ABD]|40)/g);
export const escapeAnchor = keeping(/%(2[146-9A-CF]|3[ABDF]|40)/g);

function withParams(value: unknown): unknown {
  const list = asNested(value);
  if (list) return list.map(withParams);
  if (!isHash(value) || isRowOrNewEntity(value)) return paramOf(value);
  return Hash.of(pairsOf(value).map(([key, item]): Pair => [key, withParams(item)]));
}

/** With its `?`, or empty. A key whose value is nil is left out. */
export function queryOf(pairs: Iterable<Pair>): string {
  const given = Array.from(pairs, ([key, value]): Pair => [key, withParams(value)]);
  const query = toQuery(Hash.of(given.filter(([, value]) => value !== null)));
  return query && `?${query}`;
}

const ESCAPERS = { segment: escapeSegment, glob: escapePath, query: cgiEscape, anchor: escapeAnchor };
export type UrlPart = keyof typeof ESCAPERS;

/**
 * The text of a number, a string or a row in a URL, with nothing in it that HTML would escape. Undefined for nil or any
 * other value, which may change the URL's shape.
 */
export function routeValue(value: unknown, part: UrlPart, constraint?: RegExp): string | undefined {
  const id = isRow(value) && value.to_param === undefined && value.toParam === undefined ? value.id : value;
  if (Number.isSafeInteger(id) && !constraint) return `${id}`;
  const text = typeof value === 'string' || typeof value === 'number' || isRow(value) ? paramOf(value) : null;
  if (!text || (constraint && !execute(constraint, '', text, 0))) return undefined;
  if (NEEDS_NO_ESCAPE.test(text)) return text;
  return part === 'query' || !/[&']/.test(text) ? ESCAPERS[part](text) : undefined;
}

/** `start` is `&key=` or `?key=`. Undefined for a list, a Hash or any other value that takes the general way. */
export function queryPair(start: string, value: unknown): string | undefined {
  if (value == null) return '';
  const text = value === '' || typeof value === 'boolean' ? `${value}` : routeValue(value, 'query');
  return text === undefined ? undefined : start + text;
}

/** Pairs that each start with `&`, as a query. */
export const asQuery = (pairs: string): string => pairs && `?${pairs.slice(1)}`;
