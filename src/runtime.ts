// All that precompiled views need: no compiler, and nothing from node:.

import { type PrecompiledModule, precompiledViews } from './engine/link/precompiled.js';
import { Renderer } from './engine/link/runtime-engine.js';
import { checkOptions, RUNTIME_OPTIONS } from './engine/render/option-checks.js';
import type { RuntimeOptions } from './engine/render/page-renderer.js';

export { TemplateError } from './engine/base/errors.js';
export { raw } from './engine/library/active-support/output-safety.js';
export type { PrecompiledModule } from './engine/link/precompiled.js';
export { escapeHtml } from './engine/render/output.js';
export type { RenderOptions, RuntimeOptions } from './engine/render/page-renderer.js';

/** An engine for the module that `eruby build` wrote, with `render`, `renderAsync` and `import`. */
export function loadViews(precompiled: PrecompiledModule, options: RuntimeOptions = {}): Renderer {
  return new Renderer(precompiledViews(precompiled, checkOptions(options, RUNTIME_OPTIONS)));
}
