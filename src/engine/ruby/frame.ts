import { quote } from '../module-writer.js';

/** `step` computes, `control` opens, closes or leaves a block, and the others write to the page. */
export type Line = { step: string } | { control: string } | { value: string } | { text: string } | Choice;
type Choice = { test: string; yes: string; no: string };

/** Where `next` and `break` go in a loop that is compiled in place. */
export interface Loop {
  label: string;
  result?: string;
}

const LONGEST_COPY = 200;

/** One JavaScript function that is being written. */
export class Frame {
  lines: Line[] = [];
  /** The template or def whose text this function writes to. */
  readonly owner: Frame;
  readonly loops: Loop[] = [];
  readonly rescues: { error: string; retry: string }[] = [];
  /** Whether other functions may write into this one's text, which must then live in the Render. */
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

  /** The body. `write` is the seam through which all output goes. */
  code(write: (value: string) => string): string {
    const movesText = !this.owner.sharesText && !this.catches;
    const code: string[] = [];
    let pending = '';
    let choice: Choice | undefined;
    const flush = () => {
      if (choice) code.push(write(`${choice.test} ? ${quote(choice.yes)} : ${quote(choice.no)}`));
      if (pending) code.push(write(quote(pending)));
      [choice, pending] = [undefined, ''];
    };
    // Each write makes a node of a rope, so constant text is gathered into as few as can be.
    for (const line of this.lines) {
      if ('text' in line) {
        if (choice && !pending && line.text.length < LONGEST_COPY)
          choice = { ...choice, yes: choice.yes + line.text, no: choice.no + line.text };
        else pending += line.text;
      } else if ('test' in line) {
        if (choice || pending.length > LONGEST_COPY) flush();
        [choice, pending] = [{ test: line.test, yes: pending + line.yes, no: pending + line.no }, ''];
      } else {
        if (choice || !('step' in line && movesText)) flush();
        code.push('step' in line ? line.step : 'control' in line ? line.control : write(line.value));
      }
    }
    flush();
    return code.join('\n');
  }

  get declarations(): string {
    return Array.from({ length: this.temps }, (_, index) => `, t${this.id}_${index + 1}`).join('');
  }
}
