import { Hash } from './collections/hash-table.js';

/**
 * A Symbol literal where Rails tells it from a string, as in the `default:` of `t`. The compiler makes it only for a
 * built-in helper, and it goes no further than that helper.
 */
export class SymbolText {
  constructor(readonly name: string) {}
}

/** The value with each of these names as a Symbol: itself, its items, or its `default:`. */
export function withSymbols(value: unknown, names: string[]): unknown {
  const mark = (item: unknown): unknown => {
    if (Array.isArray(item)) return item.map(mark);
    return typeof item === 'string' && names.includes(item) ? new SymbolText(item) : item;
  };
  if (!(value instanceof Hash)) return mark(value);
  return value.has('default') ? Hash.of(value).set('default', mark(value.get('default'))) : value;
}
