import type * as Acorn from 'acorn';
import { firstIndexWhere } from '../../base/binary-search.js';
import { LIMITS } from '../../base/limits.js';
import { loadPackage } from '../../base/packages.js';
import type { SourceFile } from '../../base/positions.js';
import { failAt } from '../../base/tracing.js';
import type { Segment } from '../../scan/segments.js';
import type { EscapePlan } from '../html/plan.js';
import { type ModuleWriter, quote } from '../module-writer.js';
import { blockLeftOpen, checkEndInString, checkSwallowedTag, type Opening, refuseOpenBlock } from '../open-blocks.js';

/** Starts each name of ours in a JavaScript view. */
export const OURS = '$e_';
export const OUT = `${OURS}out`;
export const AT = `${OURS}at`;

const CLOSERS: Record<string, string> = { '{': '}', '${': '}', '(': ')', '[': ']' };

/** A JavaScript view as one script, put together as EJS does it. */
export class Script {
  text = '';
  /** The pieces of the view's own code: where each starts in the script. */
  private readonly pieces: { at: number; segment: Segment }[] = [];

  /** Each text and output tag that is written: where its code starts, and where a tag's call opens. */
  readonly outputs: { at: number; call?: number; segment: Segment }[] = [];

  constructor(
    readonly origin: SourceFile,
    readonly segments: Segment[],
    private readonly module: ModuleWriter,
    /** With a plan, the arms of each tag are left for the caller to escape. */
    private readonly plan?: EscapePlan,
  ) {
    let previous = '';
    for (const [index, segment] of segments.entries()) {
      const { kind, value } = segment;
      const next = segments[index + 1];
      if (kind === 'text') {
        if (!(value.trim() === '' && next && continues(previous, next))) this.addOutput(segment);
      } else if (kind === 'escaped' || kind === 'raw') {
        this.addOutput(segment);
        previous = '';
      } else {
        if (!continues(previous, segment)) this.text += ';';
        this.pieces.push({ at: this.text.length, segment });
        this.text += `${value}\n`;
        previous = value;
      }
    }
  }

  /** The function that gives the text of a tag's value. */
  usualEscaper({ kind }: Segment): string {
    return kind === 'raw' ? this.module.api('jsText') : this.module.escape;
  }

  private addOutput(segment: Segment): void {
    const { plan, module } = this;
    const output: Script['outputs'][number] = { at: this.text.length, segment };
    this.outputs.push(output);
    const statement = (code: string) => (this.text += `;${code}\n`);
    const value = (code: string) => statement(`${OUT} += ${code};`);
    const tag = (into = OUT) => {
      const escaper = plan?.changes(segment) ? module.api('keep') : this.usualEscaper(segment);
      // The value comes first, since it may itself write.
      this.text += `;${AT} = ${segment.start + Math.max(0, segment.value.search(/\S/))};${OURS}value = ${escaper}`;
      output.call = this.text.length;
      this.pieces.push({ at: output.call + 1, segment });
      this.text += `(${segment.value.replace(/;(\s*)$/, ' $1')}\n);${into} += ${OURS}value;\n`;
    };
    if (plan) plan.emit(segment, module, { text: (text) => value(quote(text)), value, statement, tag });
    else if (segment.kind === 'text') value(quote(segment.value));
    else tag();
  }

  writesIn({ start, end }: { start: number; end: number }): boolean {
    return this.text.slice(start, end).includes(`;${OUT} += `);
  }

  private pieceAt(position: number) {
    return this.pieces[
      (firstIndexWhere(this.pieces.length, (index) => (this.pieces[index]?.at ?? 0) > position) ?? this.pieces.length) -
        1
    ];
  }

  /** Whether a position of the script is in the view's own code. */
  isOwn(position: number): boolean {
    const piece = this.pieceAt(position);
    return piece !== undefined && position < piece.at + piece.segment.value.length;
  }

  offsetAt(position: number): number {
    const piece = this.pieceAt(position);
    return piece ? piece.segment.start + Math.min(position - piece.at, piece.segment.value.trimEnd().length) : 0;
  }

  /** As `offsetAt`, but the code that writes a text or a tag counts as that. */
  originOf(position: number): number {
    if (this.isOwn(position)) return this.offsetAt(position);
    const { outputs } = this;
    const next = firstIndexWhere(outputs.length, (index) => (outputs[index]?.at ?? 0) > position) ?? outputs.length;
    return Math.max(outputs[next - 1]?.segment.start ?? 0, this.offsetAt(position));
  }

  isInHeader(position: number): boolean {
    return this.isOwn(position) && this.pieceAt(position)?.segment.kind === 'header';
  }

  fail(position: number, message: string): never {
    return failAt(this.origin, this.offsetAt(position), 'SyntaxError', message);
  }

  parse(): Acorn.Program {
    const { parse } = loadPackage('acorn') as typeof Acorn;
    const openings: Opening[] = [];
    const open: Opening[] = [];
    const onToken = ({ type: { label }, start }: Acorn.Token) => {
      if (Object.hasOwn(CLOSERS, label)) {
        const opening = { offset: this.offsetAt(start), word: label };
        openings.push(opening);
        if (open.push(opening) > LIMITS.nesting * 4)
          this.fail(start, `the code nests over ${LIMITS.nesting * 4} brackets deep`);
      } else if (label === CLOSERS[open.at(-1)?.word ?? '']) {
        (open.pop() as Opening).closedAt = this.offsetAt(start);
      }
    };
    try {
      const allowances = {
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowImportExportEverywhere: true,
      };
      return parse(this.text, { ecmaVersion: 'latest', ...allowances, onToken });
    } catch (error) {
      const { pos, message } = error as { pos?: number; message: string };
      if (pos === undefined) throw error;
      return this.report(pos, message.replace(/ \(\d+:\d+\)$/, ''), openings);
    }
  }

  private report(position: number, message: string, openings: Opening[]): never {
    const tag = this.pieceAt(position)?.segment;
    checkSwallowedTag(this.origin, tag);
    checkEndInString(this.origin, tag);
    const isAtEnd =
      position >= this.text.length ||
      (this.isOwn(position) &&
        this.text[position] === ')' &&
        /\}\s*$/.test(this.text.slice(Math.max(0, position - 20), position)));
    const open = isAtEnd ? blockLeftOpen(this.origin.source, openings) : undefined;
    if (open) refuseOpenBlock(this.origin, open, CLOSERS[open.word] as string);
    const [, pasted] = /^\s*include\s+([^\s(]+)/.exec(tag?.value ?? '') ?? [];
    if (pasted)
      this.fail(
        position,
        `this is the include statement of EJS 2. Write <%- include('${pasted.replace(/['";]/g, '')}', { a, b }) %>, and pass each variable of this view that the file uses`,
      );
    if (/\bawait\b/.test(tag?.value ?? ''))
      this.fail(position, `${message}. \`await\` cannot be used in a callback: loop with for…of`);
    return this.fail(position, message);
  }
}

/** Whether a tag goes on with the statement before it, so that nothing can stand between them. */
const continues = (previous: string, { kind, value }: Segment) =>
  kind === 'statement' &&
  ((/^\s*(?:case\b|default\s*:)/.test(value) && /\{\s*$/.test(previous)) ||
    (/^\s*(?:else|catch|finally)\b/.test(value) && /\}\s*$/.test(previous)));
