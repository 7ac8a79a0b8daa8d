// The base of the values that JavaScript has no type for.

import type { Block } from './block.js';
import { isPromise, refusePromise } from './js-objects.js';

/** A list that the data does not have. It prints and tests as nil does, and has the methods of an empty Array. */
export const ABSENT_LIST: readonly never[] = Object.freeze([]);

/** A promise has no answer yet, so to test one is an error. */
export function isNil(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value == null;
  if (value instanceof RubyObject) return value.isAbsent === true;
  return value === ABSENT_LIST || (isPromise(value) && refusePromise(value));
}

export const truthy = (value: unknown): boolean => value === true || (value !== false && !isNil(value));

export abstract class RubyObject {
  /** Tells compiled code that the fields of this object are not attributes. No Ruby method can have this name. */
  get $ruby(): true {
    return true;
  }
  abstract get className(): string;
  abstract inspect(): string;
  toString(): string {
    return this.inspect();
  }
  /** What decides equality; undefined for an object that equals only itself. */
  identity(): unknown[] | undefined {
    return undefined;
  }
  /** What JavaScript code gets in its place. */
  toJs(): unknown {
    return this;
  }

  /** Its class, if Ruby code defined that. */
  declare readonly ownClass?: RubyObject;
  /** Whether it stands in for something that the data does not have, and so tests as nil does. */
  declare isAbsent?: boolean;

  /** Its `===`, if that is not equality. */
  covers?(value: unknown): boolean;
  /** Its `==`, if that takes values of other classes. Undefined leaves it to `identity`. */
  equals?(other: unknown): boolean | undefined;
  /** Its `<=>`. */
  compareWith?(other: unknown): number | null;
  /** The next value in a Range. */
  successor?(): unknown;
  /** Its `dup`, if it can be changed. */
  duplicate?(): unknown;
  /** Raises an error if it is known to have more items than an Array can hold. */
  checkFinite?(): void;
}

/** An object with methods that no table lists: a Struct, the tag builder, a view's `self`. */
export abstract class Responder extends RubyObject {
  /** Whether its methods stand in tables, as those of a class do, so that a call can be linked to one. */
  get hasTables(): boolean {
    return false;
  }
  /** Whether a call of this name goes to `call`, and not to the tables of its class. */
  abstract takes(name: string): boolean;
  abstract call(name: string, args: unknown[], block?: Block): unknown;
  /** Whether `call` would find something. */
  knows(name: string, _withPrivate?: boolean): boolean {
    return this.takes(name);
  }
}
