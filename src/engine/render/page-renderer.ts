import { raise } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { explain, explaining, placesOf, trace } from '../base/tracing.js';
import { toJs } from '../dispatch/interop.js';
import { callFromJs, callHelper } from '../link/name-slot.js';
import { ambient } from '../values/ambient.js';
import { SafeHtml } from '../values/safe-html.js';
import { brief } from '../values/text.js';
import type { Lookup } from './lookup.js';
import { type Escaper, outputEscaper } from './output.js';
import { type Data, NO_LOCALS, Render } from './render-state.js';
import { layoutLocals, sectionOf, splitSections } from './sections.js';
import { type Callable, Template } from './template.js';

export interface RenderOptions {
  /** The name of the layout, or false for none. */
  layout?: string | false;
}

// biome-ignore lint/suspicious/noExplicitAny: a helper chooses its own parameter types
export type Helper = (...args: any[]) => unknown;

/** The options that apply when views run, as opposed to when they compile. */
export interface RuntimeOptions extends RenderOptions {
  /** JavaScript functions that templates call by name. */
  helpers?: Record<string, Helper>;
  /** Templates whose definitions every template sees. */
  imports?: string | string[];
  /** True: `<%=` escapes and `<%==` is raw. False: the reverse. */
  escape?: boolean;
  escaper?: Escaper;
  /** The IANA zone of every Date from the data, and of `Time.now`. */
  timeZone?: string;
}

/** Where templates come from. */
export interface Store {
  /** Called as a render starts. A number that changes whenever a template may have. */
  begin(): number;
  find(request: Lookup): Template;
  /** These took part in a render that failed, so their files may be mended next. */
  distrust(templates: Template[]): void;
}

type Found = { name: string; epoch: number; template: Template | undefined };

/** Renders the templates of one store: pages in their layouts, and definitions. */
export class Views {
  readonly store: Store;
  readonly helpers = new Map<string, Callable>();
  readonly imports: string[];
  readonly timeZone: string;
  readonly escaping: boolean;
  readonly escaper: Escaper | undefined;
  readonly escapeText: Escaper;
  readonly layout: string | false;
  private readonly lastPage: Found = { name: '', epoch: -1, template: undefined };
  private readonly lastLayout: Found = { name: '', epoch: -1, template: undefined };
  private warnsOfLayoutKey = globalThis.process?.env.NODE_ENV !== 'production';

  constructor(options: RuntimeOptions, makeStore: (views: Views) => Store) {
    for (const [name, helper] of Object.entries(options.helpers ?? {})) {
      const callable: Callable = (render, block, ...args) => callHelper(helper, render, block, args);
      this.helpers.set(name, Object.assign(callable, { helper }));
    }
    this.imports = [options.imports ?? []].flat();
    this.timeZone = /^(Etc\/)?UTC$/i.test(options.timeZone ?? 'UTC') ? 'UTC' : (options.timeZone as string);
    this.escaping = options.escape ?? true;
    this.escaper = options.escaper;
    this.escapeText = outputEscaper('ruby', options.escaper);
    this.layout = options.layout ?? false;
    this.store = makeStore(this);
  }

  begin(data: unknown): Render {
    if (data != null && (typeof data !== 'object' || Array.isArray(data)))
      raise('TypeError', `the data must be an object, not ${brief(data)}`);
    return new Render(
      this,
      data instanceof Map ? Object.fromEntries(data) : ((data ?? NO_LOCALS) as Data),
      this.store.begin(),
    );
  }

  /** Renders a page by name. The result is a promise only if the render can wait and has had to. */
  page(render: Render, request: Lookup | string, layout: string | false | undefined): string | Promise<string> {
    if (this.warnsOfLayoutKey && render.data.layout !== undefined && render.data.layout !== layout)
      this.warnOfLayoutKey();
    let template: Template;
    try {
      template = typeof request === 'string' ? this.named(render, request, 'view') : this.store.find(request);
    } catch (error) {
      throw explain(error);
    }
    return this.run(render, template, layout ?? this.layout);
  }

  private warnOfLayoutKey(): void {
    this.warnsOfLayoutKey = false;
    console.warn(
      "eruby: a `layout` key in the data is only data. Choose a layout with <% layout 'name' %>, res.locals.layout, or the `layout` option of the call or the engine.",
    );
  }

