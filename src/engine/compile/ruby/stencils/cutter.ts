// Runs a markup helper on holes, and notes the steps that it takes. `helpers/holes.ts` has the helper's side.
// While the helper runs, a mark stands in its markup for each piece that only a render will know.

import { escapeMarkup } from '../../../base/escape-markup.js';
import { type Assumption, type Cutter, type StepFacts, type StepFunction, withCutter } from '../../../helpers/holes.js';
import { nameOfStep, STENCIL_EDITION, type StepName } from '../../../link/stencil-steps.js';
import { Hash } from '../../../values/collections/hash-table.js';
import { isWrittenList } from '../../../values/collections/written.js';
import { isPlainObject } from '../../../values/js-objects.js';
import { SafeHtml } from '../../../values/safe-html.js';
import { quote } from '../../module-writer.js';
import type { Compilation } from '../compilation.js';
import type { Operand } from '../operand.js';
import { unlessClean } from '../operand.js';
import { opaque, refuse } from './opaque.js';

export const MARK_START = '\ue000';
const MARK = /\ue000(\d+)\ue001/;

const markOf = (index: number | string) => `${MARK_START}${index}\ue001`;

/** The code of a string, or a choice between two pieces of markup. With a `field`, that field's names decide the string. */
type Mark = { code: string; field?: string } | { test: string; yes: string; no: string };

interface Hole extends Operand {
  /** Whether it is known not to be nil or false. */
  isPresent?: boolean;
  /** Whether it is markup or null. */
  isMarkup?: boolean;
}

const isText = ({ type }: Hole) => type === 'string' || type === 'digits';

const isConstant = (value: unknown) => typeof value !== 'object' || value === null || value.constructor === SafeHtml;

export class StencilCutter implements Cutter {
  /** The tests that the values must pass for the stencil to hold. They run before any step. */
  readonly guards = new Set<string>();
  private readonly holes = new Map<unknown, Hole>();
  /** The code of each object that stands for a part of the render, such as the view. */
  private readonly surroundings = new Map<unknown, () => string>();
  private readonly marks: Mark[] = [];
  private readonly leaves = new Set<unknown>();
  readonly refuse = refuse;

  /** The variable with the steps. It is undefined in a release whose steps are of another edition. */
  readonly steps: string;

  constructor(private readonly c: Compilation) {
    this.steps = c.module.once(`${c.module.api('stencilSteps')}(${STENCIL_EDITION})`, 'steps');
  }

  stepNamed(name: StepName): string {
    return this.c.module.once(`${this.steps}?.${name}`, name);
  }

  private holeFor(hole: Hole): object {
    const made = opaque({});
    this.holes.set(made, hole);
    return made;
  }

  /** A hole for a value of the call. A plain one is no nil, boolean, list or Hash, so that a helper need not ask. */
  leaf(value: Operand, isPlain = false): object {
    const isTyped = isText(value) || value.type === 'number';
    const { code } = value;
    if (isPlain && !isTyped) this.guards.add(`(typeof ${code} === "string" || ${this.stepNamed('isPlain')}(${code}))`);
    const made = this.holeFor({ ...value, isPresent: isPlain || isTyped });
    this.leaves.add(made);
    return made;
  }

  /** Lets a step take an object that the compiled code has under another name. */
  standsFor<Value>(value: Value, code: () => string): Value {
    this.surroundings.set(value, code);
    return value;
  }

  isHole(value: unknown): boolean {
    return this.holes.has(value);
  }

  holdsHole(value: unknown): boolean {
    if (typeof value === 'string') return value.includes(MARK_START);
    if (typeof value !== 'object' || value === null || this.surroundings.has(value)) return false;
    if (this.holes.has(value)) return true;
    return (value instanceof Hash ? [...value.values()] : Object.values(value)).some((part) => this.holdsHole(part));
  }

  assume(hole: unknown, assumption: Assumption): void {
    const { code, isPresent, type } = this.holes.get(hole) as Hole;
    if (!this.leaves.has(hole)) refuse();
    if (assumption === 'noString') this.guards.add(`!${this.c.module.api('isString')}(${code})`);
    else if (!isPresent && type !== 'test') this.guards.add(`!(${code} instanceof Map)`);
  }

  private mark(mark: Mark): string {
    return markOf(this.marks.push(mark) - 1);
  }

  markup(hole: unknown): string {
    return this.mark(this.holes.get(hole) as Hole);
  }

  private escaped(value: Operand): string {
    if (value.pieces) return value.pieces.map((piece) => this.escaped(piece)).join('');
    if (value.text !== undefined) return escapeMarkup(value.text);
    return this.mark(value.type === 'digits' ? value : this.c.store(`${this.stepNamed('escapeText')}(${value.code})`));
  }

  step(run: StepFunction, { gives, string, isByNames }: StepFacts, args: unknown[]): unknown {
    const last = args.at(-1);
    const hole = this.holes.get(last);
    if (string === 'kept' && (typeof last === 'string' || (hole && isText(hole)))) return last;
    if (string === 'escaped' && hole && isText(hole)) return this.escaped(hole);
    const [isSettled, result] = this.holdsHole(args) ? [false] : this.runNow(run, args);
    if (isSettled) return result;
    let code = `${this.stepNamed(nameOfStep(run) ?? refuse())}(${args.map((arg) => this.codeOf(arg)).join(', ')})`;
    if (isByNames && !this.holdsHole(args.slice(1))) return this.mark({ code, field: this.codeOf(args[0]) });
    if (string && hole) {
      const ofString =
        string === 'kept' ? hole.code : unlessClean(hole, `${this.stepNamed('escapeText')}(${hole.code})`);
      code = `typeof ${hole.code} === "string" ? ${ofString} : ${code}`;
    }
    const stored = { ...this.c.store(code), isCleanIf: string === 'kept' ? hole?.isCleanIf : undefined };
    if (gives === 'html' || (gives === 'htmlOrNil' && hole?.isPresent)) return this.mark(stored);
    if (gives === 'string') return this.holeFor({ ...stored, type: 'string', isPresent: true });
    if (gives === 'boolean') return this.holeFor({ ...stored, type: 'test' });
    return this.holeFor({ ...stored, isPresent: gives === 'value', isMarkup: gives === 'htmlOrNil' });
  }

