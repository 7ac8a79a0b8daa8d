import { raise } from '../base/errors.js';
import type { Lookup } from '../render/lookup.js';
import { checkOptions, RENDER_OPTIONS } from '../render/option-checks.js';
import type { RenderOptions, Views } from '../render/page-renderer.js';
import type { Data, Render } from '../render/render-state.js';
import { isPromise } from '../values/js-objects.js';
import { brief } from '../values/text.js';

/** The part of the engine's interface that needs no compiler. */
export class Renderer {
  /** @internal */
  readonly views: Views;

  /** @internal */
  constructor(views: Views) {
    this.views = views;
  }

  /** Renders the view of this name, in its layout. */
  render(name: string, data?: object | null, options?: RenderOptions): string {
    return this.views.page(this.views.begin(data), checkName(name), layoutIn(options)) as string;
  }

  /** As `render`, but first awaits the promises at the top of the data, and lets JavaScript views await. */
  async renderAsync(name: string, data?: object | null, options?: RenderOptions): Promise<string> {
    return renderSoon(this.views, checkName(name), data, layoutIn(options));
  }

  /** The definitions of a template, as functions. Those that hold text return it. */
  // biome-ignore lint/suspicious/noExplicitAny: a definition's types are not known here
  import<Definitions = Record<string, (...args: any[]) => any>>(name: string): Definitions {
    return this.views.import(checkName(name)) as Definitions;
  }
}

export const checkName = (name: unknown): string =>
  typeof name === 'string' ? name : raise('TypeError', `the name of a view must be a string, not ${brief(name)}`);

export function layoutIn(options: RenderOptions | undefined): string | false | undefined {
  return options == null ? undefined : checkOptions(options, RENDER_OPTIONS).layout;
}

/** Renders at once if nothing has to be awaited. */
export function whenDataIsReady(
  views: Views,
  data: unknown,
  start: (render: Render) => string | Promise<string>,
): string | Promise<string> {
  const run = (settled: unknown) => {
    const render = views.begin(settled);
    render.canWait = true;
    return start(render);
  };
  const promised =
    typeof data === 'object' && data !== null ? Object.keys(data).filter((key) => isPromise((data as Data)[key])) : [];
  if (promised.length === 0) return run(data);
  return Promise.all(promised.map((key) => (data as Data)[key])).then((values) => {
    const settled = Object.fromEntries(promised.map((key, index) => [key, values[index]]));
    return run(Object.setPrototypeOf({ ...(data as Data), ...settled }, Object.getPrototypeOf(data)));
  });
}

export const renderSoon = (
  views: Views,
  request: Lookup | string,
  data: unknown,
  layout: string | false | undefined,
): string | Promise<string> => whenDataIsReady(views, data, (render) => views.page(render, request, layout));
