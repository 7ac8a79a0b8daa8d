import { Jump } from '../base/errors.js';
import { escapeMarkup } from '../base/escape-markup.js';
import type { SourceFile } from '../base/positions.js';
import type { YamlReader } from '../values/ambient.js';
import { type Ambient, ambient, forgetFacts } from '../values/ambient.js';
import type { Block } from '../values/block.js';
import { setProperty } from '../values/collections/changes.js';
import { isString, RenderedHtml, SafeHtml } from '../values/safe-html.js';
import { type Data, provides } from './data.js';
import type { PendingIncludes } from './pending-includes.js';
import type { PageCall, RequestFacts } from './request.js';
import { requestZones } from './request-zone.js';
import type { LocaleSource } from './settings/locales.js';
import type { Warnings } from './settings/warnings.js';

/** The settings of the engine that the values of a page depend on. */
export interface OutputSettings {
  readonly timeZone: string;
  readonly escaping: boolean;
  readonly isRails: boolean;
  readonly isStrict: boolean;
  readonly checksUrls: boolean;
  readonly escaper: unknown;
  readonly readYaml?: YamlReader | undefined;
  readonly escapeText: (text: string) => string;
  readonly defaultLocale: string;
  readonly locales?: LocaleSource;
  readonly hasEarlyModule?: boolean;
  readonly warnings?: Warnings;
  readonly code?: { constant(render: RenderState, name: string): unknown } | undefined;
}

/** A call of `layout` in a template. */
export interface LayoutChoice {
  name: string | false;
  from: SourceFile & { path?: string };
  offset: number;
}

/** What the other templates of a render need to know of its page. */
export interface Page {
  readonly path?: string;
  readonly format: string | undefined;
  readonly lang: string;
  /** Equal for two pages that find the same partials. */
  readonly lookupKey: string;
  /** Its path from the view folder, with no underscore or extension: `posts/form`. */
  readonly shortName: string;
}

/** What a render must tell its `await` blocks, once it has put one off. Compiled code calls the first two. */
export interface Lateness {
  /** Throws the rejection of the promise whose block has just begun, if there is one. */
  throwRejection(): void;
  /** Whether a value is what an `await` gave in place of its text. */
  isMarker(value: unknown): boolean;
  /** Gives what is to follow the section's text. */
  readSection(name: string, isPrinted: boolean): string;
  readAllSections(): void;
  addToSection(name: string, html: string, replaces: boolean): void;
  useCycle(name: string): void;
  refuseIfLate(what: string, cure: string): void;
}

const NO_FACTS: RequestFacts = Object.freeze({});

/** The state of one render. Nothing else changes while a page renders, so requests cannot see each other. */
export class RenderState implements Ambient {
  /** The text so far, for code that blocks can write into. Other code keeps its text in a local variable. */
  out = '';
  /** How many captures are open. */
  captures = 0;
  depth = 0;
  ivars: Map<string, unknown> | null = null;
  /** `$!`. */
  rescued: unknown = null;
  lastMatch: unknown = null;
  edited: unknown = null;
  facts: Ambient['facts'] = undefined;
  texts: Ambient['texts'] = undefined;
  steps = 0;

  private zone: string | undefined = undefined;
  escaping: boolean;
  /** The view that was asked for. Its folder stands for the controller. */
  page: Page | undefined = undefined;
  layout: LayoutChoice | null = null;

  // Each field is there from the start, so that compiled code sees one shape of object.
  /** The HTML of each `content_for`. */
  sections: Map<string, string> | undefined = undefined;
  /** The texts that make up each section that has more than one. */
  sectionParts: Map<string, string[]> | undefined = undefined;
  /** The name of the section that each mark of `contentFor` starts. */
  sectionMarks: Map<string, string> | undefined = undefined;
  /** What `yield` calls in the layout that is rendering. */
  yieldPage: Block | undefined = undefined;
  /** The partial that was given a block, and its depth. As in Rails, lazy keys in that block are the partial's. */
  blockTaker: { template: Page; depth: number } | undefined = undefined;
  /** Whether a helper has blocked a URL, and nobody has been told yet. */
  hasBlockedUrl: boolean | undefined = undefined;
  /** Whether a text view that ran unescaped chose a layout of HTML, and so must run again. */
  turnedOutHtml: boolean | undefined = undefined;
  /** The path of the request's URL. */
  path: string | undefined = undefined;
  /** The request's URL, once it has been parsed. */
  url: URL | undefined = undefined;
  params: object | undefined = undefined;
  /** The rows and lists in `input` that could name a route. */
  sentTargets: Map<string | undefined, unknown[]> | undefined = undefined;
  csrfToken: string | undefined = undefined;
  /** The hidden input that was last written for a token. */
  tokenInput: { token: unknown; html: string } | undefined = undefined;
  /** The texts of the locale, once that has been asked for or set. */
  catalog: { readonly locale: string } | undefined = undefined;
  /** The locale that a view has set in place of the request's. */
  chosenLocale: string | undefined = undefined;
  /** The texts of an engine with no locale files, which need no locale. */
  builtInCatalog: { readonly locale: string } | undefined = undefined;
  cycles: Map<unknown, { values: unknown[]; turn: number }> | undefined = undefined;
  catches: Ambient['catches'] | undefined = undefined;
  /** The last value that a running template gave each constant. */
  constants: Map<string, unknown> | undefined = undefined;
  /** The constants of each file. */
  ownConstants: Map<object, Map<string, unknown>> | undefined = undefined;
  cells: Ambient['cells'] = undefined;
  /** With `rubyHelpers`: the template that is rendering at each depth, to which a helper's lazy key belongs. */
  views: Page[] | undefined = undefined;
  /** Ruby's `$globals`. */
  globals: Map<unknown, unknown> | undefined = undefined;
  /** For a name with several defs in one file: from the first of them to the last that has run. */
  defs: Map<unknown, unknown> | undefined = undefined;
  /** What JavaScript views assigned without declaring it. */
  leakedNames: Data | undefined = undefined;
  /** The locals of a JavaScript page as it left them. */
  assigned: Data | undefined = undefined;
  /** Those of ejs-mate. */
  blocks: Map<unknown, unknown> | undefined = undefined;
  pendingIncludes: PendingIncludes | undefined = undefined;
  late: Lateness | undefined = undefined;

