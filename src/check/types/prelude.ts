// The TypeScript types that stand for what Ruby does with a value. `nil` is ignored unless a type asks for it, and a
// union has the keys of all its members.

/** Each gives the type of a value. */
const RESULTS = {
  Bare: '<T> = T extends null | undefined ? never : T',
  OrAny: '<T> = [T] extends [never] ? any : T',
  Func: ' = (...args: any[]) => any',
  Float: ' = number & { readonly isFloat: true }',
  Keyed: ' = { get: Func; has: Func }',
  Keys: '<T> = T extends unknown ? keyof T : never',
  Core: ' = string | number | bigint | boolean | Date | readonly unknown[] | null | undefined',
  Records: '<T> = T extends Core ? never : T',
  IsOpen: `<T> = T extends Keyed | Func ? true : 'stack' | 'message' extends keyof T ? true
    : string extends keyof T ? true : [keyof T] extends [never] ? true : false`,
  // These stand for a value of some other class, as a dayjs date and a Set do.
  IsStandIn: `<T> = T extends { toJSON(): string | number | Date | null | { $numberDecimal: string } } | { toBigInt: Func }
    | { toMillis: Func } ? true : [symbol & keyof T] extends [never] ? false : true`,
  ClassOf: `<T> = T extends null | undefined ? never : T extends string ? 'String' : T extends number | bigint ? 'Integer' : T extends boolean ? 'TrueClass'
    : T extends Date ? 'Time' : T extends readonly unknown[] ? 'Array' : IsStandIn<T> extends true ? 'Object' : 'Hash'`,
  Absent:
    '<T, Name> = T extends unknown ? (string extends keyof T ? undefined : [Name & keyof T] extends [never] ? undefined : never) : never',
  Field: `<T, Name> = unknown extends T ? any : Absent<T, Name>
    | OrAny<T extends unknown ? (T extends Keyed ? any : Name extends keyof T ? T[Name] : never) : never>`,
  Given: '<T, Name> = Name extends keyof T ? T[Name] : never',
  GivenOr: '<T, Name, Otherwise> = Name extends keyof T ? T[Name] : Otherwise',
  Called: '<T> = unknown extends T ? any : T extends (...args: any[]) => infer Result ? Result : T',
  Key: '<T, Name> = string extends keyof T ? Called<Field<T, Name>> : Name extends keyof T ? Called<T[Name]> : Called<Field<T, Name>>',
  Own: `<T, Name, Otherwise> = unknown extends T ? any : T extends Core ? (T extends null | undefined ? never : Otherwise)
    : T extends Keyed ? any : Name & keyof T extends never ? Otherwise
    : Called<T[Name & keyof T]> | (string extends keyof T ? undefined : never)`,
  Item: `<T> = unknown extends T ? any : OrAny<T extends null | undefined ? never : T extends readonly (infer One)[] ? One
    : T extends { add: Func; has(value: infer One): boolean } ? One : any>`,
  Settled: '<T> = T extends PromiseLike<infer Value> ? Value : T',
  ItemOrSelf: '<T> = T extends readonly (infer One)[] ? One : T',
  Listed: '<T, Result> = unknown extends Item<T> ? any : Result',
  SameItems: '<T> = Listed<T, Item<T>[]>',
  ValueOf: `<T> = unknown extends T ? any : OrAny<T extends null | undefined ? never : T extends readonly unknown[] | Keyed ? any
    : string extends keyof T ? T[string & keyof T] : any>`,
  IfKnown: '<T, Result> = unknown extends T ? any : Result',
  IfText: '<T, Result> = unknown extends T ? any : [Bare<T>] extends [string] ? Result : any',
  IfNumber: '<T, Result> = unknown extends T ? any : [Bare<T>] extends [number] ? Result : any',
  Computed: '<A, B> = IfNumber<A, IfNumber<B, [Extract<A | B, Float>] extends [never] ? number : Float>>',
  Overlaps: `<Value, Wanted> = Value extends Wanted ? true
    : Value extends string | number | boolean ? ([Extract<Wanted, Value>] extends [never] ? false : true)
    : Value extends readonly (infer One)[]
      ? ([Extract<Wanted, object>] extends [never] ? false : Fits<One, Item<Extract<Wanted, object>>> extends true ? true : false)
    : false`,
  // A type that is made anew is printed without the name of its alias.
  Shown: '<T> = T extends readonly (infer One)[] ? (One[] extends T ? Shown<One>[] : T) : T',
  IsVague: '<T> = unknown extends T ? true : [Bare<T>] extends [never] ? true : false',
  MayLack:
    '<T, Name> = T extends unknown ? (string extends keyof T ? false : Name extends keyof T ? ({} extends Pick<T, Name> ? true : false) : false) : never',
};

