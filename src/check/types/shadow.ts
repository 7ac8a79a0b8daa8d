// TypeScript that asks the compiler about views: a type for each value, and an assignment that fails for each fault.

import type { Spot } from '../finding.js';
import { marked, type QuestionName, type ResultName } from './prelude.js';

/** The type of a value that is not understood. Nothing is asked of it. */
export const ANY = 'any';
export const FLOAT = marked('Float');

export interface Question extends Spot {
  /** Turns what TypeScript printed of a failed question into a report. Undefined lets it pass. */
  explain(printed: string): string | undefined;
  isWarning?: boolean;
}

const textsIn = (union = '') => Array.from(union.matchAll(/"((?:[^"\\]|\\.)*)"/g), ([, text]) => text as string);

/** The classes and the keys of a value that lacks a name. */
export function lackIn(printed: string): { classes: string[]; keys: string[] } {
  const [, classes, keys] = /\{ is: (.*?); has: (.*); \}/.exec(printed) ?? [];
  // TypeScript 7 lists them in another order than 5.
  return { classes: textsIn(classes).sort(), keys: textsIn(keys).sort() };
}

export const withoutAliases = (text: string): string => text.replace(/(?<=\w)\$\d+\b/g, '');

export interface Line {
  code: string;
  /** A question that several places ask has one line. */
  questions?: Question[];
}

export class Shadow {
  private readonly asked = new Map<string, Question[]>();
  private readonly names = new Map<string, string>();
  /** For each list that has just the items of another, that other. */
  private readonly sources = new Map<string, string>();

  /** The name of a type. */
  type(code: string): string {
    if (!this.names.has(code)) this.names.set(code, `T${this.names.size}$`);
    return this.names.get(code) as string;
  }

  /** The questions, and the types that those need. */
  lines(): Line[] {
    const aliasesIn = (code: string) => code.match(/\bT\d+\$/g) ?? [];
    const codes = new Map(Array.from(this.names, ([code, name]) => [name, code]));
    const needed = new Set([...this.asked.keys()].flatMap(aliasesIn));
    for (const name of needed) for (const inner of aliasesIn(codes.get(name) ?? '')) needed.add(inner);
    return [
      ...[...codes].filter(([name]) => needed.has(name)).map(([name, code]) => ({ code: `type ${name} = ${code};` })),
      ...Array.from(this.asked, ([code, questions]) => ({ code, questions })),
    ];
  }

  /** A list with the items of another, such as `sort` gives. */
  sameItems(list: string): string {
    const source = this.sources.get(list) ?? list;
    const type = this.of('SameItems', source);
    if (type !== ANY) this.sources.set(type, source);
    return type;
  }

  /** Whether it is sure, with no question, that a value is an Array or is not understood. */
  isList(type: string): boolean {
    return this.sources.has(type);
  }

  /** One of the prelude's types, of a value that may not be understood. */
  of(name: ResultName, subject: string, ...rest: string[]): string {
    const whole = (name === 'Item' && this.sources.get(subject)) || subject;
    return subject === ANY ? ANY : this.type(`${marked(name)}<${[whole, ...rest].join(', ')}>`);
  }

  union(types: string[]): string {
    return types.length === 0 || types.includes(ANY) ? ANY : this.type(types.join(' | '));
  }

  orNil(type: string): string {
    return this.union([type, 'null']);
  }

  listOf(item: string): string {
    return this.type(`${item}[]`);
  }

  ask(name: QuestionName, [subject, ...rest]: string[], question: Question): void {
    if (subject === ANY) return;
    const code = `true satisfies ${marked(name)}<${[subject, ...rest].join(', ')}>;`;
    if (!this.asked.get(code)?.push(question)) this.asked.set(code, [question]);
  }

  /** Asks whether a value will do for what `what` names, such as a local of a partial. */
  pass(value: string, wanted: string, place: Spot, what: string): void {
    const explain = (printed: string) => {
      const [, given, right] = /\{ given: (.*); ['"]<wanted>['"]: (.*); \}/.exec(printed) ?? [];
      const short = (type = '') => withoutAliases(type.length > 80 ? `${type.slice(0, 77)}...` : type);
      return `${what} must be ${short(right)}, not ${short(given)}`;
    };
    this.ask('Fits', [value, wanted], { ...place, explain });
  }
}

export const anyOf = (texts: string[]): string => texts.map((text) => JSON.stringify(text)).join(' | ') || 'never';
