// The options that apply when views run, as opposed to when they compile.

import { isPlainObject, isPromise } from '../../values/js-objects.js';
import { isZoneName } from '../../values/time/zones.js';
import type { RequestFacts } from '../request.js';
import { BOOLEAN, checkOptions, FUNCTION, isText, type Rule, TEXT, TEXTS } from './option-checks.js';

export type Escaper = (text: string) => string;

export interface RenderOptions {
  /** The name of the layout, or false for none. */
  layout?: string | false | undefined;
  /** The facts behind `params`, `flash`, the CSRF token and the locale. */
  request?: RequestFacts | undefined;
}

// biome-ignore lint/suspicious/noExplicitAny: a helper chooses its own parameter types
export type Helper = (...args: any[]) => unknown;

/** In a helper, `this` is the render's data. As a method, it may say what that holds. */
// biome-ignore lint/suspicious/noExplicitAny: the data's types are not known here
type BoundHelper = { call(this: Record<string, any>, ...args: any[]): unknown }['call'];

/** The second half takes an interface, which has no index signature. A literal is still held to the first. */
export type Helpers = Record<string, BoundHelper> | (object & { [IS_INTERFACE]?: never });
declare const IS_INTERFACE: unique symbol;

/** Patterns by their names, or a `@koa/router`. */
export type RoutesOption = Record<string, string> | { stack: { name?: string | null | undefined; path: unknown }[] };

export const isRoutesOption = (value: unknown): value is RoutesOption =>
  Array.isArray((value as { stack?: unknown } | null)?.stack) ||
  (isPlainObject(value) &&
    Object.values(value).every((pattern) => typeof pattern === 'string' && /^[/({]/.test(pattern)));

export interface RuntimeOptions extends Pick<RenderOptions, 'layout'> {
  /** JavaScript functions that templates call by name. */
  helpers?: Helpers | undefined;
  /** Gives `post_path` and `post_url` for `{ post: '/posts/:id' }`, or for a route of that name in a `@koa/router`. */
  routes?: RoutesOption | undefined;
  /** Templates whose definitions every template sees. */
  imports?: string | string[] | undefined;
  /** True: `<%=` escapes and `<%==` is raw. False: the reverse. `'context'`: each tag escapes for its place. */
  escape?: boolean | 'context' | undefined;
  escaper?: Escaper | undefined;
  /** Makes a missing attribute, predicate or translation an error. It is not EJS's option of this name. */
  strict?: boolean | undefined;
  /** Rails's meaning where eruby's default differs: for the equality and the class of rows, times in JSON, and `params`. */
  rails?: boolean | undefined;
  /** The IANA zone of every Date from the data, and of `Time.now`. */
  timeZone?: string | undefined;
  /** The name of the form field that holds the CSRF token. */
  csrfParam?: string | undefined;
  /** False leaves out the `<div class="field_with_errors">` around each field that has an error. */
  fieldWithErrors?: boolean | undefined;
  /** Where an asset is. It gets a name such as `app.css`, and the path that Rails would give it with no bundler. */
  assetPath?: ((name: string, usualPath: string) => string | undefined) | undefined;
  /** The locale of a render that names none, and the last that a key falls back to before English. */
  defaultLocale?: string | undefined;
  /** The `sanitize-html` package, for a bundle that cannot load it. */
  // biome-ignore lint/suspicious/noExplicitAny: the package's types are not ours to depend on
  sanitizeHtml?: ((html: string, options: any) => string) | undefined;
}

const isLayout = (value: unknown) => value === false || isText(value);
const isRequest = (value: unknown) => typeof value === 'object' && value !== null && !isPromise(value);

const LAYOUT: Rule = ['a name or false', isLayout];

export const RENDER_OPTIONS: Record<string, Rule> = {
  layout: LAYOUT,
  request: ['an object, and no promise of one', isRequest],
};

export const RUNTIME_OPTIONS: Record<string, Rule> = {
  layout: LAYOUT,
  csrfParam: TEXT,
  fieldWithErrors: BOOLEAN,
  rails: BOOLEAN,
  strict: BOOLEAN,
  assetPath: FUNCTION,
  defaultLocale: TEXT,

  sanitizeHtml: FUNCTION,
  helpers: [
    'an object of functions',
    (value) => typeof value === 'object' && Object.values(value ?? {}).every((item) => typeof item === 'function'),
  ],
  routes: ["patterns by their names, such as { post: '/posts/:id' }, or a @koa/router", isRoutesOption],
  imports: TEXTS,
  escape: ["true, false or 'context'", (value) => typeof value === 'boolean' || value === 'context'],
  escaper: FUNCTION,
  timeZone: ["an IANA zone such as 'Europe/Paris'", isZoneName],
};

const NO_OPTIONS: RenderOptions = {};

/** A render's options are checked on each call, so the usual ones pass with no look at the rules. */
function isUsualCall(options: RenderOptions): boolean {
  for (const name in options) if (name !== 'layout' && name !== 'request') return false;
  const { layout, request } = options;
  return (
    typeof options === 'object' &&
    (layout === undefined || isLayout(layout)) &&
    (request === undefined || isRequest(request))
  );
}

export function callFrom(options: RenderOptions | undefined): RenderOptions {
  if (options == null) return NO_OPTIONS;
  return isUsualCall(options) ? options : checkOptions(options, RENDER_OPTIONS);
}
