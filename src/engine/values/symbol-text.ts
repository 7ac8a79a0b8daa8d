import { Hash } from './collections/hash-table.js';

/**
 * A Symbol literal where Rails tells it from a string, as in the `default:` of `t`. The compiler makes it only for a
 * built-in helper, and it goes no further than that helper.
 */
export class SymbolText {
  constructor(readonly name: string) {}
}

/** A copy of the keywords, with each of these names as a Symbol where it stands in `default:`. */
export function withSymbols(keywords: Hash, names: string[]): Hash {
  const mark = (item: unknown): unknown => {
    if (Array.isArray(item)) return item.map(mark);
    return typeof item === 'string' && names.includes(item) ? new SymbolText(item) : item;
  };
  return Hash.of(keywords).set('default', mark(keywords.get('default')));
}
