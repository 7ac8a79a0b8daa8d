// TypeScript that asks the compiler about views: a type for each value, and an assignment that fails for each fault.

import type { SourceFile } from '../../engine/base/positions.js';
import { quote } from '../../engine/compile/module-writer.js';
import type { SurveyedView } from '../surveyed-view.js';

/** The type of a value that is not understood. Nothing is asked of it. */
export const ANY = 'any';

/** `nil` is ignored throughout, and a union has the keys of all its members. */
export const PRELUDE = `type Bare<T> = T extends null | undefined ? never : T;
type OrAny<T> = [T] extends [never] ? any : T;
type Func = (...args: any[]) => any;
type Keyed = { get: Func; has: Func };
type Keys<T> = T extends unknown ? keyof T : never;
type IsOpen<T> = T extends Keyed | Func ? true : 'stack' | 'message' extends keyof T ? true
  : string extends keyof T ? true : [keyof T] extends [never] ? true : false;
type ClassOf<T> = T extends string ? 'String' : T extends number | bigint ? 'Integer' : T extends boolean ? 'TrueClass'
  : T extends Date ? 'Time' : T extends readonly unknown[] ? 'Array' : 'Hash';
type Has<T, Name> = unknown extends T ? true : [Bare<T>] extends [never] ? true : true extends IsOpen<Bare<T>> ? true
  : [Name & Keys<Bare<T>>] extends [never] ? { is: ClassOf<Bare<T>>; has: Keys<Records<T>> & string } : true;
type Records<T> = T extends string | number | bigint | boolean | Date | readonly unknown[] | null | undefined ? never : T;
type Field<T, Name> = unknown extends T ? any
  : OrAny<T extends unknown ? (T extends Keyed ? any : Name extends keyof T ? T[Name] : never) : never>;
type Given<T, Name> = Name extends keyof T ? T[Name] : never;
type Called<T> = unknown extends T ? any : T extends (...args: any[]) => infer Result ? Result : T;
type Own<T, Name, Otherwise> = unknown extends T ? any
  : OrAny<T extends null | undefined ? never : [Name & Keys<Records<T>>] extends [never] ? Otherwise : Called<Field<T, Name>>>;
type Item<T> = unknown extends T ? any : OrAny<T extends null | undefined ? never : T extends readonly (infer One)[] ? One
  : T extends { add: Func; has(value: infer One): boolean } ? One : any>;
type Listed<T, Result> = unknown extends Item<T> ? any : Result;
type ValueOf<T> = unknown extends T ? any : OrAny<T extends null | undefined ? never : T extends readonly unknown[] | Keyed ? any
  : string extends keyof T ? T[string & keyof T] : any>;
type IfText<T, Result> = unknown extends T ? any : [Bare<T>] extends [string] ? Result : any;
type Overlaps<Value, Wanted> = Value extends Wanted ? true
  : Value extends string | number | boolean ? ([Extract<Wanted, Value>] extends [never] ? false : true)
  : Value extends readonly (infer One)[] ? ([Extract<Wanted, object>] extends [never] ? false : Fits<One, Item<Extract<Wanted, object>>> extends true ? true : false)
  : false;
type Fits<Value, Wanted> = unknown extends Value ? true : unknown extends Wanted ? true : [Bare<Value>] extends [never] ? true
  : true extends Overlaps<Bare<Value>, Wanted> ? true : { given: Bare<Value>; '<wanted>': Bare<Wanted> };`;

/** Turns what TypeScript printed of a failed question into a report. Undefined lets it pass. */
type Explain = (printed: string) => string | undefined;

export interface Question {
  view: SurveyedView;
  offset: number;
  explain: Explain;
}

const textsIn = (union = '') => Array.from(union.matchAll(/"((?:[^"\\]|\\.)*)"/g), ([, text]) => text as string);

/** The classes and the keys of a value that lacks a name. */
export function lackIn(printed: string): { classes: string[]; keys: string[] } {
  const [, classes, keys] = /\{ is: (.*?); has: (.*); \}/.exec(printed) ?? [];
  return { classes: textsIn(classes), keys: textsIn(keys) };
}

export class Shadow {
  readonly lines: { code: string; question?: Question }[] = [];
  private readonly names = new Map<string, string>();

  /** The name of a type. */
  type(code: string): string {
    if (!this.names.has(code)) {
      this.names.set(code, `T${this.names.size}`);
      this.lines.push({ code: `type ${this.names.get(code)} = ${code};` });
    }
    return this.names.get(code) as string;
  }

  /** One of the prelude's types, of a value that may not be understood. */
  of(name: string, subject: string, ...rest: string[]): string {
    return subject === ANY ? ANY : this.type(`${name}<${[subject, ...rest].join(', ')}>`);
  }

  union(types: string[]): string {
    return types.length === 0 || types.includes(ANY) ? ANY : this.type(types.join(' | '));
  }

  listOf(item: string): string {
    return this.type(`${item}[]`);
  }

  ask(name: 'Has' | 'Fits', subject: string, other: string, question: Question): void {
    if (subject !== ANY) this.lines.push({ code: `{ const answer: ${name}<${subject}, ${other}> = true; }`, question });
  }

  /** Asks whether a value will do for a local of a partial. */
  pass(value: string, name: string, declared: string, place: Omit<Question, 'explain'>, target: SourceFile): void {
    const explain: Explain = (printed) => {
      const [, given, wanted] = /\{ given: (.*); ['"]<wanted>['"]: (.*); \}/.exec(printed) ?? [];
      const short = (type = '') => withoutAliases(type.length > 80 ? `${type.slice(0, 77)}...` : type);
      return `the local :${name} of ${target.file} must be ${short(wanted)}, not ${short(given)}`;
    };
    this.ask('Fits', value, this.of('Field', declared, quote(name)), { ...place, explain });
  }
}

export const withoutAliases = (text: string): string => text.replace(/(?<=\w)\$\d+\b/g, '');
