// The options that apply when views run, as opposed to when they compile.

import { offsetAt } from '../values/time/zones.js';
import { BOOLEAN, checkOptions, isText, type Rule, TEXTS } from './option-checks.js';

export type Escaper = (text: string) => string;

export interface RenderOptions {
  /** The name of the layout, or false for none. */
  layout?: string | false;
}

// biome-ignore lint/suspicious/noExplicitAny: a helper chooses its own parameter types
export type Helper = (...args: any[]) => unknown;

export interface RuntimeOptions extends RenderOptions {
  /** JavaScript functions that templates call by name. */
  helpers?: Record<string, Helper>;
  /** Templates whose definitions every template sees. */
  imports?: string | string[];
  /** True: `<%=` escapes and `<%==` is raw. False: the reverse. */
  escape?: boolean;
  escaper?: Escaper;
  /** The IANA zone of every Date from the data, and of `Time.now`. */
  timeZone?: string;
}

function isZone(value: unknown): boolean {
  try {
    return value === 'UTC' || (isText(value) && Number.isFinite(offsetAt(value as string, 0)));
  } catch {
    return false;
  }
}

export const RENDER_OPTIONS: Record<string, Rule> = {
  layout: ['a name or false', (value) => value === false || isText(value)],
};

export const RUNTIME_OPTIONS: Record<string, Rule> = {
  ...RENDER_OPTIONS,
  helpers: [
    'an object of functions',
    (value) => typeof value === 'object' && Object.values(value ?? {}).every((item) => typeof item === 'function'),
  ],
  imports: TEXTS,
  escape: BOOLEAN,
  escaper: ['a function', (value) => typeof value === 'function'],
  timeZone: ["an IANA zone such as 'Europe/Paris'", isZone],
};

export function layoutIn(options: RenderOptions | undefined): string | false | undefined {
  return options == null ? undefined : checkOptions(options, RENDER_OPTIONS).layout;
}
