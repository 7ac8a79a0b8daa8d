import type { Line } from './lines.js';

/** Where `next` and `break` go in a loop that is compiled in place. */
export interface Loop {
  label: string;
  result?: string;
}

/** One JavaScript function that is being written. */
export class Frame {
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
  breakTag?: string;
  /** Whether this is the block of `Enumerator.new`. */
  isGenerator = false;
  holdsText = false;
  /** For a def: its name. */
  name?: string;
  /** Whether it is a method, whose `self` is an object and not the view. */
  isMethod = false;
  /** Whether it makes a call that writes the text of a def. */
  callsForText = false;
  /** For a block: how many pieces of text it holds, and whether the call that it is given to drops its value. */
  block?: { texts: number; isDropped: boolean };
  liveTemps = 0;
  private temps = 0;

  constructor(
    readonly kind: 'template' | 'def' | 'block' | 'lambda',
    readonly id: number,
    readonly parent?: Frame,
  ) {
    this.owner = parent?.owner ?? this;
  }

  temp(): string {
    this.temps = Math.max(this.temps, ++this.liveTemps);
    return `t${this.id}_${this.liveTemps}`;
  }

  /** The variable that holds the text so far. */
  get buffer(): string {
    return this.owner === this && !this.sharesText ? 'out' : 'c.out';
  }

  get declarations(): string {
    return Array.from({ length: this.temps }, (_, index) => `, t${this.id}_${index + 1}`).join('');
  }
}
