// Turns the method tables into an index by class and name, the first time that a class is asked.

import { checkArity } from '../base/errors.js';
import { send } from '../dispatch/send.js';
import { Enumerator } from '../library/collections/enumerator.js';
import { items } from '../library/collections/lazy-steps.js';
import { tablesOf } from '../link/method-tables.js';
import { classes, type RubyClass } from './classes.js';
import type { Block, Methods } from './ruby-object.js';

export type Style = keyof Methods<unknown>;
export interface MethodEntry {
  style: Style;
  min: number;
  max: number;
  // biome-ignore lint/suspicious/noExplicitAny: each table has its own receiver type
  run: (self: any, ...args: any[]) => unknown;
}

const indexes = new Map<string, Map<string, MethodEntry>>();

/** The methods that one class defines itself. `'Time.'` names the methods of the class object. */
export function ownMethods(owner: string): Map<string, MethodEntry> {
  let index = indexes.get(owner);
  if (index) return index;
  index = new Map();
  for (const table of tablesOf(owner)) {
    for (const [style, group] of Object.entries(table) as [Style, Record<string, MethodEntry['run']>][]) {
      for (const [key, run] of Object.entries(group)) {
        const [names = '', arity = '0)'] = key.split('(');
        const [min, max = min] = arity.slice(0, -1).split('..');
        const entry = { style, run, min: Number(min), max: max === '' ? Infinity : Number(max) };
        for (const name of names.split(' ')) index.set(name, entry);
      }
    }
  }
  indexes.set(owner, index);
  return index;
}

const ownersOf = (rubyClass: RubyClass) => rubyClass.ancestors.filter((owner) => classes.get(owner.name) === owner);

export function findMethod(rubyClass: RubyClass, name: string, suffix = ''): MethodEntry | undefined {
  for (const owner of ownersOf(rubyClass)) {
    const entry = ownMethods(owner.name + suffix).get(name);
    if (entry) return entry;
  }
  return undefined;
}

export const methodNames = (rubyClass: RubyClass, suffix = ''): string[] =>
  ownersOf(rubyClass).flatMap((owner) => [...ownMethods(owner.name + suffix).keys()]);

export function invoke(entry: MethodEntry, name: string, self: unknown, args: unknown[], block?: Block): unknown {
  checkArity(args.length, entry.min, entry.max, name);
  if (entry.style === 'plain') return entry.run(self, ...args);
  if (entry.style === 'maybeBlock') return entry.run(self, block, ...args);
  if (entry.style === 'withBlock') {
    if (block) return entry.run(self, block, ...args);
    const handed = () => (name.startsWith('transform_values') ? items(send(self, 'values', [])) : items(self));
    return new Enumerator(handed, (later) => entry.run(self, later, ...args), [self, name, args]);
  }
  const values = () => entry.run(self, ...args) as Iterable<unknown>;
  const run = (later: Block) => {
    for (const value of values()) later(value);
    return self;
  };
  if (block) return run(block);
  values();
  return new Enumerator(values, run, [self, name, args]);
}
