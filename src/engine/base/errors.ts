// Raising Ruby's errors, and the jumps that travel as they do.

/** An error that a template raised. Its `name` is the Ruby class. */
export class TemplateError extends Error {
  declare file?: string;
  /** From 1. */
  declare line?: number;
  /** From 1, in characters. */
  declare column?: number;
  /** The lines around the place, with a caret under the column. */
  declare frame?: string;
  /** The message without the place. */
  declare reason?: string;
  /** The place of the error, then each call that led there. */
  declare chain?: { file: string; line: number; column: number; within: string }[];
  /** @internal Its class, if the app's Ruby code defined that. */
  declare ownClass?: object;

  constructor(name: string, message: string, options?: ErrorOptions) {
    super(message, options);
    Object.defineProperty(this, 'name', { value: name, writable: true, configurable: true });
  }
}

export function raise(name: string, message: string): never {
  throw new TemplateError(name, message);
}

export const argumentError = (message: string): never => raise('ArgumentError', message);

export const unsupported = (what: string): never => raise('NotImplementedError', `${what} is not supported by eruby`);

export function checkArity(given: number, min: number, max: number, name?: string): void {
  if (given >= min && given <= max) return;
  const span = max === Infinity ? `${min}+` : `${min}..${max}`;
  const expected = max === min ? min : span;
  argumentError(`wrong number of arguments (given ${given}, expected ${expected})${name ? ` for '${name}'` : ''}`);
}

/** Carries `break`, `return` or `throw` out through other functions. No `rescue` stops it. */
export class Jump {
  value: unknown = null;
  /** Set once there is nothing left to catch it. */
  isOver = false;
  with(value: unknown): this {
    if (this.isOver) raise('LocalJumpError', 'break or return from a block whose call has ended');
    this.value = value;
    return this;
  }
}

/** The name of an object's built-in class, in whichever realm it was made. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isError = (value: unknown): value is Error =>
  value instanceof Error || (typeof (value as Error | undefined)?.message === 'string' && tagOf(value) === 'Error');
