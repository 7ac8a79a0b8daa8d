// Named parts of a page that its layout places: Rails's `content_for`, and `contentFor` of express-ejs-layouts.

import { RenderedHtml, type SafeHtml } from '../values/safe-html.js';
import { toS } from '../values/text.js';
import type { Data } from './data.js';
import type { RenderState } from './render-state.js';

/** `isPrinted`: the text goes straight into the page, so that an `await` block before that place may still add to it. */
export function sectionOf({ sections, late }: RenderState, name: unknown, isPrinted = false): SafeHtml {
  const html = sections?.get(toS(name)) ?? '';
  return new RenderedHtml(late ? html + late.readSection(toS(name), isPrinted) : html);
}

export function addToSection(render: RenderState, name: unknown, html: string, replaces = false): null {
  render.sections ??= new Map();
  const key = toS(name);
  render.late?.addToSection(key, html, replaces);
  const earlier = replaces ? undefined : render.sections.get(key);
  render.sections.set(key, (earlier ?? '') + html);
  if (earlier === undefined) render.sectionParts?.delete(key);
  else {
    render.sectionParts ??= new Map();
    const parts = render.sectionParts.get(key) ?? [earlier];
    parts.push(html);
    render.sectionParts.set(key, parts);
  }
  return null;
}

/** Whether this text was added to the section before, apart from the white space around it. */
export function sectionHas({ sections, sectionParts }: RenderState, name: unknown, html: string): boolean {
  const [key, wanted] = [toS(name), html.trim()];
  return (sectionParts?.get(key) ?? [sections?.get(key)]).some((part) => part?.trim() === wanted);
}

/** The text from here to the next mark, or to the end of the page, belongs to the section. */
export function sectionMark(render: RenderState, name: unknown): string {
  render.sectionMarks ??= new Map();
  const mark = `\ue002${crypto.getRandomValues(new BigUint64Array(1))[0]}\ue003`;
  render.sectionMarks.set(mark, toS(name));
  return mark;
}

/** Moves the marked sections out of a page, and gives what is left. */
export function splitSections(render: RenderState, html: string): string {
  const marks = render.sectionMarks;
  if (!marks?.size) return html;
  const [body = '', ...rest] = html.split(new RegExp(`\\r?\\n?(${[...marks.keys()].join('|')})\\r?\\n?`));
  for (let index = 0; index < rest.length; index += 2)
    addToSection(render, marks.get(rest[index] as string), rest[index + 1] as string, true);
  marks.clear();
  return body;
}

/** A JavaScript layout also gets what the page assigned to its locals. */
export function layoutLocals({ assigned, data, sections, late }: RenderState, body: string): Data {
  late?.readAllSections();
  const changed = Object.entries(assigned ?? {}).filter(([name, value]) => value !== data[name]);
  return { ...Object.fromEntries([...changed, ...(sections ?? [])]), body };
}
