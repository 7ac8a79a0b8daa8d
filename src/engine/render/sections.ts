// Named parts of a page that its layout places: Rails's `content_for`, and `contentFor` of express-ejs-layouts.

import { SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import type { Data, Render } from './render-state.js';

export const sectionOf = (render: Render, name: unknown): SafeHtml =>
  new SafeHtml(render.table<string>('sections').get(toS(name)) ?? '');

export function addToSection(render: Render, name: unknown, html: string, replaces = false): null {
  render.table<string>('sections').set(toS(name), (replaces ? '' : sectionOf(render, name).html) + html);
  return null;
}

/** The text from here to the next mark, or to the end of the page, belongs to the section. */
export function sectionMark(render: Render, name: unknown): string {
  const marks = render.table<string>('marks');
  const mark = `\ue002${crypto.getRandomValues(new BigUint64Array(1))[0]}\ue003`;
  marks.set(mark, toS(name));
  return mark;
}

/** Moves the marked sections out of a page, and gives what is left. */
export function splitSections(render: Render, html: string): string {
  const marks = render.tables?.get('marks');
  if (!marks?.size) return html;
  const [body = '', ...rest] = html.split(new RegExp(`\\r?\\n?(${[...marks.keys()].join('|')})\\r?\\n?`));
  for (let index = 0; index < rest.length; index += 2)
    addToSection(render, marks.get(rest[index]), rest[index + 1] as string, true);
  marks.clear();
  return body;
}

export const layoutLocals = (render: Render, body: string): Data => ({
  ...Object.fromEntries(render.tables?.get('sections') ?? []),
  body,
});
