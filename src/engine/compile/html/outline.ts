// What the compiler of either language tells of a template, for the contexts of its tags to be worked out.
// Positions (`at`, `start`, `end`) count in that compiler's own program. An `offset` is in the template.

import type { Segment } from '../../scan/segments.js';

/** One value that an output tag may print: the whole tag, or an arm of its conditional. */
export interface Arm {
  /**
   * What the value is, inside any `raw`, `h` or `j`. `rendered` is HTML from a template, `encoded` is percent-encoded,
   * `attribute` is a literal with `=` joined to data, and `maybeJson` is meant as JSON.
   */
  is: 'literal' | 'data' | 'json' | 'maybeJson' | 'encoded' | 'rendered' | 'attribute';
  isRaw: boolean;
  /** The call of `h` or `j` around the value. */
  /** Whether it is text in which a built-in helper has escaped every special character. */
  isEscapedText?: boolean;
  escapedBy?: 'h' | 'j';
  /** What it is if, when it runs, the app has its own function in place of a built-in helper that it calls. */
  otherwise?: Arm;
}

/** A text, or an output tag with its arms. */
export interface Output {
  at: number;
  segment: Segment;
  arms?: Arm[];
}

/** A part of the template that may run any number of times. */
export interface Body {
  start: number;
  end: number;
  /** Set if its text goes elsewhere, as a def's does: the start tag that the text will follow, or '' for HTML. */
  opening?: string;
}

/** Code that goes on at another position, or writes HTML where it stands. */
export interface Detour {
  at: number;
  to: number | 'text';
  offset: number;
  /** What the template calls it. */
  name: string;
}

export interface Outline {
  outputs: Output[];
  bodies: Body[];
  detours: Detour[];
}

export const printsData = ({ is, isRaw, escapedBy }: Arm): boolean =>
  is !== 'literal' && (!isRaw || is === 'json' || is === 'maybeJson' || escapedBy !== undefined);

export const offsetOfTag = ({ segment }: Output): number => segment.start + Math.max(0, segment.value.search(/\S/));

/** Whether the contexts choose the escaping, or the outline is only wanted for `eruby check`. */
export type ContextMode = 'escape' | 'outline';
