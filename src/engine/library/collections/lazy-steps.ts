// Steps over a sequence that may never end, for Enumerable and for lazy enumerators.

import { raise } from '../../base/errors.js';
import { matches } from '../../dispatch/case-equality.js';
import { ambient } from '../../values/ambient.js';
import type { Block } from '../../values/block.js';
import { classNamed, classNameOf, isA } from '../../values/classes.js';
import { Lazy } from '../../values/collections/enumerator-value.js';
import { ValueSet } from '../../values/collections/hash-table.js';
import { items } from '../../values/collections/iteration.js';
import { asNested } from '../../values/foreign/lists.js';
import { truthy } from '../../values/ruby-object.js';

export function* taking(values: Iterable<unknown>, count: number): Iterable<unknown> {
  let left = count;
  if (left === 0) return;
  for (const value of values) {
    yield value;
    if (--left === 0) return;
  }
}

export function* mapping(
  values: Iterable<unknown>,
  map: (value: unknown, index: number) => unknown,
): Iterable<unknown> {
  let index = 0;
  for (const value of values) yield map(value, index++);
}

export function* filtering(values: Iterable<unknown>, keeps: (value: unknown) => boolean): Iterable<unknown> {
  for (const value of values) if (keeps(value)) yield value;
}

export function* flatMapping(values: Iterable<unknown>, block: Block): Iterable<unknown> {
  for (const value of values) {
    const mapped = block(value);
    yield* mapped instanceof Lazy ? mapped : (asNested(mapped) ?? [mapped]);
  }
}

export function* takingWhile(values: Iterable<unknown>, block: Block): Iterable<unknown> {
  for (const value of values) {
    if (!truthy(block(value))) return;
    yield value;
  }
}

export function droppingWhile(values: Iterable<unknown>, block: Block): Iterable<unknown> {
  let isPast = false;
  return filtering(values, (value) => (isPast ||= !truthy(block(value))));
}

export function distinct(values: Iterable<unknown>, block?: Block): Iterable<unknown> {
  const seen = new ValueSet();
  return filtering(values, (value) => seen.size < seen.add(block ? block(value) : value).size);
}

/** Leaves `$~` as it was. */
function matchesQuietly(pattern: unknown, value: unknown): boolean {
  const { lastMatch } = ambient.current;
  const found = matches(pattern, value);
  ambient.current.lastMatch = lastMatch;
  return found;
}

export function grepping(
  values: Iterable<unknown>,
  pattern: unknown,
  wanted: boolean,
  block?: Block,
): Iterable<unknown> {
  const test = block || values instanceof Lazy ? matches : matchesQuietly;
  return mapping(
    filtering(values, (value) => test(pattern, value) === wanted),
    (value) => (block ? block(value) : value),
  );
}

export function zipping(values: Iterable<unknown>, others: unknown[]): Iterable<unknown> {
  const iterators = others.map((other) =>
    isA(other, classNamed('Enumerable'))
      ? items(other)[Symbol.iterator]()
      : raise('TypeError', `wrong argument type ${classNameOf(other)} (must respond to :each)`),
  );
  return mapping(values, (value) => [value, ...iterators.map((iterator) => iterator.next().value ?? null)]);
}
