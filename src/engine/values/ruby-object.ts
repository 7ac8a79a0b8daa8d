// The values that JavaScript has no type for, and the shapes that all of the core library shares.

// biome-ignore lint/suspicious/noExplicitAny: Ruby blocks take any values, and callers narrow them
export type Block = ((...args: any[]) => unknown) & BlockTraits;

interface BlockTraits {
  /** Set on a block that holds template text: whether the call that it was given to is a statement or a value. */
  $text?: 'statement' | 'value';
  /** Set on a function that Ruby code made. Any other function is JavaScript's, and gets plain values. */
  $proc?: { lambda: boolean; arity: number };
}

export const truthy = (value: unknown): boolean => value != null && value !== false;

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
}

export function floatToS(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && (size < 1e15 || (size < 1e16 && !Number.isInteger(value))))
    return Number.isInteger(value) ? `${value}.0` : `${value}`;
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (!Number.isFinite(value)) return `${value}`;
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

/** A Float with no fraction, which as a bare number would be an Integer. */
export class WholeFloat extends RubyObject {
  constructor(readonly value: number) {
    super();
  }
  get className() {
    return 'Float';
  }
  inspect() {
    return floatToS(this.value);
  }
  override identity() {
    return [this.value];
  }
  override toJs() {
    return this.value;
  }
}

/** Text that is never escaped again. A class, so that parsed data cannot pass for it. */
export class SafeHtml extends RubyObject {
  constructor(readonly html: string) {
    super();
  }
  get className() {
    return 'String';
  }
  inspect() {
    return JSON.stringify(this.html);
  }
  override toString() {
    return this.html;
  }
  override toJs() {
    return this.html;
  }
  toJSON() {
    return this.html;
  }
}

export const float = (value: number): number | WholeFloat => (Number.isInteger(value) ? new WholeFloat(value) : value);

export const integer = (value: bigint): number | bigint =>
  value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;

export const isInteger = (value: unknown): value is number | bigint =>
  Number.isInteger(value) || typeof value === 'bigint';

export const isString = (value: unknown): value is string | SafeHtml =>
  typeof value === 'string' || value instanceof SafeHtml;

export const unmarked = (value: unknown): unknown => (value instanceof SafeHtml ? value.html : value);

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';

type Group<Args extends unknown[], Result = unknown> = Record<string, (...args: Args) => Result>;

/**
 * The methods of one class. A key lists a method's names, then how many arguments it takes if it takes any:
 * `'size length'`, `'center(1..2)'`, `'push append(0..)'`.
 */
export interface Methods<Self> {
  /** Methods that take no block. */
  plain?: Group<[Self, ...unknown[]]>;
  /** Methods that give an Enumerator when they have no block. */
  withBlock?: Group<[Self, Block, ...unknown[]]>;
  maybeBlock?: Group<[Self, Block | undefined, ...unknown[]]>;
  /** Methods that only hand values to their block and return the receiver. The values may never end. */
  sequences?: Group<[Self, ...unknown[]], Iterable<unknown>>;
}
