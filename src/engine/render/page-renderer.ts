import { raise } from '../base/errors.js';
import { explain, explaining, placesOf } from '../base/tracing.js';
import { ambient } from '../values/ambient.js';
import { isMap } from '../values/foreign/kinds.js';
import { brief } from '../values/text.js';
import { type Data, NO_LOCALS } from './data.js';
import { noteFailure } from './failures.js';
import type { Fragment } from './fragments.js';
import { Fragments, renderDefinition } from './fragments.js';
import { Chunks, settleRequest } from './late/chunks.js';
import type { LateParts } from './late/late-parts.js';
import { Layouts } from './layouts.js';
import { LastFound } from './lookup/last-found.js';
import { findForLocale } from './lookup/locale-views.js';
import type { Lookup } from './lookup/lookup.js';
import { RenderState } from './render-state.js';
import type { PageCall } from './request.js';
import { isText } from './settings/option-checks.js';
import { callFrom } from './settings/options.js';
import type { Settings } from './settings/settings.js';
import type { Warnings } from './settings/warnings.js';
import { type Html, Template, type TemplateStore } from './template.js';

/** Renders the pages of one store, each in its layout, and explains what fails. */
export class PageRenderer {
  private readonly pages: LastFound;
  private readonly layouts: Layouts;
  private readonly fragments: Fragments;
  readonly warnings: Warnings;

  constructor(
    readonly settings: Settings,
    readonly store: TemplateStore,
  ) {
    this.warnings = settings.warnings;
    this.pages = new LastFound(store, 'view');
    this.layouts = new Layouts(store);
    this.fragments = new Fragments(store);
  }

  begin(data: unknown): RenderState {
    if (data != null && (typeof data !== 'object' || Array.isArray(data)))
      raise('TypeError', `the data must be an object, not ${brief(data)}`);
    const record =
      Symbol.iterator in (data ?? NO_LOCALS) && isMap(data) ? Object.fromEntries(data) : ((data ?? NO_LOCALS) as Data);
    return new RenderState(this.settings, record, this.store.begin());
  }

  checked(request: PageCall['request']): PageCall['request'] {
    return this.warnings.isOn ? this.warnings.ofRequest(request) : request;
  }

  /** Finds a page and renders it. With no `layout`, it gets the engine's. */
  page(render: RenderState, request: Lookup | string, call: PageCall): Html {
    if (this.warnings.isOn) this.warnings.ofStrayKeys(render.data, call);
    if (call.request) render.request ??= this.checked(call.request);
    let template: Template;
    let fragment: Fragment | undefined;
    try {
      if (typeof request === 'string' && request.includes('#')) fragment = this.fragments.named(request, render.epoch);
      template =
        typeof request === 'string'
          ? this.pages.find(fragment?.view ?? request, render)
          : findForLocale(this.store, request, render);
    } catch (error) {
      throw noteFailure(explain(error), render.data);
    }
    if (this.mustRestart(render)) return this.restart(render, request, call);
    if (call.input) render.input = call.input;
    if (call.stream) {
      render.stream = call.stream;
      call.stream.chunks = undefined;
    }
    if (call.leakedNames) render.leakedNames = call.leakedNames;
    try {
      const layout = fragment ? false : this.layoutFor(template, call);
      const format = template.format === 'text' ? this.formatOfText(template, layout, call) : template.format;
      const allowsPlainText = call.allowsPlainText?.(format) ?? true;
      if (format === 'text' && allowsPlainText) render.escaping = false;
      const html = this.run(render, template, layout, fragment?.definition);
      if (typeof html !== 'string') return this.unlessRestarted(render, html, request, call);
      if (!this.mustRestart(render)) return html;
    } catch (error) {
      if (!this.mustRestart(render)) throw error;
    }
    return this.restart(render, request, call);
  }

  /** A text view in a layout of HTML is an HTML page. */
  private formatOfText(page: Template, layout: string | false, { isHtml }: PageCall): string {
    const becomesHtml = () => this.settings.escaping && explaining(() => this.layouts.makesHtmlOf(page, layout));
    return isHtml || becomesHtml() ? 'html' : 'text';
  }

  /** The first test holds if the cache took in changed files during the render. */
  private mustRestart(render: RenderState): boolean {
    return render.epoch < this.store.renewedIn || render.turnedOutHtml === true;
  }

  private unlessRestarted(render: RenderState, html: Promise<string>, request: Lookup | string, call: PageCall): Html {
    const settled = () => (this.mustRestart(render) ? this.restart(render, request, call) : html);
    return html.then(settled, settled);
  }

  /** The new render keeps what the old one learnt of the request, since a flash can be read only once. */
  private restart(old: RenderState, request: Lookup | string, call: PageCall): Html {
    const { canWait, csrfToken } = old;
    const render = Object.assign(this.begin(old.data), { canWait, csrfToken, request: old.request });
    return this.page(render, request, old.turnedOutHtml ? { ...call, isHtml: true } : call);
  }

  private layoutFor(page: Template, { layout, layoutMayBeData }: PageCall): string | false {
    if (!layoutMayBeData || layout === undefined || layout === false) return layout ?? this.settings.layout;
    if (page.lang !== 'js') return callFrom({ layout }).layout as string;
    if (isText(layout) && this.store.has({ name: layout, kind: 'layout' })) return layout;
    this.warnings.once(
      'missing layout',
      `res.locals.layout is ${brief(layout)}, and no layout has that name. So it is only data, as in EJS.`,
    );
    return this.settings.layout;
  }

  run(render: RenderState, page: Template, layout: string | false, definition?: string): Html {
    const outer = ambient.current;
    ambient.current = render;
    render.page = page;
    if (this.settings.code) render.views = [page];
    try {
      page.prepare(render.epoch);
      const html =
        definition === undefined ? page.start(render, NO_LOCALS) : renderDefinition(render, page, definition);
      const hasLayout = layout !== false || render.layout !== null;
      const hasMarks =
        render.sectionMarks !== undefined || render.pendingIncludes !== undefined || render.late !== undefined;
      return typeof html === 'string' && !hasLayout && !hasMarks ? html : this.finish(render, html, layout, page);
    } catch (error) {
      throw this.failed(error, page, render);
    } finally {
      ambient.current = outer;
    }
  }

  private finish(render: RenderState, html: Html, layout: string | false, page: Template): Html {
    const whole = this.layouts.wrap(render, html, layout, page);
    if (typeof whole === 'string') return render.late ? this.withLateParts(render, whole, page) : whole;
    return whole
      .catch((error) => Promise.reject(this.failed(error, page, render)))
      .then((text) => (render.late ? this.withLateParts(render, text, page) : text));
  }

  private withLateParts(render: RenderState, html: string, page: Template): Html {
    const chunks = new Chunks(render, render.late as LateParts, (error) => this.failed(error, page, render));
    if (!render.stream || page.lang === 'js') return chunks.whole(html);
    settleRequest(render);
    render.stream.chunks = chunks;
    return html;
  }

  /** The error with its place. The files that took part are looked at again, since they may be mended next. */
  failed(error: unknown, page: Template, { data }: RenderState): unknown {
    const involved = [page, ...placesOf(error).map((place) => place.origin)].filter(
      (origin) => origin instanceof Template,
    );
    this.store.distrust(involved.flatMap((template) => [template, ...template.imported]));
    return noteFailure(explain(error), data);
  }
}
