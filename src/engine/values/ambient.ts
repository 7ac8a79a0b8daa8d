// The state that Ruby keeps per thread. Each render puts its own here while it runs, then restores the one before.

import type { Jump } from '../base/errors.js';
import { escapeMarkup } from '../base/escape-markup.js';
import type { Block } from './block.js';

/** What costs a walk over a whole value to find out. */
export interface Facts {
  size?: number;
  items?: unknown[];
  set?: Set<unknown>;
  fields?: Record<string, unknown>;
  /** The keys of a Map or a Set from JavaScript, to be found by value. */
  keys?: Map<unknown, unknown>;
  /** Null for a value that leads into a cycle. */
  hashCode?: number | null;
}

/** What is known of a long string, so that a loop does not read all of it on each turn. */
export interface LongText {
  text: string;
  /** Its last units. To read them from a string that was just joined would copy the whole. */
  tail: string;
  /** The position, in characters, of each character that takes two units. */
  pairs?: number[];
}

export type YamlReader = (source: string, symbolizes: boolean, admit: (kind: string) => void) => unknown;

export interface Ambient {
  readonly timeZone: string;
  /** Whether `<%=` escapes, which makes `to_json` safe inside a script element. */
  readonly escaping: boolean;
  /** The option `rails`. */
  readonly isRails: boolean;
  /** Whether a missing attribute or translation is an error. */
  readonly isStrict: boolean;
  /** Absent in `eruby/runtime`, which has no parser. */
  readonly readYaml?: YamlReader | undefined;
  escapeText(text: string): string;
  lastMatch: unknown;
  /** The string that the last changing method (`<<`, `upcase!`) made, for compiled code to rebind. */
  edited: unknown;
  /** The open `catch` blocks, by their tags. */
  catches?: Map<unknown, Jump | undefined> | undefined;
  /** What has been worked out about the data. It is dropped whenever JavaScript code may have changed the data. */
  facts: WeakMap<object, Facts> | undefined;
  /** What this render has in the constants and variables of the app's Ruby classes. */
  cells?: Map<object, unknown> | undefined;
  /** How many turns the loops have made that the data does not bound. */
  steps: number;
  /** The long strings that were last measured. */
  texts: LongText[] | undefined;
  /** Runs a block that was handed to a JavaScript function. */
  runForJs(block: Block, args: unknown[], keep: (html: string) => void): unknown;
  write(html: string): void;
}

export const ambient: { current: Ambient } = {
  current: {
    timeZone: 'UTC',
    escaping: false,
    isRails: false,
    isStrict: false,
    escapeText: escapeMarkup,
    lastMatch: null,
    edited: null,
    facts: undefined,
    steps: 0,
    texts: undefined,
    runForJs: (block, args) => block(...args),
    write: () => {},
  },
};

export const knownFacts = (value: object): Facts | undefined => ambient.current.facts?.get(value);

/** The place to note facts about a value, so that a loop does not work them out on each turn. */
export function factsOf(value: object): Facts {
  ambient.current.facts ??= new WeakMap();
  const facts = knownFacts(value) ?? {};
  ambient.current.facts.set(value, facts);
  return facts;
}

/** To be called whenever the data may have changed: by a changing method, or by any JavaScript code. */
export function forgetFacts(render: Ambient = ambient.current): void {
  render.facts = undefined;
}

/** Below this size, a walk costs less than a note of its result. */
export const WORTH_NOTING = 64;