  /** A step with no hole among its arguments is settled now, unless it needs the render or raises an error. */
  private runNow(run: StepFunction, args: unknown[]): [isSettled: boolean, result?: unknown] {
    try {
      const result = withCutter(undefined, () => run(...(args as never[])));
      return [isConstant(result), result];
    } catch {
      return [false];
    }
  }

  either(hole: unknown, yes: () => string, no: () => string): string {
    const { c } = this;
    const { code, type, isPresent, isMarkup } = this.holes.get(hole) as Hole;
    if (isPresent) return yes();
    const truth = () => (type === 'test' ? code : c.store(`${c.module.api('truthy')}(${code})`).code);
    const choice = { test: isMarkup ? `${code} !== null` : truth(), yes: '', no: '' };
    const branch = {
      test: choice.test,
      yes: c.linesOf(() => Object.assign(choice, { yes: yes() })),
      no: c.linesOf(() => Object.assign(choice, { no: no() })),
    };
    if (branch.yes.length + branch.no.length > 0) c.frame.lines.push(branch);
    return this.mark(choice);
  }

  private piecesOf(html: string): (string | Mark)[] {
    return html
      .split(MARK)
      .map((piece, index) => (index % 2 === 0 ? piece : (this.marks[Number(piece)] as Mark)))
      .filter((piece) => piece !== '');
  }

  /** The markup with one mark in place of each run of text and of pieces that one field's names decide. */
  withRunsKept(html: string): string {
    const parts = html.split(MARK);
    let [kept, run, field]: [string, string, string | undefined] = ['', '', undefined];
    const endRun = () => {
      kept += field ? this.keptRun(run, field) : run;
      [run, field] = ['', undefined];
    };
    for (const [index, part] of parts.entries()) {
      const mark = index % 2 === 0 ? undefined : this.marks[Number(part)];
      const own = mark && 'code' in mark ? mark.field : undefined;
      if (mark && (!own || (field && own !== field))) endRun();
      field ??= own;
      if (mark && !own) kept += markOf(part);
      else run += mark ? markOf(part) : part;
    }
    endRun();
    return kept;
  }

  private keptRun(run: string, field: string): string {
    const code = this.joined(run);
    const key = this.c.module.once(`[${this.c.id()}]`, 'run');
    const [kept, keep] = [this.stepNamed('keptMarkup'), this.stepNamed('keepMarkup')];
    return this.mark(this.c.store(`${kept}(${field}, ${key}) ?? ${keep}(${field}, ${key}, ${code})`));
  }

  /** Writes markup to the page. Every step has run by then, so no error can leave half a tag. */
  write(html: string): void {
    const { c } = this;
    for (const piece of this.piecesOf(html)) {
      if (typeof piece === 'string') c.writeText(piece);
      else if ('code' in piece) c.frame.lines.push({ value: piece.code });
      else
        c.when(
          piece.test,
          () => this.write(piece.yes),
          () => this.write(piece.no),
        );
    }
  }

  private joined(html: string): string {
    const codes = this.piecesOf(html).map((piece) => {
      if (typeof piece === 'string') return quote(piece);
      return 'code' in piece ? piece.code : `(${piece.test} ? ${this.joined(piece.yes)} : ${this.joined(piece.no)})`;
    });
    return codes.join(' + ') || '""';
  }

  codeOf(value: unknown): string {
    if (typeof value === 'string') return this.joined(value);
    if (typeof value === 'function' || typeof value === 'bigint') return refuse();
    if (typeof value !== 'object' || value === null) return `${value}`;
    const named = this.holes.get(value)?.code ?? this.surroundings.get(value)?.();
    if (named) return named;
    const code = this.constructionOf(value);
    const isFixed = !this.holdsHole(value) && !Object.values(value).some((part) => this.surroundings.has(part));
    return isFixed && code !== '[]' ? this.c.module.once(code, 'literal') : code;
  }

  private constructionOf(value: object): string {
    const { module } = this.c;
    if (value.constructor === SafeHtml) return `new ${module.api('SafeHtml')}(${this.joined(`${value}`)})`;
    if (Array.isArray(value)) {
      const list = `[${value.map((item) => this.codeOf(item)).join(', ')}]`;
      return isWrittenList(value) ? `${module.api('writtenList')}(${list})` : list;
    }
    if (value instanceof Hash) {
      const keys = value.symbolKeys ? module.once(quote(value.symbolKeys), 'symbol keys') : 'undefined';
      const sets = Array.from(value, ([key, item]) => `.set(${this.codeOf(key)}, ${this.codeOf(item)})`);
      return `${module.api('hash')}(${keys}, ${value.isKeywords === true})${sets.join('')}`;
    }
    if (!isPlainObject(value)) refuse();
    const fields = Object.entries(value).map(([key, item]) => `${quote(key)}: ${this.codeOf(item)}`);
    return `{ ${fields.join(', ')} }`;
  }
}
