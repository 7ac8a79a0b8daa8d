// Rails's `as_json`, and the options that it shares with `to_json`.

import { unsupported } from '../../base/errors.js';
import { send } from '../../dispatch/send.js';
import { hasKey, isHash, lookup } from '../../values/collections/hash-access.js';
import { Hash } from '../../values/collections/hash-table.js';
import { listOf, toList } from '../../values/collections/iteration.js';
import { type Pair, pairsOf } from '../../values/collections/pairs.js';
import { kindOf } from '../../values/foreign/kinds.js';
import type { Methods } from '../../values/method-lookup.js';
import { isFloat, isInteger, type Numeric, toNumber } from '../../values/numbers/numbers.js';
import { toS } from '../../values/text.js';
import { splat } from '../collections/splat.js';
import { jsonValue, toJson } from '../standard/json.js';

/** The value with only the fields that `only:`, `except:` and `methods:` choose. */
export function chosenFields(value: unknown, keywords: unknown): unknown {
  if (!isHash(keywords)) return value;
  if (hasKey(keywords, 'include')) unsupported('the include: option of as_json and to_json');
  const names = (option: string) => (hasKey(keywords, option) ? splat(lookup(keywords, option)).map(toS) : undefined);
  const [only, except, methods] = [names('only'), names('except'), names('methods')];
  const isChosen = ([key]: Pair) => (only ? only.includes(toS(key)) : !except?.includes(toS(key)));
  const choose = (part: unknown): unknown => {
    if (!isHash(part)) return Array.isArray(part) || kindOf(part) === 'list' ? listOf(part).map(choose) : part;
    const pairs = pairsOf(part).filter(isChosen);
    // As in Rails, the options reach into a Hash in a Hash, and not into the relations of a row.
    if (kindOf(part) !== 'model') return Hash.of(pairs.map(([key, item]): Pair => [key, choose(item)]));
    return Hash.of([...pairs, ...(methods ?? []).map((name): Pair => [name, send(part, name, [])])]);
  };
  return only || except || methods ? choose(value) : value;
}

function asJson(given: unknown): unknown {
  const value = jsonValue(given);
  if (value instanceof Date) return send(value, 'iso8601', [3]);
  if (isHash(value)) return Hash.of(pairsOf(value).map(([key, item]): Pair => [toS(key), asJson(item)]));
  if (isFloat(value)) return Number.isFinite(toNumber(value as Numeric)) ? value : null;
  if (value == null || typeof value === 'boolean' || isInteger(value)) return value;
  return Array.isArray(value) || value instanceof Set || kindOf(value) === 'list'
    ? toList(value).map(asJson)
    : toS(value);
}

export const railsJsonMethods = (): Methods<unknown> => ({
  plain: {
    'as_json(0..1)': (self, keywords) => asJson(chosenFields(self, keywords)),
    'to_json(0..1)': { gives: 'json', run: (self, keywords) => toJson(chosenFields(self, keywords)) },
  },
});
