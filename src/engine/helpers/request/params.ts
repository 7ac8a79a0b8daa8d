// `params`: the request's parameters as a Hash, so that no key of a query can hide one of its methods.

import { copyHash } from '../../library/collections/hash.js';
import type { RenderState } from '../../render/render-state.js';
import { isHash, lookup } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { type HashLike, isEmpty, pairsOf } from '../../values/collections/pairs.js';
import { written } from '../../values/collections/written.js';
import { equal } from '../../values/equality.js';
import { isPlainObject } from '../../values/js-objects.js';
import type { Methods } from '../../values/method-lookup.js';
import { pathParametersOf } from './controller.js';
import { dataHash, keysIn, nestFields } from './query.js';

/** A JSON body may nest further than the stack does. */
const DEEPEST = 100;

function asParameters(value: unknown, made: Map<unknown, unknown>, depth: number): unknown {
  const isParsed = Array.isArray(value) || value instanceof Hash || isPlainObject(value);
  if (!isParsed || depth > DEEPEST) return value;
  if (made.has(value)) return made.get(value);
  if (Array.isArray(value)) return value.map((item) => asParameters(item, made, depth + 1));
  const hash = dataHash();
  made.set(value, hash);
  for (const [key, item] of value instanceof Hash ? value : Object.entries(value)) {
    hash.set(key, asParameters(item, made, depth + 1));
    // `params[:counts][row.id]` finds the key '7', as it does in any record.
    if (/^(0|[1-9]\d{0,14})$/.test(key as string)) hash.aliases = (hash.aliases ?? new Map()).set(Number(key), key);
  }
  return hash;
}

/** A flat parser gives a list for a name that came more than once. The first of each belong together, and so on. */
function inOrderSent(fields: [string, unknown][]): [string, unknown][] {
  const rounds: [string, unknown][][] = [];
  for (const [name, value] of fields) {
    for (const [index, item] of (Array.isArray(value) ? value : [value]).entries()) {
      const round = name.includes('[][') && !name.endsWith('[]') ? index : 0;
      rounds[round] ??= [];
      rounds[round].push([name, item]);
    }
  }
  return rounds.flat();
}

/** Some body parsers leave `post[title]` as one key. It is nested here, and `[]` still finds it by that name. */
function nested(given: Record<string, unknown>): Hash {
  const fields = Object.entries(given);
  const flat = new Map(fields.filter(([name]) => keysIn(name).length > 1));
  const all = nestFields(inOrderSent([...flat]));
  for (const [name, value] of fields) if (!flat.has(name)) all.set(name, value);
  const params = asParameters(all, new Map(), 0) as Hash;
  if (flat.size > 0) params.fallbackBlock = (_, name) => flat.get(name as string) ?? null;
  return params;
}

export function paramsOf(render: RenderState): object {
  if (render.params) return render.params;
  const given = render.requestFacts.params ?? {};
  const route = render.isRails ? pathParametersOf(render) : undefined;
  render.params = isPlainObject(given) ? nested(route ? { ...given, ...route } : given) : given;
  return render.params;
}

/** Rails's `params.permit`: a name lets a single value through, `name: []` a list, and `name: [...]` or `name: {}` a Hash. */
function permit(params: HashLike, ...filters: unknown[]): Hash {
  const isSingle = (value: unknown) => value !== undefined && !isHash(value) && !Array.isArray(value);
  const kept = written(new Hash());
  for (const filter of filters.flat()) {
    if (!isHash(filter) && isSingle(lookup(params, filter))) kept.set(filter, lookup(params, filter));
    for (const [name, inner] of isHash(filter) ? pairsOf(filter) : []) {
      const value = lookup(params, name);
      const nested = (part: unknown) => (isHash(inner) && isEmpty(inner) ? part : permit(part as HashLike, inner));
      if (equal(inner, [])) {
        if (Array.isArray(value) && value.every(isSingle)) kept.set(name, value);
      } else if (isHash(value)) kept.set(name, nested(value));
      else if (Array.isArray(value)) kept.set(name, value.filter(isHash).map(nested));
    }
  }
  return kept;
}

/** They serve any Hash, as `params` may also come with the data. */
export const parameterMethods = (): Methods<unknown> => ({
  plain: {
    'permit(0..)': (params, ...filters) => (isHash(params) ? permit(params, ...filters) : undefined),
    'to_unsafe_h to_unsafe_hash permit!': (params) => (isHash(params) ? copyHash(params) : undefined),
  },
});
