// The compiler runs a markup helper once, with a *hole* for each value that only a render will know, and writes the
// markup that comes out into the code. A helper cannot look into a hole: if it tries, that call is left as a call.
// It hands the hole to a *step*, which the compiled code calls with the real value.

import { Hash } from '../values/collections/hash-table.js';
import { truthy } from '../values/ruby-object.js';

export interface StepFacts {
  /**
   * `html` is markup, which can be joined to more. `htmlOrNil` is that too, or nil if its last argument is. A `string`
   * is not escaped yet, a `value` is anything but nil, and a `boolean` is true or false.
   */
  gives?: 'html' | 'htmlOrNil' | 'string' | 'value' | 'boolean';
  /** Set if, when its last argument is a string, it gives just that string, as it is or escaped. */
  string?: 'kept' | 'escaped';
  /**
   * Set for markup that the names of a field decide, where the field is the first argument. Unless another argument is a
   * hole, it is joined to the text around it once, and kept with those names.
   */
  isByNames?: boolean;
}

export type Assumption = 'noHash' | 'noString';

export type StepFunction = (...args: never[]) => unknown;

/** The compiler's side of the functions below. */
export interface Cutter {
  holdsHole(value: unknown): boolean;
  isHole(value: unknown): boolean;
  step(run: StepFunction, facts: StepFacts, args: unknown[]): unknown;
  either(test: unknown, yes: () => string, no: () => string): string;
  markup(hole: unknown): string;
  assume(hole: unknown, assumption: Assumption): void;
  /** Gives up, so that the call stays a call. */
  refuse(): never;
}

let cutter: Cutter | undefined;

export function withCutter<Result>(given: Cutter | undefined, work: () => Result): Result {
  const outer = cutter;
  cutter = given;
  try {
    return work();
  } finally {
    cutter = outer;
  }
}

/** Each step must also be listed in `link/stencil-steps.ts`. */
export const step = <Args extends unknown[], Result>(run: (...args: Args) => Result, facts: StepFacts = {}) =>
  Object.assign((...args: Args) => (cutter ? (cutter.step(run as never, facts, args) as Result) : run(...args)), {
    run,
  });

export const isHole = (value: unknown): boolean => cutter?.isHole(value) ?? false;

/** Whether a value is a hole, or has one among its items or in its markup. */
export const holdsHole = (value: unknown): boolean => cutter?.holdsHole(value) ?? false;

/** For a value that the helper compares. A hole cannot tell that it is being compared. */
export const known = <Value>(value: Value): Value => (cutter?.holdsHole(value) ? cutter.refuse() : value);

/** Whether a value is a hole. If so, the stencil holds only for values that are not of that class. */
export function isHoleFor(value: unknown, assumption: Assumption): boolean {
  if (!cutter?.isHole(value)) return false;
  cutter.assume(value, assumption);
  return true;
}

const nothing = () => '';

/** One of two pieces of markup, by Ruby's truth of `test`. */
export function either(test: unknown, yes: () => string, no: () => string = nothing): string {
  if (cutter?.isHole(test)) return cutter.either(test, yes, no);
  return truthy(test) ? yes() : no();
}

/** What `write` makes of some markup, or nothing if that is nil. */
export function around(html: string | null, write: (html: string) => string): string {
  const current = cutter;
  if (current?.isHole(html)) return current.either(html, () => write(current.markup(html)), nothing);
  return html === null ? '' : write(html);
}

/** A helper that reads an option means to look at it, unless it says otherwise with `passed`. */
class WatchedOptions extends Hash {
  override get(key: unknown) {
    const value = super.get(key);
    return cutter?.isHole(value) ? cutter.refuse() : value;
  }
}

export const newOptions = (): Hash => (cutter ? new WatchedOptions() : new Hash());

/** The value of an option, for a helper that only hands it on. */
export const passed = (options: Hash, key: string): unknown => Map.prototype.get.call(options, key);

/** As `passed`, and takes the option out. */
export function taken(options: Hash, key: string): unknown {
  const value = passed(options, key);
  if (value !== undefined) options.delete(key);
  return value;
}

/** Takes an option out of a helper's own copy, to look at it. */
export function take(options: Hash, key: string): unknown {
  const value = options.get(key);
  if (value !== undefined) options.delete(key);
  return value;
}
