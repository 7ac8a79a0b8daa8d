import { renderSoon } from '../render/async-render.js';
import { importDefinitions } from '../render/import-definitions.js';
import { checkName } from '../render/lookup.js';
import { checkOptions } from '../render/option-checks.js';
import type { RuntimeOptions } from '../render/options.js';
import { callFrom, type RenderOptions, RUNTIME_OPTIONS } from '../render/options.js';
import type { PageRenderer } from '../render/page-renderer.js';
import type { PrecompiledModule } from './precompiled.js';
import { precompiledPages } from './precompiled.js';

/** The part of the engine's interface that needs no compiler. */
export class RuntimeEngine {
  /** @internal */
  readonly pages: PageRenderer;

  /** @internal */
  constructor(pages: PageRenderer) {
    this.pages = pages;
  }

  /** Renders the view of this name, in its layout. */
  render(name: string, data?: object | null, options?: RenderOptions): string {
    return this.pages.page(this.pages.begin(data), checkName(name), callFrom(options)) as string;
  }

  /** As `render`, but first awaits the promises at the top of the data, and lets JavaScript views await. */
  async renderAsync(name: string, data?: object | null, options?: RenderOptions): Promise<string> {
    return renderSoon(this.pages, checkName(name), data, callFrom(options));
  }

  /** The definitions of a template, as functions. Those that hold text return it. */
  // biome-ignore lint/suspicious/noExplicitAny: a definition's types are not known here
  import<Definitions = Record<string, (...args: any[]) => any>>(name: string): Definitions {
    return importDefinitions(this.pages, checkName(name)) as Definitions;
  }
}

/** An engine for the module that `eruby build` wrote, with `render`, `renderAsync` and `import`. */
export function loadViews(precompiled: PrecompiledModule, options: RuntimeOptions = {}): RuntimeEngine {
  return new RuntimeEngine(precompiledPages(precompiled, checkOptions(options, RUNTIME_OPTIONS)));
}
