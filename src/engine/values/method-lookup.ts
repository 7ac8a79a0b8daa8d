// Finds methods in the tables that `link/` hands over. The tables of a class are indexed when it is first asked.

import type { Block } from './block.js';
import type { CallFacts } from './call-facts.js';
import { classes, type RubyClass } from './classes.js';

type Run<Args extends unknown[], Result> = (...args: Args) => Result;

/** Each is a function, or a record of the function and what the compiler must know of it. */
type Group<Facts, Args extends unknown[], Result = unknown> = Record<
  string,
  Run<Args, Result> | (Facts & { run: Run<Args, Result> })
>;

/**
 * The methods of one class. A key lists a method's names, then how many arguments it takes if it takes any:
 * `'size length'`, `'center(1..2)'`, `'push append(0..)'`.
 */
export interface Methods<Self, Facts = CallFacts> {
  /** Methods that take no block. */
  plain?: Group<Facts, [Self, ...unknown[]]>;
  /** Methods that give an Enumerator when they have no block. */
  withBlock?: Group<Facts, [Self, Block, ...unknown[]]>;
  maybeBlock?: Group<Facts, [Self, Block | undefined, ...unknown[]]>;
  /** Methods that only hand values to their block and return the receiver. The values may never end. */
  sequences?: Group<Facts, [Self, ...unknown[]], Iterable<unknown>>;
}

export type Style = keyof Methods<unknown>;
export interface MethodEntry {
  style: Style;
  min: number;
  max: number;
  facts: CallFacts;
  // biome-ignore lint/suspicious/noExplicitAny: each table has its own receiver type
  run: (self: any, ...args: any[]) => unknown;
}

// biome-ignore lint/suspicious/noExplicitAny: each table has its own receiver type
export type MethodTables = Record<string, (() => Methods<any>)[]>;

let tables: MethodTables = {};

export function useMethodTables(given: MethodTables): void {
  tables = given;
}

export const NO_FACTS: CallFacts = {};

const indexes = new Map<string, Map<string, MethodEntry>>();

/** The methods that one class defines itself. `'Time.'` names the methods of the class object. */
export function ownMethods(owner: string): Map<string, MethodEntry> {
  let index = indexes.get(owner);
  if (index) return index;
  index = new Map();
  for (const table of tables[owner] ?? []) {
    for (const [style, group] of Object.entries(table()) as [Style, Group<CallFacts, unknown[]>][]) {
      for (const [key, given] of Object.entries(group)) {
        const [run, facts] = typeof given === 'function' ? [given, NO_FACTS] : [given.run, given];
        const [names = '', arity = '0)'] = key.split('(');
        const [min, max = min] = arity.slice(0, -1).split('..');
        const entry = { style, run, facts, min: Number(min), max: max === '' ? Infinity : Number(max) };
        for (const name of names.split(' ')) index.set(name, entry);
      }
    }
  }
  indexes.set(owner, index);
  return index;
}

const ownersOf = (rubyClass: RubyClass) => rubyClass.ancestors.filter((owner) => classes.get(owner.name) === owner);

type FlatTable = Map<string, MethodEntry>;

/** By the names of the owners, since `Struct.new` makes a new class with the same ones on each render. */
const flatTables = new Map<string, FlatTable>();
const tablesByClass = { '': new WeakMap<RubyClass, FlatTable>(), '.': new WeakMap<RubyClass, FlatTable>() };

/** The methods of a class with those of its ancestors, for its instances or for the class object. */
function allMethods(rubyClass: RubyClass, suffix: '' | '.'): FlatTable {
  let table = tablesByClass[suffix].get(rubyClass);
  if (table) return table;
  const owners = ownersOf(rubyClass).map(({ name }) => name + suffix);
  table = flatTables.get(owners.join()) ?? new Map(owners.toReversed().flatMap((owner) => [...ownMethods(owner)]));
  flatTables.set(owners.join(), table);
  tablesByClass[suffix].set(rubyClass, table);
  return table;
}

export function findMethod(rubyClass: RubyClass, name: string, suffix: '' | '.' = ''): MethodEntry | undefined {
  if (suffix === '.') return allMethods(rubyClass, suffix).get(name);
  rubyClass.table ??= allMethods(rubyClass, suffix);
  return (rubyClass.table as FlatTable).get(name);
}

export const methodNames = (rubyClass: RubyClass, suffix = ''): string[] =>
  ownersOf(rubyClass).flatMap((owner) => [...ownMethods(owner.name + suffix).keys()]);

/** Calls a method that a class must define itself and that takes no block. It is how this layer asks the library. */
export const callOwn = (owner: string, name: string, self: unknown, ...args: unknown[]): unknown =>
  (ownMethods(owner).get(name) as MethodEntry).run(self, ...args);
