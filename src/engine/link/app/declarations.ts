// What the body of a class or a module says, as compiled code hands it over. Built modules hold these.

import type { MethodRun, Visibility } from '../../dispatch/objects/method-owner.js';

/** Works out a value, with the class as its `this`. */
export type Thunk = MethodRun;

/** `at` is an offset in the file. */
export type Declaration = { at: number } & (
  | { is: 'class' | 'module'; name: string; parent?: Thunk | string; body: Declaration[] }
  /** The body of `class << self`, and so `def self.name` and `extend`. */
  | { is: 'singleton'; body: Declaration[] }
  /** `inView` is for a module's method. Its `run` is then among the `methods` of a second compilation. */
  | {
      is: 'def';
      name: string;
      visibility: Visibility;
      run?: MethodRun;
      inView?: MethodRun;
      keywords: boolean;
      block: boolean;
    }
  /** A constant, or an `@` or `@@` variable. */
  | { is: 'value'; name: string; value: Thunk; isLiteral: boolean }
  | { is: 'include' | 'prepend'; module: Thunk }
  /** An `include` of Rails's own helpers. */
  | { is: 'helpers' }
  | { is: 'reader' | 'writer'; name: string; visibility: Visibility }
  | { is: 'alias'; name: string; of: string }
  | { is: 'visibility'; name: string; visibility: Visibility }
  | { is: 'moduleFunction'; name: string }
  /** `to` is a method, an `@variable` or a constant. With no `name`, it gets every call that finds no method. */
  | { is: 'delegate'; name?: string; method?: string; to: string | Thunk; allowsNil?: boolean; visibility: Visibility }
  /** A statement that eruby cannot follow. */
  | { is: 'refused'; reason: string }
);

/** What the code of a `.rb` file gives when it is linked. */
export interface CodeParts {
  declarations?: Declaration[];
  /** Each method of a module by its offset, compiled for an object as its `self`. */
  methods?: Record<number, MethodRun>;
}