  /** A page or a layout by its name. The last of each is kept at hand, since most renders ask for it again. */
  private named(render: Render, name: string, kind: 'view' | 'layout'): Template {
    const last = kind === 'view' ? this.lastPage : this.lastLayout;
    if (last.name !== name || last.epoch !== render.epoch) {
      last.template = this.store.find({ name, kind });
      last.name = name;
      last.epoch = render.epoch;
    }
    return last.template as Template;
  }

  run(render: Render, page: Template, layout: string | false): string | Promise<string> {
    const outer = ambient.current;
    ambient.current = render;
    try {
      const html = page.prepare(render.epoch).start(render, NO_LOCALS);
      const isFinished = typeof html === 'string' && layout === false && !render.tables && !render.waiting;
      return isFinished ? html : this.finish(render, html, layout, page);
    } catch (error) {
      throw this.failed(error, page);
    } finally {
      ambient.current = outer;
    }
  }

  private finish(
    render: Render,
    html: string | Promise<string>,
    layout: string | false,
    page: Template,
  ): string | Promise<string> {
    const whole = this.wrap(render, html, layout, page, 0);
    return typeof whole === 'string' ? whole : whole.catch((error) => Promise.reject(this.failed(error, page)));
  }

  /** Puts a finished page or layout into the next layout, if there is one. */
  private wrap(
    render: Render,
    html: string | Promise<string>,
    usual: string | false,
    inner: Template,
    depth: number,
  ): string | Promise<string> {
    if (typeof html !== 'string' || render.waiting) {
      return settle(render, html).then((text) => render.within(() => this.wrap(render, text, usual, inner, depth)));
    }
    const chosen = render.layout;
    const name = chosen ? chosen.name : usual;
    if (name === false) return render.tables ? splitSections(render, html) : html;
    render.layout = null;
    const offset = chosen?.from === inner ? (render.table<number>('layout').get(inner) ?? 0) : 0;
    const led = (error: unknown) => trace(error, inner, offset, depth === 0 ? 'page inside the layout' : 'layout');
    try {
      if (depth >= LIMITS.depth)
        raise('SystemStackError', `layouts nest over ${LIMITS.depth} deep. Does '${name}' name itself?`);
      const found = chosen
        ? this.store.find({ name, kind: 'layout', from: chosen.from.path })
        : this.named(render, name, 'layout');
      const layout = found.prepare(render.epoch);
      const body = render.tables ? splitSections(render, html) : html;
      const yielded = (section?: unknown) => (section === undefined ? new SafeHtml(body) : sectionOf(render, section));
      const text = layout.start(render, layout.lang === 'js' ? layoutLocals(render, body) : NO_LOCALS, yielded);
      const traced = typeof text === 'string' ? text : text.catch((error) => Promise.reject(led(error)));
      return this.wrap(render, traced, false, layout, depth + 1);
    } catch (error) {
      throw led(error);
    }
  }

  failed(error: unknown, page: Template): unknown {
    const involved = [page, ...placesOf(error).map((place) => place.origin)].filter(
      (origin) => origin instanceof Template,
    );
    this.store.distrust(involved.flatMap((template) => [template, ...template.imported]));
    return explain(error);
  }

  /** The definitions of a template, as JavaScript functions. */
  import(name: string): Record<string, Helper> {
    const find = (render: Render) => explaining(() => this.store.find({ name, kind: 'import' }).prepare(render.epoch));
    const call = (key: string, args: unknown[]) => {
      const render = this.begin(null);
      const template = find(render);
      try {
        return toJs(
          callFromJs(
            template.definitions.get(key) ?? raise('NoMethodError', `'${name}' no longer defines ${key}`),
            render,
            args,
          ),
        );
      } catch (error) {
        throw this.failed(error, template);
      }
    };
    const names = [...find(this.begin(null)).definitions.keys()];
    return Object.fromEntries(names.map((key) => [key, (...args: unknown[]) => call(key, args)]));
  }
}

async function settle(render: Render, html: string | Promise<string>): Promise<string> {
  const text = await html;
  const { waiting } = render;
  if (!waiting) return text;
  const filled = await waiting.fill(text, render.views.escapeText);
  const sections = render.table<string>('sections');
  for (const [name, section] of sections) sections.set(name, await waiting.fill(section, render.views.escapeText));
  render.waiting = undefined;
  return filled;
}
