import { type Ambient, ambient } from '../values/ambient.js';
import type { Block } from '../values/block.js';
import { setProperty } from '../values/collections/changes.js';
import { isString, SafeHtml } from '../values/safe-html.js';
import type { Views } from './page-renderer.js';
import type { Waiting } from './pending-includes.js';
import type { Template } from './template.js';

export type Data = Record<string, unknown>;

/** The state of one render. Nothing else changes while a page renders, so requests cannot see each other. */
export class Render implements Ambient {
  /** The text so far, for code that blocks can write into. Other code keeps its text in a local variable. */
  out = '';
  /** How many captures are open. */
  captures = 0;
  depth = 0;
  ivars: Map<string, unknown> | null = null;
  lastMatch: unknown = null;
  edited: unknown = null;
  catches: Ambient['catches'] = undefined;
  /** The layout that the template named, and that template. */
  layout: { name: string | false; from: Template } | null = null;
  readonly timeZone: string;
  readonly escaping: boolean;
  declare tables?: Map<string, Map<unknown, unknown>>;
  /** Set when the caller can wait for views that `await`. */
  declare waiting?: Waiting;
  declare canWait?: boolean;
  /** Takes each piece of the page as it is made, for the enhancers that print or collect it. */
  declare sink?: (text: string) => void;
  /** Whether `@name = value` also sets the field of the data, as `evaluate` does. */
  declare writesData?: boolean;

  constructor(
    readonly views: Views,
    readonly data: Data,
    readonly epoch: number,
  ) {
    this.timeZone = views.timeZone;
    this.escaping = views.escaping;
  }

  escapeText(text: string): string {
    return this.views.escapeText(text);
  }

  /** State that few pages need: `content_for`, constants, globals. */
  table<Value = unknown>(name: string): Map<unknown, Value> {
    this.tables ??= new Map();
    if (!this.tables.has(name)) this.tables.set(name, new Map());
    return this.tables.get(name) as Map<unknown, Value>;
  }

  ivar(name: string): unknown {
    if (this.ivars?.has(name)) return this.ivars.get(name);
    return provides(this.data, name) ? this.data[name] : undefined;
  }

  hasIvar(name: string): boolean {
    return this.ivars?.has(name) || provides(this.data, name);
  }

  setIvar(name: string, value: unknown): void {
    if (this.writesData && !Object.isFrozen(this.data)) {
      setProperty(this.data, name, value);
    } else {
      this.ivars ??= new Map();
      this.ivars.set(name, value);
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
      const value = block(...args);
      return this.out !== '' || (block.$text && !isString(value)) ? new SafeHtml(this.out) : value;
    } finally {
      this.close(outer);
    }
  }

  /** The block of a JavaScript function gives its text. In a statement tag it writes it too, as it does in Ruby. */
  runForJs(block: Block, args: unknown[]): unknown {
    const value = this.within(() => this.capture(block, args));
    if (block.$text === 'statement' && value instanceof SafeHtml) this.write(value.html);
    return value;
  }

  within<T>(step: () => T): T {
    const outer = ambient.current;
    ambient.current = this;
    try {
      return step();
    } finally {
      ambient.current = outer;
    }
  }
}

/** Whether the data has a key, or its class a getter or method, of this name. */
export const provides = (data: object, name: string): boolean =>
  name in data && (!(name in Object.prototype) || Object.hasOwn(data, name));

export const NO_LOCALS: Data = Object.freeze({});
