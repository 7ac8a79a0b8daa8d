import type { Block } from '../block.js';
import { RubyObject } from '../ruby-object.js';
import { inspect } from '../text.js';
import { Hash } from './hash-table.js';

/** The call that made an Enumerator. With no method, it is the receiver made lazy. */
export type Origin = [receiver: unknown, method: string, args: unknown[]];

export class Enumerator extends RubyObject {
  cursor?: Iterator<unknown>;
  peeked?: IteratorResult<unknown>;
  /** Its `size`, where that does not follow from the origin. */
  measure?: () => unknown;

  constructor(
    readonly values: () => Iterable<unknown>,
    /** Calls the method that made this, now with a block. */
    readonly run: (block: Block) => unknown = (block) => {
      for (const value of values()) block(value);
      return null;
    },
    readonly origin?: Origin,
  ) {
    super();
  }
  get className() {
    return 'Enumerator';
  }
  [Symbol.iterator]() {
    return this.values()[Symbol.iterator]();
  }
  sized(measure: () => unknown): this {
    this.measure = measure;
    return this;
  }
  inspect() {
    if (!this.origin) return `#<${this.className}: ...>`;
    const [receiver, method, args] = this.origin;
    return `#<${this.className}: ${inspect(receiver)}${method && `:${method}`}${inspectArguments(args)}>`;
  }
}

export function inspectArguments(args: unknown[]): string {
  const keywords = (hash: Hash) => Array.from(hash, ([key, value]) => `${key}: ${inspect(value)}`).join(', ');
  const shown = args.map((arg) => (arg instanceof Hash && arg.isKeywords ? keywords(arg) : inspect(arg)));
  return args.length > 0 ? `(${shown.join(', ')})` : '';
}

export class Lazy extends Enumerator {
  override get className() {
    return 'Enumerator::Lazy';
  }
}

/** The Enumerator of a call. What is made from a lazy one stays lazy. */
export const enumeratorOf = (origin: Origin, values: Enumerator['values'], run?: Enumerator['run']): Enumerator =>
  new (origin[0] instanceof Lazy ? Lazy : Enumerator)(values, run, origin);
