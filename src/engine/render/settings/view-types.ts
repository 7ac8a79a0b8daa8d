// The types that `eruby types` fills in. With no such file, any name and any data will do.

import type { RenderOptions } from './options.js';

/** Each name of a view, with its `data` and its `definitions`. */
// biome-ignore lint/suspicious/noEmptyInterface: the file that `eruby types` writes adds to it
export interface Views {}

/** What the app gives every view, as through `ctx.state`. These keys are optional in an adapter's call. */
// biome-ignore lint/suspicious/noEmptyInterface: an app adds to it
export interface SharedData {}

// biome-ignore lint/suspicious/noExplicitAny: nothing is known of it
type Untyped = any;

export type ViewName<V = Views> = [keyof V] extends [never] ? string : keyof V & string;

/** The keys of a type that are not its index signature. */
export type KnownKeys<T> = keyof { [K in keyof T as string extends K ? never : K]: true };

type Awaitable<Data> = { [K in keyof Data]: Data[K] | PromiseLike<Data[K]> };

/** The layout and the partials may want more than the view declares. */
type Given<Data, Shared extends PropertyKey> = Omit<Data, Shared> & Partial<Data> & Record<string, Untyped>;

type Declared<V, Name> = Name extends keyof V ? (V[Name] extends { data: infer Data } ? Data : unknown) : unknown;

type Rest<Data, Last> =
  Record<never, never> extends Data ? [data?: Data | null | undefined, last?: Last] : [data: Data, last?: Last];

/** What follows the name in `render`. */
export type RenderArguments<V, Name> =
  unknown extends Declared<V, Name>
    ? [data?: object | null | undefined, options?: RenderOptions]
    : Rest<Given<Declared<V, Name>, never>, RenderOptions>;

/** The same where promises in the data are awaited. The `Shared` keys need not be given. */
export type AsyncArguments<V, Name, Shared extends PropertyKey = never, Last = RenderOptions> =
  unknown extends Declared<V, Name>
    ? [data?: object | null | undefined, last?: Last]
    : Rest<Given<Awaitable<Declared<V, Name>>, Shared>, Last>;

export type DefinitionsOf<V, Name> = Name extends keyof V
  ? V[Name] extends { definitions: infer Own }
    ? Own
    : Record<string, (...args: Untyped[]) => Untyped>
  : Record<string, (...args: Untyped[]) => Untyped>;

export type AnyViews = Untyped;
