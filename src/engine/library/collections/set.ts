// Set's methods.

import { argumentError } from '../../base/errors.js';
import type { Block } from '../../values/block.js';
import { classNamed, classNameOf, isA } from '../../values/classes.js';
import { unfrozen } from '../../values/collections/changes.js';
import { keyIn, setHas, ValueSet } from '../../values/collections/hash-table.js';
import { items, listOf } from '../../values/collections/iteration.js';
import { native } from '../../values/foreign/stand-ins.js';
import type { Methods } from '../../values/method-lookup.js';
import { mapList, selectWhere } from './enumerable.js';
import { groupBy } from './grouping.js';
import { mapValues } from './hash.js';
import { join } from './nesting.js';

type Items = Set<unknown>;

const asSet = (value: unknown): Items =>
  classNameOf(value) === 'Set' ? (native(value) as Items) : argumentError('value must be a set');
const enumerable = (value: unknown) =>
  isA(value, classNamed('Enumerable')) ? value : argumentError('value must be enumerable');
const setOf = (value: unknown) => new ValueSet(items(enumerable(value)));
const isSubset = (part: unknown, whole: unknown) => without(asSet(part), asSet(whole)).length === 0;
const without = (set: Items, other: Items) => [...set].filter((item) => !setHas(other, item));
const overlaps = (set: Items, other: unknown) => without(set, setOf(other)).length < set.size;
function flattened(set: Items, path: Items[] = []): unknown[] {
  if (path.includes(set)) argumentError('tried to flatten recursive Set');
  return [...set].flatMap((item) => (item instanceof Set ? flattened(item, [...path, set]) : [item]));
}

function addAll(set: Items, added: Iterable<unknown>): Items {
  for (const item of added) unfrozen(set).add(keyIn(set, item));
  return set;
}

function replaceAll(set: Items, kept: unknown[]): Items {
  unfrozen(set).clear();
  return addAll(set, kept);
}

const removeItem = (set: Items, item: unknown) => (unfrozen(set).delete(keyIn(set, item)) ? set : null);
const keep = (wanted: boolean) => (set: Items, block: Block) => replaceAll(set, selectWhere(set, block, wanted));
const keepOrNil = (wanted: boolean) => (set: Items, block: Block) =>
  set.size === keep(wanted)(set, block).size ? null : set;

export const setMethods = (): Methods<Items> => ({
  plain: {
    'size length': (set) => set.size,
    'empty?': (set) => set.size === 0,
    'include? member?(1)': setHas,
    'add <<(1)': (set, item) => addAll(set, [item]),
    'add?(1)': (set, item) => (setHas(set, item) ? null : addAll(set, [item])),
    'delete(1)': (set, item) => removeItem(set, item) ?? set,
    'delete?(1)': removeItem,
    'merge(1)': (set, other) => addAll(set, setOf(other)),
    'subtract(1)': (set, other) => replaceAll(set, without(set, setOf(other))),
    'replace(1)': (set, other) => replaceAll(set, [...setOf(other)]),
    clear: (set) => replaceAll(set, []),
    reset: (set) => replaceAll(set, [...set]),
    '| + union(1)': (set, other) => addAll(new ValueSet(set), setOf(other)),
    '- difference(1)': (set, other) => new ValueSet(without(set, setOf(other))),
    '& intersection(1)': (set, other) => {
      const [walked, tested] = other instanceof Set && other.size > set.size ? [set, other] : [setOf(other), set];
      return new ValueSet([...walked].filter((item) => setHas(tested, item)));
    },
    '^(1)': (set, other) => new ValueSet([...without(setOf(other), set), ...without(set, setOf(other))]),
    'subset? <=(1)': isSubset,
    'superset? >=(1)': (set, other) => isSubset(other, set),
    'proper_subset? <(1)': (set, other) => isSubset(set, other) && set.size < asSet(other).size,
    'proper_superset? >(1)': (set, other) => isSubset(other, set) && set.size > asSet(other).size,
    '<=>(1)': (set, other) =>
      classNameOf(other) === 'Set' && (isSubset(set, other) || isSubset(other, set))
        ? Math.sign(set.size - asSet(other).size)
        : null,
    'intersect?(1)': overlaps,
    'disjoint?(1)': (set, other) => !overlaps(set, other),
    'join(0..1)': (set, separator) => join([...set], separator),
    flatten: (set) => new ValueSet(flattened(set)),
    'flatten!': (set) => ([...set].some((item) => item instanceof Set) ? replaceAll(set, flattened(set)) : null),
  },
  withBlock: {
    keep_if: keep(true),
    delete_if: keep(false),
    'select! filter!': keepOrNil(true),
    'reject!': keepOrNil(false),
    'map! collect!': (set, block) => replaceAll(set, mapList([...set], block)),
    classify: (set, block) => mapValues(groupBy(set, block), (group) => new ValueSet(group)),
  },
});

export const setConstructors = (): Methods<unknown> => ({
  maybeBlock: {
    'new(0..1)': (_, block, list) => new ValueSet(mapList(listOf(enumerable(list ?? [])), block ?? ((item) => item))),
  },
  plain: { '[](0..)': (_, ...list) => new ValueSet(list) },
});
