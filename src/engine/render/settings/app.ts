// What the app's own code adds to an engine: its routes, and its helpers in Ruby.

import type { Cell } from '../../dispatch/objects/cell.js';
import type { DefinedClass } from '../../dispatch/objects/defined-class.js';
import type { Hash } from '../../values/collections/hash-table.js';
import type { Callable } from '../callables.js';
import type { RenderState } from '../render-state.js';

/** Functions that every template can call by name. */
export interface NameSource {
  /** Takes in what has changed, as of an epoch of the store. */
  prepare(epoch: number): void;
  callable(name: string): Callable | undefined;
  names(): string[];
}

export interface AppRoutes extends NameSource {
  /** The URL for `controller:`, `action:` and their kin. Undefined if the routes do not say which action each leads to. */
  urlFor(render: RenderState, options: Hash): string | undefined;
}

export interface AppCode extends NameSource {
  /** The module that all helpers are mixed into. */
  readonly helpers: DefinedClass;
  /** What to add to the error of an unknown name. */
  readonly hint: string;
  /** Whether a `def` outside any class has this name. */
  isTopLevel(name: string): boolean;
  /** A class or a module by its full name. */
  classNamed(name: string): DefinedClass | undefined;
  /** A constant outside any class, unless its name may mean something else in a render. */
  topCell(name: string): Cell | undefined;
  /** A constant outside any class, or undefined. */
  constant(render: RenderState, name: string): unknown;
}

/** One route. Built modules hold these. */
export interface RouteEntry {
  name?: string | undefined;
  pattern: string;
  /** The values that it has unless a call gives others, among them `controller` and `action`. */
  defaults?: Record<string, string | number | boolean | null>;
  /** The source and the flags of the regexp that a segment must match. */
  constraints?: Record<string, [string, string]>;
}
