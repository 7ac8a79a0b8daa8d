import { renderSoon } from '../render/async-render.js';
import { importDefinitions } from '../render/import-definitions.js';
import { webStreamOf } from '../render/late/web-stream.js';
import { checkName } from '../render/lookup/lookup.js';
import type { PageRenderer } from '../render/page-renderer.js';
import type { PageCall } from '../render/request.js';
import { checkOptions } from '../render/settings/option-checks.js';
import type { RuntimeOptions } from '../render/settings/options.js';
import { callFrom, type RenderOptions, RUNTIME_OPTIONS } from '../render/settings/options.js';
import type { AsyncArguments, DefinitionsOf, RenderArguments, ViewName, Views } from '../render/settings/view-types.js';
import type { PrecompiledModule } from './precompiled.js';
import { precompiledPages } from './precompiled.js';

/** The part of the engine's interface that needs no compiler. */
export class RuntimeEngine<V = Views> {
  /** @internal */
  readonly pages: PageRenderer;

  /** @internal */
  constructor(pages: PageRenderer) {
    this.pages = pages;
  }

  /** Renders the view of this name, in its layout. */
  render<Name extends ViewName<V>>(name: Name, ...rest: RenderArguments<V, Name>): string;
  render(name: string, data?: unknown, options?: RenderOptions): string {
    return this.pages.page(this.pages.begin(data), checkName(name), callFrom(options)) as string;
  }

  /** As `render`, but first awaits the promises at the top of the data, and lets JavaScript views await. */
  renderAsync<Name extends ViewName<V>>(name: Name, ...rest: AsyncArguments<V, Name>): Promise<string>;
  async renderAsync(name: string, data?: unknown, options?: RenderOptions): Promise<string> {
    return renderSoon(this.pages, checkName(name), data, callFrom(options));
  }

  /** As `renderAsync`, but gives the text up to each `await` of a view as soon as it is there, as UTF-8. */
  renderStream<Name extends ViewName<V>>(name: Name, ...rest: AsyncArguments<V, Name>): ReadableStream<Uint8Array>;
  renderStream(name: string, data?: unknown, options?: RenderOptions): ReadableStream<Uint8Array> {
    const stream: PageCall['stream'] = {};
    const start = async () => {
      const page = await renderSoon(this.pages, checkName(name), data, { ...callFrom(options), stream });
      return { html: stream.chunks ? ((await stream.chunks.first(page)) ?? '') : page, rest: stream.chunks };
    };
    return webStreamOf(start());
  }

  /** The definitions of a template, as functions. Those that hold text return it. */
  import<Definitions = never, Name extends ViewName<V> = ViewName<V>>(
    name: Name,
  ): [Definitions] extends [never] ? DefinitionsOf<V, Name> : Definitions {
    return importDefinitions(this.pages, checkName(name)) as never;
  }
}

/** An engine for the module that `eruby build` wrote, with `render`, `renderAsync`, `renderStream` and `import`. */
export function loadViews<V = Views>(precompiled: PrecompiledModule, options: RuntimeOptions = {}): RuntimeEngine<V> {
  return new RuntimeEngine<V>(precompiledPages(precompiled, checkOptions(options, RUNTIME_OPTIONS)));
}
