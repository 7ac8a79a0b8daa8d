// Where in a page a tag stands, in the terms of the HTML standard and of the language that is embedded there.

import type { TagPlace } from '../../render/escapers/place.js';
import type { Piece } from './document.js';

export interface Context extends Omit<TagPlace, 'escaper'> {
  kind:
    | 'text'
    | 'comment'
    | 'tag name'
    /** The digit of `<h1>`. */
    | 'heading'
    /** Between attributes. */
    | 'tag'
    | 'attribute name'
    | 'attribute'
    | 'srcdoc'
    | 'url'
    /** The value of a parameter in a URL. */
    | 'query'
    | 'script code'
    /** Part of a name. */
    | 'script name'
    /** A string, a template literal or a comment. */
    | 'script string'
    | 'css'
    /** Where a declaration starts in a `style` attribute. */
    | 'css declarations'
    /** A string, a comment or `url()`. */
    | 'css string';
  isUnquoted?: boolean;
  /** Whether the tag is the whole of a script or a style sheet. */
  isAlone?: boolean;
  /** Why no escaping makes data safe here, and what to write. */
  refusal?: string;
}

/** What is known of a stretch of the page in one language. */
export interface Reading {
  contextOf(tag: Piece): Context;
  /** Two positions are alike if they share a state. One at the very end of a token may have two. */
  statesAt(position: number): string[];
}

export const AFTER_BACKSLASH =
  'a tag cannot follow a backslash, which would undo its escaping. Move the backslash into the value';

export const endsInBackslash = (text: string): boolean => (/\\*$/.exec(text) as RegExpExecArray)[0].length % 2 === 1;
