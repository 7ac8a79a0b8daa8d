// Choosing a layout, and putting a page into it.

import { raise } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { trace } from '../base/tracing.js';
import { str } from '../values/coerce.js';
import { truthy } from '../values/ruby-object.js';
import { isString, RenderedHtml } from '../values/safe-html.js';
import { brief } from '../values/text.js';
import { NO_LOCALS } from './data.js';
import { LastFound } from './lookup/last-found.js';
import { findForLocale } from './lookup/locale-views.js';
import type { Lookup } from './lookup/lookup.js';
import { isTemplateName } from './lookup/lookup.js';
import type { LayoutChoice, RenderState } from './render-state.js';
import { layoutLocals, sectionOf, splitSections } from './sections.js';
import type { Html, Template, TemplateStore } from './template.js';

export function chooseLayout(render: RenderState, template: Template, name: unknown, offset: number): null {
  if (name != null && name !== false && !isString(name))
    raise('TypeError', `a layout is a name or false, not ${brief(name)}`);
  // A page that is rendered as a partial must not change the layout of the page around it.
  // Under ejs-mate, an include does choose the layout.
  const isEjsInclude = template.lang === 'js' && render.page?.lang === 'js';
  if (render.depth > 0 && !isEjsInclude) return null;
  render.late?.refuseIfLate('the layout is chosen too late', 'Choose it outside the block');
  render.layout = { name: truthy(name) ? str(name) : false, from: template, offset };
  return null;
}

/** Waits for the text, and for each include that is still pending in it or in a section. */
export async function settle(render: RenderState, html: Html): Promise<string> {
  const text = await html;
  const { pendingIncludes } = render;
  if (!pendingIncludes) return text;
  const fill = (marked: string) => pendingIncludes.fill(marked, (part) => render.escapeText(part));
  const filled = await fill(text);
  for (const [name, section] of render.sections ?? []) render.sections?.set(name, await fill(section));
  render.pendingIncludes = undefined;
  return filled;
}

/** A layout whose name has no format may be for text or for HTML. One that may write a tag is for HTML. */
const writesHtml = ({ format, source }: Template) =>
  format === undefined ? /<[a-z!/]|\b(render|include|tag|\w+_tag)\b/i.test(source) : format === 'html';

/** As in Rails, a layout that is named for HTML is not put around another format, unless it is asked for in full. */
const isSkipped = (layout: Template, name: string, format: string) =>
  format !== 'html' && layout.format === 'html' && !isTemplateName(name);

export class Layouts {
  private readonly byOption: LastFound;

  constructor(private readonly store: TemplateStore) {
    this.byOption = new LastFound(store, 'layout');
  }

  /** ejs-mate looks only from the view folder. So a file of that name beside an `.ejs` page counts only if it is a layout. */
  private find(name: string, from: LayoutChoice['from'] | undefined, format: string, render?: RenderState): Template {
    const request: Lookup = { name, kind: 'layout', format };
    const near = { ...request, from: from?.path };
    const nearest = render ? findForLocale(this.store, near, render) : this.store.find(near);
    const isPage = nearest.lang === 'js' && (nearest === from || !/(?<![</])\bbody\b/.test(nearest.source));
    return isPage && this.store.has(request) ? this.store.find(request) : nearest;
  }

  /** Whether a text view is sure to go into a layout that writes HTML. One that chooses a layout tells as it runs. */
  makesHtmlOf(page: Template, name: string | false): boolean {
    if (name === false || /\blayout\b/.test(page.source) || !this.store.has({ name, kind: 'layout', format: 'text' }))
      return false;
    const layout = this.find(name, undefined, 'text');
    return !isSkipped(layout, name, 'text') && writesHtml(layout);
  }

  /** Puts the text of a page or a layout into the next layout: the one that it chose, or else `usual`. */
  wrap(render: RenderState, html: Html, usual: string | false, inner: Template, depth = 0): Html {
    if (typeof html !== 'string' || render.pendingIncludes) {
      return settle(render, html).then((text) => render.within(() => this.wrap(render, text, usual, inner, depth)));
    }
    const chosen = render.layout;
    const name = chosen ? chosen.name : usual;
    if (name === false) return splitSections(render, html);
    render.layout = null;
    const offset = chosen?.from === inner ? chosen.offset : 0;
    const led = (error: unknown) => trace(error, inner, offset, depth === 0 ? 'page inside the layout' : 'layout');
    try {
      if (depth >= LIMITS.depth)
        raise('SystemStackError', `layouts nest over ${LIMITS.depth} deep. Does '${name}' name itself?`);
      const format = render.page?.format ?? 'html';
      const found =
        chosen || format !== 'html' ? this.find(name, chosen?.from, format, render) : this.byOption.find(name, render);
      if (isSkipped(found, name, format)) return splitSections(render, html);
      if (render.escaping !== render.settings.escaping && writesHtml(found)) {
        render.turnedOutHtml = true;
        return '';
      }
      const layout = found.prepare(render.epoch);
      const body = splitSections(render, html);
      const yielded = (section?: unknown) =>
        section === undefined ? new RenderedHtml(body) : sectionOf(render, section);
      render.yieldPage = yielded;
      if (render.views) render.views[0] = layout;
      const text = layout.start(render, layout.lang === 'js' ? layoutLocals(render, body) : NO_LOCALS, yielded);
      const traced = typeof text === 'string' ? text : text.catch((error) => Promise.reject(led(error)));
      return this.wrap(render, traced, false, layout, depth + 1);
    } catch (error) {
      throw led(error);
    }
  }
}