/** Each is `true` if all is well. Otherwise TypeScript prints it in an error, and the report is made from that. */
const QUESTIONS = {
  /** `Classes` are those that have a Ruby method of this name. The two quick tests settle nearly all calls. */
  Has: `<T, Name, Classes = never> = Name & keyof T extends never
    ? (ClassOf<T> & Classes extends never ? AnyHas<T, Name, Classes> : true) : true`,
  AnyHas: `<T, Name, Classes> = IsVague<T> extends true ? true : true extends IsOpen<Bare<T>> ? true
    : [Name & Keys<Bare<T>> | ClassOf<Bare<T>> & Classes] extends [never] ? { is: ClassOf<Bare<T>>; has: Keys<Records<T>> & string } : true`,
  Fits: `<Value, Wanted> = IsVague<Value> extends true ? true : unknown extends Wanted ? true
    : true extends Overlaps<Bare<Value>, Wanted> ? true : { given: Bare<Value>; '<wanted>': Bare<Wanted> }`,
  AlwaysHas: '<T, Name> = unknown extends T ? true : true extends MayLack<Records<T>, Name> ? false : true',
  /** It gives `false` for an optional key. */
  Declares: '<T, Name> = Name extends keyof T ? (undefined extends T[Name] ? AlwaysHas<T, Name> : true) : Has<T, Name>',
  /** These two always fail, and so tell an editor about a value. */
  Members: '<T> = unknown extends T ? true : { is: ClassOf<T>; has: Keys<Records<T>> & string }',
  Describe: '<T> = unknown extends T ? true : { is: Shown<T> }',
  Lacks: '<T, Name> = unknown extends T ? true : string extends keyof T ? true : Name extends keyof T ? false : true',
  HasOnly:
    '<T, Names> = string extends keyof T ? true : [Exclude<keyof T, Names>] extends [never] ? true : { is: never; has: Exclude<keyof T, Names> }',
  IsKnown: '<T> = 0 extends 1 & T ? false : true',
  MayBeNil: `<T> = IsVague<T> extends true ? true : null extends T ? true : undefined extends T ? true
    : [T, 0] extends [number, T] ? { is: 'Integer'; has: never } : [T, ''] extends [string, T] ? { is: 'String'; has: never } : true`,
  NeverFalse: '<T> = unknown extends T ? true : false extends T ? false : true',
  NoIntegers: '<T> = IsVague<T> extends true ? true : [T] extends [Float] ? true : false',
  MayEqualText: `<T, Text extends string> = IsVague<T> extends true ? true
    : [Bare<T>] extends [number] ? { is: 'Integer'; has: never } : [Bare<T>] extends [string] ? OneOf<Bare<T> & string, Text> : true`,
  OneOf:
    // biome-ignore lint/suspicious/noTemplateCurlyInString: these are TypeScript's, and turn an enum into its texts
    "<T extends string, Text> = {} extends Record<T, 1> ? true : Text extends `${T}` ? true : { is: 'String'; has: `${T}` }",
  NoText: '<T> = IsVague<T> extends true ? true : [Bare<T>] extends [string] ? false : true',
};

export type ResultName = keyof typeof RESULTS;
export type QuestionName = keyof typeof QUESTIONS;

const ALL = { ...RESULTS, ...QUESTIONS };
const NAME = new RegExp(`\\b(${Object.keys(ALL).join('|')})\\b`, 'g');

/** The mark keeps a name from hiding a global type of the app's, such as `Item`. */
export const marked = (name: ResultName | QuestionName): string => `${name}$0`;

export const PRELUDE = Object.entries(ALL)
  .map(([name, type]) => `type ${name}${type};`.replace(NAME, (own) => marked(own as ResultName)))
  .join('\n');