  // The caller sets these before the page starts.
  /** An adapter gives a function, which is called when a view first asks. */
  request: PageCall['request'] | undefined = undefined;
  input: PageCall['input'] | undefined = undefined;
  stream: PageCall['stream'] | undefined = undefined;
  /** Whether the caller can wait for views that `await`. */
  canWait: boolean | undefined = undefined;
  /** Takes each piece of the page as it is made, for the enhancers that print or collect it. */
  sink: ((text: string) => void) | undefined = undefined;
  /** Whether `@name = value` also sets the field of the data, as `evaluate` does. */
  writesData: boolean | undefined = undefined;

  constructor(
    readonly settings: OutputSettings,
    readonly data: Data,
    readonly epoch: number,
  ) {
    this.escaping = settings.escaping;
  }

  get requestFacts(): RequestFacts {
    if (typeof this.request === 'function') this.request = this.request();
    return this.request ?? NO_FACTS;
  }

  get timeZone(): string {
    if (this.zone === undefined) {
      const { timeZone } = this.requestFacts;
      this.zone = timeZone ? requestZones.get(timeZone) : this.settings.timeZone;
    }
    return this.zone;
  }

  get isRails(): boolean {
    return this.settings.isRails;
  }

  get isStrict(): boolean {
    return this.settings.isStrict;
  }

  get readYaml(): YamlReader | undefined {
    return this.settings.readYaml;
  }

  escapeText(text: string): string {
    return this.settings.escaper === undefined ? escapeMarkup(text) : this.settings.escapeText(text);
  }

  /** How the first modules of format 1 reach two of the fields. */
  table(name: 'globals' | 'defs'): Map<unknown, unknown> {
    this[name] ??= new Map();
    return this[name];
  }

  ivar(name: string): unknown {
    if (this.ivars?.has(name)) return this.ivars.get(name);
    const { data } = this;
    if (provides(data, `@${name}`)) return data[`@${name}`];
    if (provides(data, name)) return data[name];
    this.settings.warnings?.ofUnsetIvar(name, data);
    return undefined;
  }

  hasIvar(name: string): boolean {
    return this.ivars?.has(name) || provides(this.data, name) || provides(this.data, `@${name}`);
  }

  setIvar(name: string, value: unknown): void {
    if (this.writesData && !Object.isFrozen(this.data)) {
      setProperty(this.data, name, value);
    } else {
      this.ivars ??= new Map();
      this.ivars.set(name, value ?? null);
    }
  }

  write(text: string): void {
    if (this.sink && this.captures === 0) this.sink(text);
    else this.out += text;
  }

  /** Starts a new buffer, and gives the one to restore. */
  open(): string {
    const outer = this.out;
    this.out = '';
    this.captures++;
    return outer;
  }

  close(outer: string): void {
    this.out = outer;
    this.captures--;
  }

  /** Calls a block. If it writes text, that is its value. */
  capture(block: Block, args: unknown[]): unknown {
    const outer = this.open();
    try {
      const value = args.length === 1 ? block(args[0]) : block(...args);
      return this.out !== '' || (block.$text && !isString(value)) ? new RenderedHtml(this.out) : value;
    } finally {
      this.close(outer);
    }
  }

  /** The block of a JavaScript function gives its text, and hands it to `keep` too, even when it ends by `break`. */
  runForJs(block: Block, args: unknown[], keep: (html: string) => void): unknown {
    let html = '';
    const run: Block = (...values) => {
      try {
        return block(...values);
      } finally {
        html = this.out;
      }
    };
    try {
      const value = this.within(() => this.capture(Object.assign(run, { $text: block.$text }), args));
      if (value instanceof SafeHtml) keep(block.$text ? value.html : html);
      return value;
    } catch (error) {
      if (error instanceof Jump) keep(html);
      throw error;
    }
  }

  within<T>(step: () => T): T {
    const outer = ambient.current;
    ambient.current = this;
    forgetFacts(this);
    try {
      return step();
    } finally {
      ambient.current = outer;
    }
  }
}

/** The render that is running, for a method that is not called on the view. */
export const currentRender = (): RenderState => ambient.current as RenderState;

/** The facts of the request whose page is rendering, for a helper in JavaScript. */
export function currentRequest(): RequestFacts {
  if (ambient.current instanceof RenderState) return ambient.current.requestFacts;
  throw new TypeError('currentRequest() works only while a view calls a helper, and before that helper awaits');
}
