// Iterables that are not Arrays.

import { factsOf, knownFacts, WORTH_NOTING } from '../ambient.js';
import { append, gather } from '../growth.js';
import { ask, type Foreign, kindOf, offers } from './kinds.js';

type List = Iterable<unknown> & Foreign;

/** What each iterator has given so far. It can run only once, and a template may check it and then walk it. */
const given = new WeakMap<object, { items: unknown[]; isDone: boolean }>();

function* replay(iterator: Iterator<unknown>): Iterable<unknown> {
  const past = given.get(iterator) ?? { items: [], isDone: false };
  given.set(iterator, past);
  for (let index = 0; index < past.items.length || !past.isDone; index++) {
    if (index === past.items.length) {
      const next = iterator.next();
      past.isDone = Boolean(next.done);
      if (next.done) return;
      append(past.items, next.value);
    }
    yield past.items[index];
  }
}

/** The items from the first one on, however often they are asked for. */
export const walk = (list: Iterable<unknown>): Iterable<unknown> =>
  offers(list, 'next') ? replay(list as unknown as Iterator<unknown>) : list;

/** For JavaScript code: an iterator that a template has started on is replaced by one that starts again. */
export const unused = (value: object): unknown => (given.has(value) ? walk(value as List) : value);

/** The size that a list or a map knows with no walk. */
export function statedSize(value: object): number | undefined {
  const size = (value as Foreign).length ?? (value as Foreign).size;
  return Number.isInteger(size) ? (size as number) : undefined;
}

/** The items as a frozen Array, which a loop does not pay for on each turn. */
export function itemsOf(list: Iterable<unknown>): unknown[] {
  const noted = knownFacts(list)?.items;
  if (noted) return noted;
  const items = Object.freeze(gather(walk(list))) as unknown[];
  if (items.length >= WORTH_NOTING) factsOf(list).items = items;
  return items;
}

/** The item at a position, if the list can give it with no walk. */
export function itemAt(list: object, index: unknown): unknown {
  if (!Number.isInteger(index) || !((index as number) >= 0 && (index as number) < (statedSize(list) ?? 0)))
    return undefined;
  return (list as Foreign)[index as number] ?? (offers(list, 'indexOf') ? ask(list, 'get', index) : undefined);
}

/** An Array, or the items of a list that knows its size, and so passes for one. */
export function asArray(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return kindOf(value) === 'list' && statedSize(value as List) !== undefined ? itemsOf(value as List) : undefined;
}

/** As `asArray`, for what opens nested lists. Bytes stay together. */
export const asNested = (value: unknown): unknown[] | undefined =>
  typeof value !== 'object' || ArrayBuffer.isView(value) ? undefined : asArray(value);
