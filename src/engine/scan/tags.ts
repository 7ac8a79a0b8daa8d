// Finds the tags in a template, by its delimiters.

import type { SourceFile } from '../base/positions.js';
import { failAt } from '../base/tracing.js';
import { words } from '../base/words.js';

export interface Tag {
  start: number;
  /** The sign after the opening delimiter, such as `=`. */
  sign: string;
  code: string;
  codeStart: number;
  /** The sign before the closing delimiter, such as `-`. */
  endSign: string;
  end: number;
}

/** Regexp source for the parts of a tag. */
export interface TagSyntax {
  open: string;
  close: string;
  signs: string;
  endSigns: string;
  /** Marks in text that stand for a delimiter. Each is given as a tag with the sign `literal`. */
  literals?: string;
}

export function delimitersOf(pattern: string): [open: string, close: string] {
  const [open, close, extra] = words(pattern);
  try {
    if (open && close && !extra && ![open, close].some((part) => new RegExp(part).test(''))) return [open, close];
  } catch {
    // A bad regexp gets the same message as any other bad pattern.
  }
  throw new TypeError(
    `the pattern '${pattern}' must be two regexps with a space between, such as '<% %>' or '\\[% %\\]'`,
  );
}

/** Finds the tags in one pass. `unclosed` is called for an opening delimiter with no closing one, and ends the search. */
export function* findTags(
  source: string,
  syntax: TagSyntax,
  unclosed: (start: number, opening: string) => void,
): Iterable<Tag> {
  const opening = new RegExp(
    `(?<literal>${syntax.literals ?? '(?!)'})|(?:${syntax.open})(?<sign>${syntax.signs})`,
    'g',
  );
  const closing = new RegExp(`(?<sign>${syntax.endSigns})(?:${syntax.close})`, 'g');
  for (let open = opening.exec(source); open; open = opening.exec(source)) {
    const [start, codeStart] = [open.index, opening.lastIndex];
    if (open.groups?.literal) {
      yield { start, sign: 'literal', code: open[0], codeStart: start, endSign: '', end: codeStart };
      continue;
    }
    closing.lastIndex = codeStart;
    const close = closing.exec(source);
    if (!close) return unclosed(start, open[0]);
    const end = closing.lastIndex;
    yield {
      start,
      sign: open.groups?.sign ?? '',
      code: source.slice(codeStart, close.index),
      codeStart,
      endSign: close.groups?.sign ?? '',
      end,
    };
    opening.lastIndex = end;
  }
}

export const refuseUnclosed =
  (origin: SourceFile) =>
  (start: number, opening: string): never =>
    failAt(origin, start, 'SyntaxError', `this ${opening} is never closed`);
