import type { Block } from '../block.js';
import { RubyObject } from '../ruby-object.js';
import { inspect } from '../text.js';

export class Enumerator extends RubyObject {
  cursor?: Iterator<unknown>;
  peeked?: IteratorResult<unknown>;

  constructor(
    readonly values: () => Iterable<unknown>,
    /** Calls the method that made this, now with a block. */
    readonly run: (block: Block) => unknown = (block) => {
      for (const value of values()) block(value);
      return null;
    },
    readonly origin?: [receiver: unknown, method: string, args: unknown[]],
  ) {
    super();
  }
  get className() {
    return 'Enumerator';
  }
  [Symbol.iterator]() {
    return this.values()[Symbol.iterator]();
  }
  inspect() {
    if (!this.origin) return `#<${this.className}: ...>`;
    const [receiver, method, args] = this.origin;
    return `#<Enumerator: ${inspect(receiver)}:${method}${args.length > 0 ? `(${args.map(inspect).join(', ')})` : ''}>`;
  }
}

export class Lazy extends Enumerator {
  override get className() {
    return 'Enumerator::Lazy';
  }
}
