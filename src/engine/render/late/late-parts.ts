// The parts of one page that wait for a value. The page renders to its end with a marker for each, and each block runs
// when the text before it has been sent.

import { isError, raise } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { thrownByHelper } from '../../base/tracing.js';
import type { Block } from '../../values/block.js';
import { RenderedHtml } from '../../values/safe-html.js';
import { brief } from '../../values/text.js';
import { DefinitionText } from '../callables.js';
import { capturedHtml } from '../output.js';
import type { Lateness, RenderState } from '../render-state.js';
import type { Template } from '../template.js';
import { Markers, refuseChangedText } from './markers.js';
import { Turn, tooLate, WatchedIvars } from './turns.js';

/** What `await` gives. As with a def, it is written even if its value is unused. */
export class AwaitedText extends DefinitionText {}

type Outcome = { value: unknown } | { error: Error };

export interface LateBlock {
  outcome: Promise<Outcome>;
  run(outcome: Outcome): string;
  /** Gives an error the place of the `await`. */
  trace(error: unknown): unknown;
  /** Once it has run. A captured text may be printed twice. */
  html?: string;
}

/** The end of a section that the page has printed, to which a block before it may still add. */
export interface SectionEnd {
  section: string;
  html: string;
  isSent: boolean;
}

export type Part = LateBlock | SectionEnd;

const outcomeOf = (promise: PromiseLike<unknown>): Promise<Outcome> =>
  Promise.resolve(promise).then(
    (value) => ({ value: value ?? null }),
    (cause) => ({
      error: isError(cause) ? cause : new Error(`the promise was rejected with ${brief(cause)}`, { cause }),
    }),
  );

/** What a block must find as it was at its `await`. */
const stateOf = ({
  depth,
  views,
  blockTaker,
  catalog,
  chosenLocale,
  lastMatch,
  rescued,
  yieldPage,
  defs,
}: RenderState) => ({
  ...{ depth, blockTaker, catalog, chosenLocale, lastMatch, rescued, yieldPage },
  views: views && [...views],
  defs: defs && new Map(defs),
});

export class LateParts implements Lateness {
  private readonly markers = new Markers<Part>();
  private readonly sectionEnds: SectionEnd[] = [];
  private readonly lateIvars = new Map<string, unknown>();
  private turn = new Turn();
  private rejection: Error | undefined = undefined;

  constructor(readonly render: RenderState) {
    render.ivars = new WatchedIvars(this.turn, this.lateIvars, render.ivars ?? []);
  }

  /** Puts a block off until its promise has settled, and gives its marker. */
  defer(promise: PromiseLike<unknown>, block: Block, template: Template): AwaitedText {
    const [{ render }, traits, outcome] = [this, block.$late, outcomeOf(promise)];
    if (traits?.assigns)
      tooLate(`this block cannot assign '${traits.assigns}'`, 'Move the code that reads it into the block');
    const turn = new Turn(this.turn);
    if (turn.depth > LIMITS.depth) raise('SystemStackError', `\`await\` blocks nest over ${LIMITS.depth} deep`);
    const [state, ivars, variables] = [stateOf(render), [...(render.ivars ?? [])], traits?.save()];
    const trace = (error: unknown) => template.trace(error, traits?.offset ?? 0, 'view');
    const run = (settled: Outcome) => {
      this.turn = turn;
      Object.assign(render, state, { ivars: new WatchedIvars(turn, this.lateIvars, [...ivars, ...this.lateIvars]) });
      if (variables) traits?.restore(variables);
      this.rejection = 'error' in settled ? (thrownByHelper(settled.error) as Error) : undefined;
      if (!traits?.rescues) this.throwRejection();
      const html = capturedHtml(render, block, ['value' in settled ? settled.value : null]);
      return traits?.escape?.(new RenderedHtml(html)) ?? html;
    };
    return new AwaitedText(this.markers.markerFor({ outcome, run, trace }));
  }

  throwRejection(): void {
    const { rejection } = this;
    this.rejection = undefined;
    if (rejection) throw rejection;
  }

  isMarker(value: unknown): boolean {
    return value instanceof AwaitedText && this.markers.isMarker(value.html);
  }

  split(html: string): (string | Part)[] {
    return this.markers.split(html, (part) => {
      try {
        return refuseChangedText();
      } catch (error) {
        throw part && 'trace' in part ? part.trace(error) : error;
      }
    });
  }

  readSection(section: string, isPrinted: boolean): string {
    if (!isPrinted) {
      this.turn.use(`:${section}`);
      return '';
    }
    const end = { section, html: '', isSent: false };
    this.sectionEnds.push(end);
    return this.markers.markerFor(end);
  }

  readAllSections(): void {
    this.turn.use(':');
  }

  addToSection(section: string, html: string, replaces: boolean): void {
    const { turn } = this;
    if (turn.depth === 0) return;
    const ends = this.sectionEnds.filter((end) => end.section === section);
    const cure = 'Call it outside the block';
    if (ends.some(({ isSent }) => isSent)) tooLate(`content_for :${section} comes after that section was sent`, cure);
    if (turn.overtaker(`:${section}`) || turn.overtaker(':') || (replaces && ends.length > 0))
      tooLate(`content_for :${section} comes after that section was read`, cure);
    for (const end of ends) end.html += html;
  }

  useCycle(name: string): void {
    if (this.turn.overtaker(`cycle ${name}`)) tooLate('this cycle is out of step', 'Give it a `name:` of its own');
    this.turn.use(`cycle ${name}`);
  }

  refuseIfLate(what: string, cure: string): void {
    if (this.turn.depth > 0) tooLate(what, cure);
  }
}
