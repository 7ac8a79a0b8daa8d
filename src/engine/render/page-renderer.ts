import { isProduction } from '../base/environment.js';
import { raise } from '../base/errors.js';
import { explain, placesOf } from '../base/tracing.js';
import { ambient } from '../values/ambient.js';
import { isMap } from '../values/foreign/kinds.js';
import { brief } from '../values/text.js';
import { type Data, NO_LOCALS } from './data.js';
import { LastFound } from './last-found.js';
import { Layouts } from './layouts.js';
import type { Lookup } from './lookup.js';
import { RenderState } from './render-state.js';
import type { PageCall } from './request.js';
import type { Settings } from './settings.js';
import { type Html, Template, type TemplateStore } from './template.js';

/** Renders the pages of one store, each in its layout, and explains what fails. */
export class PageRenderer {
  private readonly pages: LastFound;
  private readonly layouts: Layouts;
  private warnsOfLayoutKey = !isProduction();

  constructor(
    readonly settings: Settings,
    readonly store: TemplateStore,
  ) {
    this.pages = new LastFound(store, 'view');
    this.layouts = new Layouts(store);
  }

  begin(data: unknown): RenderState {
    if (data != null && (typeof data !== 'object' || Array.isArray(data)))
      raise('TypeError', `the data must be an object, not ${brief(data)}`);
    const record =
      Symbol.iterator in (data ?? NO_LOCALS) && isMap(data) ? Object.fromEntries(data) : ((data ?? NO_LOCALS) as Data);
    return new RenderState(this.settings, record, this.store.begin());
  }

  /** Finds a page and renders it. With no `layout`, it gets the engine's. */
  page(render: RenderState, request: Lookup | string, call: PageCall): Html {
    const { layout } = call;
    if (this.warnsOfLayoutKey && render.data.layout !== undefined && render.data.layout !== layout)
      this.warnOfLayoutKey();
    let template: Template;
    try {
      template = typeof request === 'string' ? this.pages.find(request, render.epoch) : this.store.find(request);
    } catch (error) {
      throw explain(error);
    }
    if (this.isOutdated(render)) return this.page(this.restart(render), request, call);
    if (call.request) render.request = call.request;
    const allowsPlainText = call.allowsPlainText?.(template.format) ?? true;
    if (template.format === 'text' && allowsPlainText) render.escaping = false;
    try {
      const html = this.run(render, template, layout ?? this.settings.layout);
      if (typeof html !== 'string') return this.unlessOutdated(render, html, request, call);
      if (!this.isOutdated(render)) return html;
    } catch (error) {
      if (!this.isOutdated(render)) throw error;
    }
    return this.page(this.restart(render), request, call);
  }

  private isOutdated(render: RenderState): boolean {
    return render.epoch < this.store.renewedIn;
  }

  private unlessOutdated(render: RenderState, html: Promise<string>, request: Lookup | string, call: PageCall): Html {
    const settled = () => (this.isOutdated(render) ? this.page(this.restart(render), request, call) : html);
    return html.then(settled, settled);
  }

  /** A new start for a render during which the cache took in changed files. */
  private restart({ data, canWait }: RenderState): RenderState {
    const render = this.begin(data);
    if (canWait) render.canWait = true;
    return render;
  }

  private warnOfLayoutKey(): void {
    this.warnsOfLayoutKey = false;
    console.warn(
      "eruby: a `layout` key in the data is only data. Choose a layout with <% layout 'name' %>, res.locals.layout, or the `layout` option of the call or the engine.",
    );
  }

  run(render: RenderState, page: Template, layout: string | false): Html {
    const outer = ambient.current;
    ambient.current = render;
    render.page = page;
    try {
      const html = page.prepare(render.epoch).start(render, NO_LOCALS);
      const hasLayout = layout !== false || render.layout !== null;
      const hasMarks = render.sectionMarks !== undefined || render.pendingIncludes !== undefined;
      return typeof html === 'string' && !hasLayout && !hasMarks ? html : this.finish(render, html, layout, page);
    } catch (error) {
      throw this.failed(error, page);
    } finally {
      ambient.current = outer;
    }
  }

  private finish(render: RenderState, html: Html, layout: string | false, page: Template): Html {
    const whole = this.layouts.wrap(render, html, layout, page);
    return typeof whole === 'string' ? whole : whole.catch((error) => Promise.reject(this.failed(error, page)));
  }

  /** The error with its place. The files that took part are looked at again, since they may be mended next. */
  failed(error: unknown, page: Template): unknown {
    const involved = [page, ...placesOf(error).map((place) => place.origin)].filter(
      (origin) => origin instanceof Template,
    );
    this.store.distrust(involved.flatMap((template) => [template, ...template.imported]));
    return explain(error);
  }
}
