// A late block runs after the code that follows it. This notices where the order would make a difference.

import { raise } from '../../base/errors.js';
import { equal } from '../../values/equality.js';

/** A run of code with no wait in it: the page with its layouts, or one late block. */
export class Turn {
  /** For each thing that it used, how many blocks it had put off when it last did. */
  private readonly uses = new Map<string, number>();
  private count = 0;
  private readonly place: number;
  readonly depth: number;
  /** As it left them. */
  ivars: ReadonlyMap<string, unknown> = new Map();

  constructor(private readonly outer?: Turn) {
    this.place = outer ? ++outer.count : 0;
    this.depth = outer ? outer.depth + 1 : 0;
  }

  use(thing: string): void {
    this.uses.set(thing, this.count);
  }

  /** The turn whose code after this one has used a thing already, if there is one. */
  overtaker(thing: string): Turn | undefined {
    const { outer } = this;
    return outer && ((outer.uses.get(thing) ?? 0) >= this.place ? outer : outer.overtaker(thing));
  }
}

export const tooLate = (what: string, cure: string): never =>
  raise('RuntimeError', `${what}, because an \`await\` block runs after the rest of the page and its layout. ${cure}`);

/** The instance variables of one turn. `written` gathers those that late blocks set, for the blocks after them. */
export class WatchedIvars extends Map<string, unknown> {
  constructor(
    private readonly turn: Turn,
    private readonly written: Map<string, unknown>,
    start: Iterable<[string, unknown]>,
  ) {
    super();
    for (const [name, value] of start) super.set(name, value);
    turn.ivars = this;
  }

  override get(name: string): unknown {
    this.turn.use(`@${name}`);
    return super.get(name);
  }

  override has(name: string): boolean {
    this.turn.use(`@${name}`);
    return super.has(name);
  }

  override set(name: string, value: unknown): this {
    const other = this.turn.overtaker(`@${name}`);
    // A helper that keeps its result, as in `@user ||= …`, comes to the same value in both.
    if (other && !equal(Map.prototype.get.call(other.ivars, name), value))
      tooLate(`@${name} is set too late`, 'Set it outside the block, or use a local variable');
    this.turn.use(`@${name}`);
    if (this.turn.depth > 0) this.written.set(name, value);
    return super.set(name, value);
  }
}
