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

export class Shadow {
  readonly lines: { code: string; question?: Question }[] = [];
  private readonly names = new Map<string, string>();

  /** The name of a type. */
  type(code: string): string {
    if (!this.names.has(code)) {
      this.names.set(code, `T${this.names.size}$`);
      this.lines.push({ code: `type ${this.names.get(code)} = ${code};` });
    }
    return this.names.get(code) as string;
  }

  /** One of the prelude's types, of a value that may not be understood. */
  of(name: ResultName, subject: string, ...rest: string[]): string {
    return subject === ANY ? ANY : this.type(`${marked(name)}<${[subject, ...rest].join(', ')}>`);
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
    this.lines.push({ code: `{ const answer: ${marked(name)}<${[subject, ...rest].join(', ')}> = true; }`, question });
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
