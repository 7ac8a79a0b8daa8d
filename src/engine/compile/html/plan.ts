// What the compiler of either language writes for each segment under `escape: 'context'`.

import type { SourceFile } from '../../base/positions.js';
import { failAt } from '../../base/tracing.js';
import type { TagPlace } from '../../render/escapers/place.js';
import type { Segment } from '../../scan/segments.js';
import type { ModuleWriter } from '../module-writer.js';
import { quote } from '../module-writer.js';
import type { Context } from './context.js';
import type { Piece } from './document.js';
import { documentsOf } from './document.js';
import type { CheckedUrl, Step } from './edits.js';
import { editsOf } from './edits.js';
import { checkFlow } from './flow.js';
import type { Arm, Outline } from './outline.js';
import { offsetOfTag, printsData } from './outline.js';
import { PageReading } from './page.js';
import { treatmentOf } from './policy.js';

/** The code around the value of an arm. */
export interface Writing {
  /** Whether `wrap` takes the value itself, and not the text that `escape: true` would write. */
  takesValue: boolean;
  dropsEscape: boolean;
  /** Whether a value with nothing to escape needs no `wrap`. */
  passesPlainText: boolean;
  wrap(module: ModuleWriter): [before: string, after: string];
}

/** Takes the code for a segment. */
export interface Sink {
  text(text: string): void;
  /** Writes what an expression gives. */
  value(code: string): void;
  statement(code: string): void;
  /** Writes the output tag itself, or adds it to the variable of that name. */
  tag(into: string | undefined): void;
}

const WARNING_ESCAPERS = /^(names|heading|code|css|declarations)$/;

export class EscapePlan {
  private readonly writings = new Map<Arm, Writing>();
  private readonly steps = new Map<Segment, { steps: Step[]; url: CheckedUrl | undefined }>();
  private readonly changed = new Set<Segment>();
  private readonly pages: PageReading[];

  constructor(
    private readonly origin: SourceFile,
    outline: Outline,
  ) {
    this.pages = documentsOf(outline).map((document) => new PageReading(document));
    for (const page of this.pages) {
      this.plan(page);
      checkFlow(origin, page);
    }
  }

  private plan(page: PageReading): void {
    const { html, pieces } = page.document;
    const edits = [...editsOf(page)].sort(([a], [b]) => b - a);
    let url: CheckedUrl | undefined;
    for (const piece of pieces) {
      const steps: Step[] = [];
      let copied = piece.start;
      while ((edits.at(-1)?.[0] ?? Infinity) < piece.end) {
        const [position, replacement] = edits.pop() as [number, Step[]];
        steps.push({ text: html.slice(copied, position) }, ...replacement);
        copied = position + 1;
      }
      if (!piece.arms) steps.push({ text: html.slice(copied, piece.end) });
      else if (steps.length === 0) steps.push({ tag: true });
      this.steps.set(piece.segment, { steps, url });
      if (piece.arms) this.planTag(piece, page.contextOf(piece), url);
      for (const step of steps) if ('open' in step || 'close' in step) url = 'open' in step ? step.open : undefined;
    }
  }

  private planTag(tag: Piece, context: Context, url: CheckedUrl | undefined): void {
    const offset = offsetOfTag(tag);
    const { arms = [] } = tag;
    for (const arm of [...arms, ...arms.flatMap(({ otherwise }) => otherwise ?? [])]) {
      const { dropsEscape = false, refusal, ...treatment } = treatmentOf(arm, context);
      if (refusal && arms.includes(arm)) failAt(this.origin, offset, 'SyntaxError', refusal);
      const place: TagPlace | undefined = refusal ? { escaper: 'refused' } : treatment.place;
      if (!place) continue;
      this.changed.add(tag.segment);
      const args = [
        JSON.stringify(place, (_, value) => value || undefined),
        ...(WARNING_ESCAPERS.test(place.escaper) ? [offset] : []),
      ];
      const mark = url && printsData(arm) ? `${url.name}_hasData = true, ` : '';
      this.writings.set(arm, {
        takesValue: place.escaper !== 'raw',
        dropsEscape,
        passesPlainText: place.escaper === 'attribute' && !mark,
        wrap: (module) => [
          `(${mark}${module.once(`${module.api('escaperAt')}($template, ${args.join(', ')})`, 'escape as', place.escaper)}(`,
          '))',
        ],
      });
    }
  }

  /** Undefined for an arm that is written as with `escape: true`. */
  writingOf(arm: Arm): Writing | undefined {
    return this.writings.get(arm);
  }

  /** Whether any arm of a tag has a writing. */
  changes(segment: Segment): boolean {
    return this.changed.has(segment);
  }

  emit(segment: Segment, module: ModuleWriter, sink: Sink): void {
    let { steps = [], url } = this.steps.get(segment) ?? {};
    for (const step of steps) {
      if ('tag' in step) sink.tag(url?.name);
      else if ('open' in step) {
        url = step.open;
        sink.statement(`let ${url.name} = "", ${url.name}_hasData = false;`);
      } else if ('close' in step) {
        const { name, element, offset } = step.close;
        const check = module.once(
          `${module.api('urlCheckerAt')}($template, ${quote(element)}, ${offset})`,
          'check url',
        );
        sink.value(`(${name}_hasData ? ${check}(${name}) : ${name})`);
        url = undefined;
      } else if (step.text && url) sink.statement(`${url.name} += ${quote(step.text)};`);
      else if (step.text) sink.text(step.text);
    }
  }

  /** Whether HTML may be written at a position of the program. */
  isInText(at: number): boolean {
    const page = this.pages.findLast(({ document: { body } }) => body.start <= at && at < body.end) as PageReading;
    return page.statesAt(page.document.positionOf(at)).includes('text');
  }
}
