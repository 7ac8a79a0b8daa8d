import type { FunctionFacts, Line } from './output/lines.js';
import type { NodeOf } from './parse/nodes.js';

/** Where `next` and `break` go in a loop that is compiled in place. */
export interface Loop {
  label: string;
  result?: string;
}

/** One JavaScript function that is being written. */
export class Frame implements FunctionFacts {
  lines: Line[] = [];
  /** The template or def whose text this function writes to. */
  readonly owner: Frame;
  readonly loops: Loop[] = [];
  /** The labels that `retry` goes to. */
  readonly retries: string[] = [];
  /** Whether other functions may write into this one's text, which must then live in the RenderState. */
  sharesText = false;
  catches = false;
  readsMatch = false;
  usesBlock = false;
  /** Whether a block inside returns from this function, or breaks from the call that this block was given to. */
  isJumpedTo = false;
  /** Whether a `return` ends its text. */
  endsEarly = false;
  breakTag?: string;
  /** Whether this is the block of `Enumerator.new`. */
  isGenerator = false;
  holdsText = false;
  definition?: NodeOf<'Def'>;
  /** Whether it leaves `$~` as its caller had it. */
  keepsMatch = false;
  /** Whether it is a method, whose `self` is an object and not the view. */
  isMethod = false;
  /** Whether it makes a call that writes the text of a def. */
  callsForText = false;
  /** For a block: how many pieces of text it holds, and whether the call that it is given to drops its value. */
  block?: { texts: number; isDropped: boolean };
  /** For a block: whether its text goes to a helper, and never to the text around it. */
  isCaptured = false;
  liveTemps = 0;
  readonly temps: string[] = [];
  private readonly depth: number;

  constructor(
    readonly kind: 'template' | 'def' | 'block' | 'lambda',
    readonly id: number,
    readonly parent?: Frame,
  ) {
    this.owner = parent?.owner ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Whether it is known where this function's text goes, even if no other function shares it. */
  get hasOwnText(): boolean {
    return this.owner === this || this.isCaptured;
  }

  /** A block can see the temporaries of the functions around it, so each depth has its own names. */
  temp(): string {
    const name = `t${this.depth > 0 ? `${this.depth}_` : ''}${++this.liveTemps}`;
    if (this.liveTemps > this.temps.length) this.temps.push(name);
    return name;
  }
}
