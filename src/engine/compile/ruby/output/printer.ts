// Prints compiled functions as indented JavaScript, with the place in the template of each line.

import { type MappedCode, type ModuleWriter, quote } from '../../module-writer.js';
import { gatheringText, isReachable } from './gather-text.js';
import type { Branch, JsFunction, Labelled, Line, Try } from './lines.js';

/** A variable, and not a property. The commonest words are left out, since nothing asks whether they are used. */
const NAME =
  /(?<![\w$]|[^.]\.)(?!(?:if|typeof|undefined|null|function|string|true|false|c|at)\b(?!\$))[A-Za-z_$][\w$]*/g;

export class Printer {
  private readonly rows: { code: string; depth: number; origin: number }[] = [];
  /** The last row that names each variable, so that only those in use are declared. */
  private readonly lastUse = new Map<string, number>();
  private depth = 0;
  private origin = 0;
  /** The code that writes a string, in the function that is being printed. */
  private write = (value: string) => value;

  constructor(
    private readonly module: ModuleWriter,
    /** Whether text goes to `RenderState.write` piece by piece. */
    private readonly streams: boolean,
  ) {}

  get names(): Set<string> {
    return new Set(this.lastUse.keys());
  }

  get printed(): MappedCode {
    const printed: MappedCode = { code: '', marks: [] };
    for (const { code, depth, origin } of this.rows.filter((row) => row.code !== '')) {
      printed.marks.push([printed.code.length, origin]);
      printed.code += `${'  '.repeat(depth)}${code}\n`;
    }
    return printed;
  }

  /** `scanned` is the part of the code that may name variables. */
  private row(code: string, scanned = code): number {
    if (scanned !== '') for (const name of scanned.match(NAME) ?? []) this.lastUse.set(name, this.rows.length);
    return this.rows.push({ code, depth: this.depth, origin: this.origin }) - 1;
  }

  /** Adds a row whose code depends on the rows after it, and gives the way to write it once those are there. */
  private laterRow(): (code: (isUsed: (name: string) => boolean) => string) => void {
    const index = this.row('');
    const row = this.rows[index] as { code: string };
    return (code) => {
      row.code = code((name) => (this.lastUse.get(name) ?? -1) > index);
    };
  }

  private indented(print: () => void): void {
    this.depth++;
    print();
    this.depth--;
  }

  private block(lines: Line[]): void {
    this.indented(() => this.lines(lines));
  }

  private lines(lines: Line[]): void {
    let noted: number | undefined;
    for (const [index, line] of lines.entries()) {
      if ('origin' in line) this.origin = line.origin;
      else if ('at' in line) {
        this.origin = line.at;
        const next = lines[index + 1];
        if (line.at === noted || (next && 'at' in next)) continue;
        noted = line.at;
        this.row(`at = ${line.at};`, '');
      } else if ('step' in line) this.row(line.step);
      else if ('jump' in line) this.row(`${line.jump};`);
      else if ('text' in line) this.row(this.write(quote(line.text)), '');
      else if ('value' in line) this.row(this.write(line.value));
      else if ('closure' in line) this.function(line.closure, line.before, line.after);
      else {
        noted = undefined;
        if ('test' in line) this.branch(line);
        else if ('attempt' in line) this.attempt(line);
        else this.labelled(line);
      }
    }
  }

  private branch({ test, yes, no }: Branch): void {
    const hasCode = (lines: Line[]) => lines.some((line) => !('origin' in line));
    this.row(`if (${test}) {`);
    this.block(yes);
    if (hasCode(no)) {
      this.row('} else {', '');
      this.block(no);
    }
    this.row('}', '');
  }

  private labelled({ label, loop, body }: Labelled): void {
    const { test = '', next = '' } = loop ?? {};
    const head = loop ? `for (;${test && ` ${test}`};${next && ` ${next}`}) {` : '{';
    this.row('', head);
    const writeHead = this.laterRow();
    this.block(body);
    writeHead((isUsed) => (label && isUsed(label) ? `${label}: ${head}` : head));
    this.row('}', '');
  }

  private attempt({ attempt, rescue, ensure }: Try): void {
    this.row('try {');
    this.block(attempt);
    if (rescue) {
      this.row(`} catch ${rescue.name ? `(${rescue.name}) ` : ''}{`);
      this.block(rescue.body);
    }
    if (ensure) {
      this.row('} finally {');
      this.block(ensure);
    }
    this.row('}', '');
  }

  /** The statements of a function, inside the `try` that gives an error its place. */
  private statementsOf({ frame, offset, within }: JsFunction, buffer: string): Line[] {
    const { id, kind, owner } = frame;
    const hasText = owner === frame && frame.holdsText;
    const opens = hasText && buffer !== 'out' && !(this.streams && kind === 'template');
    const returns = frame.isJumpedTo && kind !== 'block';
    const page = () => (kind === 'template' ? buffer : `new ${this.module.api('DefinitionText')}(${buffer})`);
    const returned = () => {
      const value = `return${id}.value`;
      if (!hasText) return value;
      return kind === 'template' ? page() : `${value} === undefined ? ${page()} : ${value}`;
    };
    const steps = (...all: (string | false)[]): Line[] => all.flatMap((step) => (step ? [{ step }] : []));
    const own = gatheringText(frame.lines, !owner.sharesText && !frame.catches);
    const body = frame.endsEarly ? [{ label: `body${id}`, body: own }] : own;
    const ensure = steps(
      opens && 'c.close(outer);',
      frame.keepsMatch && 'c.lastMatch = outerMatch;',
      returns && `return${id}.isOver = true;`,
    );
    const rescue: Line[] = [
      { origin: offset },
      ...(returns ? [{ test: `error === return${id}`, yes: [{ jump: `return ${returned()}` }], no: [] }] : []),
      { jump: `throw $template.trace(error, at, ${quote(within)})` },
    ];
    return [
      ...steps(
        hasText && buffer === 'out' && 'let out = "";',
        opens && 'const outer = c.open();',
        frame.keepsMatch && 'const outerMatch = c.lastMatch;',
        frame.readsMatch && 'c.lastMatch = null;',
        returns && `const return${id} = new ${this.module.api('Jump')}();`,
      ),
      {
        attempt: hasText && isReachable(body) ? [...body, { jump: `return ${page()}` }] : body,
        rescue: { name: 'error', body: rescue },
        ensure: ensure.length > 0 ? ensure : undefined,
      },
    ];
  }

  function(fn: JsFunction, before = '', after = ''): void {
    const { frame, name = '', parameters, checks = [], offset } = fn;
    const isOwner = frame.owner === frame;
    const buffer = isOwner && !frame.sharesText ? 'out' : 'c.out';
    const outer = { write: this.write, origin: this.origin };
    this.write = (value) => (this.streams ? `c.write(${value});` : `${buffer} += ${value};`);
    this.origin = offset;
    this.row(`${before}function${frame.isGenerator ? '*' : ''} ${name}(${parameters}) {`);
    this.indented(() => {
      this.lines(checks);
      const [declareTemps, declareData, declareSelf] = [this.laterRow(), this.laterRow(), this.laterRow()];
      this.lines(this.statementsOf(fn, buffer));
      declareTemps((isUsed) => `let ${[`at = ${offset}`, ...frame.temps.filter(isUsed)].join(', ')};`);
      declareData((isUsed) => (isOwner && isUsed('data') ? 'const data = c.data;' : ''));
      declareSelf((isUsed) => (frame.isMethod && isUsed('self') ? 'const self = this;' : ''));
    });
    Object.assign(this, outer);
    this.row(`}${after}`);
  }
}
