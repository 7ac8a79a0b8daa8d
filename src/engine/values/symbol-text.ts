import { Hash } from './collections/hash-table.js';

/**
 * A Symbol literal where Rails tells it from a string, as in the `default:` of `t` and in `link_to text, :back`. The
 * compiler makes it only for a built-in helper, and it goes no further than that helper.
 */
export class SymbolText {
  constructor(readonly name: string) {}
}

/** An argument, or a copy of the keywords for the one named `keyword`, with each of these names as a Symbol. */
export function withSymbols(argument: unknown, names: string[], keyword?: string): unknown {
  const mark = (item: unknown): unknown => {
    if (Array.isArray(item) && keyword === 'default') return item.map(mark);
    return typeof item === 'string' && names.includes(item) ? new SymbolText(item) : item;
  };
  return keyword && argument instanceof Hash
    ? Hash.of(argument, argument).set(keyword, mark(argument.get(keyword)))
    : mark(argument);
}
