// The changes to the template's own text: quotes for a value that lacks them, and the bounds of a URL to check.

import { holdsData } from './document.js';
import { offsetOfTag } from './outline.js';
import type { PageReading } from './page.js';

/** A URL that is gathered in a variable, to be checked whole if a tag has put data in it. */
export interface CheckedUrl {
  name: string;
  element: string;
  offset: number;
}

export type Step = { text: string } | { tag: true } | { open: CheckedUrl } | { close: CheckedUrl };

/** By the position of a character, the steps that take its place. */
export function editsOf(page: PageReading): Map<number, Step[]> {
  const { document } = page;
  const edits = new Map<number, Step[]>();
  const at = (position: number): Step[] => {
    const own: Step = document.pieceAt(position)?.arms ? { tag: true } : { text: document.html.charAt(position) };
    return edits.get(position) ?? (edits.set(position, [own]).get(position) as Step[]);
  };
  for (const token of page.tokens.filter(({ kind }) => kind === 'tag')) {
    for (const attribute of token.attributes) {
      const { start = 0, end = 0, quote } = attribute.value ?? {};
      const tags = document.tagsIn(start, end).filter(({ arms }) => arms?.some(({ is }) => is !== 'literal'));
      if (!tags[0] || end === Infinity) continue;
      const { isChecked, unfinished } = page.valueOf(token, attribute);
      for (const tag of unfinished ? tags.filter(holdsData) : []) {
        const [begun] = unfinished?.exec(document.html.slice(Math.max(start, tag.start - 40), tag.start)) ?? [];
        if (begun) edits.set(tag.start - begun.length, [{ text: begun.startsWith('&') ? '&amp;' : '%25' }]);
      }
      if (!quote) {
        for (const { index } of document.html.slice(start, end).matchAll(/"/g))
          edits.set(start + index, [{ text: '&quot;' }]);
        at(start - 1).push({ text: '"' });
      }
      if (isChecked) {
        const offset = offsetOfTag(tags[0]);
        const url = { name: `$e_url${offset}`, element: token.name, offset };
        at(start - 1).push({ open: url });
        if (quote) at(end).unshift({ close: url });
        else at(end - 1).push({ close: url });
      }
      if (!quote) at(end - 1).push({ text: '"' });
    }
  }
  return edits;
}
