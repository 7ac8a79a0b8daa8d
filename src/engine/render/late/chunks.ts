// A page with late parts, as the pieces of text that can be sent between the waits.

import { Jump } from '../../base/errors.js';
import { settle } from '../layouts.js';
import type { RenderState } from '../render-state.js';
import { FACT_NAMES, type PageChunks, type RequestFacts } from '../request.js';
import type { LateBlock, LateParts, Part } from './late-parts.js';

/** A callback of the app's may write to the session, which it cannot do once the headers have gone. */
export function settleRequest(render: RenderState): void {
  const read = (fact: () => unknown) => {
    try {
      fact();
    } catch (error) {
      // The page may never need this fact. If it does, the error comes again.
      if (error instanceof Jump) throw error;
    }
  };
  for (const name of FACT_NAMES) read(() => render.requestFacts[name as keyof RequestFacts]);
  read(() => {
    const facts = render.requestFacts;
    if (typeof facts.csrfToken === 'function') render.csrfToken ??= facts.csrfToken();
  });
}

export class Chunks implements PageChunks {
  /** What is left of the page, with the next piece last. */
  private pieces: (string | Part)[] = [];
  private isCancelled = false;

  constructor(
    private readonly render: RenderState,
    private readonly late: LateParts,
    /** Gives an error its message. */
    private readonly explain: (error: unknown) => unknown,
  ) {}

  private putNext(html: string): void {
    for (const piece of this.late.split(html).reverse()) this.pieces.push(piece);
  }

  first(page: string): Promise<string | undefined> {
    return this.next(page);
  }

  private async textOf(block: LateBlock): Promise<string> {
    const { render } = this;
    const outcome = await block.outcome;
    if (this.isCancelled) return '';
    try {
      block.html ??= await settle(
        render,
        render.within(() => block.run(outcome)),
      );
      return block.html;
    } catch (error) {
      throw block.trace(error);
    }
  }

  async next(page = ''): Promise<string | undefined> {
    let text = '';
    try {
      this.putNext(page);
      for (let piece = this.pieces.pop(); piece !== undefined && !this.isCancelled; piece = this.pieces.pop()) {
        if (typeof piece === 'string') text += piece;
        else if ('section' in piece) {
          piece.isSent = true;
          this.putNext(piece.html);
        } else if (text === '') this.putNext(await this.textOf(piece));
        else {
          this.pieces.push(piece);
          break;
        }
      }
    } catch (error) {
      this.cancel();
      throw this.explain(error);
    }
    return text === '' || this.isCancelled ? undefined : text;
  }

  cancel(): void {
    this.isCancelled = true;
    this.pieces = [];
  }

  async whole(page: string): Promise<string> {
    let html = '';
    for (let chunk = await this.first(page); chunk !== undefined; chunk = await this.next()) html += chunk;
    return html;
  }
}
